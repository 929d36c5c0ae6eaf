#include <fmt/format.h>

#include <saddlebench/solvers/accuracy/estimate.hpp>
#include <saddlebench/solvers/accuracy/progress.hpp>

namespace saddlebench {
namespace {

/// A solve of so few steps has not shown how its error falls, so as many again are spent on a correction.
constexpr int few_steps = 5;

/// The iteration has not gone far enough to tell a zero field from one that is this share of the other.
constexpr double small_field = 1e-6;

/// An error is worth a warning from a percent on, unless the tolerance itself is within a hundredth of it.
double far_off_for(double tolerance) {
    constexpr double percent = 1e-2;
    return std::max(percent, tolerance / percent);
}

/// Whether this is the last iterate that is far enough from the tolerance to be compared with the final one.
/// `next` is the residual that the last step's rate predicts.
bool makes_the_reference(double residual, double next, double reference, double tolerance) {
    constexpr double near = longest_fall / 2;
    return residual > tolerance && next <= near * tolerance && reference > shortest_fall * near * tolerance;
}

/// The error of x, from the first steps of a correction that is then dropped.
FieldNorms probed_error(Iteration& iteration) {
    iteration.find_correction({1 / shortest_fall, few_steps}, [](double) { return true; });
    iteration.look();
    return iteration.compare().change;
}

/// Estimates the error by the largest of several signs: the change of each field, the least error that the
/// residual allows, and the residual of the equilibrated system, which sees a field that has not yet moved.
void estimate_and_warn(Iteration& iteration, const Comparison& last, double residual_drop, Ending& ending) {
    const FieldNorms& x = last.iterate;
    const PerField<bool> surely_zero = zero_fields(x, rounding_of_a_field);
    PerField<bool> zero = zero_fields(x, small_field);
    ResidualCheck check = iteration.check(zero);
    if (check.scaled > small_field && zero != surely_zero) check = iteration.check(zero = surely_zero);
    const bool probes = ending.iterations <= few_steps && check.backward > rounding_floor / shortest_fall;
    const FieldNorms probed = probes ? probed_error(iteration) : FieldNorms();
    const auto estimate_with = [&](PerField<bool> taken_for_zero) {
        return estimate_margin *
               std::max({residual_drop * largest(relative_errors(last.change, x, taken_for_zero)),
                         largest(relative_errors(probed, x, taken_for_zero)), check.least_error,
                         check.scaled});
    };

    const double far_off = far_off_for(ending.target);
    constexpr const char* remedy = "To get it right, solve with `scale` on and `accuracy` 1e-6";
    ending.error_estimate = estimate_with(zero);
    if (ending.error_estimate > far_off) {
        ending.notes.push_back(
            {NoteCode::far_off,
             fmt::format("warning: the solution is probably far off, although its residual is small: a "
                         "field's relative error may be {:.0g} or more. {}",
                         std::min(*ending.error_estimate, 1.0), remedy)});
    } else if (estimate_with(surely_zero) > far_off ||
               (largest(surely_zero) && check.backward > rounding_of_a_field)) {
        const auto small = static_cast<int>(std::max_element(zero.begin(), zero.end()) - zero.begin());
        ending.notes.push_back(
            {NoteCode::unresolved, fmt::format("warning: the {} field is too small for this tolerance to "
                                               "resolve, so unless it is zero it is probably far off. {}",
                                               ordinal(small), remedy)});
    }
}

}  // namespace

Ending stop_on_residual(Iteration& iteration, const Goal& goal) {
    const double tolerance = *goal.tolerance;
    const double start = iteration.residual();
    Ending ending{.residual = start, .target = tolerance};
    if (start == 0) ending.error_estimate = 0;
    if (start <= tolerance) return ending;

    std::vector<double>& history = ending.history;
    double reference = start;
    bool stalled = false;
    const Outcome outcome =
        iteration.find_correction({tolerance / start, goal.max_iterations}, [&](double step) {
            const double residual = start * step;
            const double next = residual * residual / (history.empty() ? start : history.back());
            if (makes_the_reference(residual, next, reference, tolerance)) {
                iteration.look();
                iteration.remember();
                reference = residual;
            }
            history.push_back(residual);
            stalled = goal.gives_up && goal.gives_up(history, tolerance);
            return !stalled && !goal.out_of_time();
        });
    ending.status = outcome.status != Status::stopped ? outcome.status
                    : stalled                         ? Status::breakdown
                                                      : Status::time_limit;
    ending.iterations = outcome.iterations;
    iteration.look();
    const Comparison last = iteration.compare();
    iteration.accept();
    ending.residual = iteration.residual();
    ending.limited_by_rounding = ending.residual <= rounding_floor;

    // An outer method may trust its recurrence, and adding its result to a guess rounds once more.
    const bool falls_short = ending.status == Status::converged && ending.residual > tolerance;
    const bool is_preconditioned = goal.iterated == Iterated::preconditioned;
    if (falls_short && (is_preconditioned || (goal.iterated == Iterated::augmented &&
                                              ending.residual <= transformed_slack * tolerance))) {
        ending.notes.push_back(
            {NoteCode::augmented,
             fmt::format("the tolerance is met by the {} system that this method iterates on. The "
                         "residual of K is {:.1e}",
                         is_preconditioned ? "preconditioned" : "augmented", ending.residual)});
    } else if (falls_short && goal.iterated == Iterated::recurrence) {
        ending.notes.push_back(
            {NoteCode::rounding,
             fmt::format(
                 "only the recurrence meets the tolerance. Rounding has left the residual of K at {:.1e}",
                 ending.residual)});
    } else if (falls_short) {
        ending.status = Status::breakdown;
        ending.message = "the recomputed residual is above the tolerance";
    } else if (ending.status == Status::breakdown) {
        ending.message = cause_of_failure(outcome, history, start);
    }
    const double reached = is_preconditioned ? start * outcome.residual : ending.residual;
    if (ending.status == Status::converged) estimate_and_warn(iteration, last, reached / reference, ending);
    return ending;
}

}  // namespace saddlebench
