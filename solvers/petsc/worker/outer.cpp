#include <saddlebench/solvers/petsc/worker/outer.hpp>

#include <fmt/format.h>

#include <sys/resource.h>

#include <cmath>
#include <memory>

#include <saddlebench/solvers/accuracy/progress.hpp>
#include <saddlebench/solvers/accuracy/trial.hpp>
#include <saddlebench/solvers/petsc/algebra.hpp>
#include <saddlebench/solvers/petsc/plugin.hpp>
#include <saddlebench/solvers/petsc/worker/krylov.hpp>
#include <saddlebench/solvers/petsc/worker/report.hpp>
#include <saddlebench/solvers/petsc/worker/units.hpp>
#include <saddlebench/solvers/steps/large_blocks.hpp>

namespace saddlebench::petsc {
namespace {

/// The time and the memory that the ranks have taken.
class Meter {
  public:
    Meter() {
        MPI_Barrier(PETSC_COMM_WORLD);
        start_ = MPI_Wtime();
    }

    [[nodiscard]] double seconds() const { return reduce(MPI_Wtime() - start_, MPI_MAX, PETSC_COMM_WORLD); }

    void end_set_up() { report("setup_seconds", setup_seconds_ = seconds()); }

    [[nodiscard]] bool has_ended() const { return ended_; }

    void end_solve() {
        ended_ = true;
        report("solve_seconds", seconds() - setup_seconds_);
        rusage resources{};
        getrusage(RUSAGE_SELF, &resources);
        const double bytes = 1024.0 * static_cast<double>(resources.ru_maxrss);
        report("peak_bytes", reduce(bytes, MPI_SUM, PETSC_COMM_WORLD));
        report("rank_peak_bytes", reduce(bytes, MPI_MAX, PETSC_COMM_WORLD));
    }

  private:
    double start_ = 0;
    double setup_seconds_ = 0;
    bool ended_ = false;
};

/// The vectors of the solve, in the units of the system as it stands.
class DistributedIteration : public Iteration {
  public:
    /// `after_round` is called whenever a correction has been found.
    DistributedIteration(DistributedSystem& system, Units& units, Krylov& krylov, const Meter& meter,
                         std::function<void()> after_round)
        : system_(system),
          units_(units),
          krylov_(krylov),
          meter_(meter),
          after_round_(std::move(after_round)),
          f_norm_(norm(system.rhs)),
          residual_(f_norm_ > 0 ? 1 : 0) {
        ok(VecCopy(system.rhs, r_));
    }

    /// Makes this a trial, with f = 0 and a random x.
    void start_at_random() {
        is_trial_ = true;
        f_norm_ = 1;
        ok(VecSetRandom(d_, nullptr));
        ok(VecScale(d_, 2));
        ok(VecShift(d_, -1));
        units_.remove_constant_pressure(d_);
        accept();
    }

    [[nodiscard]] bool is_at_a_null_vector() const { return units_.is_null_vector(x_); }

    [[nodiscard]] double residual() const override { return residual_; }
    FieldNorms size() override { return units_.norms(x_); }

    Outcome find_correction(Stopping stopping, const std::function<bool(double)>& go_on) override {
        reference_ = {};
        const Outcome outcome = krylov_.solve(r_, d_, stopping, [&](double step) {
            if (!meter_.has_ended()) report(is_trial_ ? "trial_step" : "step", residual_ * step);
            return go_on(step);
        });
        after_round_();
        return outcome;
    }

    void look() override {
        if (looked_ == nullptr) looked_ = input_vector(system_.K);
        krylov_.form(looked_);
    }

    void remember() override { std::swap(reference_, looked_); }

    Comparison compare() override {
        const Owned<Vec> work = iterate();
        const FieldNorms size = units_.norms(work);
        if (reference_ != nullptr) ok(VecWAXPY(work, -1, reference_, looked_));
        return {size, units_.norms(reference_ != nullptr ? work : looked_)};
    }

