// Stopping on the error.
//
// The change of a field between two iterates measures the error of the earlier one, once the residual has
// fallen tenfold between them. That error over that residual predicts the residual at which the error will be
// small enough, so only a few iterates are ever formed. Each round ends in a recomputed residual, and where
// rounding errors have spoilt it the next round corrects the solution, as in iterative refinement.

#include <fmt/format.h>

#include <limits>

#include <saddlebench/solvers/accuracy/progress.hpp>

namespace saddlebench {
namespace {

class Refinement {
  public:
    Refinement(Iteration& iteration, const Goal& goal)
        : iteration_(iteration),
          goal_(goal),
          accuracy_(std::max(goal.accuracy.value_or(unlimited), epsilon)),
          tolerance_(goal.tolerance.value_or(unlimited)) {
        ending_.target = std::min(accuracy_, tolerance_);
    }

    Ending run() {
        double shortfall_before = unlimited;
        for (int round = 0, idle_rounds = 0; idle_rounds < 2 && round < most_rounds; ++round) {
            ending_.residual = iteration_.residual();
            if (ending_.residual == 0) {
                ending_.error_estimate = 0;
                return ending_;
            }
            const Round result = correct(round);
            if (result == Round::met && passes_check() && survives_a_deeper_look()) return within_precision();
            if (out_of_time_) return stop(Status::time_limit);
            if (ending_.iterations >= goal_.max_iterations) return stop(Status::max_iterations);
            if (result == Round::stuck) break;
            idle_rounds = shortfall_ > shortfall_before / 2 ? idle_rounds + 1 : 0;
            shortfall_before = shortfall_;
        }
        return judge_at_standstill();
    }

  private:
    static constexpr double unlimited = std::numeric_limits<double>::infinity();
    static constexpr double epsilon = std::numeric_limits<double>::epsilon();
    static constexpr int most_rounds = 12;
    /// Further down, the residual of a recurrence has nothing to do with the true one.
    static constexpr double deepest_round = 1e-13;
    /// A change is trusted to predict the error for a fall of the residual from the first to the second.
    static constexpr double shortest_fall = 10;
    static constexpr double longest_fall = 40;

    enum class Round { met, gained, stuck };

    Round correct(int round) {
        const double start = reference_ = ending_.residual;
        reference_is_start_ = true;
        met_ = false;
        // The first steps of a round remove only the rough part of its error.
        ending_.target = std::min(ending_.target, start / (goal_.accuracy ? 100 : 2));
        const bool may_give_up = goal_.patience || start < 1e-11;
        const std::size_t first_step = ending_.history.size();
        double claimed = 1;
        bool stalled = false;
        const Outcome outcome =
            iteration_.find_correction({0, goal_.max_iterations - ending_.iterations}, [&](double step) {
                claimed = step;
                ending_.history.push_back(start * step);
                const auto steps = std::span(ending_.history).subspan(first_step);
                const bool worth_going_on =
                    watch(start * step) && step > deepest_round && !has_met_a_floor(steps, start);
                stalled =
                    may_give_up && has_stalled(steps, std::min(ending_.target, reference_ / shortest_fall),
                                               goal_.patience.value_or(usual_patience));
                out_of_time_ = goal_.out_of_time();
                return worth_going_on && !stalled && !out_of_time_;
            });
        ending_.iterations += outcome.iterations;
        cause_ = outcome.status == Status::breakdown ? outcome.cause : "the residual stalled";

        const double reached = start * outcome.residual;
        const bool gained = outcome.residual <= (goal_.accuracy ? 1 / shortest_fall : 0.9);
        if (!met_ && gained && can_compare(reached)) {
            iteration_.look();
            compare(reached);
        }
        // On a singular system, a correction that gains nothing may have drifted far along the null space.
        if (gained || round == 0) iteration_.accept();
        ending_.residual = iteration_.residual();
        // Rounding errors that the recurrence did not see can be amplified more than anything that it saw.
        const bool faithful = (outcome.residual <= 2 * claimed && claimed > deepest_round) ||
                              reference_is_start_ || !goal_.accuracy;
        if (met_ && gained && faithful) return Round::met;
        return gained && !stalled ? Round::gained : Round::stuck;
    }

