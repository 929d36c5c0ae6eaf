#pragma once

#include <saddlebench/solvers/analysis/claims/terms.hpp>

namespace saddlebench::claims {

/// The discs and intervals among a conclusion's comparisons: |aλ + b| ≤ r, a bound on aλ + b or on its real
/// part, and a bound on the radius.
std::vector<Region> regions_of(const formula::Formula& conclusion, Evidence& evidence);

}  // namespace saddlebench::claims
