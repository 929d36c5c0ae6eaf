#pragma once

#include <saddlebench/solvers/outer_solver.hpp>

namespace saddlebench {

/// Throws a SolverError with the reason, unless K is symmetric once its constraint rows are negated, and the
/// preconditioner is a fixed, symmetric and positive definite matrix as far as three products show.
void require_symmetry(const OuterSetup& setup, std::string_view method);

}  // namespace saddlebench
