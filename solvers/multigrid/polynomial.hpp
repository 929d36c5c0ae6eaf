#pragma once

#include <saddlebench/solvers/inner_solver.hpp>
#include <saddlebench/solvers/multigrid/smoother.hpp>

namespace saddlebench {

/// A fixed polynomial in the place of A⁻¹, applied in single precision. A may be singular.
std::unique_ptr<InnerSolver> polynomial_inverse(const SparseMatrix& A, Polynomial polynomial);

}  // namespace saddlebench