    [[nodiscard]] bool can_compare(double residual) const {
        return !goal_.accuracy || shortest_fall * residual <= reference_;
    }

    /// Looks at the iterate where that is due. False ends the round.
    bool watch(double residual) {
        const bool due = residual <= ending_.target && can_compare(residual);
        if (due) {
            const double before = residual_shortfall_;
            iteration_.look();
            compare(residual);
            if (met_ || (residual_shortfall_ > 1 && residual_shortfall_ > 0.9 * before)) return false;
        }
        if (residual <= longest_fall / 2 * ending_.target && reference_ > longest_fall * ending_.target) {
            if (!due) iteration_.look();
            iteration_.remember();
            reference_ = residual;
            reference_is_start_ = false;
        }
        return true;
    }

    /// Estimates the error of the iterate that was looked at, and moves the target to where it will do.
    void compare(double residual) {
        last_ = {iteration_.compare(), reference_};
        const auto& [x, change] = last_->comparison;
        zero_ = zero_fields(x, rounding_of_a_field, change);
        for (const int k : {0, 1})
            zero_[k] = zero_[k] && change.given[k] >= 0.1 * x.given[k];  // or it is resolved
        const PerField<double> changes = relative_errors(change, x, zero_);
        const double margin = has_converged_steadily(ending_.history) ? steady_margin : estimate_margin;
        const double fall = margin * residual / reference_;
        ending_.error_estimate = std::max(larger(changes) * std::max(fall, margin / longest_fall), epsilon);
        residual_shortfall_ =
            goal_.tolerance ? std::max(iteration_.given_residual(), residual) / tolerance_ : 0;
        shortfall_ = std::max(*ending_.error_estimate / accuracy_, residual_shortfall_);
        met_ = shortfall_ <= 1;

        double to_go = residual_shortfall_;
        for (const int k : {0, 1}) {
            // A field that is no larger than its error may be zero, and is done once it counts as that.
            const double until_zero = change.scaled[k] * fall / (rounding_of_a_field * x.scaled[1 - k]);
            const double until_accurate = changes[k] * fall / accuracy_;
            to_go = std::max(to_go, changes[k] > 1 ? std::min(until_accurate, until_zero) : until_accurate);
        }
        // Smooth errors go first, so a prediction from far away is too pessimistic.
        const double hoped = to_go > longest_fall ? std::max(to_go / 8, longest_fall / 4) : 1.25 * to_go;
        if (!met_) ending_.target = residual / std::clamp(hoped, 1.5, 1e4);
    }

    /// The recomputed residual must bear the estimate out.
    bool passes_check() {
        const ResidualCheck check = iteration_.check(zero_);
        ending_.error_estimate = std::max(*ending_.error_estimate, check.least_error);
        // Where x is so large that even its rounding leaves a large residual, K is as good as singular.
        shortfall_ = std::max({check.least_error / accuracy_, check.scaled / std::max(accuracy_, 1e-5),
                               std::max(check.given, ending_.residual) / tolerance_});
        // An unscaled iteration may not have seen some rows at all.
        if (goal_.scale == Scale::off)
            shortfall_ =
                std::max(shortfall_, std::min(100 * check.scaled / accuracy_, check.backward / 1e-15));
        // A field that no step has moved looks zero too.
        if (goal_.accuracy && larger(zero_))
            shortfall_ = std::max(shortfall_, check.backward / rounding_of_a_field);
        if (shortfall_ > 1) ending_.target = ending_.residual / std::min(2 * shortfall_, 1e4);
        return shortfall_ <= 1;
    }

    /// An error along a nearly null vector leaves almost no residual. Where a step gains several digits, as
    /// with exact inner solves, a few more steps go deep enough to find it.
    bool survives_a_deeper_look() {
        const double start = ending_.residual;
        const double depth = std::max(1e-9 * accuracy_, 1e-15);
        const int steps = std::min(20, goal_.max_iterations - ending_.iterations);
        const bool fast = std::pow(start / first_residual_, 1.0 / ending_.iterations) < 1e-2;
        if (!goal_.accuracy || !fast || ending_.history.back() <= depth || steps == 0 || out_of_time_)
            return true;

        const double wanted = std::min(depth / start, 1e-2);
        const Outcome outcome = iteration_.find_correction({wanted, steps}, [&](double step) {
            ending_.history.push_back(start * step);
            return !goal_.out_of_time();
        });
        ending_.iterations += outcome.iterations;
        if (outcome.status != Status::converged) return true;  // as on a singular K with a rounded f
        reference_ = start;
        iteration_.look();
        compare(start * outcome.residual);
        iteration_.accept();
        ending_.residual = iteration_.residual();
        return met_ && passes_check();
    }

