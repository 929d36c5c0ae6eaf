#pragma once

// What both stopping rules read from a history of residuals.

#include <cmath>
#include <span>

#include <saddlebench/solvers/accuracy/iteration.hpp>

namespace saddlebench {

/// An error is taken to fall with the residual, and the estimate is this many times what that predicts.
inline constexpr double estimate_margin = 10;

/// The margin where convergence has been steady. A plateau shows that some eigenvalues are found late, and
/// the error along those lags behind the residual.
inline constexpr double steady_margin = 5;

/// Whether every five steps of a long history have cut the residual to a quarter.
inline bool has_converged_steadily(std::span<const double> history) {
    for (std::size_t k = 5; k < history.size(); ++k) {
        if (history[k] > history[k - 5] / 4) return false;
    }
    return history.size() >= 12;
}

/// Whether the rate of the last steps would take more than `patience` further ones to reach the target.
inline bool has_stalled(std::span<const double> history, double target, int patience) {
    const std::size_t window = patience / 10;
    if (history.size() < 2 * window) return false;
    const double gain = history.back() / history[history.size() - 1 - window];
    return history.back() * std::pow(gain, 10) > target;
}

/// Whether a residual that fell by six digits in a few steps has stopped falling. That is the rounding of the
/// preconditioner, which a fresh start from the recomputed residual gets past.
inline bool has_met_a_floor(std::span<const double> history, double start) {
    const std::size_t steps = history.size();
    return steps >= 4 && steps <= 20 && history.back() < 1e-6 * start &&
           history.back() > 0.7 * history[steps - 4];
}

/// The cause of a breakdown, and the likely reason for it where the constraints' residual stays above
/// `rounding`.
inline std::string explained(const std::string& cause, const ResidualCheck& check, double rounding) {
    // Their multipliers can grow until the rounding of those is all of the residual.
    const bool has_drifted = check.scaled > 1e6 * check.backward;
    if (!(check.mostly_in_constraints || has_drifted) || check.scaled < rounding) return cause;
    return cause + "; the constraints may be redundant and contradict each other";
}

}  // namespace saddlebench
