#include <fmt/format.h>

#include <saddlebench/solvers/solve/stopping/progress.hpp>
#include <saddlebench/solvers/solve/stopping/refine.hpp>
#include <saddlebench/solvers/solve/stopping/stop.hpp>

namespace saddlebench {
namespace {

/// A paper's tolerance does not go far enough to tell a zero field from one that is this share of the
/// largest.
constexpr double small_field = 1e-6;

constexpr const char* remedy = "To get it right, solve without a tolerance, or with no options at all";

/// An error is worth a warning from a percent on, unless the tolerance itself is within a hundredth of it.
double far_off_for(double tolerance) {
    constexpr double percent = 1e-2;
    return std::max(percent, tolerance / percent);
}

RoughError rough_error(const Norms& error, const ResidualCheck& check, const Goal& goal) {
    const auto estimate_with = [&](double zero_level) {
        Estimate found = relative_error(error, check.x, goal.fields, 1, PerGroup(zero_level, error.size()));
        found.error = std::max(found.error, backward_error(check, found.zero));
        return found;
    };
    const double far_off = far_off_for(*goal.tolerance);
    const Estimate estimate = estimate_with(small_field);
    RoughError rough{estimate.error};
    if (estimate.error > far_off) {
        rough.warning = {
            NoteCode::far_off,
            fmt::format("warning: the solution is probably far off, although its residual is small: "
                        "a field's relative error may be {:.0g} or more. {}",
                        std::min(estimate.error, 1.0), remedy)};
    } else if (estimate_with(rounding_of_a_field).error > far_off) {
        const auto small =
            std::max_element(estimate.zero.begin(), estimate.zero.end()) - estimate.zero.begin();
        rough.warning = {
            NoteCode::unresolved,
            fmt::format("warning: {} is too small for this tolerance to resolve, so unless it is "
                        "zero it is probably far off. {}",
                        words_for_group(small, goal), remedy)};
    }
    return rough;
}

/// An outer method may trust its recurrence, and adding its result to a guess rounds once more.
void explain_excess(const Goal& goal, Ending& ending) {
    const bool is_preconditioned = goal.iterated == Iterated::preconditioned;
    if (is_preconditioned ||
        (goal.iterated == Iterated::augmented && ending.residual <= transformed_slack * *goal.tolerance)) {
        ending.notes.push_back(
            {NoteCode::augmented,
             fmt::format(
                 "the tolerance is met by the {} system that this method iterates on. The residual of K "
                 "is {:.1e}",
                 is_preconditioned ? "preconditioned" : "augmented", ending.residual)});
    } else if (goal.iterated == Iterated::recurrence) {
        ending.notes.push_back(
            {NoteCode::rounding,
             fmt::format(
                 "only the recurrence meets the tolerance. Rounding has left the residual of K at {:.1e}",
                 ending.residual)});
    } else {
        ending.status = Status::breakdown;
        ending.message = "the recomputed residual is above the tolerance";
    }
}

/// One run of the outer method on the user's own system. Returns the residual that it has reached in its own
/// norm.
double iterate_once(Iteration& iteration, const Goal& goal, LatestAmplification& latest, Ending& ending) {
    const double tolerance = *goal.tolerance;
    const double start = ending.residual = iteration.residual();
    ending.target = tolerance;
    if (start <= tolerance) return start;

    bool stalled = false;
    latest.restart();
    const Outcome outcome =
        iteration.find_correction({tolerance / start, goal.max_iterations}, [&](double step) {
            const double residual = ending.history.emplace_back(start * step);
            if (residual > tolerance) latest.prepare_for(tolerance, residual);
            stalled = goal.gives_up && goal.gives_up(ending.history, tolerance);
            return !stalled && !goal.out_of_time();
        });
    ending.status = outcome.status != Status::stopped ? outcome.status
                    : stalled                         ? Status::breakdown
                                                      : Status::time_limit;
    ending.iterations = outcome.iterations;
    latest.look(start * outcome.residual);
    iteration.accept();
    ending.residual = iteration.residual();
    ending.limited_by_rounding = ending.residual <= rounding_floor;
    if (ending.status == Status::breakdown) ending.message = cause_of_failure(outcome, ending.history, start);
    if (ending.status == Status::converged && ending.residual > tolerance) explain_excess(goal, ending);
    return start * outcome.residual;
}

}  // namespace

bool needs_a_probe(double tolerance, bool has_warning, std::optional<double> known_error) {
    return !has_warning && known_error.value_or(infinity) > far_off_for(tolerance);
}

Ending stop_on_residual(Iteration& iteration, const Goal& goal) {
    Ending ending;
    iteration.start();
    LatestAmplification latest(iteration);
    double reached = 0;
    if (goal.iterated == Iterated::scaled) {
        refine(iteration, goal, nullptr, latest, ending);
        reached = ending.residual;
    } else {
        reached = iterate_once(iteration, goal, latest, ending);
    }
    if (ending.status != Status::converged) return ending;
    if (ending.residual == 0) {
        ending.error_estimate = 0;
        return ending;
    }
    const Norms error = envelope(estimate_margin * reached * latest.value(), Norms::zero(goal.fields.size()));
    const RoughError rough = rough_error(error, iteration.check(), goal);
    ending.error_estimate = rough.estimate;
    if (rough.warning) ending.notes.push_back(*rough.warning);
    return ending;
}

RoughError probed_error(Iteration& iteration, const Goal& goal, std::optional<Probe>& probe) {
    // Most probes take fewer steps than a solve. One that meets a null vector gains three times the digits.
    constexpr int fewest_steps = 20;
    const int most_steps = 3 * std::max(goal.max_iterations, fewest_steps);
    Ending unreported;
    if (!probe || probe->end == Probe::End::out_of_time)
        probe = run_probe(iteration, goal, most_steps, unreported);

    iteration.start();
    const ResidualCheck check = iteration.check();
    const double residual = check.residual * iteration.load();
    if (residual == 0) return {0};
    RoughError bound =
        rough_error(probe->has_met_a_near_null_vector()
                        ? residual * probe->condition / iteration.size().total() * check.x
                        : estimate_margin * residual * probe->amplification + check.deflated_error,
                    check, goal);
    if (!probe->has_passed() && !bound.warning) {
        return {std::nullopt,
                Note{NoteCode::unresolved,
                     fmt::format(
                         "warning: the solution may be far off, although its residual is small: the method "
                         "did not get through the probe that estimates its error. {}",
                         remedy)}};
    }
    if (!probe->has_passed() || !bound.warning) return bound;
    // The bound is for the worst residual, and a correction shows the error of this one.
    constexpr double three_digits = 1e-3;
    iteration.find_correction({three_digits, most_steps}, [&](double) { return !goal.out_of_time(); });
    return rough_error(iteration.look().change, check, goal);
}

}  // namespace saddlebench
