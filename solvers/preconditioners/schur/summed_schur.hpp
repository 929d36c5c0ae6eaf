#pragma once

#include <saddlebench/solvers/preconditioner.hpp>

namespace saddlebench {

/// Where A = diag(A₁, A₂) has a diffusion and a mass matrix, as with a displacement and a flux in Biot's
/// equations, the Schur complement is a sum. This makes a solver for
///
///     Ŝ = D + a·diag(C₁G₁B₁ᵀ) + C₂G₂B₂ᵀ,   G = diag(A)⁻¹,
///
/// with a fitted to one product with a random vector. `of_A` is the diagonal of A, and has no zero.
InnerSolver& summed_schur(Setup& setup, InnerSolver& A, const std::vector<double>& of_A);

}  // namespace saddlebench
