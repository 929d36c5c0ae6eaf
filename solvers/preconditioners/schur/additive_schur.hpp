#pragma once

#include <saddlebench/solvers/preconditioners/schur/viscous_schur.hpp>

namespace saddlebench {

/// An inverse Schur complement with one term for each of diffusion, a time step and convection in A:
///
///     Ŝ⁻¹ = W⁻¹ + L⁻¹(ε + M L⁻¹),   L = D + C G Bᵀ,   M = C G N G Bᵀ.
///
/// W is like a mass matrix, N is the skew part of A, and G is diagonal.
///
/// Without convection ε = 1, and G is the permeability: the velocity that a smooth force causes, over that
/// force. L is then Reynolds's operator in a slender domain, and that of Cahouet and Chabard (1988) for a
/// time step. With convection G is diag(A)⁻¹, the last term is LSC's, and ε is the share of a time step in
/// A's diagonal. A term that is negligible is left out.
class AdditiveSchur {
  public:
    /// `of_A` is the diagonal of A, and has no zero.
    AdditiveSchur(Setup& setup, InnerSolver& A, const std::vector<double>& of_A);

    /// z = Ŝ⁻¹r
    void operator()(ConstSpan r, Span z) const;

  private:
    ViscousSchur W_;
    double epsilon_ = 0;
    InnerSolver* L_ = nullptr;
    const SparseMatrix* M_ = nullptr;
    Span work_;
};

}  // namespace saddlebench
