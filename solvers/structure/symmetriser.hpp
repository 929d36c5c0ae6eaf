#pragma once

#include <optional>

#include <saddlebench/matrices/types.hpp>
#include <saddlebench/solvers/kernels/slices.hpp>

namespace saddlebench {

/// Whether row i has nothing but its diagonal entry, as under a Dirichlet condition.
inline bool is_prescribed(const RowsView& S, Index i) {
    return S.start[i + 1] - S.start[i] == 1 && S.column[S.start[i]] == i;
}

/// The t for which diag(t)·S is symmetric up to rounding, but for the columns of prescribed unknowns. It
/// undoes the sign of the constraints, a factor between B and C, and an unsymmetric scaling.
std::optional<Vector> symmetriser(const SparseMatrix& S);

}  // namespace saddlebench
