#pragma once

// Diagonal matrices that stand in for A, for a mass matrix or for the Schur complement.

#include <vector>

#include <saddlebench/matrices/system.hpp>
#include <saddlebench/solvers/registry.hpp>

namespace saddlebench {

/// The auxiliary matrix of this name. Throws an InputError that says how to give it, if there is none.
const SparseMatrix& required_auxiliary(const System& system, std::string_view name);

/// Its diagonal. Throws InputError unless that is positive.
std::vector<double> auxiliary_diagonal(const System& system, std::string_view name);

/// diag(A). Throws a SolverError that ends in `remedy` if it has a zero.
std::vector<double> invertible_diagonal(const SparseMatrix& A, std::string_view remedy);

/// The diagonal of D + C·diag(A)⁻¹·Bᵀ, with 1 in place of a zero. `of_A` is from `invertible_diagonal`.
std::vector<double> schur_diagonal(const System& system, ConstSpan of_A);

std::vector<double> times(double factor, std::vector<double> diagonal);

/// The diagonal that a preconditioner's α multiplies. Empty for the identity.
inline std::vector<double> weight_of(const PreconditionerEntry& entry, const Options& options,
                                     const System& system) {
    return entry.weight ? entry.weight(system, options) : std::vector<double>();
}

}  // namespace saddlebench
