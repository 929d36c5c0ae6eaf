#pragma once

#include <set>

#include "tools/report/data/contestants.hpp"
#include "tools/report/data/standings.hpp"

namespace saddlebench::report {

/// A paragraph on where the subject wins, ties and loses, on its place, and on the yardsticks. The
/// contestants are in the order of their ranks. Empty if the subject is not among them.
std::string verdict_on(const Subject& subject, const Contestants& all, const std::set<std::string>& problems,
                       const std::string& measure);

}  // namespace saddlebench::report
