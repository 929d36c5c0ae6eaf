#include <saddlebench/solvers/solve/stopping/probe.hpp>

#include <fmt/format.h>

#include <utility>

#include <saddlebench/solvers/solve/stopping/estimate.hpp>
#include <saddlebench/solvers/solve/stopping/progress.hpp>

namespace saddlebench {
namespace {

/// The probe ends once its error has fallen by the first factor, and is below the second number. The chance
/// that the random x has a smaller part along a given vector is about the size of that error.
constexpr double deepest_error = 1e-5;
constexpr double largest_error = 0.03;

/// An error is a near-null vector once it is this many times its residual; Krylov methods resolve a milder
/// one by themselves. At the second ratio it is a null vector to working precision.
constexpr double nearly_null = 1e5;
constexpr double wholly_null = 1e15;

/// The rigid motions of two bodies in space.
constexpr int few_vectors = 12;

/// The error and its residual at one moment.
struct Sample {
    double error = 0;
    double residual = 0;

    [[nodiscard]] double ratio() const { return residual > 0 ? error / residual : infinity; }
};

/// The probe from one random x.
class Draw {
  public:
    Draw(Iteration& iteration, const Goal& goal, int most_steps, Ending& ending, Probe& probe)
        : iteration_(iteration),
          goal_(goal),
          most_steps_(most_steps),
          ending_(ending),
          probe_(probe),
          now_{iteration.size().total(), iteration.residual()},
          first_residual_(now_.residual),
          vanished_(std::min(largest_error, deepest_error * now_.error)) {
        probe.amplification = Norms::zero(goal.fields.size());
        probe.samples = 0;
        probe.condition = 1;
    }

    /// None where the engine has learnt a vector, so that another draw is due.
    std::optional<Probe::End> run(bool may_keep) {
        for (int round = 0; round < most_rounds && now_.error > vanished_; ++round) {
            const Sample before = now_;
            const Halt halt = now_.residual > 0 ? descend() : Halt::spent;
            if (goal_.out_of_time()) return Probe::End::out_of_time;
            if (now_.error <= vanished_) break;

            probe_.condition = now_.ratio();
            // An error that is still shrinking is the method's rounding, and no vector of K's.
            const bool remains = halt != Halt::for_a_restart || shortest_fall * now_.error > before.error;
            if (remains && probe_.condition > nearly_null) {
                const RemainingError remaining = iteration_.examine(may_keep);
                if (remaining == RemainingError::null) return Probe::End::singular;
                if (remaining != RemainingError::unexplained) return std::nullopt;
            }
            if (ending_.iterations >= most_steps_) return Probe::End::out_of_steps;
            const bool gained =
                2 * now_.error < before.error || shortest_fall * now_.residual < before.residual;
            // The last rounds before a null vector clean it of other vectors, which shows in neither norm.
            const bool is_all_but_null = probe_.condition > 1 / rounding_floor;
            if (halt == Halt::spent || !(gained || halt == Halt::on_a_plateau || is_all_but_null)) break;
        }
        return now_.error <= vanished_ ? Probe::End::resolved : Probe::End::failed;
    }

  private:
    enum class Halt {
        for_a_restart,  ///< from the recomputed residual, which may get further
        on_a_plateau,   ///< at an error that K nearly annihilates
        spent,
    };

