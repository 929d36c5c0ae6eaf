#pragma once

#include <vector>

#include <saddlebench/matrices/types.hpp>

namespace saddlebench {

/// A label for each unknown of M: its connected component in M's graph. For a vector Laplacian these are
/// the components of the velocity, however they are ordered.
std::vector<int> graph_components(const SparseMatrix& M);

}  // namespace saddlebench
