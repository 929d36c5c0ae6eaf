#pragma once

// What the stopping rules read from a history of residuals.

#include <span>
#include <string>

#include <saddlebench/solvers/outer_solver.hpp>

namespace saddlebench {

using History = std::span<const double>;

/// A relative residual or backward error below this is rounding: some hundred units in the last place, which
/// long rows and long recurrences can gather.
inline constexpr double rounding_floor = 1e-13;

/// A factor above this is no gain, as for a restart of FGMRES.
inline constexpr double slight_gain = 0.9;

/// Refinement gains a digit or more in a round, so a double's digits are spent after about so many.
inline constexpr int most_rounds = 12;

/// Whether the rate of the last steps would take hundreds more to reach the target.
bool has_stalled(History history, double target);

/// All in the work of a method's next step.
struct Budget {
    double spent = 0;     ///< on the set-up and all steps so far
    double remedy = 0;    ///< what another method would cost in all
    double expected = 0;  ///< the steps that the method usually takes
};

/// Whether the rest of the way to the target would cost more than the remedy, or would bring all that is
/// spent beyond one and a half times the remedy.
bool is_worth_leaving(History history, double target, Budget budget);

/// Whether a residual that fell far from `start` has stopped falling. That is the rounding of the
/// preconditioner, which a fresh start from the recomputed residual gets past.
bool has_met_a_floor(History history, double start);

/// Whether the last quarter of the steps has gained next to nothing.
bool is_on_a_plateau(History history);

/// Why an iteration from `start` has ended short of its goal, as far as its outcome and its history show.
std::string cause_of_failure(const Outcome& outcome, History history, double start);

}  // namespace saddlebench
