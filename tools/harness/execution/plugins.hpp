#pragma once

#include <filesystem>
#include <string>

#include "tools/harness/experiments/cell.hpp"

namespace saddlebench::harness {

/// Loads a shared library, and has it add its entries to the registry. Throws InputError.
void load_plugin(const std::filesystem::path& file);

/// " --plugin FILE" for each plugin that has something which the cell uses.
std::string plugin_arguments(const Cell& cell);

}  // namespace saddlebench::harness
