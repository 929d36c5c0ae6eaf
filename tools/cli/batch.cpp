#include "tools/cli/batch.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "tools/cli/options.hpp"
#include "tools/cli/terminal.hpp"
#include "tools/harness/experiments/command_line.hpp"
#include "tools/harness/experiments/copies.hpp"
#include "tools/harness/experiments/sweep.hpp"
#include "tools/report/report.hpp"

namespace saddlebench::cli {
namespace {

/// Puts the command line's engine and ranks in place of those of the file. Only solves have an engine.
harness::Node with_engine(harness::Node root, const Arguments& arguments) {
    if (!root.is_map()) return root;
    if (const auto kind = root.find("kind"); kind && kind->choice("kind", harness::kind_names()) != "solve")
        return root;
    for (const std::string key : {"engine", "ranks"}) {
        if (!arguments.has("--" + key)) continue;
        root.set(key, arguments.node("--" + key));
        const auto methods = root.find("methods");
        if (!methods) continue;
        std::vector<harness::Node> entries = methods->items();
        for (harness::Node& entry : entries) entry = harness::without(entry, {key});
        root.set("methods", harness::Node::list(entries, methods->where()));
    }
    return root;
}

/// Naming expected values changes what a file without a version means, which must not go unnoticed.
void note_assumed_version(const harness::Experiment& experiment) {
    if (experiment.version == harness::latest_version || experiment.root.find("version") ||
        experiment.plan.description.kind != harness::Kind::solve)
        return;
    note(
        experiment.file.string() +
        " has expected counts and no `version`, so it is read as version 1, in which a named method stops at "
        "a residual of 1e-7 by default. Write `version: 1` to keep that, or `version: 2` to stop on the "
        "error");
}

}  // namespace

std::vector<Option> batch_options() {
    return {{"FILE", "FILE", "Experiment files, folders of them, or names from `saddlebench list`",
             Option::Count::at_least_one},
            {"--filter", "KEY=VALUE", "Only the cells that match: s=16, s=16,32, inner!=direct, 's<=64'",
             Option::Count::any},
            {"--strict", "", "Fail where a matrix of the collection cannot be had"}};
}

harness::Context context_from(const Arguments& arguments,
                              const std::vector<harness::Experiment>& experiments) {
    harness::Context context = context_from(arguments);
    std::set<std::filesystem::path> folders;
    for (const harness::Experiment& experiment : experiments)
        folders.insert(experiment.file.parent_path() / harness::collection_folder);
    context.load.folders.assign(folders.begin(), folders.end());
    return context;
}

std::vector<harness::Experiment> read_experiments(const Arguments& arguments) {
    std::vector<harness::Experiment> experiments;
    std::map<std::string, std::filesystem::path> files;
    for (const auto& argument : arguments.all("FILE")) {
        for (const auto& file : harness::find_experiments(argument)) {
            auto experiment =
                harness::read_experiment(with_engine(harness::read_yaml(file), arguments), file);
            report::check_layout(experiment.plan.description);
            const auto [other, fresh] = files.emplace(experiment.name(), file);
            if (fresh) {
                note_assumed_version(experiment);
                experiments.push_back(std::move(experiment));
            } else if (!std::filesystem::equivalent(file, other->second)) {
                throw InputError(fmt::format("{}: its name '{}' is also that of {}", file.string(),
                                             other->first, other->second.string()));
            }
        }
    }
    return experiments;
}

harness::Filter filter_from(const Arguments& arguments) {
    harness::Filter filter;
    for (const auto& condition : arguments.all("--filter"))
        filter.add(harness::Node::scalar(condition, "--filter"));
    return filter;
}

std::string Job::describe(const harness::Task& task) const {
    const harness::Keys& keys = task.cell->keys;
    const harness::Keys varying = keys.only(experiment->plan.description.sweep);
    return one_line((varying.empty() ? keys.only({"problem", "preconditioner"}) : varying).describe());
}

std::vector<Job> plan_jobs(std::vector<harness::Experiment>& experiments, const Arguments& arguments,
                           harness::Runner& runner, harness::Shard shard, Remarks notes) {
    const harness::Filter filter = filter_from(arguments);
    std::vector<Job> jobs;
    for (const harness::Experiment& experiment : experiments) {
        Job job{&experiment};
        std::size_t matching = 0;
        for (const harness::Cell& cell : experiment.cells) {
            if (filter.matches(cell.keys) && shard.holds(matching++)) job.tasks.push_back(runner.plan(cell));
        }
        if (matching == 0) {
            if (notes == Remarks::printed && experiments.size() > 1)
                note(experiment.name() + " is left out, since none of its cells matches the filter");
            continue;
        }
        jobs.push_back(std::move(job));
        if (notes == Remarks::held_back) continue;
        for (const auto& text : experiment.notes) note(text);
    }
    if (jobs.empty()) {
        throw InputError(
            fmt::format("--filter: no cell matches {}; `saddlebench run FILE --dry-run` lists the cells",
                        harness::shell_words(arguments.all("--filter"))));
    }
    std::size_t cells = 0;
    for (const harness::Experiment& experiment : experiments) cells += experiment.cells.size();
    if (cells > harness::cells_of_a_server) {
        runner.start_servers([&] {
            jobs.clear();
            experiments.clear();
        });
    }
    return jobs;
}

bool explain_unavailable(const std::vector<Job>& jobs) {
    std::set<std::string> reasons;
    for (const Job& job : jobs) {
        for (const harness::Task& task : job.tasks) {
            if (task.need == harness::Task::Need::unavailable && reasons.insert(task.reason).second)
                note(task.reason);
        }
    }
    return !reasons.empty();
}

}  // namespace saddlebench::cli
