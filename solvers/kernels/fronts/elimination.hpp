#pragma once

// Gaussian elimination in a front, with the threshold pivoting of Duff and Reid, "The multifrontal solution
// of indefinite sparse symmetric linear equations" (1983). Rows and columns are exchanged together, and a
// pivot has one row or two. So F = L₀·D·L₁ᵀ, where L₁ = L₀ for a symmetric F.

#include <vector>

#include <saddlebench/solvers/kernels/fronts/front.hpp>

namespace saddlebench {

template <class Real>
struct Eliminated {
    std::vector<InversePivot<Real>> inverse;  ///< D⁻¹, with a row for each unknown that was eliminated
    int null_pivots = 0;                      ///< columns that were zero up to rounding, and got the pivot 1
};

/// Eliminates as many of the first `candidates` unknowns as keep the entries of L₀ below 1/`threshold`, and
/// moves those to the front, in F and in `unknowns`. Their columns then hold L₀ and L₁, and the rest of F is
/// the Schur complement. The matrix must be equilibrated. `work` has room for 2·`panel_width` columns.
template <class Real>
Eliminated<Real> eliminate(Front<Real> F, Index candidates, double threshold, std::span<int> unknowns,
                           Real* work);

}  // namespace saddlebench
