#include <saddlebench/solvers/method.hpp>

#include <fmt/core.h>

#include <cmath>

#include <saddlebench/solvers/analysis/norms.hpp>
#include <saddlebench/solvers/analysis/scaling.hpp>
#include <saddlebench/solvers/analysis/tune.hpp>
#include <saddlebench/solvers/kernels/vector_ops.hpp>
#include <saddlebench/solvers/krylov/stationary.hpp>
#include <saddlebench/solvers/registry.hpp>
#include <saddlebench/solvers/threads.hpp>

namespace saddlebench {
namespace {

/// A report with alpha's rule worked out.
SetupReport with_alpha(const System& system, const Settings& settings) {
    SetupReport report{.settings = settings, .threads = threads()};
    if (!registry().preconditioner(settings.preconditioner.name).uses_alpha) return report;
    report.alpha = settings.alpha.value;
    if (settings.alpha.rule == Alpha::Rule::fixed) return report;

    const double estimate = estimate_alpha(system);
    report.alpha_estimate = estimate;
    report.alpha = settings.alpha.value * estimate;
    if (settings.alpha.rule == Alpha::Rule::tune) {
        const Stopwatch watch;
        Tuning tuning = tune_alpha(system, settings, estimate);
        report.alpha = tuning.alpha;
        report.trials = std::move(tuning.trials);
        report.tune_seconds = watch.seconds();
    }
    return report;
}

/// Whether the rate of the last 20 steps would take more than 200 further steps to reach the tolerance.
bool has_stalled(const std::vector<double>& history, double tolerance) {
    constexpr std::size_t window = 20;
    if (history.size() < 2 * window) return false;
    const double gain = history.back() / history[history.size() - 1 - window];
    return history.back() * std::pow(gain, 10) > tolerance;
}

}  // namespace

Method::Method(const System& system, const SystemOperator& K, const Settings& settings)
    : report(with_alpha(system, settings)),
      setup_(system, report.alpha.value_or(0), settings.preconditioner.options,
             [inner = settings.inner](const Subsystem& subsystem) {
                 return registry().backend(inner.name).make(subsystem, inner.options);
             }),
      preconditioner_(registry().preconditioner(settings.preconditioner.name).make(setup_)),
      K_([&K](ConstSpan x, Span y) { K.multiply(x, y); }),
      apply_(preconditioner_ ? LinearMap([this](ConstSpan r, Span z) { precondition(r, z); }) : LinearMap()),
      fgmres_(system.size(), K_, apply_, settings.restart),
      has_dominant_rows_(has_dominant_rows(system)) {
    for (const auto& inner : setup_.inner_solvers()) report.factor_entries += inner->factor_entries();
    list_backends();
}

void Method::precondition(ConstSpan r, Span z) {
    if (!preconditioner_) return copy(r, z);
    const Index n = setup_.system().n();
    preconditioner_->apply({r.first(n), r.subspan(n)}, {z.first(n), z.subspan(n)});
}

Result Method::solve(ConstSpan f, double time_limit, OnStall on_stall) {
    const Settings& settings = report.settings;
    const Stopwatch watch;
    const InnerWork before = inner_work();
    Result result;
    result.solution.resize(std::ssize(f));
    const Span x = view(result.solution);
    prefer_huge_pages(x.data(), x.size_bytes());

    bool stalled = false;
    const Monitor monitor = [&](double residual) {
        result.history.push_back(residual);
        stalled = on_stall == OnStall::give_up && has_stalled(result.history, settings.tolerance);
        return !stalled && watch.seconds() < time_limit;
    };
    const Stopping stopping{settings.tolerance, settings.max_iterations};
    const Outcome outcome = settings.method == OuterMethod::fgmres
                                ? fgmres_.solve(f, x, stopping, monitor)
                                : stationary_iteration(K_, apply_, f, x, stopping, monitor);

    result.status = outcome.status == Status::time_limit && stalled ? Status::breakdown : outcome.status;
    result.iterations = outcome.iterations;
    result.residual = outcome.residual;
    switch (result.status) {
        case Status::converged: break;
        case Status::breakdown: result.message = stalled ? "the residual stalled" : outcome.cause; break;
        case Status::max_iterations:
            result.message = fmt::format("reached the limit of {} iterations", settings.max_iterations);
            break;
        case Status::time_limit:
            result.message = fmt::format("reached the limit of {:g} s", settings.time_limit);
            break;
    }
    if (const int steps = fgmres_.memory_restart(); steps > 0) {
        result.notes.push_back(
            fmt::format("FGMRES restarts every {} steps: memory allows no longer basis", steps));
    }

    if (const double f_norm = norm(f); f_norm > 0) {
        const Buffer<double> r(std::ssize(f));
        K_(x, r);
        combine(1, f, -1, r, r);
        result.first_residual = norm(ConstSpan(r).first(setup_.system().n())) / f_norm;
        result.second_residual = norm(ConstSpan(r).last(setup_.system().m())) / f_norm;
        const double scaled =
            result.converged() && has_dominant_rows_ ? equilibrated_residual(setup_.system(), r, f) : 0;
        if (scaled > 100 * settings.tolerance) {
            result.notes.push_back(fmt::format(
                "the solution may be far off: a few large rows dominate the residual, and with all rows "
                "scaled to one size it is {:.1e}. Divide each row of K and f by the row's largest entry",
                scaled));
        }
    }
    const InnerWork after = inner_work();
    result.inner = {after.solves - before.solves, after.iterations - before.iterations,
                    after.capped - before.capped};
    list_backends();
    result.setup = report;
    return result;
}

InnerWork Method::inner_work() const {
    InnerWork total;
    for (const auto& inner : setup_.inner_solvers()) {
        total.solves += inner->work().solves;
        total.iterations += inner->work().iterations;
        total.capped += inner->work().capped;
    }
    return total;
}

/// Again after each solve, since `iterative` leaves CG when the subsystem shows itself indefinite.
void Method::list_backends() {
    report.backends.clear();
    for (const auto& inner : setup_.inner_solvers()) report.backends.push_back(inner->name());
}

}  // namespace saddlebench
