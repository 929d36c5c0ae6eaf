// Iterative refinement. A round iterates until its own residuals predict that the goal is met, and the
// recomputed residual then decides.

#include <saddlebench/solvers/solve/stopping/refine.hpp>

#include <fmt/format.h>

#include <utility>

#include <saddlebench/solvers/solve/stopping/progress.hpp>
#include <saddlebench/solvers/structure/rounding.hpp>

namespace saddlebench {
namespace {

/// The first steps of a round remove only the rough part of its error, so it takes at least two digits.
constexpr double least_fall = 100;

/// One round that improves nothing may be chance.
constexpr int most_idle_rounds = 2;

/// So close to rounding, a stall is final even where no other method could take over.
constexpr double near_rounding = 100 * rounding_floor;

/// The backward error of a rounded solution: a few units in the last place.
constexpr double last_places = 1e-15;

/// No other method is tried for an accuracy beyond this, where rounding has stopped one.
constexpr double accurate_enough = 1e-10;

/// The largest of so many samples is seldom far below the amplification of a like residual.
constexpr int enough_samples = 4;

/// A single random sample falls so far short with a chance of about the inverse. It costs only a further
/// round, and that only where K is nearly singular.
constexpr double margin_of_one_sample = 1e4;

PerGroup joined(const PerGroup& first, const PerGroup& second) {
    PerGroup both(first.size() + second.size());
    both[std::slice(0, first.size(), 1)] = first;
    both[std::slice(first.size(), second.size(), 1)] = second;
    return both;
}

struct Verdict {
    Estimate estimate;
    double of_tolerance = 0;  ///< the factor by which the tolerance is missed
    double backward = 0;

    [[nodiscard]] double shortfall() const { return std::max(estimate.shortfall, of_tolerance); }

    /// By half, as in LAPACK's refinement. A group that is zero has no correct digit however far the residual
    /// falls, so the backward error counts too.
    [[nodiscard]] bool improves_on(const Verdict& before) const {
        return shortfall() <= before.shortfall() / 2 ||
               (backward > rounding_floor && backward <= before.backward / 2);
    }
};

class Refinement {
  public:
    Refinement(Iteration& iteration, const Goal& goal, const Probe* probe, LatestAmplification& latest,
               Ending& ending)
        : iteration_(iteration),
          goal_(goal),
          probe_(probe),
          latest_(latest),
          ending_(ending),
          accuracy_(std::max(goal.accuracy.value_or(infinity), std::numeric_limits<double>::epsilon())),
          tolerance_(goal.tolerance.value_or(infinity)),
          terms_(1, goal.fields.size()),
          hidden_(terms_) {}

    void run() {
        ending_.residual = iteration_.residual();
        ending_.target = std::min(accuracy_, tolerance_);
        Verdict verdict{.of_tolerance = infinity};
        // A guess that leaves only rounding may need no round.
        if (probe_ != nullptr && ending_.residual > 0 && ending_.residual < ending_.target) {
            if (const Verdict of_the_guess = audit(); of_the_guess.shortfall() <= 1)
                return succeed(of_the_guess);
        }
        for (int round = 0, idle = 0; round < most_rounds && idle < most_idle_rounds; ++round) {
            if (ending_.residual == 0) {
                ending_.error_estimate = 0;
                return;
            }
            correct(round == 0);
            const Verdict before = std::exchange(verdict, audit());
            if (verdict.shortfall() <= 1) return succeed(verdict);
            if (out_of_time_ || ending_.iterations >= goal_.max_iterations) break;
            // The probe's space may itself be what rounding has spoilt.
            if (stalled_ || (!gained_ && !iteration_.drop_space())) break;
            if (predicts_success_) ending_.target = next_target(ending_.residual, verdict.shortfall());
            idle = gained_ && !verdict.improves_on(before) ? idle + 1 : 0;
        }
        conclude();
    }

  private:
    [[nodiscard]] bool is_singular() const { return probe_->end == Probe::End::singular; }

