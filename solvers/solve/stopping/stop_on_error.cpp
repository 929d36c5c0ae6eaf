#include <saddlebench/solvers/solve/stopping/refine.hpp>
#include <saddlebench/solvers/solve/stopping/stop.hpp>

namespace saddlebench {
namespace {

/// The probe leaves a quarter of the limit to the solve, so that even a method that fails returns its best.
int steps_for_the_probe(const Goal& goal) {
    return goal.needs_an_iterate ? goal.max_iterations - (goal.max_iterations + 3) / 4 : goal.max_iterations;
}

void solve(Iteration& iteration, const Goal& goal, const Probe& probe, Ending& ending) {
    LatestAmplification latest(iteration);
    refine(iteration, goal, &probe, latest, ending);
}

/// Nothing vouches for the solution of a method whose probe has not passed.
void withdraw(const Probe& probe, Ending& ending) {
    ending.error_estimate.reset();
    ending.limited_by_rounding = false;
    ending.notes.clear();
    if (probe.end == Probe::End::out_of_time || ending.status == Status::time_limit) {
        ending.status = Status::time_limit;
    } else if (probe.end == Probe::End::out_of_steps) {
        ending.status = Status::max_iterations;
    } else if (ending.status != Status::breakdown || probe.has_met_a_near_null_vector()) {
        ending.status = Status::breakdown;
        ending.message =
            "the method failed its probe, so nothing vouches for the solution: " + failure_of(probe);
    }
}

}  // namespace

Ending stop_on_error(Iteration& iteration, const Goal& goal, std::optional<Probe>& probe) {
    Ending ending;
    iteration.start();
    if (iteration.load() == 0) return {.error_estimate = 0};
    if (!probe || probe->end == Probe::End::out_of_time) {
        probe = run_probe(iteration, goal, steps_for_the_probe(goal), ending);
        iteration.start();
    }

    const bool is_worth_solving = probe->has_passed() || (goal.needs_an_iterate && !goal.gives_up &&
                                                          probe->end != Probe::End::out_of_time);
    if (is_worth_solving && ending.iterations < goal.max_iterations) {
        solve(iteration, goal, *probe, ending);
    } else {
        ending.status = Status::max_iterations;
        ending.residual = iteration.residual();
        ending.target = *goal.accuracy;
    }
    if (probe->end == Probe::End::singular && ending.status == Status::breakdown) {
        // The load may be slightly out of balance, and only the whole null space can take that out of it.
        const Probe closer =
            run_probe(iteration, goal, steps_for_the_probe(goal), ending, NullVectors::all, probe->draws);
        if (closer.end == Probe::End::resolved) probe = closer;
        if (ending.iterations < goal.max_iterations) {
            ending.status = Status::converged;
            iteration.start();
            solve(iteration, goal, *probe, ending);
        }
    }
    if (!probe->has_passed()) withdraw(*probe, ending);
    return ending;
}

}  // namespace saddlebench
