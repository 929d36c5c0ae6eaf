#pragma once

#include <saddlebench/solvers/kernels/fronts/front.hpp>

namespace saddlebench {

/// The columns of a panel. With fewer the update waits for memory, and with more the panel leaves the cache.
inline constexpr Index panel_width = 48;

/// Up to `panel_width` columns of one length.
template <class Real>
struct Panel {
    std::array<const Real*, panel_width> columns;
    Index width = 0;
};

/// T = T - L·Wᵀ on the triangle, on all threads if it is large.
template <class Real>
void rank_update(Triangle<Real> T, const Panel<Real>& L, const Panel<Real>& W);

}  // namespace saddlebench