    double given_residual() override {
        const Owned<Vec> r = output_vector(system_.K);
        ok(MatResidual(system_.K, system_.rhs, iterate(), r));
        const auto [first, second] = relative_norms(r);
        return std::hypot(first, second);
    }

    void accept() override {
        ok(VecAXPY(x_, 1, d_));
        ok(MatMult(system_.K, x_, r_));
        ok(VecAXPBY(r_, is_trial_ ? 0 : 1, -1, system_.rhs));
        residual_ = norm(r_) / f_norm_;
    }

    ResidualCheck check(PerField<bool> zero) override { return units_.check(x_, r_, zero); }

    void report_residuals() const {
        const auto [first, second] = f_norm_ > 0 ? relative_norms(r_) : std::array<double, 2>{};
        report("residual", std::hypot(first, second));
        report("first_residual", first);
        report("second_residual", second);
    }

    Owned<Vec> solution() && { return std::move(x_); }

  private:
    [[nodiscard]] Owned<Vec> iterate() const {
        Owned<Vec> sum = input_vector(system_.K);
        ok(VecWAXPY(sum, 1, x_, looked_));
        return sum;
    }

    [[nodiscard]] std::array<double, 2> relative_norms(Vec r) const {
        const std::array<double, 2> of_f = units_.given_norms(system_.rhs);
        const std::array<double, 2> of_r = units_.given_norms(r);
        return {of_r[0] / std::hypot(of_f[0], of_f[1]), of_r[1] / std::hypot(of_f[0], of_f[1])};
    }

