#pragma once

// Smoothed aggregation: Vaněk, Mandel and Brezina, "Algebraic multigrid by smoothed aggregation for second
// and fourth order elliptic problems" (1996).
//
// Each level is scaled to have the identity in its diagonal blocks. So a smoother without any diagonal solves
// the unknowns of a node together, and a penalty in any direction leaves no large entry for single precision.

#include <saddlebench/solvers/backends/multigrid/aggregation/block_rows.hpp>
#include <saddlebench/solvers/backends/multigrid/classical.hpp>

namespace saddlebench {

/// Near-null vectors in its columns, with three rows for each block row.
using NearNull = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

/// Turns A into S·A·Sᵀ with the identity in its diagonal blocks, and B into S⁻ᵀB. Returns the blocks of S. An
/// unknown with an empty row gets a 1 on the diagonal.
std::vector<Block> scale_to_unit_blocks(const BlockRows& A, NearNull& B);

/// For a matrix and a B that are so scaled.
Hierarchy aggregation_levels(const BlockRows& finest, NearNull B, const MultigridOptions& options);

}  // namespace saddlebench
