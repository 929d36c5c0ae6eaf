#pragma once

#include <filesystem>
#include <optional>
#include <vector>

#include "tools/harness/experiments/cell.hpp"
#include "tools/support/node.hpp"

namespace saddlebench::harness {

/// The problems of a `problem:` key, with its sweeps expanded. Paths are relative to `base`.
/// `assumed_form` stands for a `form` that is left out, and is no key of the cells.
std::vector<Problem> read_problems(const Node& node, const std::filesystem::path& base,
                                   std::optional<BlockForm> assumed_form = {},
                                   const ProblemDefinitions& own = {});

/// Those under the key `problems`, whose parameters become keys.
ProblemDefinitions problems_defined_in(const Node& root);

}  // namespace saddlebench::harness
