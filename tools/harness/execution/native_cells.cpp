// The cells that the library computes in this process.

#include <algorithm>

#include <saddlebench/matrices/formats/compress.hpp>
#include <saddlebench/solvers/accuracy/goal.hpp>
#include <saddlebench/solvers/analysis/spectrum.hpp>
#include <saddlebench/solvers/registry.hpp>
#include <saddlebench/solvers/selection/several_solves.hpp>

#include "tools/harness/execution/compute.hpp"
#include "tools/harness/execution/executor.hpp"

namespace saddlebench::harness {
namespace {

Keys options_as_keys(const Options& options, const std::vector<OptionSpec>& specs) {
    Keys keys;
    for (const OptionSpec& spec : specs) {
        const auto option = options.find(spec.name);
        if (option == options.end()) continue;
        const bool file = spec.kind == OptionSpec::Kind::file;
        keys.set(spec.name,
                 file ? std::filesystem::path(to_text(option->second)).filename().string() : option->second);
    }
    return keys;
}

Record record_of_setup(const SetupReport& setup) {
    const MethodChoice& preconditioner = setup.settings.preconditioner;
    const MethodChoice& inner = setup.settings.inner;
    Record record;
    record.outer = outer_choice(setup.settings).name;
    record.preconditioner = preconditioner.name;
    record.preconditioner_options =
        options_as_keys(preconditioner.options, registry().preconditioner(preconditioner.name).options);
    if (registry().preconditioner(preconditioner.name).uses_inner) {
        record.inner = inner.name;
        record.inner_options = options_as_keys(inner.options, registry().backend(inner.name).options);
    }
    record.scaled = setup.settings.scale == Scale::on;
    record.accuracy = setup.settings.accuracy;
    record.alpha = setup.alpha;
    record.alpha_estimate = setup.alpha_estimate;
    record.backends = setup.backends;
    record.factor_entries = setup.factor_entries;
    record.trials = setup.trials;
    record.setup_seconds = setup.seconds;
    record.tune_seconds = setup.tune_seconds;
    record.threads = setup.threads;
    return record;
}

}  // namespace

Record solve_cell(const Cell& cell, const System& system, const Context& context) {
    Solver solver(system, cell.settings);
    SeveralSolves solves;
    solves.add(solver.solve());
    for (const Vector& f : system.further_rhs) solves.add(solver.solve(f));
    if (!context.solution_file.empty()) write_columns(context.solution_file, solves.solutions());

    const Result& result = solves.summary();
    Record record = record_of_setup(result.setup);
    record.right_hand_sides = static_cast<int>(solves.solutions().size());
    record.status = to_outcome(result.status);
    record.message = result.message;
    add_notes(record, notes_of(result));
    record.iterations = result.iterations;
    record.residual = result.residual;
    record.first_residual = result.first_residual;
    record.second_residual = result.second_residual;
    record.error = result.error;
    record.error_estimate = result.error_estimate;
    record.field_errors = result.field_errors;
    record.history = result.history;
    record.inner_solves = result.inner.solves;
    record.inner_iterations = result.inner.iterations;
    record.inner_capped = result.inner.capped;
    record.solve_seconds = result.seconds;
    return record;
}

Record properties_cell(const System& system) {
    Record record;
    record.status = Outcome::computed;
    record.values.set("nnz_A", static_cast<double>(system.A.nonZeros()));
    record.values.set("nnz_B", static_cast<double>(system.Bt.nonZeros()));
    record.values.set("nnz_C", static_cast<double>(system.C.nonZeros()));
    record.values.set("nnz_D", static_cast<double>(system.D.nonZeros()));
    return record;
}

Record spectrum_cell(const Cell& cell, const System& system) {
    const Spectrum found = spectrum(system, cell.settings);
    Record record = record_of_setup(found.setup);
    record.status = Outcome::computed;
    record.eigenvalues = found.eigenvalues;
    double max_imag = 0;
    for (const auto& eigenvalue : found.eigenvalues) max_imag = std::max(max_imag, eigenvalue.imag());
    record.values.set("min_real", found.eigenvalues.front().real());
    record.values.set("max_real", found.eigenvalues.back().real());
    record.values.set("max_imag", max_imag);
    record.values.set("at_one", static_cast<double>(found.count_at_one()));
    return record;
}

Record record_of_system(const System& system, const Source& source) {
    Record record;
    record.n = system.n();
    record.m = system.m();
    add_notes(record, with_code(NoteCode::input, system.notes));
    if (source.generated() == nullptr || !source.auxiliary.empty() || !files_of(source.rhs).empty())
        record.fingerprint = fingerprint(system);
    return record;
}

std::shared_ptr<const System> load_shared(const Source& source, const LoadOptions& options) {
    return std::make_shared<const System>(load(source, options));
}

}  // namespace saddlebench::harness
