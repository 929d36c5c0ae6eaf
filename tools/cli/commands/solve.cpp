#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>

#include <saddlebench/matrices/formats/output_format.hpp>
#include <saddlebench/solvers/notes.hpp>
#include <saddlebench/solvers/registry.hpp>
#include <saddlebench/solvers/settings/resolution.hpp>
#include <saddlebench/solvers/settings/tree.hpp>

#include <saddlebench/matrices/support/spelling.hpp>

#include "tools/cli/options.hpp"
#include "tools/cli/safeguards/overwriting.hpp"
#include "tools/cli/terminal.hpp"
#include "tools/harness/execution/executor.hpp"
#include "tools/harness/experiments/experiment.hpp"

namespace saddlebench::cli {
namespace {

/// A solution that could not be written would be lost, and one written over an input would lose that.
void check_solution_file(const Arguments& arguments, const harness::Cell& cell) {
    const std::filesystem::path file = arguments.text("--solution");
    const harness::Node option = arguments.node("--solution");
    const auto folder = file.has_parent_path() ? file.parent_path() : ".";
    std::error_code ignored;
    if (file.empty() || std::filesystem::is_directory(file, ignored))
        option.fail("must be the name of a file");
    option.checked([&] { return formats::format_for_vectors(file); });
    if (!std::filesystem::exists(file, ignored) && access(folder.c_str(), W_OK) != 0) {
        option.fail(fmt::format("{}: cannot write in the folder {}", file.string(), folder.string()));
    }
    refuse_to_replace_inputs({file}, inputs_of(arguments, std::vector{cell}));
}

std::string method_line(const harness::Cell& cell, const harness::Record& record) {
    const OuterMethodEntry& outer =
        registry().outer_method(record.outer.empty() ? outer_choice(cell.settings).name : record.outer);
    std::string text = outer.title.empty() ? outer.name : outer.title;
    if (outer.keeps_basis && cell.settings.restart > 0) text += fmt::format("({})", cell.settings.restart);
    if (cell.keys.text("method.side") == "left") text += " on the left";
    text += is_unpreconditioned(record) ? " without a preconditioner" : " with " + record.preconditioner;
    text += parameter_words(record);
    if (record.scaled) text += ", on the equilibrated system";
    if (!record.trials.empty()) text += ", the best of " + counted(record.trials.size(), "trial");
    return text;
}

std::string inner_line(const harness::Record& record) {
    const std::string backends = report::joined(record.backends, ", ");
    const bool is_assigned = std::ranges::any_of(
        record.inner_options, [](const auto& option) { return is_selector(option.first); });
    std::string text = record.inner.empty() || backends == record.inner || is_assigned
                           ? backends
                           : fmt::format("{} ({})", record.inner, backends);
    if (record.inner_iterations > 0) text += ", " + counted(record.inner_iterations, "step");
    if (record.inner_capped > 0) {
        text += fmt::format(", {} of {} stopped at the cap", record.inner_capped,
                            counted(record.inner_solves, "solve"));
    }
    if (record.factor_entries > 0) text += fmt::format(", {} stored entries", record.factor_entries);
    return text;
}

std::string cost_line(const harness::Record& record) {
    std::string text = fmt::format("{} to set up, {} to solve", duration(record.setup_seconds),
                                   duration(record.solve_seconds));
    if (record.tune_seconds > 0) text += fmt::format(", {} to tune", duration(record.tune_seconds));
    if (const auto& times = record.repetition_seconds; !times.empty()) {
        const auto [least, most] = std::ranges::minmax_element(times);
        text +=
            fmt::format(" (medians of {}; {} to {} in all)", times.size(), duration(*least), duration(*most));
    }
    return fmt::format(
        "{}; {}; {} at the peak", text,
        record.engine == "petsc" ? counted(record.ranks, "PETSc rank") : counted(record.threads, "thread"),
        memory(record.peak_memory_bytes));
}

void print_solve(const harness::Cell& cell, const harness::Record& record, const std::string& solution_file) {
    const bool unit = std::holds_alternative<UnitSolution>(cell.problem.source.rhs);
    const std::string several =
        record.right_hand_sides == 1
            ? ""
            : fmt::format(": {} columns, of which the worst is shown below", record.right_hand_sides);
    std::vector<std::vector<std::string>> lines = {
        {"system", fmt::format("{}: {} unknowns, n = {}, m = {}", cell.problem.name, record.n + record.m,
                               record.n, record.m)},
        {"right-hand side", unit ? "f = K·1, so the solution is all ones" : cell.keys.text("rhs") + several},
        {"method", method_line(cell, record)}};
    if (!record.backends.empty()) lines.push_back({"inner solves", inner_line(record)});
    lines.push_back({"result", outcome(record) + (record.message.empty() ? "" : ": " + record.message)});
    if (record.residual) {
        std::string text = scientific(record.residual) + " of ‖f‖";
        if (record.first_residual) {
            text += fmt::format(" (rows of A {}, constraints {})", scientific(record.first_residual),
                                scientific(record.second_residual));
        }
        lines.push_back({"residual", text});
    }
    if (record.error_estimate)
        lines.push_back({"estimated error",
                         scientific(record.error_estimate) + ", relative, in the least accurate field"});
    if (const std::vector<double>& errors = record.field_errors; errors.size() >= 2) {
        std::string text = scientific(errors.front()) + " in the first field";
        for (int k = 1; k < std::ssize(errors); ++k)
            text += fmt::format(", {} in the {}", scientific(errors[k]), ordinal(k));
        lines.push_back({"true error", text});
    }
    if (record.error) lines.push_back({"largest error", scientific(record.error)});
    lines.push_back({"cost", cost_line(record)});
    if (record.residual)
        lines.push_back(
            {"solution", solution_file.empty() ? "not saved; --solution FILE writes it" : solution_file});
    fmt::print("{}", columns(lines, "ll"));
}

/// A formula may name any matrix, but `auto` knows only a few, so another name is probably a slip.
void note_unknown_auxiliaries(const harness::Cell& cell) {
    const std::vector<std::string> known{"coordinates", "components", "modes", "Mp", "Ap", "Fp", "Mu"};
    for (const auto& [name, file] : cell.problem.source.auxiliary) {
        if (cell.settings.preconditioner.name == "auto" && std::ranges::count(known, name) == 0)
            note("--aux is not used: " + unknown_name("matrix", name, known));
    }
}

Exit solve_system(const Arguments& arguments) {
    const harness::Node root =
        experiment_node("solve", harness::Kind::solve, problem_node(arguments), method_node(arguments));
    const harness::Cell cell = only_cell(harness::read_experiment(root, {}));
    harness::Context context = context_from(arguments);
    if (arguments.has("--solution")) check_solution_file(arguments, cell);
    context.solution_file = arguments.text("--solution");

    const auto [record, bad_input] = harness::Executor(context).compute(cell);
    if (bad_input) throw InputError(record.message);
    print_notes(record);
    note_unknown_auxiliaries(cell);
    if (arguments.has("--json")) {
        fmt::print("{}\n", to_json(record));
    } else if (record.has_result()) {
        print_solve(cell, record, context.solution_file.string());
    }
    if (!record.has_result()) complain(record.message);
    return record.status == harness::Outcome::converged ? Exit::done : Exit::failed;
}

}  // namespace

Command solve_command() {
    return {
        "solve",
        "Solve one system",
        join({{{"--solution", "FILE",
                "Write x in the order of the input, as .npy, .mat or else Matrix Market"},
               {"--json", "", "Print the record as JSON"},
               {"--repetitions", "N", "Give the median times of N runs (1)"}},
              system_options(),
              method_options(),
              engine_options(),
              {{"--petsc-options", "TEXT", "Stock PETSc as the method", Option::Count::optional, "Engine"}}}),
        {"solve K.mtx --rhs f.mtx --solution x.mtx", "solve --A A.mtx --B B.mtx --accuracy 1e-10",
         "solve --generator stokes:s=64 --preconditioner rss --alpha est --inner iterative",
         "solve --collection Szczerba/Ill_Stokes --preconditioner ss --alpha tune --inner direct"},
        solve_system};
}

}  // namespace saddlebench::cli
