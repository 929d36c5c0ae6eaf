#pragma once

#include <vector>

#include <saddlebench/solvers/selection/working_system.hpp>
#include <saddlebench/solvers/settings.hpp>
#include <saddlebench/solvers/status.hpp>

namespace saddlebench {

struct Tuning {
    double alpha = 0;
    std::vector<TuningTrial> trials;  ///< in the order tried
};

/// Searches for the alpha with the fewest outer iterations. `settings` has no "auto" left.
Tuning tune_alpha(const WorkingSystem& working, const Settings& settings, double alpha_estimate);

}  // namespace saddlebench
