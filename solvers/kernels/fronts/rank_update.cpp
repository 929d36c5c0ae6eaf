#include <saddlebench/solvers/kernels/fronts/rank_update.hpp>

#include <saddlebench/solvers/kernels/machine/denormals.hpp>
#include <saddlebench/solvers/kernels/machine/team.hpp>
#include <saddlebench/solvers/kernels/pack.hpp>

namespace saddlebench {
namespace {

// A tile of the product is summed in twelve of AVX2's sixteen registers.
template <class Real>
constexpr Index tile_rows = 64 / sizeof(Real);
constexpr Index tile_columns = 6;

/// The rows of L that one thread takes at a time. They stay in its second cache.
constexpr Index band_rows = 128;

/// An update of fewer multiplications is over before a second thread has started.
constexpr Index threaded_update = 500'000;

/// Rows [first, first + Rows) of a panel, column after column, with zeros from `end` on.
template <Index Rows, class Real>
void pack_rows(const Panel<Real>& panel, Index first, Index end, Real* packed) {
    for (Index t = 0; t < panel.width; ++t, packed += Rows) {
        const Real* from = panel.columns[t] + first;
        if (first + Rows <= end) {
            std::memcpy(packed, from, Rows * sizeof(Real));
        } else {
            for (Index i = 0; i < Rows; ++i) packed[i] = first + i < end ? from[i] : 0;
        }
    }
}

template <class Real, class Lanes>
void update_tile(Triangle<Real> T, Index top, Index left, const Real* L, const Real* W, Index width) {
    constexpr Index packs = tile_rows<Real> / lanes;
    const bool is_inside = top >= left + tile_columns - 1 && top + tile_rows<Real> <= T.order;
    for (Index j = 0; is_inside && j < tile_columns; ++j) {
        __builtin_prefetch(T.column(left + j) + top);
        __builtin_prefetch(T.column(left + j) + top + tile_rows<Real> - 1);
    }
    Lanes sums[tile_columns][packs];
    for (Index t = 0; t < width; ++t, L += tile_rows<Real>, W += tile_columns) {
#pragma GCC unroll 6
        for (Index j = 0; j < tile_columns; ++j) {
            for (Index p = 0; p < packs; ++p) sums[j][p] += W[j] * Lanes::load(L + lanes * p);
        }
    }
    if (is_inside) {
#pragma GCC unroll 6
        for (Index j = 0; j < tile_columns; ++j) {
            Real* to = T.column(left + j) + top;
            for (Index p = 0; p < packs; ++p)
                (Lanes::load(to + lanes * p) - sums[j][p]).store(to + lanes * p);
        }
        return;
    }
    Real tile[tile_columns][tile_rows<Real>];
#pragma GCC unroll 6
    for (Index j = 0; j < tile_columns; ++j) {
        for (Index p = 0; p < packs; ++p) sums[j][p].store(tile[j] + lanes * p);
    }
    const Index bottom = std::min(top + tile_rows<Real>, T.order);
    for (Index j = left; j < std::min(left + tile_columns, bottom); ++j) {
        Real* to = T.column(j);
        for (Index i = std::max(top, j); i < bottom; ++i) to[i] -= tile[j - left][i - top];
    }
}

template <class Real, class Lanes>
void update_band(Triangle<Real> T, Index first, const Panel<Real>& L, const Panel<Real>& W) {
    constexpr Index rows = tile_rows<Real>;
    const Index end = std::min(first + band_rows, T.order);
    alignas(64) Real of_L[band_rows * panel_width];
    alignas(64) Real of_W[tile_columns * panel_width];
    const auto packed = [&](Index top) { return of_L + (top - first) * L.width; };
    for (Index top = first; top < end; top += rows) pack_rows<rows>(L, top, end, packed(top));
    for (Index left = 0; left < end; left += tile_columns) {
        pack_rows<tile_columns>(W, left, end, of_W);
        for (Index top = std::max(first, left / rows * rows); top < end; top += rows)
            update_tile<Real, Lanes>(T, top, left, packed(top), of_W, L.width);
    }
}

}  // namespace

template <class Real>
[[gnu::noinline]] void rank_update(Triangle<Real> T, const Panel<Real>& L, const Panel<Real>& W) {
    const Index bands = (T.order + band_rows - 1) / band_rows;
    // Long bands and short ones take turns, so that any run of them is a fair share.
    const auto update = [&](Index turn) {
        const DenormalsAreZero quick;
        const Index band = turn % 2 == 0 ? bands - 1 - turn / 2 : turn / 2;
        vectorised<Real>([&]<class Lanes>(Lanes) { update_band<Real, Lanes>(T, band * band_rows, L, W); });
    };
    if (triangle_entries(T.order, T.order) * L.width >= threaded_update) return for_each_part(bands, update);
    for (Index turn = 0; turn < bands; ++turn) update(turn);
}

template void rank_update(Triangle<float>, const Panel<float>&, const Panel<float>&);
template void rank_update(Triangle<double>, const Panel<double>&, const Panel<double>&);

}  // namespace saddlebench
