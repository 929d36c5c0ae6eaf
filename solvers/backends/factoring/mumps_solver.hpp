#pragma once

#include <saddlebench/solvers/backends/factoring/forecast.hpp>
#include <saddlebench/solvers/inner_solver.hpp>

namespace saddlebench {

bool has_mumps();
/// Empty in a build without it.
std::string mumps_version();

/// By LDLᵀ where scaling the rows can make the subsystem symmetric, and otherwise by LU.
std::unique_ptr<InnerSolver> factor_by_mumps(const Subsystem& subsystem, const Options& options,
                                             bool is_equilibrated);

}  // namespace saddlebench
