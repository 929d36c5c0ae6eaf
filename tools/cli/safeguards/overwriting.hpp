#pragma once

// What a command makes sure of before any work: that no output replaces an input, or a file of the user's
// own. Each function throws an InputError that names the file.

#include <filesystem>
#include <string>
#include <vector>

#include "tools/cli/command.hpp"
#include "tools/harness/experiments/experiment.hpp"
#include "tools/harness/experiments/inputs.hpp"

namespace saddlebench::cli {

/// The files that these cells and the command's plugins are read from.
harness::Files inputs_of(const Arguments& arguments, const std::vector<harness::Cell>& cells);

enum class Baselines { read, written };

/// The same, with the experiments' own files and expected values.
harness::Files inputs_of(const Arguments& arguments, const std::vector<harness::Experiment>& experiments,
                         Baselines baselines = Baselines::read);

/// An input counts under any name or link.
void refuse_to_replace_inputs(const std::vector<std::filesystem::path>& outputs,
                              const harness::Files& inputs);

/// The folder of one experiment, for its records, tables and figures, and for the files in `further`.
void guard_results(const std::filesystem::path& folder, const harness::Run& plan,
                   std::vector<std::string> further, const harness::Files& inputs);

/// The folder above those, for README.md, the pages and the files in `further`.
void guard_summary(const std::filesystem::path& directory, std::vector<std::string> further,
                   const harness::Files& inputs);

}  // namespace saddlebench::cli
