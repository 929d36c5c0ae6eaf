#pragma once

#include <filesystem>
#include <string>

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

std::string fingerprint_of_file(const std::filesystem::path& file);

/// Makes a loaded plugin a part of the provenance and of the build's fingerprint.
void note_plugin(const std::filesystem::path& file, const std::string& fingerprint);

}  // namespace saddlebench::harness
