#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <set>
#include <tuple>

#include <saddlebench/solvers/registry.hpp>

#include "tools/cli/options.hpp"
#include "tools/cli/results.hpp"
#include "tools/cli/terminal.hpp"
#include "tools/harness/files.hpp"

namespace saddlebench::cli {
namespace {

using FileKeys = std::set<std::string>;

/// The methods of a repeatable option, or else all that are registered but `left_out`.
template <class Entries>
harness::Node compared_methods(const Arguments& arguments, const std::string& option, const Entries& entries,
                               const std::vector<std::string>& left_out) {
    std::vector<harness::Node> items;
    for (const std::string& text : arguments.all(option)) {
        if (text.find(':') != std::string::npos) {
            items.push_back(with_options(harness::Node::scalar(text, option), "type"));
            continue;
        }
        for (const auto& name : harness::split_at_commas(text))
            items.push_back(harness::Node::scalar(name, option));
    }
    for (const auto& entry : entries) {
        if (arguments.has(option) || std::count(left_out.begin(), left_out.end(), entry.name) > 0) continue;
        items.push_back(harness::Node::scalar(entry.name, option));
    }
    return harness::Node::list(items, option);
}

harness::Node comparison_node(const Arguments& arguments) {
    harness::Node method = method_node(arguments);
    method.set("preconditioner",
               compared_methods(arguments, "--preconditioner", registry().preconditioners(), {}));
    // `iterative` and `direct` choose among these four.
    method.set("inner", compared_methods(arguments, "--inner", registry().backends(),
                                         {"cg", "gmres", "cholmod", "umfpack"}));
    harness::Node solver = method.find("solver").value_or(harness::Node::map());
    method.set("solver", solver.set("time_limit", arguments.node("--time-limit", "10")));

    harness::Node root = experiment_node("compare", harness::Kind::solve, problem_node(arguments), method);
    return root.set("title", harness::Node::scalar("Methods compared on " + problem_from(arguments).name));
}

/// The same experiment for a file in `directory`, whose paths are relative to that.
harness::Node moved_to(const harness::Node& node, const std::filesystem::path& directory,
                       const FileKeys& files) {
    if (node.is_list()) {
        std::vector<harness::Node> items = node.items();
        for (harness::Node& item : items) item = moved_to(item, directory, files);
        return harness::Node::list(items);
    }
    if (node.is_map()) {
        harness::Node moved = harness::Node::map();
        for (const harness::Node& entry : node.entries())
            moved.set(entry.key(), moved_to(entry, directory, files));
        return moved;
    }
    if (!files.contains(node.key()) || node.text().starts_with('/')) return node;
    const std::filesystem::path file = std::filesystem::absolute(node.text());
    return harness::Node::scalar(std::filesystem::relative(file.parent_path(), directory) / file.filename());
}

/// The YAML keys whose values are paths.
FileKeys file_keys(const Arguments& arguments) {
    FileKeys keys = {"file", "A", "B", "C", "D"};
    if (std::holds_alternative<IndexFile>(parse_split(arguments.text("--split", "auto"))))
        keys.insert("split");
    if (std::holds_alternative<MatrixFile>(parse_rhs(arguments.text("--rhs", "included"))))
        keys.insert("rhs");
    const auto add_options = [&](const auto& entries) {
        for (const auto& entry : entries) {
            for (const OptionSpec& spec : entry.options) {
                if (spec.kind == OptionSpec::Kind::file) keys.insert(spec.name);
            }
        }
    };
    add_options(registry().preconditioners());
    add_options(registry().backends());
    return keys;
}

double time_to_solution(const harness::Record& record) {
    return record.seconds() + record.tune_seconds;
}

/// Those that converged by time, then the others by how far they came.
std::vector<harness::Record> ranked(const harness::Run& run) {
    std::vector<harness::Record> records;
    for (const harness::Row& row : run.rows) {
        if (row.record) records.push_back(*row.record);
    }
    const auto rank = [](const harness::Record& record) {
        const bool converged = record.status == harness::Outcome::converged;
        return std::tuple(!converged, !record.has_result(),
                          converged ? time_to_solution(record) : record.residual.value_or(INFINITY));
    };
    std::stable_sort(records.begin(), records.end(),
                     [&](const auto& a, const auto& b) { return rank(a) < rank(b); });
    return records;
}

/// A method's name with the options that it was given.
std::string method_name(const harness::Record& record, const std::string& key, const std::string& used) {
    std::string text = used;
    for (const auto& [name, value] : record.keys) {
        if (name.starts_with(key + '.'))
            text += fmt::format(" {}={}", name.substr(key.size() + 1), harness::to_text(value));
    }
    return text.empty() ? "-" : text;
}

std::string ranking_table(const std::vector<harness::Record>& records) {
    std::vector<std::vector<std::string>> rows = {{"rank", "preconditioner", "inner", "alpha", "iterations",
                                                   "time", "memory", "residual", "error", "status"}};
    for (const harness::Record& record : records) {
        const bool converged = record.status == harness::Outcome::converged;
        const bool ran = record.has_result();
        rows.push_back({converged ? std::to_string(rows.size()) : "-",
                        method_name(record, "preconditioner", record.preconditioner),
                        method_name(record, "inner", record.inner),
                        record.alpha ? fmt::format("{:.3g}", *record.alpha) : "-",
                        record.residual ? std::to_string(record.iterations) : "-",
                        ran ? duration(time_to_solution(record)) : "-",
                        ran ? memory(record.peak_memory_bytes) : "-", scientific(record.residual),
                        scientific(record.error), std::string(name(record.status))});
    }
    return columns(rows, "rllrrrrrrl");
}

/// The fastest solution need not be a good one: the residual does not bound the error.
void note_more_accurate(const std::vector<harness::Record>& records) {
    const double fastest = records.front().error.value_or(0);
    for (const harness::Record& record : records) {
        if (fastest < 1e-3 || record.status != harness::Outcome::converged ||
            record.error.value_or(fastest) > fastest / 100)
            continue;
        fmt::print("\nIts error is {}. The fastest with an error 100 times smaller ({}):\n  {}\n",
                   scientific(fastest), scientific(record.error), record.command);
        return;
    }
}

Exit compare_methods(const Arguments& arguments) {
    const std::filesystem::path directory = arguments.text("--out");
    const harness::Node root = comparison_node(arguments);
    const std::vector<harness::Experiment> experiments = {harness::read_experiment(root, {})};
    check_summary_is_ours(directory);
    using Earlier = harness::Cache::Earlier;
    harness::Runner runner(context_from(arguments), directory / ".cache",
                           arguments.has("--force") ? Earlier::ignore : Earlier::reuse);
    const auto jobs = plan_jobs(experiments, arguments, runner);
    if (const auto& task = jobs.front().tasks.front(); task.need == harness::Task::Need::unavailable)
        throw InputError(task.reason);

    harness::make_folder(directory);
    harness::write_file(directory / "compare.yaml", to_yaml(moved_to(root, directory, file_keys(arguments))));
    Progress progress(jobs);
    std::vector<std::string> failures;
    const auto records =
        ranked(run_and_store(jobs.front(), runner, progress, directory, std::nullopt, failures));
    write_summary(directory);

    for (const auto& failure : failures) note(failure);
    fmt::print("{}", ranking_table(records));
    const bool solved = records.front().status == harness::Outcome::converged;
    if (solved) {
        fmt::print("\nThe fastest:\n  {}\n", records.front().command);
        note_more_accurate(records);
    } else {
        fmt::print("\nNo method converged.\n");
    }
    fmt::print("\nThe page is {}, and {} repeats the comparison.\n", (directory / "index.html").string(),
               (directory / "compare.yaml").string());
    return solved ? Exit::done : Exit::failed;
}

std::vector<Option> compared_method_options() {
    std::vector<Option> options = method_options();
    for (Option& option : options) {
        if (option.name == "--time-limit") option.help = "For each method (10)";
        if (option.name != "--preconditioner" && option.name != "--inner") continue;
        option.help = option.name == "--inner" ? "Only these backends, as iterative,direct (all)"
                                               : "Only these, as ss,rss (all)";
        option.count = Option::Count::any;
    }
    return options;
}

}  // namespace

Command compare_command() {
    return {
        "compare",
        "Try all methods on one system, and rank them by time",
        join({{{"--out", "DIR", "For the page, the records and compare.yaml", Option::Count::required},
               {"--repetitions", "N", "Rank by the median times of N runs (1)"},
               {"--force", "", "Compute the cells again even if they are in the cache"}},
              system_options(),
              compared_method_options()}),
        {"compare K.mtx --rhs f.mtx --out comparison",
         "compare --collection GHS_indef/tuma2 --inner direct --tolerance 1e-10 --time-limit 60 --out tuma2"},
        compare_methods};
}

}  // namespace saddlebench::cli