    Ending within_precision() {
        return accuracy_ == goal_.accuracy.value_or(unlimited) ? succeed(zero_) : stop_at_rounding();
    }

    /// The estimate promises no digit of a field that was taken for zero. Where no accuracy is asked for, the
    /// only iterate to compare with may have been zero, which estimates nothing.
    Ending succeed(PerField<bool> zero) {
        const auto& [x, change] = last_->comparison;
        if (!goal_.accuracy && change.given == x.given) ending_.error_estimate.reset();
        for (const int k : {0, 1}) {
            if (!goal_.accuracy || !zero[k] || x.given[k] == 0) continue;
            ending_.notes.push_back(fmt::format(
                "the {} field cannot be told from zero, so its error is measured against the other",
                k == 0 ? "first" : "second"));
        }
        return ending_;
    }

    /// No round gains any more. Where that is due to rounding, the estimate decides.
    Ending judge_at_standstill() {
        const ResidualCheck check = iteration_.check(zero_);
        if (!last_ || check.backward > 1e-13 || check.scaled > 1e-5) {
            ending_.message = explained(cause_, check, 1e-13);
            if (goal_.scale == Scale::off) ending_.message += ". With `scale` on it may go further";
            return stop(Status::breakdown);
        }
        const auto& [x, change] = last_->comparison;
        const double fall = std::min(1.0, estimate_margin * ending_.residual / last_->reference);
        const PerField<double> changes = relative_errors(change, x, {});
        PerField<bool> zero = zero_fields(x, std::min(accuracy_, 1e-6));
        for (const int k : {0, 1}) zero[k] = zero_[k] || (zero[k] && changes[k] * fall > 0.1);
        ending_.error_estimate = std::max(fall * larger(relative_errors(change, x, zero)), epsilon);
        if (std::max(check.given, ending_.residual) > tolerance_ ||
            *ending_.error_estimate > goal_.accuracy.value_or(unlimited)) {
            return stop_at_rounding();
        }
        ending_.notes.push_back(
            fmt::format("rounding errors allow an accuracy of about {:.0e}", *ending_.error_estimate));
        return succeed(zero);
    }

    Ending stop_at_rounding() {
        const double estimate = *ending_.error_estimate;
        ending_.message = fmt::format("rounding errors {}allow an accuracy of about {:.0e}",
                                      estimate > goal_.accuracy.value_or(unlimited)
                                          ? ""
                                          : "keep the residual above the tolerance, and ",
                                      estimate);
        ending_.limited_by_rounding = estimate < 1e-10;
        ending_.status = Status::breakdown;
        return ending_;
    }

    /// An estimate from before a standstill or a limit says nothing of the solution that is returned.
    Ending stop(Status status) {
        // One that meets the accuracy was not borne out by the residual.
        const bool belied = goal_.accuracy && !goal_.tolerance && ending_.error_estimate <= accuracy_;
        if (reference_is_start_ || status == Status::breakdown || belied) ending_.error_estimate.reset();
        ending_.status = status;
        return ending_;
    }

    struct Compared {
        Comparison comparison;
        double reference;
    };

    Iteration& iteration_;
    const Goal& goal_;
    double accuracy_;
    double tolerance_;
    double first_residual_ = iteration_.residual();
    Ending ending_;
    double reference_ = 1;  ///< the residual of the reference
    bool reference_is_start_ = true;
    std::optional<Compared> last_;
    PerField<bool> zero_{};
    bool met_ = false;
    double shortfall_ = unlimited;  ///< the factor by which the goal is missed
    double residual_shortfall_ = unlimited;
    bool out_of_time_ = false;
    std::string cause_;
};

}  // namespace

Ending refine(Iteration& iteration, const Goal& goal) {
    return Refinement(iteration, goal).run();
}

}  // namespace saddlebench
