#include "tools/harness/execution/executor.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/solvers/registry.hpp>
#include <saddlebench/solvers/settings/parameters.hpp>
#include <saddlebench/solvers/threads.hpp>

#include "tools/harness/execution/generation.hpp"
#include "tools/harness/execution/plugins.hpp"
#include "tools/harness/experiments/command_line.hpp"
#include "tools/harness/records/provenance.hpp"
#include "tools/support/child.hpp"

namespace saddlebench::harness {
namespace {

constexpr int exit_for_bad_input = 2;

/// The solver looks at its limit between steps, and is given the chance to return its best iterate.
/// An MPI job must also be started.
double hard_time_limit(const Cell& cell) {
    return 1.1 * cell.settings.time_limit + (cell.engine == Engine::petsc ? 10 : 1);
}

Record record_of_death(const Cell& cell, const ChildResult& child) {
    if (child.timed_out) {
        // A worker keeps its own time, so one that passes the limit hangs.
        const bool result = cell.engine == Engine::native && cell.kind == Kind::solve;
        Record record = record_without_result(
            cell, result ? Outcome::time_limit : Outcome::failed,
            fmt::format("stopped at the time limit of {} s, without a solution", cell.settings.time_limit));
        record.setup_seconds = child.seconds;
        return record;
    }
    return record_without_result(cell, Outcome::failed, "the cell's process " + child.ending());
}

void add_system(Record& record, const Record& about_system) {
    if (about_system.n == 0) return;
    record.n = about_system.n;
    record.m = about_system.m;
    record.fingerprint = about_system.fingerprint;
    set_notes(record, {notes_of(about_system), notes_of(record)});
}

double median(std::vector<double> values) {
    std::sort(values.begin(), values.end());
    return (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
}

const char* rule_name(Alpha::Rule rule) {
    switch (rule) {
        case Alpha::Rule::fixed: return "fixed";
        case Alpha::Rule::estimate: return "est";
        case Alpha::Rule::tune: return "tune";
        case Alpha::Rule::formula: return "formula";
        case Alpha::Rule::automatic: break;
    }
    return "auto";
}

}  // namespace

void name_record(Record& record, const Cell& cell) {
    record.kind = cell.kind;
    record.keys = cell.keys;
    record.problem = cell.problem.parameters;
    record.label = cell.label;
    record.alpha_rule = cell.keys.find("alpha") != nullptr ? rule_name(cell.settings.alpha.rule) : "";
    record.command = cell.command + plugin_arguments(cell);
    record.engine = cell.engine == Engine::petsc ? "petsc" : "native";
    record.ranks = cell.ranks;
}

Record record_without_result(const Cell& cell, Outcome status, std::string message) {
    Record record;
    name_record(record, cell);
    record.status = status;
    record.message = std::move(message);
    record.commit = commit();
    record.preconditioner = cell.keys.text("preconditioner");
    record.inner = cell.keys.text("inner");
    if (const auto& own = cell.settings.preconditioner.definition)
        std::tie(record.formula, record.title) = std::tie(own->formula, own->title);
    record.alpha = cell.keys.number("alpha");
    record.threads = threads();
    return record;
}

double Executor::prepare(const Cell& cell) {
    const Source& source = cell.problem.source;
    const GeneratorSource* generated = source.generated();
    const bool kept = generated != nullptr ? generated->generator->is_slow : cell.engine != Engine::petsc;
    const std::string wanted = kept ? describe_source(source) : "";
    if (wanted != loaded_) {
        loaded_.clear();
        system_.reset();
        about_system_ = {};
        if (kept && generated == nullptr) keep(load_shared(source, context_.load), source);
        loaded_ = wanted;
    }
    if (generated == nullptr) return static_cast<double>(about_system_.n + about_system_.m);
    if (!generated->generator->size) return 0;
    const auto [n, m] = generated->generator->size(generated->options);
    return static_cast<double>(n + m);
}

void Executor::keep(std::shared_ptr<const System> system, const Source& source) {
    about_system_ = record_of_system(*system, source);
    system_ = std::move(system);
}

// The child sends two lines: what it knows of the system, if it had to load it, and then the record.
Executor::Computed Executor::compute_once(const Cell& cell) const {
    const auto work = [&](const SendLine& send) {
        std::shared_ptr<const System> system = system_;
        const SystemLoader loader = [&]() -> const System& {
            if (!system) {
                system = load_shared(cell.problem.source, context_.load);
                send("system " + to_json(record_of_system(*system, cell.problem.source)));
            }
            return *system;
        };
        const auto fail = [&](const std::string& message, int code) {
            send("record " + to_json(record_without_result(cell, Outcome::failed, message)));
            return code;
        };
        try {
            send("record " + to_json(compute_here(cell, loader, context_)));
            return 0;
        } catch (const InputError& error) {
            return fail(error.what(), exit_for_bad_input);
        } catch (const std::bad_alloc&) {
            return fail("out of memory", 0);
        } catch (const std::exception& error) {
            return fail(error.what(), 0);
        }
    };
    const ChildResult child = run_in_child(work, hard_time_limit(cell));

    Computed computed{record_of_death(cell, child)};
    Record about_system = about_system_;
    for (const std::string_view line : child.lines) {
        const bool whole = line.starts_with("record ");
        (whole ? computed.record : about_system) = record_from_json(line.substr(line.find(' ')));
        computed.bad_input = whole && child.exit_code == exit_for_bad_input;
    }
    Record& record = computed.record;
    add_system(record, about_system);
    name_record(record, cell);
    record.commit = commit();
    if (record.peak_memory_bytes == 0) record.peak_memory_bytes = child.peak_memory_bytes;
    return computed;
}

Executor::Computed Executor::compute(const Cell& cell) {
    prepare(cell);
    if (!loaded_.empty() && !system_)
        keep(generate_apart(cell.problem.source, context_.load), cell.problem.source);
    Computed first = compute_once(cell);
    Record& record = first.record;
    const auto timed = [](const Record& one) {
        return one.has_result() && one.status != Outcome::time_limit;
    };
    if (cell.repetitions == 1 || !timed(record)) return first;

    Cell again = cell;
    ParameterValues found;
    for (const auto& [parameter, value] : record.parameters) found[parameter] = std::get<double>(value);
    take_tuned_values(again.settings, record.alpha, found);
    std::vector<double> setups = {record.setup_seconds};
    std::vector<double> solves = {record.solve_seconds};
    record.repetition_seconds = {record.seconds()};
    for (int i = 1; i < cell.repetitions; ++i) {
        Computed next = compute_once(again);
        if (!timed(next.record)) {
            name_record(next.record, cell);
            return next;
        }
        setups.push_back(next.record.setup_seconds);
        solves.push_back(next.record.solve_seconds);
        record.repetition_seconds.push_back(next.record.seconds());
    }
    record.setup_seconds = median(setups);
    record.solve_seconds = median(solves);
    return first;
}

}  // namespace saddlebench::harness
