#include "tools/harness/records/from_result.hpp"

#include <saddlebench/solvers/preconditioners/formulas.hpp>
#include <saddlebench/solvers/registry.hpp>
#include <saddlebench/solvers/settings/parameters.hpp>
#include <saddlebench/solvers/settings/resolution.hpp>

namespace saddlebench::harness {

Record record_of(const SetupReport& setup, const FileName& file_name) {
    Settings used = setup.settings;
    used.parameters.clear();  // the options have their values
    Record record;
    record.outer = used.outer.name;
    record.preconditioner = used.preconditioner.name;
    record.formula = formula_of(used.preconditioner);
    record.given = setup.derivation.given;
    if (!record.formula.empty()) record.title = entry_of(used.preconditioner).title;
    record.preconditioner_options = options_below(used, NodeRole::preconditioner, file_name);
    if (entry_of(used.preconditioner).uses_inner) {
        record.inner = used.inner.name;
        record.inner_options = options_below(used, NodeRole::inner, file_name);
    }
    if (setup.alpha) record.parameters.set(alpha_name, *setup.alpha);
    for (const auto& [option, value] : record.preconditioner_options) {
        if (std::holds_alternative<double>(value))
            record.parameters.set(parameter_name("preconditioner." + option), value);
    }
    for (const auto& [parameter, value] : setup.parameters) record.parameters.set(parameter, value);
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

Record record_of(const Result& result, const FileName& file_name) {
    Record record = record_of(result.setup, file_name);
    record.status = to_outcome(result.status);
    record.message = result.message;
    add_notes(record, notes_of(result));
    record.iterations = result.iterations;
    record.probe_iterations = result.probe_iterations;
    record.residual = result.residual;
    record.first_residual = result.first_residual;
    record.second_residual = result.second_residual;
    record.error = result.error;
    record.relative_error = result.relative_error;
    record.error_estimate = result.error_estimate;
    record.field_errors = result.field_errors;
    record.history = result.history;
    record.inner_solves = result.inner.solves;
    record.inner_iterations = result.inner.iterations;
    record.inner_capped = result.inner.capped;
    record.solve_seconds = result.seconds;
    return record;
}

}  // namespace saddlebench::harness
