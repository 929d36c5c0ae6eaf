#pragma once

#include <optional>

#include <saddlebench/matrices/types.hpp>

namespace saddlebench {

/// The t for which diag(t)·S is symmetric up to rounding, but for the columns of prescribed unknowns. It
/// undoes the sign of the constraints, a factor between B and C, and an unsymmetric scaling.
std::optional<Vector> symmetriser(const SparseMatrix& S);

}  // namespace saddlebench
