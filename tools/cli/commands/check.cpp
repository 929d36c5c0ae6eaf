#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "tools/cli/options.hpp"
#include "tools/cli/results.hpp"
#include "tools/cli/safeguards/bundle_files.hpp"
#include "tools/cli/safeguards/earlier_bundle.hpp"
#include "tools/cli/safeguards/overwriting.hpp"
#include "tools/cli/terminal.hpp"
#include "tools/harness/experiments/version.hpp"
#include "tools/harness/regression/expected.hpp"
#include "tools/harness/regression/verdict.hpp"
#include "tools/support/files.hpp"

namespace saddlebench::cli {
namespace {

/// Prints what moved in one cell, and returns whether that fails the check.
bool review_cell(const harness::Row& row, const std::string& cell, bool has_baseline, bool update) {
    using harness::Agreement;
    bool failed = false;
    const auto say = [&](const char* word, const std::string& text) {
        fmt::print("  {:<8}{}: {}\n", word, cell, text);
    };
    const auto fail = [&](const std::string& text) {
        say("FAILED", text);
        failed = true;
    };
    if (!row.record->has_result()) {
        if (row.record->status == harness::Outcome::failed) fail(one_line(row.record->message));
        return failed;
    }

    const harness::Verdict& baseline = row.against_baseline;
    const std::string moved = "baseline: " + baseline.detail;
    if (has_baseline && !row.baseline && !update) fail("it has no baseline; `check --update` adds one");
    if (baseline.agreement == Agreement::differs && !update) {
        fail(moved);
    } else if (!baseline.detail.empty()) {
        say(update ? "updated" : "moved", moved);
    }

    const harness::Verdict& published = row.against_published;
    if (published.agreement == Agreement::differs) fail("published: " + published.detail);
    if (published.agreement == Agreement::known) {
        say("known", fmt::format("published: {}. {}", published.detail, one_line(row.published->reason)));
    }
    return failed;
}

void print_uncounted_cells(const harness::Experiment& experiment, const harness::Run& run) {
    const auto cells = std::ranges::count_if(run.rows, [](const harness::Row& row) {
        return row.record && row.record->has_result() &&
               ((row.baseline && row.baseline->only_convergence) ||
                (row.published && row.published->only_convergence));
    });
    if (cells == 0) return;
    const bool is_in_bundle = is_bundle(experiment.file.parent_path());  // which takes no --update
    fmt::print(
        "  Only convergence is compared in {}: version 1 stopped on the error by a rule that no longer "
        "exists{}\n",
        counted(cells, "cell"),
        is_in_bundle ? "" : ". To compare counts again, write `version: 2` and run `check --update`");
}

/// Returns the number of cells that fail.
std::size_t review(const Job& job, const harness::Run& run, bool update) {
    const harness::Experiment& experiment = *job.experiment;
    const bool has_baseline = !experiment.baseline_file.empty();
    std::string line = fmt::format("{}: {}", experiment.name(), counted(job.tasks.size(), "cell"));
    const auto skipped =
        std::ranges::count(job.tasks, harness::Task::Need::unavailable, &harness::Task::need);
    if (skipped > 0) line += fmt::format("; {} skipped for lack of their matrix", skipped);
    for (const auto& [words, verdict] : {std::pair("baseline", &harness::Row::against_baseline),
                                         {"published", &harness::Row::against_published}}) {
        if (const auto counts = tally(run, verdict); !counts.empty())
            line += fmt::format("; {}: {}", words, counts);
    }
    fmt::print("{}\n", line);
    print_uncounted_cells(experiment, run);

    std::size_t failed = 0;
    for (const harness::Task& task : job.tasks) {
        failed += review_cell(run.rows[job.row(task)], job.describe(task), has_baseline, update) ? 1 : 0;
    }
    const auto has_result = [](const harness::Row& row) { return row.record && row.record->has_result(); };
    if (update && has_baseline && std::ranges::any_of(run.rows, has_result)) {
        harness::write_file(experiment.baseline_file,
                            harness::baseline_heading(experiment) + harness::baseline_csv(run));
        fmt::print("  wrote {}\n", experiment.baseline_file.string());
    }
    return failed;
}

/// The bundles that the arguments name, or name a file of.
std::set<std::filesystem::path> bundles_among(const Arguments& arguments) {
    std::set<std::filesystem::path> bundles;
    for (const std::filesystem::path path : arguments.all("FILE")) {
        const std::filesystem::path folder = is_directory(path) ? path : path.parent_path();
        const bool is_built_in = !exists(path) && !exists(std::filesystem::path(path) += ".yaml");
        if (!is_built_in && is_bundle(folder)) bundles.insert(folder);
    }
    return bundles;
}

/// Returns whether there are none.
bool print_faults_of_files(const std::vector<std::string>& faults) {
    for (const std::string& fault : faults) fmt::print("  FAILED  {}\n", one_line(fault));
    return faults.empty();
}

constexpr const char* changed_bundle = "the bundle is not as it was made";

Exit check_experiments(const Arguments& arguments) {
    for (const std::filesystem::path& bundle : bundles_among(arguments)) {
        if (arguments.has("--update"))
            throw InputError(
                "--update: the baselines of a bundle belong to its results; make the bundle again");
        if (print_faults_of_files(changed_files(bundle))) continue;
        fmt::print("FAILED: {}\n", changed_bundle);
        return Exit::failed;
    }
    auto experiments = read_experiments(arguments);
    std::erase_if(experiments, [](const harness::Experiment& experiment) {
        if (experiment.root.find("published") || !experiment.baseline_file.empty()) return false;
        note(experiment.name() + " names neither a `baseline:` nor `published:` values, and is passed over");
        return true;
    });
    if (experiments.empty()) throw InputError("there is nothing to check against");

    if (arguments.has("--update")) {
        const harness::Files inputs = inputs_of(arguments, experiments, Baselines::written);
        for (const harness::Experiment& experiment : experiments)
            refuse_to_replace_inputs({experiment.baseline_file}, inputs);
    }

    harness::Runner runner(context_from(arguments, experiments), arguments.text("--cache"),
                           harness::Cache::Earlier::ignore);
    const auto jobs = plan_jobs(experiments, arguments, runner, {},
                                arguments.has("--update") ? Remarks::held_back : Remarks::printed);
    Progress progress(jobs);
    std::vector<harness::Run> runs;
    std::size_t checked = 0;
    for (const Job& job : jobs) {
        harness::Run& run = runs.emplace_back(job.experiment->plan);
        for (const harness::Task& task : job.tasks) {
            harness::Row& row = run.rows[job.row(task)];
            row.record = progress.run(runner, job, task);
            const bool compared = row.published || !job.experiment->baseline_file.empty();
            const bool skipped = row.record->status == harness::Outcome::skipped;
            checked += !skipped && (compared || !row.record->has_result()) ? 1 : 0;
        }
        judge(run);
    }

    std::size_t failed = 0;
    bool is_whole = true;
    for (std::size_t i = 0; i < jobs.size(); ++i) {
        failed += review(jobs[i], runs[i], arguments.has("--update"));
        if (is_listed_without_checksum(jobs[i].experiment->file))
            is_whole = print_faults_of_files(contradictions(*jobs[i].experiment, runs[i])) && is_whole;
    }
    const bool missing = explain_unavailable(jobs);
    std::string failure;
    if (checked == 0 && !missing) failure = "no cell has a value to be compared with";
    if (missing && arguments.has("--strict")) failure = "a matrix is missing, and --strict is given";
    if (failed > 0) failure = fmt::format("{} of {}", failed, counted(checked, "cell"));
    if (!is_whole) failure = changed_bundle;
    if (!failure.empty()) {
        fmt::print("FAILED: {}\n", failure);
        return Exit::failed;
    }
    fmt::print("{}\n", checked > 0 ? "passed: " + counted(checked, "cell") : "skipped: no cell could be run");
    return Exit::done;
}

}  // namespace

Command check_command() {
    return {
        "check",
        "Solve afresh, and compare with the baselines and the published values",
        join({batch_options(),
              {{"--update", "", "Rewrite the baselines of these cells; published values are never changed"},
               {"--cache", "DIR", "Also put the fresh cells in this cache, for a later `run`"}},
              engine_options()}),
        {"check experiments/*.yaml --filter 's<=64'", "check mine.yaml --update"},
        check_experiments};
}

}  // namespace saddlebench::cli
