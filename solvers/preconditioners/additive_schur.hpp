#pragma once

#include <saddlebench/solvers/preconditioner.hpp>

namespace saddlebench {

/// An inverse Schur complement with one term for each of diffusion, a time step and convection in A:
///
///     Ŝ⁻¹ = W⁻¹ + L⁻¹(ε + M L⁻¹),   L = D + C G Bᵀ,   M = C G N G Bᵀ.
///
/// G is diag(A)⁻¹, N the skew part of A, W a diagonal like L's, and ε the share of the time step in A's
/// diagonal. The first two terms are those of Cahouet and Chabard (1988), and the third is LSC's. One that is
/// negligible is left out.
class AdditiveSchur {
  public:
    explicit AdditiveSchur(Setup& setup);

    /// z = Ŝ⁻¹r
    void operator()(ConstSpan r, Span z) const;

  private:
    std::vector<double> inverse_W_;
    double epsilon_ = 0;
    InnerSolver* L_ = nullptr;
    const SparseMatrix* M_ = nullptr;
    Span work_;
};

}  // namespace saddlebench
