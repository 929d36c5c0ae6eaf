#pragma once

#include <optional>

#include <saddlebench/solvers/multigrid/smoother.hpp>
#include <saddlebench/solvers/preconditioner.hpp>

namespace saddlebench {

/// Where A is a diffusion, C A⁻¹Bᵀ is like the pressure's mass matrix over the viscosity. This stands in for
/// D plus that matrix, without knowing it:
///
///     W = D + a·diag(C G Bᵀ) + b·N,   G = diag(A)⁻¹.
///
/// N averages over the pressures that share a velocity, and its rows sum to that diagonal. A continuous
/// pressure has b > a, and a discontinuous one b = 0. Both are fitted to one product with a random vector.
class ViscousSchur {
  public:
    /// `of_A` is the diagonal of A, which has no zero.
    ViscousSchur(const System& system, InnerSolver& A, ConstSpan of_A);

    /// z = W⁻¹r, by a fixed polynomial, so that it is symmetric where W is. z may be r.
    void solve(ConstSpan r, Span z) const;

  private:
    Vector left_, right_;              ///< W⁻¹ = right·(left·W·right)⁻¹·left
    std::optional<Smoother> inverse_;  ///< of left·W·right; without it that is the identity
    Buffer<float> r_, z_, work_;
};

}  // namespace saddlebench
