#pragma once

#include <saddlebench/solvers/backends/multigrid/classical.hpp>

namespace saddlebench {

/// One cycle of smoothed aggregation, for a subsystem on the unknowns of A. Its near-null vectors are those
/// of the field. Without any they are the translations, and the errors that a cycle with those leaves.
std::unique_ptr<InnerSolver> aggregation_cycle(const Subsystem& subsystem, const MultigridOptions& options);

}  // namespace saddlebench
