#pragma once

#include "tools/report/figures/figure.hpp"

namespace saddlebench::report {

/// Dolan and Moré's profile of each method: the corners of the share of problems that it solves within a
/// factor τ of the least `cost` of any method. A cell that does not converge never counts as solved, and a
/// problem is left out while any of its cells is skipped or missing. All curves run from τ = 1 to one end.
std::vector<std::vector<Point>> performance_profile(const std::vector<Group>& methods,
                                                    const std::string& cost);

}  // namespace saddlebench::report
