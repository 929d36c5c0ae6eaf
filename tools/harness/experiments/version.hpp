#pragma once

// The versions of the experiment format, and all that makes one of version 1 mean what it did.

#include <filesystem>
#include <optional>
#include <string>

#include "tools/harness/experiments/experiment.hpp"

namespace saddlebench::harness {

/// The version that the top level states. Without one, counts that are stored for it make it version 1,
/// unless `baseline_file` states a later one. That file need not exist.
int version_of(const Node& root, const std::filesystem::path& baseline_file);

/// What the experiment's baseline file must start with, so that writing it leaves the version as it is.
std::string baseline_heading(const Experiment& experiment);

/// Version 1 took blocks without C as [A Bᵀ; -B D], whatever g was. Later ones ask.
std::optional<BlockForm> assumed_form(int version);

/// Gives a cell of version 1 the defaults of that version, before its settings become keys.
void migrate_defaults(Cell& cell);
/// Version 1 solved a complex system from a file on its real form.
void migrate_arithmetic(Cell& cell);

/// Version 1 stopped on the error by another rule, so its counts of such cells cannot be met.
void migrate_expected_counts(Experiment& experiment);

}  // namespace saddlebench::harness
