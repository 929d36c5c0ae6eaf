#include <fmt/format.h>

#include <saddlebench/matrices/structure/saddle_form.hpp>
#include <saddlebench/solvers/kernels/machine/stopwatch.hpp>
#include <saddlebench/solvers/saddlebench.hpp>
#include <saddlebench/solvers/structure/norms.hpp>

#include "tools/harness/execution/compute.hpp"
#include "tools/harness/execution/findings.hpp"

namespace saddlebench::harness {
namespace {

/// Whoever gives C has stated its sign, and the theorems depend on it. So what was negated to suit the
/// solvers is negated back.
System with_stated_signs(const Cell& cell, System system) {
    const auto* blocks = std::get_if<BlockSource>(&cell.problem.source.matrix);
    auto& negated = system.layout.negated_row;
    const bool defines_C = system.auxiliary.contains("C") && system.auxiliary.at("C").is_of_the_problem;
    if (!(defines_C || (blocks != nullptr && blocks->C)) || negated.empty()) return system;
    repeat_signs(system);
    negated.clear();
    system.notes = {"the blocks are checked with the signs that they were given with"};
    return system;
}

double theory_alpha(const System& system, const Settings& settings) {
    switch (settings.alpha.rule) {
        case Alpha::Rule::fixed: return settings.alpha.value;
        case Alpha::Rule::formula:
        case Alpha::Rule::tune: return Solver(system, settings).setup().alpha.value();
        case Alpha::Rule::automatic:
        case Alpha::Rule::estimate: break;
    }
    return settings.alpha.value * estimate_alpha(system);
}

void add_ss_iteration(const System& system, const Settings& settings, Record& record) {
    try {
        const Result run = solve(system, settings);
        record.iterations = run.iterations;
        record.residual = run.residual;
        if (const auto rate = observed_rate(run.history)) record.values.set("observed_rate", *rate);
        if (run.converged()) record.values.set("steps", static_cast<double>(run.iterations));
    } catch (const SolverError& error) {
        add_notes(record,
                  {{NoteCode::other, fmt::format("the SS iteration could not be run: {}", error.what())}});
    }
}

}  // namespace

Record theory_cell(const Cell& cell, const System& loaded) {
    const Stopwatch watch;
    if (loaded.size() > claims::dense_size_limit)
        throw InputError(fmt::format("the theory is checked for up to {} unknowns, but the system has {}",
                                     claims::dense_size_limit, loaded.size()));
    const System system = with_stated_signs(cell, loaded);
    Settings settings = cell.settings;
    settings.preconditioner = {"ss"};
    settings.inner = {"direct"};
    settings.outer = {"stationary"};
    // The rate is that of the bare iteration, which a stop on the error would probe and restart.
    settings.tolerance = settings.tolerance.value_or(papers_tolerance);
    const double alpha = theory_alpha(system, settings);
    settings.alpha = Alpha::fixed(alpha);
    validate(settings);

    Record record{.status = Outcome::computed,
                  .notes = system.notes,
                  .note_codes = std::vector(system.notes.size(), NoteCode::input),
                  .n = system.n(),
                  .m = system.m(),
                  .preconditioner = settings.preconditioner.name,
                  .alpha = alpha,
                  .inner = settings.inner.name,
                  .threads = threads()};
    claims::Inquiry inquiry = inquiry_into(cell, system, record);
    add_findings(cell, inquiry, record);
    if (inquiry.test("", "nonsingular(alpha*I + K)").conclusion.holds) {
        // Each eigenvalue κ of K gives the eigenvalue (α - κ)/(α + κ) of the iteration matrix.
        record.values.set("spectral_radius",
                          inquiry.define("spectral_radius", "max(abs((alpha - eig(K))/(alpha + eig(K))))"));
        add_ss_iteration(system, settings, record);
    }
    record.solve_seconds = watch.seconds();
    return record;
}

}  // namespace saddlebench::harness
