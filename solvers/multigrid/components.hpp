#pragma once

#include <vector>

#include <saddlebench/solvers/inner_solver.hpp>

namespace saddlebench {

/// A label for each unknown of M: its connected component in M's graph. For a vector Laplacian these are
/// the components of the velocity, however they are ordered.
std::vector<int> graph_components(const SparseMatrix& M);

/// The subsystem without its couplings between components, which classical multigrid cannot coarsen.
/// With `block_size` > 0 unknown i is of component i mod `block_size`; otherwise M's graph decides.
SparseMatrix decoupled(const Subsystem& subsystem, int block_size);

}  // namespace saddlebench
