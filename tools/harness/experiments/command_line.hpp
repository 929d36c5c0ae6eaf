#pragma once

#include <filesystem>
#include <set>
#include <string>
#include <vector>

#include "tools/harness/experiments/cell.hpp"

namespace saddlebench::harness {

/// The words as a shell must see them to pass them on unchanged.
std::string shell_words(const std::vector<std::string>& words);

/// The `solve`, `spectrum` or `inspect` command that repeats the cell. Empty for a theory cell.
std::string single_cell_command(const Cell& cell);

/// The `run` command for the one cell with these keys.
std::string filtered_run_command(const std::string& experiment, const Keys& keys);

/// A path that was written relative to `base`, as the working folder reaches it.
std::string path_for_command(const std::string& written, const std::filesystem::path& base);

/// A path that can be shared: as written if relative, or else its shortest end that tells it from `others`.
std::string portable_name(const std::string& written, const std::set<std::filesystem::path>& others = {});

/// Tells two sources apart without reading their files, which may be pipes.
std::string describe_source(const Source& source);

/// alpha as YAML and `--alpha` spell it: a number, "est", "0.1*est", "tune" or "auto".
Value alpha_value(const Alpha& alpha);

}  // namespace saddlebench::harness
