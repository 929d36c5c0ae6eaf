#pragma once

#include <saddlebench/solvers/preconditioners/viscous_schur.hpp>

namespace saddlebench {

/// An inverse Schur complement with one term for each of diffusion, a time step and convection in A:
///
///     Ŝ⁻¹ = W⁻¹ + L⁻¹(ε + M L⁻¹),   L = D + C G Bᵀ,   M = C G N G Bᵀ.
///
/// G is diag(A)⁻¹, N the skew part of A, W like a mass matrix, and ε the share of the time step in A's
/// diagonal. The first two terms are those of Cahouet and Chabard (1988), and the third is LSC's. One that is
/// negligible is left out.
class AdditiveSchur {
  public:
    /// `diagonal` is that of A, and has no zero.
    AdditiveSchur(Setup& setup, InnerSolver& A, const std::vector<double>& diagonal);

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
