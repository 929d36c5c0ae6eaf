#pragma once

#include <filesystem>
#include <string>

#include "tools/harness/experiments/cell.hpp"
#include "tools/harness/records/run.hpp"

namespace saddlebench::harness {

/// Of the checkout that the program was built from, with "-dirty" if it had changes; or "unknown".
const char* commit();
const char* version();

/// This program on this machine. The matrices are left empty.
Provenance current_provenance();

/// Changes with the bytes of the program, the library or a plugin, and with the libraries under them, the
/// processor or the number of threads.
std::string build_fingerprint();

/// Loads a shared library and lets it add its methods to the registry. Throws InputError.
void load_plugin(const std::filesystem::path& file);

/// " --plugin FILE" for each plugin that the cell has a method from.
std::string plugin_arguments(const Cell& cell);

}  // namespace saddlebench::harness
