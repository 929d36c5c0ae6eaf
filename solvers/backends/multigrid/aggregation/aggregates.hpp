#pragma once

#include <saddlebench/solvers/backends/multigrid/aggregation/block_rows.hpp>

namespace saddlebench {

/// The block rows of each aggregate: a node with its strong neighbours, and the leftover nodes around them. A
/// node has `node_blocks` consecutive block rows, and A has the identity in its diagonal blocks. A coupling
/// is strong from `strength` times the largest of its row. A node without any is in no aggregate.
std::vector<std::vector<int>> aggregates_of(const BlockRows& A, int node_blocks, double strength);

}  // namespace saddlebench
