// The harness's side of the PETSc engine. It links neither MPI nor PETSc: it starts a program that does.

#include <fmt/format.h>

#include <cstdlib>
#include <iomanip>
#include <memory>
#include <sstream>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/matrices/sources/sha256.hpp>
#include <saddlebench/matrices/support/files.hpp>
#include <saddlebench/matrices/support/text.hpp>
#include <saddlebench/solvers/choice/automatic.hpp>
#include <saddlebench/solvers/choice/fallback.hpp>
#include <saddlebench/solvers/preconditioners/formulas.hpp>
#include <saddlebench/solvers/registry.hpp>
#include <saddlebench/solvers/settings/resolution.hpp>
#include <saddlebench/solvers/settings/tree.hpp>

#include "tools/harness/execution/compute.hpp"
#include "tools/harness/execution/petsc/choice.hpp"
#include "tools/harness/execution/petsc/transcript.hpp"
#include "tools/harness/execution/petsc/transfer.hpp"
#include "tools/harness/experiments/petsc/petsc_arguments.hpp"
#include "tools/support/files.hpp"
#include "tools/support/program.hpp"
#include "tools/support/signals.hpp"

namespace saddlebench::launcher {
namespace {

std::string variable_or(const char* name, const std::string& fallback) {
    const char* value = std::getenv(name);
    return value != nullptr && !trimmed(value).empty() ? value : fallback;
}

std::filesystem::path worker_path() {
    const std::filesystem::path path =
        variable_or("SADDLEBENCH_PETSC_WORKER", harness::program_path().parent_path() / "saddlebench-worker");
    if (!std::filesystem::is_regular_file(path)) {
        throw InputError(fmt::format(
            "the PETSc engine is not built: there is no {}. Get it with `make PETSC=1` (CMake: "
            "-DSADDLEBENCH_PETSC=ON), or name a worker built elsewhere in SADDLEBENCH_PETSC_WORKER",
            path.string()));
    }
    return std::filesystem::absolute(path);
}

double allowed_silence() {
    const std::string text = variable_or("SADDLEBENCH_PETSC_TIMEOUT", "600");
    const double seconds = parse_number(text).value_or(0);
    if (seconds <= 0) {
        throw InputError("SADDLEBENCH_PETSC_TIMEOUT must be a positive number of seconds, but is " +
                         excerpt(text));
    }
    return seconds;
}

/// "LAUNCHER -n RANKS WORKER", which mpirun, mpiexec and srun all understand.
Words start_of_command(const std::string& given, int ranks) {
    std::istringstream launcher(trimmed(given).empty() ? variable_or("SADDLEBENCH_LAUNCHER", "mpirun")
                                                       : given);
    Words words;
    for (std::string word; launcher >> std::quoted(word);) words.push_back(word);
    // A .petscrc could have come with an experiment, and set any option.
    words.insert(words.end(), {"-n", std::to_string(ranks), worker_path(), "-skip_petscrc"});
    return words;
}

void describe_method(const harness::Cell& cell, harness::Record& record) {
    record.engine = "petsc";
    record.ranks = cell.ranks;
    const ResolvedSettings settings = resolved(cell);
    record.outer = settings.outer.name;
    record.scaled = settings.scale == Scale::on;
    record.accuracy = settings.accuracy;
    record.preconditioner = cell.petsc_options.empty() ? settings.preconditioner.name : harness::stock_petsc;
    const PreconditionerEntry& entry = entry_of(settings.preconditioner);
    if (!entry.uses_inner) return;
    record.formula = formula_of(settings.preconditioner);
    record.given = pattern_of(formula::parse(record.formula));
    record.title = entry.title;
    for (const auto& [name, value] : settings.preconditioner.options)
        record.preconditioner_options.set(name, value);
    for (const auto& [name, value] : record.parameters) {
        if (name != "alpha") record.preconditioner_options.set(name, value);
    }
    record.inner = settings.inner.name;
    for (const auto& [name, value] : settings.inner.options) record.inner_options.set(name, value);
    if (record.alpha && settings.alpha.rule == Alpha::Rule::estimate) {
        record.alpha_estimate = *record.alpha / settings.alpha.value;
    }
}

void add_option_notes(const harness::Cell& cell, const Transcript& transcript, harness::Record& record) {
    const std::string stock = " " + lower_case(cell.petsc_options) + " ";
    for (const std::string& option : transcript.all("unused")) {
        if (stock.find(" " + lower_case(option) + " ") == std::string::npos) continue;
        add_notes(record, {{NoteCode::other, fmt::format("PETSc did not use the option {}", option)}});
    }
    if (!variable_or("PETSC_OPTIONS", "").empty()) {
        add_notes(record, {{NoteCode::other, "PETSC_OPTIONS was set, and may have changed the method"}});
        fmt::print(stderr, "{}", transcript.other_output());
    }
}

struct Exit {
    std::string failure;  ///< of the launcher; empty where it did not fail
    bool was_interrupted = false;
};

Exit run_worker(const Words& command, Transcript& transcript) {
    harness::DeferredSignals deferred;
    // The ranks fill the cores, so the libraries under PETSc get no threads unless the user asks.
    const harness::ProgramResult result = harness::run_program(
        {.command = command,
         .default_environment = {{"OMP_NUM_THREADS", "1"}, {"OPENBLAS_NUM_THREADS", "1"}},
         .silence_seconds = allowed_silence()},
        [&](std::string_view line) { transcript.add_line(line); });
    const bool was_interrupted = deferred.arrived();
    deferred.dismiss();  // the cell ends as failed, which clears its files away
    return {result.failure + (result.fell_silent ? " (SADDLEBENCH_PETSC_TIMEOUT)" : ""), was_interrupted};
}

/// Empty for a worker that did what it was asked.
std::string worker_failure(const std::string& ending, const Transcript& transcript, int ranks) {
    const std::vector<std::string> started = transcript.all("ranks");
    if (!started.empty() && started.front() != std::to_string(ranks)) {
        return fmt::format("the worker ran on {} ranks, not {}: is the launcher that of PETSc's MPI?",
                           started.front(), ranks);
    }
    if (ending.empty() && transcript.complete()) return "";
    const std::string explanation = transcript.explanation();
    return fmt::format("the PETSc worker {}{}{}", ending.empty() ? "ended without a result" : ending,
                       explanation.empty() ? "" : ": ", explanation);
}

/// One start of the worker.
struct Launch {
    harness::Record record;
    std::unique_ptr<const Transfer> transfer;  ///< holds the solution
    bool is_final = false;                     ///< it was ended by a signal, by rounding or by the launcher
};

Launch launch(const Candidate& method, const Choice& choice, const harness::Context& context) {
    using harness::Outcome;
    const harness::Cell& cell = method.cell;
    Words command = start_of_command(context.launcher, cell.ranks);
    auto transfer = std::make_unique<const Transfer>(method, choice.working.get(), context.solution_file);
    for (const Words& words : {transfer->arguments(), method_arguments(cell), method.arguments}) {
        command.insert(command.end(), words.begin(), words.end());
    }
    Transcript transcript;
    const Exit exit = run_worker(command, transcript);
    harness::Record record;
    add_notes(record, method.notes);
    transcript.fill(record);
    describe_method(cell, record);
    add_option_notes(cell, transcript, record);
    if (std::string failure = worker_failure(exit.failure, transcript, cell.ranks); !failure.empty()) {
        record.status = Outcome::failed;
        record.message = std::move(failure);
    }

    const bool has_started = transcript.all("ranks") == Words{std::to_string(cell.ranks)};
    return {std::move(record), std::move(transfer),
            !has_started || exit.was_interrupted || transcript.is_limited_by_rounding()};
}

/// As the loop of remedies sees it. A worker that has failed has not come to its first step.
Attempt as_attempt(const Launch& launch, const Candidate& method) {
    const harness::Record& record = launch.record;
    Result result{.status = Status::breakdown,
                  .message = record.message,
                  .iterations = record.iterations,
                  .setup = {resolved(method.cell)},
                  .probe_iterations = record.has_result() ? record.probe_iterations : record.iterations};
    for (const Status status : {Status::converged, Status::max_iterations, Status::time_limit}) {
        if (record.status == harness::to_outcome(status)) result.status = status;
    }
    return {.result = std::move(result),
            .residual = record.residual.value_or(std::numeric_limits<double>::infinity()),
            .final = launch.is_final};
}

/// The best of the candidates that had to run. Its costs are those of all.
Launch best_launch(Choice& choice, const harness::Context& context) {
    std::vector<Launch> launches;
    double seconds = 0;
    const auto run_next = [&](const auto&... /*best*/) {
        Candidate& method = choice.candidates[launches.size()];
        if (!launches.empty())
            choice.notes.push_back({NoteCode::fallback, "fell back to " + describe(resolved(method.cell))});
        method.cell.settings.time_limit -= seconds;
        seconds += launches.emplace_back(launch(method, choice, context)).record.seconds();
        return as_attempt(launches.back(), method);
    };
    const auto are_left = [&] {
        return launches.size() < choice.candidates.size() &&
               seconds < choice.candidates.back().cell.settings.time_limit;
    };
    const auto words_for = [](const Attempt& attempt) { return describe(attempt.result.setup.settings); };
    const BestAttempt best = with_remedies(run_next(), {are_left, run_next, words_for}, choice.notes);
    harness::Record& record = launches[best.place].record;
    record.solve_seconds += seconds - record.seconds();
    for (const Launch& other : launches) {
        record.peak_memory_bytes = std::max(record.peak_memory_bytes, other.record.peak_memory_bytes);
        record.total_memory_bytes = std::max(record.total_memory_bytes, other.record.total_memory_bytes);
    }
    add_notes(record, notes_of(best.attempt.result));
    return std::move(launches[best.place]);
}

}  // namespace
}  // namespace saddlebench::launcher

namespace saddlebench::harness {

std::string petsc_fingerprint() {
    launcher::allowed_silence();
    const std::filesystem::path worker = launcher::worker_path();
    // The worker holds the preconditioner's code itself, so its bytes cover that too.
    return Sha256()
        .add(read_bytes(worker, std::size_t{1} << 30))
        .add(launcher::variable_or("PETSC_OPTIONS", ""))
        .hex();
}

Record petsc_cell(const Cell& cell, const SystemLoader& system, const Context& context) {
    launcher::Choice choice = launcher::choose(cell, system);
    launcher::Launch launch = launcher::best_launch(choice, context);
    Record& record = launch.record;
    set_notes(record, {with_code(NoteCode::input, launch.transfer->notes()), choice.notes, notes_of(record)});
    if (record.has_result()) {
        record.setup_seconds += choice.seconds;
        launch.transfer->deliver_solution();
    }
    return std::move(record);
}

}  // namespace saddlebench::harness
