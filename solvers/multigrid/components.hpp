#pragma once

#include <saddlebench/solvers/inner_solver.hpp>

namespace saddlebench {

/// The subsystem without its couplings between components, which classical multigrid cannot coarsen.
/// With `block_size` > 0 unknown i is of component i mod `block_size`; otherwise the subsystem's own
/// components decide, or else M's graph.
SparseMatrix decoupled(const Subsystem& subsystem, int block_size);

}  // namespace saddlebench
