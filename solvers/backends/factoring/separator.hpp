#pragma once

#include <saddlebench/matrices/system.hpp>

namespace saddlebench {

/// About the widest front of a breadth-first search of K's graph without its dense rows. Each front
/// is a separator. A large search ends after this share of the unknowns, so it sees that a domain is long and
/// thin only from a length of about 1/share widths.
double widest_front(const System& system, double share);

}  // namespace saddlebench
