// Forming an iterate costs as much as a step, so a round forms only a few. Each comparison predicts the
// residual at which the error will be small enough, and the next look waits for that target.

#include <saddlebench/solvers/accuracy/round.hpp>

#include <saddlebench/solvers/accuracy/progress.hpp>

namespace saddlebench {
namespace {

/// The first steps of a round remove only the rough part of its error, so it takes at least two digits.
constexpr double least_fall = 100;

/// Less than this is no gain, as for a restart of FGMRES.
constexpr double slight_gain = 0.9;

/// So close to rounding, a stall is final even where no other method could take over.
constexpr double near_rounding = 100 * rounding_floor;

/// Watches the steps of one round.
class Lookout {
  public:
    Lookout(Iteration& iteration, const Goal& goal, Ending& ending)
        : iteration_(iteration), goal_(goal), ending_(ending), reference_(ending.residual) {}

    /// Looks at the iterate where that is due. False ends the round.
    bool watch(double residual) {
        const bool due = residual <= ending_.target && can_compare(residual);
        if (due) {
            const double before =
                reading_.value_or(Reading{.residual_shortfall = Demands::none}).residual_shortfall;
            observe(residual);
            const double now = reading_->residual_shortfall;
            if (is_met() || now > std::max(1.0, slight_gain * before)) return false;
        }
        if (makes_a_better_reference(residual, reference_, ending_.target)) {
            if (!due) iteration_.look();
            iteration_.remember();
            reference_ = residual;
        }
        return true;
    }

    /// Estimates the error of the present iterate, and moves the target to where it will do.
    void observe(double residual) {
        const Demands demands = demands_of(goal_);
        iteration_.look();
        const Observation seen{iteration_.compare(), reference_, residual,
                               has_converged_steadily(ending_.history) ? steady_margin : estimate_margin,
                               goal_.amplification.value_or(FieldNorms())};
        const Estimate estimate = estimate_error(seen, demands);
        const double of_residual =
            goal_.tolerance ? std::max(iteration_.given_residual(), residual) / demands.tolerance : 0;
        reading_ = {seen, estimate, of_residual, std::max(estimate.error / demands.accuracy, of_residual)};
        if (!is_met()) ending_.target = next_target(residual, std::max(estimate.to_go, of_residual));
    }

    [[nodiscard]] bool can_compare(double residual) const {
        return !goal_.accuracy || shortest_fall * residual <= reference_;
    }
    [[nodiscard]] bool is_met() const { return reading_ && reading_->shortfall <= 1; }
    [[nodiscard]] double reference() const { return reference_; }
    /// The residual of the next comparison.
    [[nodiscard]] double next_look() const { return std::min(ending_.target, reference_ / shortest_fall); }
    [[nodiscard]] const std::optional<Reading>& reading() const { return reading_; }

  private:
    Iteration& iteration_;
    const Goal& goal_;
    Ending& ending_;
    double reference_;  ///< the residual of the reference
    std::optional<Reading> reading_;
};

/// Whether the recomputed residual agrees with the one that the recurrence has claimed.
bool is_faithful(double recomputed, double claimed) {
    return recomputed <= 2 * claimed && claimed > rounding_floor;
}

}  // namespace

Demands demands_of(const Goal& goal) {
    return {std::max(goal.accuracy.value_or(Demands::none), std::numeric_limits<double>::epsilon()),
            goal.tolerance.value_or(Demands::none), goal.zero_level};
}

Round correct(Iteration& iteration, const Goal& goal, Ending& ending) {
    const double start = ending.residual;
    const std::size_t first_step = ending.history.size();
    const auto steps = [&] { return History(ending.history).subspan(first_step); };
    const GivesUp gives_up = start < near_rounding ? has_stalled : goal.gives_up;
    ending.target = std::min(ending.target, start / (goal.accuracy ? least_fall : 2));

    Round round;
    Lookout lookout(iteration, goal, ending);
    double claimed = 1;
    bool stalled = false;
    const Outcome outcome =
        iteration.find_correction({0, goal.max_iterations - ending.iterations}, [&](double step) {
            claimed = step;
            ending.history.push_back(start * step);
            const bool worth_going_on =
                lookout.watch(start * step) && step > rounding_floor && !has_met_a_floor(steps(), start);
            stalled = gives_up && gives_up(steps(), lookout.next_look());
            round.out_of_time = goal.out_of_time();
            return worth_going_on && !stalled && !round.out_of_time;
        });
    ending.iterations += outcome.iterations;

    const double reached = start * outcome.residual;
    const bool gained = outcome.residual <= (goal.accuracy ? 1 / shortest_fall : slight_gain);
    const bool faithful = is_faithful(outcome.residual, claimed);
    if (gained && !(lookout.is_met() && faithful) && lookout.can_compare(reached)) lookout.observe(reached);
    // On a singular system, a correction that gains nothing may have drifted far along the null space.
    if (gained || (first_step == 0 && start >= near_rounding)) {
        iteration.accept();
        round.reached = reached;
    }
    ending.residual = iteration.residual();

    round.reading = lookout.reading();
    round.has_reference = lookout.reference() != start;
    round.cause = cause_of_failure(outcome, steps(), start);
    // Rounding errors that the recurrence did not see can be amplified more than anything that it saw.
    const bool is_trusted = faithful || !round.has_reference || !goal.accuracy;
    if (gained && lookout.is_met() && is_trusted) {
        round.end = Round::End::met;
    } else if (gained && !stalled) {
        round.end = Round::End::gained;
    }
    return round;
}

}  // namespace saddlebench