    /// One correction, with a look at the error whenever the residual has fallen tenfold.
    Halt descend() {
        const double start = now_.residual;
        const std::size_t first_step = ending_.history.size();
        const auto steps = [&] { return History(ending_.history).subspan(first_step); };
        // A plateau that an earlier round has met was no vector to deflate, so this one sits it out.
        double telling_ratio = std::clamp(shortest_fall * probe_.condition, nearly_null, 1 / rounding_floor);
        double looked_at = 1;
        Halt halt = Halt::for_a_restart;
        const auto go_on = [&](double step) {
            ending_.history.push_back(start * step / first_residual_);
            const double needed = looked_at * vanished_ / now_.error;
            if (step <= std::max(looked_at / shortest_fall, needed)) sample(start * (looked_at = step));
            if (now_.error <= vanished_) return false;
            if (now_.ratio() > telling_ratio && is_on_a_plateau(steps())) {
                const double before = now_.error;
                sample(start * (looked_at = step));
                // Where the error has begun to yield, the plateau is near its end.
                if (now_.error > slight_gain * before) halt = Halt::on_a_plateau;
                telling_ratio = shortest_fall * now_.ratio();
            }
            if (now_.ratio() > wholly_null) halt = Halt::on_a_plateau;
            if (halt == Halt::on_a_plateau) return false;
            if (step <= rounding_floor || has_met_a_floor(steps(), start / first_residual_)) return false;
            if (goal_.gives_up && goal_.gives_up(steps(), start * needed / first_residual_))
                halt = Halt::spent;
            return halt != Halt::spent && !goal_.out_of_time();
        };
        const Outcome outcome = iteration_.find_correction({0, most_steps_ - ending_.iterations}, go_on);
        ending_.iterations += outcome.iterations;
        ending_.probe_iterations += outcome.iterations;
        probe_.cause = halt == Halt::spent ? "it converges too slowly"
                                           : cause_of_failure(outcome, steps(), start / first_residual_);
        if (now_.error > vanished_) sample(start * outcome.residual);
        iteration_.accept();
        iteration_.keep_space();

        const Norms left = iteration_.size();
        now_ = {left.total(), iteration_.residual()};
        // What is left may be the rounding of the method, which a solve will have too.
        if (now_.error <= vanished_ && now_.residual > 0)
            probe_.amplification = envelope(probe_.amplification, 1 / now_.residual * left);
        return halt;
    }

    void sample(double residual) {
        const Comparison seen = iteration_.look();
        iteration_.remember();
        probe_.amplification = envelope(probe_.amplification, 1 / now_.residual * seen.change);
        ++probe_.samples;
        now_ = {seen.iterate.total(), seen.residual.value_or(residual)};
    }

    Iteration& iteration_;
    const Goal& goal_;
    int most_steps_;
    Ending& ending_;
    Probe& probe_;
    Sample now_;
    double first_residual_;
    double vanished_;
};

}  // namespace

bool Probe::has_met_a_near_null_vector() const {
    return !has_passed() && condition > nearly_null;
}

Probe run_probe(Iteration& iteration, const Goal& goal, int most_steps, Ending& ending, NullVectors wanted,
                int first_draw) {
    Probe probe{.draws = first_draw};
    while (true) {
        iteration.drop_space();
        probe.of_noise = iteration.start_probe(probe.draws++);
        // A further vector may take as many steps as all so far, and the last draw as many again.
        const bool is_cheap = probe.draws <= few_vectors && 3 * ending.iterations < most_steps;
        const std::optional<Probe::End> end =
            Draw(iteration, goal, most_steps, ending, probe).run(is_cheap || wanted == NullVectors::all);
        // A method that needs so many vectors deflated had better make way for the next.
        const bool is_left = goal.gives_up && wanted == NullVectors::few && probe.draws > 2 * few_vectors;
        if (!end && !is_left && ending.iterations < most_steps) continue;
        probe.end = end.value_or(is_left ? Probe::End::failed : Probe::End::out_of_steps);
        // Near a null vector, a basis holds directions that only rounding has made.
        if (probe.end == Probe::End::singular || probe.has_met_a_near_null_vector()) iteration.drop_space();
        return probe;
    }
}

std::string failure_of(const Probe& probe) {
    if (probe.condition * rounding_floor >= 1) return "K is singular to working precision, or nearly so";
    if (probe.has_met_a_near_null_vector()) {
        return fmt::format("K has a condition number of at least {:.0e}, which is too much for it",
                           probe.condition);
    }
    return probe.cause;
}

}  // namespace saddlebench
