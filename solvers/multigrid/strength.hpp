#pragma once

#include <saddlebench/solvers/kernels/slices.hpp>
#include <saddlebench/solvers/machine/memory.hpp>

namespace saddlebench {

/// For each stored entry, whether unknown i depends strongly on j: -aᵢⱼ ≥ threshold · maxₖ(-aᵢₖ), for aᵢᵢ >
/// 0. A row that its diagonal dominates depends on nothing, since the smoother solves it.
Buffer<bool> strong_connections(const RowsView& A, double threshold);

}  // namespace saddlebench
