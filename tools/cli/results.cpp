#include "tools/cli/results.hpp"

#include <fmt/format.h>

#include <algorithm>

#include <saddlebench/solvers/kernels/machine/stopwatch.hpp>

#include "tools/cli/safeguards/overwriting.hpp"
#include "tools/cli/terminal.hpp"
#include "tools/harness/experiments/copies.hpp"
#include "tools/harness/records/outputs.hpp"
#include "tools/harness/records/store.hpp"
#include "tools/harness/regression/verdict.hpp"
#include "tools/report/report.hpp"
#include "tools/support/files.hpp"

namespace saddlebench::cli {
namespace {

/// An experiment that is run from its folder's copy leaves that as it is.
bool is_its_own_copy(const harness::Experiment& experiment, const std::filesystem::path& file) {
    std::error_code ignored;
    return std::filesystem::equivalent(experiment.file, file, ignored);
}

harness::Store open_store(const harness::Experiment& experiment, harness::Runner& runner,
                          const std::filesystem::path& folder, std::optional<harness::Shard> shard) {
    // The cells that a job leaves out are looked at too, so that their records show as stale.
    harness::Run plan = experiment.plan;
    for (std::size_t i = 0; i < plan.rows.size(); ++i)
        plan.rows[i].inputs = runner.inputs(experiment.cells[i]);
    harness::Store store(folder, std::move(plan), shard);
    if (!store.damage().empty()) note(store.damage() + "; that record is dropped");

    keep_experiment(experiment, folder / experiment_copy);
    return store;
}

}  // namespace

void keep_experiment(const harness::Experiment& experiment, const std::filesystem::path& file) {
    if (is_its_own_copy(experiment, file)) return;
    const harness::FolderLock lock(file.parent_path());
    harness::write_output(file, harness::yaml_for(experiment, file.parent_path()));
}

void guard_folders(const std::vector<Job>& jobs, const std::filesystem::path& directory,
                   const harness::Files& inputs) {
    for (const Job& job : jobs) {
        const auto folder = directory / job.experiment->name();
        std::vector<std::string> further;
        if (!is_its_own_copy(*job.experiment, folder / experiment_copy))
            further.emplace_back(experiment_copy);
        guard_results(folder, job.experiment->plan, further, inputs);
    }
}

harness::Run run_and_store(const Job& job, harness::Runner& runner, Progress& progress,
                           const std::filesystem::path& directory, std::optional<harness::Shard> shard,
                           std::vector<std::string>& failures) {
    const auto folder = directory / job.experiment->name();
    harness::Store store = open_store(*job.experiment, runner, folder, shard);
    const Stopwatch watch;
    double next_save = 0;
    for (const harness::Task& task : job.tasks) {
        harness::Record record = progress.run(runner, job, task);
        if (record.status == harness::Outcome::failed) {
            failures.push_back(
                fmt::format("{} {}: {}", job.experiment->name(), job.describe(task), record.message));
        }
        store.add(std::move(record));
        // The cache has each cell at once. The records follow as often as a twentieth of the time allows.
        if (const double now = watch.seconds();
            task.need == harness::Task::Need::compute && now >= next_save) {
            store.save();
            next_save = now + 20 * (watch.seconds() - now);
        }
    }
    harness::Run run = store.save();
    judge(run);
    if (!shard) report::write_experiment(run, folder);
    return run;
}

harness::Run store_all(const harness::Experiment& experiment, std::vector<harness::Record> records,
                       harness::Runner& runner, const std::filesystem::path& directory) {
    const auto folder = directory / experiment.name();
    std::filesystem::remove(folder / "records.jsonl");
    harness::Store store = open_store(experiment, runner, folder, {});
    for (harness::Record& record : records) store.add(std::move(record));
    harness::Run run = store.save();
    judge(run);
    report::write_experiment(run, folder);
    return run;
}

void write_summary(const std::filesystem::path& directory) {
    const harness::FolderLock lock(directory);
    std::vector<harness::Run> runs;
    for (const auto& folder : harness::run_folders(directory)) {
        try {
            judge(runs.emplace_back(harness::load_run(folder)));
        } catch (const InputError& error) {
            note(fmt::format("{}; it is left out of the summary", error.what()));
        }
    }
    report::write_summary(runs, directory);
}

std::string tally(const harness::Run& run, harness::Verdict harness::Row::*verdict) {
    using harness::Agreement;
    std::string text;
    for (const auto& [agreement, words] : {std::pair(Agreement::equal, "equal"),
                                           {Agreement::close, "close"},
                                           {Agreement::known, "known to differ"},
                                           {Agreement::differs, "DIFFERENT"}}) {
        std::size_t count = 0;
        for (const harness::Row& row : run.rows) count += (row.*verdict).agreement == agreement ? 1 : 0;
        if (count > 0) text += fmt::format("{}{} {}", text.empty() ? "" : ", ", count, words);
    }
    return text;
}

}  // namespace saddlebench::cli