    DistributedSystem& system_;
    Units& units_;
    Krylov& krylov_;
    const Meter& meter_;
    std::function<void()> after_round_;
    bool is_trial_ = false;
    double f_norm_;
    double residual_;
    Owned<Vec> x_ = input_vector(system_.K);
    Owned<Vec> r_ = output_vector(system_.K);
    Owned<Vec> d_ = input_vector(system_.K);
    Owned<Vec> looked_;
    Owned<Vec> reference_;  ///< null for d = 0
};

/// This engine deflates nothing, so a slow mode must be resolved by the iteration.
Trial try_method(DistributedSystem& system, Units& units, Krylov& krylov, const Meter& meter,
                 const Goal& goal) {
    DistributedIteration iteration(system, units, krylov, meter, [] {});
    iteration.start_at_random();
    return run_trial(iteration, goal, [&] {
        return iteration.is_at_a_null_vector() ? Remnant::null_vector : Remnant::unexplained;
    });
}

GivesUp rule_for_leaving(const Advice& advice) {
    if (!advice.steps_of_the_remedy) return {};
    // Trials and rounds each have a history of their own, and each step of any asks once.
    return
        [remedy = *advice.steps_of_the_remedy, steps = std::make_shared<int>()](
            History history, double target) { return is_worth_leaving(history, target, ++*steps, remedy); };
}

void report_ending(const Ending& ending) {
    constexpr std::array<const char*, 4> names{"converged", "max_iterations", "breakdown", "time_limit"};
    report("status", names.at(static_cast<std::size_t>(ending.status)));
    report("iterations", ending.iterations);
    if (!ending.message.empty()) report("message", ending.message);
    for (const Note& note : ending.notes) report("note", std::string(name(note.code)) + " " + note.text);
    if (ending.limited_by_rounding) report("limited_by_rounding", "");
    if (ending.error_estimate) report("error_estimate", *ending.error_estimate);
}

struct TrueError {
    PerField<double> of_fields;  ///< relative
    double largest_entry = 0;
};

TrueError true_error(const DistributedSystem& system, Units& units, Vec x) {
    const Owned<Vec> error = input_vector(system.K);
    ok(VecWAXPY(error, -1, system.solution, x));
    units.remove_constant_pressure(error);
    const FieldNorms size = units.norms(system.solution);
    const PerField<double> relative =
        relative_errors(units.norms(error), size, zero_fields(size, rounding_of_a_field));
    units.to_given_units(error);
    return {relative, norm(error, NORM_INFINITY)};
}

void report_error(const TrueError& error, int field_count) {
    for (int field = 0; field < field_count; ++field) report("field_error", error.of_fields[field]);
    report("error", error.largest_entry);
}

void report_method(PC pc) {
    const Engine* engine = engine_of(pc);
    if (engine == nullptr) return;
    if (engine->steps.empty()) report("alpha", engine->alpha());
    for (const auto& [name, value] : engine->parameters)
        report("parameter", fmt::format("{} {}", name, value));
    if (engine->has_replaced_a_backend)
        report("note", std::string(name(NoteCode::backend)) +
                           " a subsystem on both blocks is factored, since it is not definite");
    if (engine->has_stand_in()) report("note", std::string(name(NoteCode::stand_in)) + " " + stand_in_words);
    for (const Inner& inner : engine->inner_solvers()) {
        report("backend", inner.name());
        report("inner_solves", static_cast<double>(inner.work().solves));
        report("inner_iterations", static_cast<double>(inner.work().iterations));
        report("inner_capped", static_cast<double>(inner.work().capped));
        report("factor_entries", static_cast<double>(inner.factor_entries()));
    }
}

}  // namespace

Owned<Vec> solve_and_report(DistributedSystem& system, const Limits& limits, const Advice& advice) {
    Krylov krylov(system, limits.max_iterations);
    Units units(system);
    Meter meter;
    if (limits.scale == Scale::on) units.equilibrate();
    if (limits.scale == Scale::on && advice.has_smooth_constant)
        ok(PetscObjectCompose(object(krylov.preconditioner()), "smooth",
                              object(units.given_constant().get())));
    krylov.set_up();
    meter.end_set_up();

    Goal goal{
        .accuracy = limits.accuracy,
        .tolerance = limits.tolerance,
        .scale = limits.scale,
        .max_iterations = static_cast<int>(limits.max_iterations),
        .gives_up = rule_for_leaving(advice),
        .out_of_time = [&] { return limits.seconds < PETSC_MAX_REAL && meter.seconds() > limits.seconds; }};
    const bool refines = limits.accuracy || limits.scale == Scale::on;
    const auto end_solve = [&] {
        if (meter.has_ended()) return;
        meter.end_solve();
        report_method(krylov.preconditioner());
    };
    // PETSc is not charged for a check of the error that its stop does not depend on.
    DistributedIteration iteration(system, units, krylov, meter, [&] {
        if (!refines) end_solve();
    });
    std::optional<Trial> trial;
    if (limits.accuracy && advice.needs_trial && iteration.residual() > 0)
        trial = try_method(system, units, krylov, meter, goal);
    if (trial) learn_from(*trial, norm(system.rhs), goal);
    // A solution that nothing vouches for is not worth its steps where another method can follow.
    const bool is_left = trial && trial->end == Trial::End::failed && goal.gives_up;
    Ending ending = is_left   ? Ending()
                    : refines ? refine(iteration, goal)
                              : stop_on_residual(iteration, goal);
    if (trial) require_trust(*trial, ending);
    end_solve();
    iteration.report_residuals();
    Owned<Vec> x = std::move(iteration).solution();

    std::optional<TrueError> error;
    if (system.solution != nullptr) error = true_error(system, units, x);
    // A known solution may differ from this one by a null vector, which only a trial can show.
    if (!trial && error && ending.status == Status::converged && limits.accuracy &&
        largest(error->of_fields) > *limits.accuracy)
        trial = try_method(system, units, krylov, meter, goal);
    const bool has_null_vector = trial && trial->end == Trial::End::null_vector;
    if (has_null_vector)
        ending.notes.push_back(
            {NoteCode::singular, "K is singular, and any null vector may be added to the solution"});
    report_ending(ending);
    if (error && !has_null_vector) report_error(*error, system.field_count);
    units.to_given_units(x);
    return x;
}

}  // namespace saddlebench::petsc
