#pragma once

#include <saddlebench/solvers/inner_solver.hpp>

namespace saddlebench {

/// By LDLᵀ where scaling the rows can make the subsystem symmetric, and otherwise by LU. The options are
/// those of `factoring_options`.
std::unique_ptr<InnerSolver> factor_by_fronts(const Subsystem& subsystem, const Options& options,
                                              bool is_equilibrated);

/// The same in double precision and by minimum degree, for a matrix that is cheap to factor.
std::unique_ptr<InnerSolver> factor_small(const SparseMatrix& S, const std::string& name);

}  // namespace saddlebench
