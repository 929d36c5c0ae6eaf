#pragma once

// Solving with the factors of fronts, for one right-hand side or for `batch_width` together. Then x has those
// of each unknown side by side.

#include <vector>

#include <saddlebench/solvers/kernels/fronts/front.hpp>

namespace saddlebench {

inline constexpr Index batch_width = 8;

/// What is kept of a front.
template <class Real>
struct FrontFactors {
    Front<Real> L;              ///< only the columns of the pivots exist
    std::vector<int> unknowns;  ///< their places in x, the pivots first
    std::vector<InversePivot<Real>> inverse;
};

/// x = D⁻¹L₀⁻¹x, front after front.
template <class Real>
void substitute_forwards(std::span<const FrontFactors<Real>> fronts, Index width, Real* x);

/// x = L₁⁻ᵀx, from the last front to the first.
template <class Real>
void substitute_backwards(std::span<const FrontFactors<Real>> fronts, Index width, Real* x);

}  // namespace saddlebench
