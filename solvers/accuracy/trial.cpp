#include <saddlebench/solvers/accuracy/trial.hpp>

#include <fmt/format.h>

#include <cmath>
#include <utility>

#include <saddlebench/solvers/accuracy/estimate.hpp>
#include <saddlebench/solvers/accuracy/progress.hpp>

namespace saddlebench {
namespace {

/// The part of the random x along a given unit vector is below this about once in 7000 draws.
constexpr double vanished = 1e-4;

/// An error is nearly a null vector once its ratio to the residual has grown by the first factor, and is one
/// to working precision at the second. Krylov methods resolve a milder one by themselves.
constexpr double nearly_null = 1e5;
constexpr double wholly_null = 1e15;

/// A limit that the user has set for a solve of few steps is too short for a trial.
constexpr int least_iterations = 100;

/// The error and its residual at one moment.
struct Sample {
    double error = 0;
    double residual = 0;

    [[nodiscard]] double ratio() const { return error / residual; }
};

double in_drawn_units(const FieldNorms& x, const Goal& goal, Draw draw) {
    return together(goal.scale == Scale::on || draw == Draw::equilibrated ? x.scaled : x.given);
}

enum class Descent {
    open,    ///< a fresh start may get further
    halted,  ///< at an error that K nearly annihilates
    spent,   ///< the method has stalled, or used up its steps
};

/// One round, which looks at the error whenever the residual has fallen tenfold. `usual_ratio` is that of an
/// error which K does not shrink.
Descent descend(Iteration& iteration, const Goal& goal, Draw draw, double usual_ratio, Trial& trial) {
    const double start = iteration.residual();
    Sample last{in_drawn_units(iteration.size(), goal, draw), start};
    const auto sample = [&](double residual) {
        iteration.look();
        const Comparison now = iteration.compare();
        iteration.remember();
        trial.amplification = envelope(trial.amplification, 1 / last.residual * now.change);
        last = {in_drawn_units(now.iterate, goal, draw), residual};
    };
    std::vector<double> history;
    // A plateau that an earlier round has met was no mode, so this one sits it out.
    const double least_growth = std::max(nearly_null, shortest_fall * trial.condition);
    bool stalled = false;
    bool has_remnant = false;
    const auto go_on = [&](double step) {
        const double residual = history.emplace_back(start * step);
        const double needed = last.residual * vanished / last.error;
        if (residual <= std::max(last.residual / shortest_fall, needed)) sample(residual);
        const double growth = last.ratio() / usual_ratio;
        has_remnant = growth > wholly_null || (growth > least_growth && is_on_a_plateau(history));
        if (last.error <= vanished || has_remnant) return false;
        if (step <= rounding_floor || has_met_a_floor(history, start)) return false;
        stalled = goal.gives_up && goal.gives_up(history, needed);
        return !stalled && !goal.out_of_time();
    };
    const int limit = std::max(goal.max_iterations, least_iterations);
    const Outcome outcome = iteration.find_correction({0, limit - trial.iterations}, go_on);
    trial.iterations += outcome.iterations;
    trial.cause = outcome.status == Status::max_iterations
                      ? fmt::format("it reached the limit of {} iterations", limit)
                      : cause_of_failure(outcome, history, start);
    sample(start * outcome.residual);
    iteration.accept();
    // What is left may be the rounding of the method, which the next solve will have too.
    if (last.error <= vanished && last.residual > 0)
        trial.amplification = envelope(trial.amplification, 1 / last.residual * iteration.size());
    if (stalled || trial.iterations >= limit) return Descent::spent;
    return has_remnant ? Descent::halted : Descent::open;
}

}  // namespace

Trial run_trial(Iteration& iteration, const Goal& goal, const std::function<Remnant()>& examine, Draw draw) {
    const auto measure = [&] {
        return Sample{in_drawn_units(iteration.size(), goal, draw), iteration.residual()};
    };
    const Sample first = measure();
    Trial trial;
    const auto ended = [&](Trial::End end) {
        trial.end = end;
        return trial;
    };
    Sample now = first;
    double usual_ratio = first.ratio();
    for (int round = 0; round < most_rounds && now.error > vanished; ++round) {
        const Descent descent =
            now.residual > 0 ? descend(iteration, goal, draw, usual_ratio, trial) : Descent::spent;
        const Sample before = std::exchange(now, measure());
        if (goal.out_of_time()) return ended(Trial::End::out_of_time);
        if (now.error <= vanished) break;

        trial.condition = Demands::none;
        if (now.residual > 0) trial.condition = now.ratio() / first.ratio();
        if (goal.scale == Scale::off && now.residual > 0) {
            // The ratio also grows as the residual moves to rows in small units. So a mode must show in the
            // equilibrated system too, whose norm is about 1.
            trial.condition = std::min(trial.condition, 1 / iteration.check({}).backward);
            usual_ratio = now.ratio() / trial.condition;
        }
        // An error that is still shrinking is the method's rounding, and no mode.
        const bool remains = descent != Descent::open || shortest_fall * now.error > before.error;
        const Remnant remnant = remains && trial.condition > nearly_null ? examine() : Remnant::unexplained;
        if (remnant == Remnant::slow_mode) return ended(Trial::End::slow_mode);
        if (remnant == Remnant::null_vector) return ended(Trial::End::null_vector);
        const bool gained = now.error < before.error / 2 || now.residual < before.residual / shortest_fall;
        const bool can_sit_it_out = descent == Descent::halted && trial.condition < wholly_null;
        if (descent == Descent::spent || !(gained || can_sit_it_out)) break;
    }
    return ended(now.error <= vanished ? Trial::End::resolved : Trial::End::failed);
}

void learn_from(const Trial& trial, double residual_unit, Goal& goal) {
    if (trial.vouches()) goal.amplification = residual_unit * trial.amplification;
    goal.cannot_drift = trial.end == Trial::End::resolved;
}

std::string failure_of(const Trial& trial) {
    if (trial.condition * rounding_floor >= 1) return "K is singular to working precision, or nearly so";
    if (trial.condition <= nearly_null) return trial.cause;
    return fmt::format("K has a condition number of at least {:.0e}, which is too much for it",
                       trial.condition);
}

void require_trust(const Trial& trial, Ending& ending) {
    const bool explains_breakdown = ending.status == Status::breakdown && trial.condition > nearly_null;
    if (trial.vouches() || !(ending.status == Status::converged || explains_breakdown)) return;
    ending.status = Status::breakdown;
    ending.error_estimate.reset();
    ending.limited_by_rounding = false;
    ending.message = "nothing vouches for the solution, since the method failed a trial on a known one: " +
                     failure_of(trial);
}

}  // namespace saddlebench