    /// Finds a correction, and adds it to x.
    void correct(bool is_first) {
        const double start = ending_.residual;
        const std::size_t first_step = ending_.history.size();
        const auto steps = [&] { return History(ending_.history).subspan(first_step); };
        const GivesUp gives_up = start < near_rounding ? has_stalled : goal_.gives_up;
        ending_.target = std::min(ending_.target, start / (probe_ != nullptr ? least_fall : 2));
        latest_.restart();
        predicts_success_ = false;
        of_tolerance_ = infinity;
        double claimed = 1;
        const auto go_on = [&](double step) {
            const double residual = ending_.history.emplace_back(start * (claimed = step));
            const bool is_due = residual <= ending_.target;
            if (!is_due) latest_.prepare_for(ending_.target, residual);
            const bool is_open =
                (!is_due || predict(residual)) && step > rounding_floor && !has_met_a_floor(steps(), start);
            stalled_ = gives_up && gives_up(steps(), ending_.target);
            out_of_time_ = goal_.out_of_time();
            return is_open && !stalled_ && !out_of_time_;
        };
        const Outcome outcome =
            iteration_.find_correction({0, goal_.max_iterations - ending_.iterations}, go_on);
        ending_.iterations += outcome.iterations;
        cause_ = cause_of_failure(outcome, steps(), start);

        gained_ = outcome.residual <= (probe_ != nullptr ? 1 / shortest_fall : slight_gain);
        const bool is_as_claimed = outcome.residual <= 2 * claimed && claimed > rounding_floor;
        if (gained_ && !(predicts_success_ && is_as_claimed)) predict(start * outcome.residual);
        // On a singular system, a correction that gains nothing may have drifted far along the null space.
        if (gained_ || (is_first && start >= near_rounding)) iteration_.accept();
        ending_.residual = iteration_.residual();
        faithful_ = is_as_claimed;
    }

    /// Looks at the iterate, and moves the target to where the goal should be met. False ends the round.
    bool predict(double residual) {
        const Comparison now = latest_.look(residual);
        const double before = of_tolerance_;
        of_tolerance_ = goal_.tolerance ? std::max(iteration_.given_residual(), residual) / tolerance_ : 0;
        predicted_residual_ = *now.residual;
        double shortfall = of_tolerance_;
        if (probe_ != nullptr && is_singular()) {
            shortfall = std::max(
                shortfall, predicted_residual_ * iteration_.load() / (last_places * now.iterate.total()));
        } else if (probe_ != nullptr) {
            shortfall =
                std::max(shortfall, relative(error_of(predicted_residual_, true), now.iterate).shortfall);
        }
        predicts_success_ = shortfall <= 1;
        if (!predicts_success_) ending_.target = next_target(residual, shortfall);
        return !predicts_success_ && of_tolerance_ <= std::max(1.0, slight_gain * before);
    }

    /// The samples stand for a residual that the same iteration has left. Any other may lie wholly along the
    /// vector that K⁻¹ magnifies most, where a random one has only 1/√N of its length.
    [[nodiscard]] Norms error_of(double residual, bool is_left_by_the_iteration) const {
        const bool is_sampled = is_left_by_the_iteration && probe_->samples >= enough_samples;
        const double worst_case = is_sampled ? 1 : std::sqrt(static_cast<double>(iteration_.unknowns()));
        return estimate_margin * residual *
               envelope(latest_.value(), worst_case * iteration_.load() * probe_->amplification);
    }

    /// A group without a correct digit may be zero, or only small, so it gets twelve further digits. If the
    /// method cannot give those, it is still zero where the terms of its rows cancel to their rounding.
    [[nodiscard]] Estimate relative(const Norms& error, const Norms& x) const {
        const double most = is_last_ ? 1 : rounding_of_a_field;
        PerGroup levels = joined(terms_, terms_);
        for (double& level : levels)
            level = rounding_of_a_field * std::clamp(level, rounding_of_a_field, most);
        // A hidden field counts as one more group, which may have all the error of the one that it is in.
        std::vector<int> fields = goal_.fields;
        fields.insert(fields.end(), goal_.fields.begin(), goal_.fields.end());
        Estimate found =
            relative_error({joined(error.given, error.given), joined(error.scaled, error.scaled)},
                           {joined(x.given, hidden_ * x.given), joined(x.scaled, hidden_ * x.scaled)}, fields,
                           accuracy_, levels);
        found.zero.resize(x.size());
        return found;
    }

    /// What the recomputed residual says of x.
    Verdict audit() {
        const ResidualCheck check = iteration_.check();
        const double of_tolerance = std::max(check.given, check.rounded) / tolerance_;
        if (probe_ == nullptr) return {.of_tolerance = of_tolerance, .backward = check.backward.max()};
        terms_ = check.terms / (check.x.scaled.max() + std::numeric_limits<double>::min());
        if (!is_singular()) hidden_ = iteration_.hidden_fields();
        Verdict verdict = is_singular() ? judge_singular(check) : judge(check);
        verdict.of_tolerance = of_tolerance;
        ending_.error_estimate = gained_ ? std::optional(verdict.estimate.error) : std::nullopt;
        return verdict;
    }

