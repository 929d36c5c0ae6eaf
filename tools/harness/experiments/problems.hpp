#pragma once

#include <filesystem>
#include <vector>

#include "tools/harness/experiments/cell.hpp"
#include "tools/support/node.hpp"

namespace saddlebench::harness {

/// The problems of a `problem:` key, with its sweeps expanded. Paths are relative to `base`.
std::vector<Problem> read_problems(const Node& node, const std::filesystem::path& base);

}  // namespace saddlebench::harness
