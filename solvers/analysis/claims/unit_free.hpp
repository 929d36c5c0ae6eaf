#pragma once

// Rank, symmetry and definiteness do not depend on the units of the unknowns, and so are judged without them.

#include <saddlebench/matrices/types.hpp>

namespace saddlebench::claims {

/// R·M·Q for diagonal R and Q, with rows of equal 1-norms, and columns too.
SparseMatrix balanced(const SparseMatrix& M);

/// Q·M·Q, where Q balances |M| + |Mᵀ|.
SparseMatrix balanced_symmetrically(const SparseMatrix& M);

/// Of the LDLᵀ factorisation of a balanced symmetric matrix: positive exactly where that is definite, and
/// zero where rounding cannot tell.
double least_pivot(const SparseMatrix& M);

}  // namespace saddlebench::claims