    [[nodiscard]] Verdict judge(const ResidualCheck& check) const {
        const bool is_as_predicted = gained_ && faithful_ && check.residual <= 2 * predicted_residual_;
        const double residual = check.residual + unit_rounding * check.rounded;
        // The method's own rounding leaves a random residual, in proportion to the correction.
        const Norms of_rounding = margin_of_one_sample * unit_rounding * check.correction * probe_->of_noise;
        Verdict verdict{
            relative(error_of(residual, is_as_predicted) + of_rounding + check.deflated_error, check.x)};
        verdict.backward = backward_error(check, verdict.estimate.zero);
        verdict.estimate.error = std::max(verdict.estimate.error, verdict.backward);
        // A residual that the method has not yet worked on tells nothing, unless rounding is all that it is.
        verdict.estimate.shortfall =
            std::max(verdict.estimate.shortfall, verdict.backward / (gained_ ? accuracy_ : rounding_floor));
        return verdict;
    }

    /// Without the whole null space no error can be measured. So x must solve the equations to their last
    /// digits, and must not have drifted so far along the null space that those digits are a part of f.
    [[nodiscard]] Verdict judge_singular(const ResidualCheck& check) const {
        std::vector<bool> zero(check.x.size());
        for (std::size_t k = 0; k < zero.size(); ++k)
            zero[k] = check.x.scaled[k] <= rounding_of_a_field * check.x.scaled.max();
        const double backward = backward_error(check, zero);
        const double error = std::max(check.rounded, backward);
        const double shortfall =
            std::max(error / accuracy_, backward / (is_last_ ? rounding_floor : last_places));
        return {.estimate = {error, std::move(zero), shortfall}, .backward = backward};
    }

    void succeed(const Verdict& verdict) {
        if (probe_ == nullptr) return;
        if (*goal_.accuracy < verdict.estimate.error) return blame_rounding(verdict);
        ending_.error_estimate = verdict.estimate.error;
        const Norms x = iteration_.size();
        for (std::size_t k = 0; k < x.size(); ++k) {
            if (x.scaled[k] == 0 || x.scaled[k] > rounding_of_a_field * x.scaled.max()) continue;
            const bool cancels = x.scaled[k] <= rounding_of_a_field * terms_[k] * x.scaled.max();
            if (!verdict.estimate.zero[k] && !(cancels && goal_.is_whole_field(k))) continue;
            ending_.notes.push_back(
                {NoteCode::zero_field,
                 fmt::format("{} cannot be told from zero, {}", words_for_group(k, goal_),
                             verdict.estimate.zero[k]
                                 ? "so its error is measured against the largest"
                                 : "since rounding K and f could account for all of it")});
        }
    }

    /// No further round will follow.
    void conclude() {
        is_last_ = true;
        const Verdict verdict = audit();
        if (verdict.shortfall() <= 1) return succeed(verdict);
        if (out_of_time_ || ending_.iterations >= goal_.max_iterations) {
            ending_.status = out_of_time_ ? Status::time_limit : Status::max_iterations;
        } else if (verdict.backward > rounding_floor) {
            ending_.status = Status::breakdown;
            ending_.message = cause_;
            ending_.error_estimate.reset();
        } else {
            blame_rounding(verdict);
        }
    }

    void blame_rounding(const Verdict& verdict) {
        const double error = verdict.estimate.error;
        ending_.status = Status::breakdown;
        ending_.limited_by_rounding = error < accurate_enough;
        if (error <= goal_.accuracy.value_or(infinity)) {
            ending_.message = "rounding errors keep the residual above the tolerance";
        } else {
            ending_.message =
                fmt::format("rounding errors allow an accuracy of about {:.0e}", std::min(error, 1.0));
        }
        if (probe_ != nullptr) ending_.error_estimate = error;
    }

    Iteration& iteration_;
    const Goal& goal_;
    const Probe* probe_;
    LatestAmplification& latest_;
    Ending& ending_;
    double accuracy_;
    double tolerance_;
    PerGroup terms_;        ///< of each group's rows at the last audit, over the largest group
    PerGroup hidden_;       ///< the share of each group's hidden field at that audit
    bool is_last_ = false;  ///< no round will follow, so the digits that were wanted as a reserve are waived

    // How the last round has gone.
    bool predicts_success_ = false;
    double predicted_residual_ = 0;
    double of_tolerance_ = infinity;
    bool gained_ = false;
    bool faithful_ = false;  ///< the outer method's recurrence has kept to the true residual
    bool stalled_ = false;
    bool out_of_time_ = false;
    std::string cause_;  ///< in case the goal is not met
};

}  // namespace

void refine(Iteration& iteration, const Goal& goal, const Probe* probe, LatestAmplification& latest,
            Ending& ending) {
    Refinement(iteration, goal, probe, latest, ending).run();
}

}  // namespace saddlebench
