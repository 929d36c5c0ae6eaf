#include "tools/report/report.hpp"

#include <fmt/format.h>

#include <set>

#include "tools/cli/results.hpp"
#include "tools/cli/safeguards/overwriting.hpp"
#include "tools/cli/terminal.hpp"
#include "tools/harness/records/store.hpp"
#include "tools/harness/regression/verdict.hpp"

namespace saddlebench::cli {
namespace {

/// Rewrites one experiment's tables and figures, and returns whether all its cells are there.
bool report_experiment(const std::filesystem::path& folder) {
    const std::vector<std::string> missing_shards = harness::merge_shards(folder);
    harness::Run run = harness::load_run(folder);
    judge(run);
    report::write_experiment(run, folder);

    std::vector<std::string> missing;
    std::set<std::string> commits;
    for (const harness::Row& row : run.rows) {
        if (row.record) commits.insert(row.record->commit);
        if (!row.record)
            missing.push_back((row.stale ? "stale " : "missing ") +
                              one_line(row.keys.only(run.description.sweep).describe()));
    }
    fmt::print("{}: {} of {}\n", folder.string(), run.rows.size() - missing.size(),
               counted(run.rows.size(), "cell"));
    for (const auto& shard : missing_shards) fmt::print("  missing shard {}\n", shard);
    for (const auto& cell : missing) fmt::print("  {}\n", cell);
    if (commits.size() > 1)
        note(fmt::format("{}: the records come from {} commits", folder.string(), commits.size()));
    return missing.empty() && missing_shards.empty();
}

Exit write_report(const Arguments& arguments) {
    const std::filesystem::path directory = arguments.text("DIR", "results");
    const auto folders = harness::run_folders(directory);
    const bool one_experiment = folders.empty() && std::filesystem::exists(directory / "provenance.json");
    if (folders.empty() && !one_experiment) {
        throw InputError(directory.string() +
                         ": no results here; `saddlebench run FILE.yaml --out DIR` writes them");
    }

    if (!one_experiment) guard_summary(directory, {}, {});
    for (const auto& folder : one_experiment ? std::vector{directory} : folders)
        guard_results(folder, harness::load_run(folder), {}, {});
    bool complete = !one_experiment || report_experiment(directory);
    for (const auto& folder : folders) complete = report_experiment(folder) && complete;
    if (!one_experiment) {
        write_summary(directory);
        fmt::print("The tables and figures are in {}\n", (directory / "index.html").string());
    }
    return complete || !arguments.has("--strict") ? Exit::done : Exit::failed;
}

}  // namespace

Command report_command() {
    return {"report",
            "Merge shards, and make the tables, figures and page again from the records",
            {{"DIR", "DIR", "What `run --out` wrote (results)"},
             {"--strict", "", "Fail if a cell or a shard is missing, or a cell is stale"}},
            {"report", "report sweep-results --strict"},
            write_report};
}

}  // namespace saddlebench::cli
