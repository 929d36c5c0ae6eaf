#include <fmt/format.h>

#include <algorithm>

#include "tools/cli/options.hpp"
#include "tools/cli/results.hpp"
#include "tools/cli/safeguards/overwriting.hpp"
#include "tools/cli/terminal.hpp"
#include "tools/support/files.hpp"

namespace saddlebench::cli {
namespace {

using Need = harness::Task::Need;

/// "7 cells of 35 (5 computed, 2 from the cache)"
std::string cell_counts(const Job& job, const char* computed) {
    std::string parts;
    for (const auto& [need, words] : {std::pair(Need::compute, computed),
                                      {Need::cached, "from the cache"},
                                      {Need::unavailable, "without their matrix"}}) {
        if (const auto count = std::ranges::count(job.tasks, need, &harness::Task::need))
            parts += fmt::format(", {} {}", count, words);
    }
    const std::size_t all = job.experiment->cells.size();
    return counted(job.tasks.size(), "cell") + (job.tasks.size() < all ? fmt::format(" of {}", all) : "") +
           (parts.empty() ? "" : " (" + parts.substr(2) + ")");
}

void list_cells(const Job& job) {
    fmt::print("{}: {}\n", job.experiment->name(), cell_counts(job, "to compute"));
    for (const harness::Task& task : job.tasks) {
        const char* need = task.need == Need::compute  ? "compute"
                           : task.need == Need::cached ? "cached"
                                                       : "no matrix";
        fmt::print("  {:<10} {}\n", need, job.describe(task));
    }
}

void print_job_summary(const Job& job, const harness::Run& run, const std::filesystem::path& directory) {
    std::string line =
        fmt::format("{}: {}", (directory / job.experiment->name()).string(), cell_counts(job, "computed"));
    const auto kept = std::ranges::count_if(
        run.rows, [](const harness::Row& row) { return row.record && row.record->kept; });
    if (kept > 0)
        line += fmt::format("; {} kept and marked as not regenerated", counted(kept, "earlier result"));
    const auto stale = std::ranges::count_if(run.rows, &harness::Row::stale);
    if (stale > 0) line += fmt::format("; {} marked as stale", counted(stale, "earlier result"));
    if (const auto published = tally(run, &harness::Row::against_published); !published.empty()) {
        line += "; against the published values: " + published;
    }
    fmt::print("{}\n", line);
}

std::string records_of(const Job& job, const harness::Run& run) {
    std::string lines;
    for (const harness::Task& task : job.tasks) {
        if (const auto& record = run.rows[job.row(task)].record) lines += to_json(*record) + '\n';
    }
    return lines;
}

Exit run_experiments(const Arguments& arguments) {
    const std::filesystem::path directory = arguments.text("--out", "results");
    std::optional<harness::Shard> shard;
    if (arguments.has("--shard")) shard = harness::parse_shard(arguments.node("--shard"));
    auto experiments = read_experiments(arguments);

    using Earlier = harness::Cache::Earlier;
    harness::Runner runner(context_from(arguments, experiments),
                           arguments.text("--cache", directory / ".cache"),
                           arguments.has("--force") ? Earlier::ignore : Earlier::reuse);
    const auto jobs = plan_jobs(experiments, arguments, runner, shard.value_or(harness::Shard()));
    if (arguments.has("--dry-run")) {
        for (const Job& job : jobs) list_cells(job);
        return Exit::done;
    }

    const harness::Files inputs = inputs_of(arguments, experiments);
    refuse_to_replace_inputs({arguments.text("--records")}, inputs);
    if (!shard) guard_summary(directory, {}, inputs);
    guard_folders(jobs, directory, inputs);
    Progress progress(jobs);
    std::vector<std::string> failures;
    std::string records;
    for (const Job& job : jobs) {
        const harness::Run run = run_and_store(job, runner, progress, directory, shard, failures);
        print_job_summary(job, run, directory);
        if (arguments.has("--records")) records += records_of(job, run);
    }
    if (arguments.has("--records")) harness::write_file(arguments.text("--records"), records);
    if (shard) {
        note(
            fmt::format("once all shards are done, `saddlebench report {}` merges them", directory.string()));
    } else {
        write_summary(directory);
        fmt::print("The tables and figures are in {}\n", (directory / "index.html").string());
    }
    if (explain_unavailable(jobs) && arguments.has("--strict"))
        failures.emplace_back("--strict: a matrix is missing");
    for (const auto& failure : failures) complain(failure);
    return failures.empty() ? Exit::done : Exit::failed;
}

}  // namespace

Command run_command() {
    return {
        "run",
        "Run experiments, and write their records, tables and figures",
        join({batch_options(),
              {{"--out", "DIR", "Each experiment is written to DIR/NAME (results)"},
               {"--records", "FILE", "Also write the records of just these cells, one JSON object a line"},
               {"--force", "", "Compute the cells again even if they are in the cache"},
               {"--dry-run", "", "Check the files and list the cells, but run and write nothing"},
               {"--shard", "I/N", "Only every Nth cell, from the Ith on; `report` merges the shards"},
               {"--cache", "DIR", "Where finished cells are kept (.cache in the output folder)"}},
              engine_options()}),
        {"run experiments/table2.yaml", "run table2 --filter s=16 --out mine",
         "run sweep.yaml --shard $SLURM_ARRAY_TASK_ID/8"},
        run_experiments};
}

}  // namespace saddlebench::cli
