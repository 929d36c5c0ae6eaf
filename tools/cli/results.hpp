#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "tools/cli/progress.hpp"
#include "tools/harness/experiments/inputs.hpp"

// Writing a folder of results, for `run`, `compare` and `report`.

namespace saddlebench::cli {

inline constexpr const char* experiment_copy = "experiment.yaml";

/// Writes a copy of the experiment, from which `run` makes its results again.
void keep_experiment(const harness::Experiment& experiment, const std::filesystem::path& file);

/// Throws InputError if `run_and_store` would replace an input, or a file of the user's own.
void guard_folders(const std::vector<Job>& jobs, const std::filesystem::path& directory,
                   const harness::Files& inputs);

/// Runs a job, saving as it goes, and writes DIR/NAME. A shard writes only its records.
/// `failures` gets the job's failed cells, each with its cause.
harness::Run run_and_store(const Job& job, harness::Runner& runner, Progress& progress,
                           const std::filesystem::path& directory, std::optional<harness::Shard> shard,
                           std::vector<std::string>& failures);

/// Writes DIR/NAME for an experiment with a record for each cell. Earlier records there are dropped.
harness::Run store_all(const harness::Experiment& experiment, std::vector<harness::Record> records,
                       harness::Runner& runner, const std::filesystem::path& directory);

/// Writes DIR/README.md and the pages for all runs in DIR.
void write_summary(const std::filesystem::path& directory);

/// "12 equal, 2 close", or empty where nothing was compared.
std::string tally(const harness::Run& run, harness::Verdict harness::Row::*verdict);

}  // namespace saddlebench::cli
