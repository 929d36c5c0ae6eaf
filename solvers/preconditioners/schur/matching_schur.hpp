#pragma once

#include <saddlebench/solvers/preconditioner.hpp>

namespace saddlebench {

/// The Schur complement of optimal control, taken on a subspace:
///
///     Ŝ = (C E)(EᵀA E)⁻¹(EᵀBᵀ).
///
/// Column k of E joins the state of constraint k to its controls, each with the same energy in A. For
/// A = diag(M, βM) and B = [L, -M] that gives C E = L + M/√β, which is the choice of Pearson and Wathen
/// (2012). Its eigenvalues are within a factor of two of the true ones, for any β and any mesh.
class MatchingSchur {
  public:
    /// Throws SolverError unless the system has `States`.
    explicit MatchingSchur(Setup& setup);

    /// z = Ŝ⁻¹r
    void operator()(ConstSpan r, Span z) const;

  private:
    InnerSolver* forward_ = nullptr;        ///< C E
    const SparseMatrix* energy_ = nullptr;  ///< EᵀA E
    InnerSolver* adjoint_ = nullptr;        ///< EᵀBᵀ
    Span work_;
};

}  // namespace saddlebench
