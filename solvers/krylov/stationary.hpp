#pragma once

#include <saddlebench/solvers/krylov/krylov.hpp>

namespace saddlebench {

/// x ← x + 2 P⁻¹(f - K x) from zero; with P = αI + K this is the SS iteration. x is the iterate of least
/// residual, and every residual is recomputed.
Outcome stationary_iteration(const LinearMap& K, const LinearMap& preconditioner, ConstSpan f, Span x,
                             Stopping stopping, const Monitor& monitor = {});

}  // namespace saddlebench
