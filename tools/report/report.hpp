#pragma once

#include <filesystem>
#include <vector>

#include "tools/harness/records/run.hpp"

namespace saddlebench::report {

/// Throws InputError, with the file and the line, for a wrong `report:` key or wrong mathematics in the
/// title.
void check_layout(const harness::Description& description);

/// The files that `write_experiment` may write. The run need not have its records yet.
std::vector<std::string> file_names(const harness::Run& run);

/// Writes the run's tables and figures into `folder`. Where gnuplot is missing or fails, a figure's script
/// and data are still written, its pictures stay if those are unchanged, and a note goes to standard error.
void write_experiment(const harness::Run& run, const std::filesystem::path& folder);

/// Writes README.md and index.html into `directory`, which holds a folder for each run. Where there are
/// several, each of those gets an index.html too. The caller holds the lock of `directory`.
void write_summary(const std::vector<harness::Run>& runs, const std::filesystem::path& directory);

}  // namespace saddlebench::report
