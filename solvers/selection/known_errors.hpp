#pragma once

#include <saddlebench/solvers/selection/working_system.hpp>
#include <saddlebench/solvers/solver.hpp>

namespace saddlebench {

/// Compares the result with the system's known solution.
void add_errors(const WorkingSystem& working, Result& result);

}  // namespace saddlebench
