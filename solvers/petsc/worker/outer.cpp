#include <saddlebench/solvers/petsc/worker/outer.hpp>

#include <fmt/format.h>

#include <sys/resource.h>

#include <cmath>
#include <memory>

#include <saddlebench/solvers/petsc/algebra.hpp>
#include <saddlebench/solvers/petsc/entries.hpp>
#include <saddlebench/solvers/petsc/plugin.hpp>
#include <saddlebench/solvers/petsc/worker/gcr.hpp>
#include <saddlebench/solvers/petsc/worker/iteration.hpp>
#include <saddlebench/solvers/petsc/worker/krylov.hpp>
#include <saddlebench/solvers/petsc/worker/report.hpp>
#include <saddlebench/solvers/solve/stopping/progress.hpp>
#include <saddlebench/solvers/solve/stopping/stop.hpp>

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

GivesUp rule_for_leaving(const Advice& advice) {
    if (!advice.steps_of_the_remedy) return {};
    // The probe and the rounds each have a history of their own, and each step of any asks once.
    return [remedy = *advice.steps_of_the_remedy, steps = std::make_shared<int>()](History history,
                                                                                   double target) {
        return is_worth_leaving(history, target, {.spent = 1.0 * ++*steps, .remedy = 1.0 * remedy});
    };
}

void report_ending(const Ending& ending) {
    constexpr std::array<const char*, 4> names{"converged", "max_iterations", "breakdown", "time_limit"};
    report("status", names.at(static_cast<std::size_t>(ending.status)));
    report("iterations", ending.iterations);
    report("probe_iterations", ending.probe_iterations);
    if (!ending.message.empty()) report("message", ending.message);
    for (const Note& note : ending.notes) report("note", std::string(name(note.code)) + " " + note.text);
    if (ending.limited_by_rounding) report("limited_by_rounding", "");
    if (ending.error_estimate) report("error_estimate", *ending.error_estimate);
}

/// Reports how far x is from the known solution, and returns the largest relative error of a field.
double report_error(const DistributedSystem& system, Units& units, Vec x) {
    const Owned<Vec> exact = copy_of(system.solution);
    const Owned<Vec> error = copy_of(x);
    ok(VecAXPY(error, -1, exact));
    const auto norms = [&](Vec v) {
        units.remove_constant_pressure(v);
        return units.norms(v, system.own_fields, system.field_count);
    };
    const Norms size = norms(exact);
    const std::vector<double> relative = errors_of_fields(norms(error), size);
    for (const double of_field : relative) report("field_error", of_field);
    report("error", norm(error, NORM_INFINITY));
    if (norm(exact, NORM_2) > 0) report("relative_error", norm(error, NORM_2) / norm(exact, NORM_2));
    return std::ranges::max(relative);
}

void report_residuals(const DistributedIteration& iteration) {
    const auto [first, second] = iteration.given_residuals();
    report("residual", std::hypot(first, second));
    report("first_residual", first);
    report("second_residual", second);
}

std::unique_ptr<WeightedGcr> weighted_gcr(DistributedSystem& system, Units& units, PC preconditioner) {
    Owned<Vec> weights = residual_weights(system, units);
    if (units.is_scaled()) ok(VecPointwiseDivide(weights, weights, units.rows()));
    return std::make_unique<WeightedGcr>(system.K, preconditioner, std::move(weights));
}

/// Checks the estimate of a solution that has met a tolerance.
void probe_error(DistributedSystem& system, Units& units, PC preconditioner, Vec x, Goal goal,
                 Ending& ending) {
    const auto method = weighted_gcr(system, units, preconditioner);
    DistributedIteration iteration(
        system, units,
        {.method = *method, .preconditioner = preconditioner, .guess = x, .on_step = [](double step) {
             report("unrecorded_step", step);
         }});
    goal.max_iterations = ending.iterations;
    goal.gives_up = {};
    std::optional<Probe> probe;
    const RoughError found = probed_error(iteration, goal, probe);
    ending.error_estimate = found.raised(ending.error_estimate);
    if (found.warning) ending.notes.push_back(*found.warning);
}

void report_method(PC pc) {
    const FormulaPreconditioner* P = preconditioner_of(pc);
    if (P == nullptr) return;
    for (const auto& [name, value] : P->parameters) report("parameter", fmt::format("{} {}", name, value));
    for (const Note& note : P->engine.notes()) report("note", std::string(name(note.code)) + " " + note.text);
    for (const Inner& inner : P->engine.inner_solvers()) {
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
    PC preconditioner = krylov.preconditioner();
    Units units(system);
    Meter meter;
    const bool is_scaled = limits.scale == Scale::on;
    std::optional<ExactResidual> of_given;
    if (limits.accuracy) of_given.emplace(system, is_scaled);
    if (is_scaled) units.equilibrate();
    if (is_scaled && advice.has_smooth_constant) {
        const Owned<Vec> constant = copy_of(units.columns());
        ok(VecReciprocal(constant));
        ok(PetscObjectCompose(object(preconditioner), "smooth", object(constant.get())));
    }
    krylov.set_up();
    meter.end_set_up();

    const Goal goal{
        .accuracy = limits.accuracy,
        .tolerance = limits.tolerance,
        .max_iterations = static_cast<int>(limits.max_iterations),
        .fields = system.groups.fields,
        .gives_up = rule_for_leaving(advice),
        .out_of_time = [&] { return limits.seconds < PETSC_MAX_REAL && meter.seconds() > limits.seconds; },
        .iterated = is_scaled ? Iterated::scaled : Iterated::given};
    const auto end_solve = [&] {
        if (meter.has_ended()) return;
        meter.end_solve();
        report_method(preconditioner);
    };
    std::unique_ptr<DistributedMethod> own;
    if (limits.accuracy && advice.is_plain_fgmres) own = weighted_gcr(system, units, preconditioner);
    DistributedIteration iteration(system, units,
                                   {.method = own ? *own : krylov,
                                    .preconditioner = preconditioner,
                                    .of_given = of_given ? &*of_given : nullptr,
                                    .stops_on_error = limits.accuracy.has_value(),
                                    .on_step = [](double step) { report("step", step); },
                                    // PETSc is not charged for a check that its stop does not depend on.
                                    .after_round =
                                        [&] {
                                            if (!limits.accuracy && !is_scaled) end_solve();
                                        }});
    std::optional<Probe> probe;
    Ending ending =
        limits.accuracy ? stop_on_error(iteration, goal, probe) : stop_on_residual(iteration, goal);
    end_solve();
    report_residuals(iteration);

    Owned<Vec> x = copy_of(iteration.solution());
    std::optional<double> known_error;
    if (probe && probe->end == Probe::End::singular) {
        ending.notes.push_back(
            {NoteCode::singular, "K is singular, and any null vector may be added to the solution"});
    } else if (system.solution != nullptr) {
        known_error = report_error(system, units, x);
    }
    const bool has_warning = std::ranges::any_of(ending.notes, is_warning, &Note::code);
    if (!limits.accuracy && ending.status == Status::converged && ending.residual > 0 &&
        needs_a_probe(*limits.tolerance, has_warning, known_error))
        probe_error(system, units, preconditioner, x, goal, ending);
    report_ending(ending);
    return x;
}

}  // namespace saddlebench::petsc
