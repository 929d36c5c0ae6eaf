#pragma once

// The dense matrices of a multifrontal factorisation.

#include <array>

#include <saddlebench/matrices/span.hpp>

namespace saddlebench {

/// A lower triangle, packed by columns. Its later columns are again such a triangle.
template <class Real>
struct Triangle {
    Real* data = nullptr;
    Index order = 0;

    /// Entry i of it is in row i, for i ≥ j.
    [[nodiscard]] Real* column(Index j) const { return data + j * order - j * (j + 1) / 2; }
    [[nodiscard]] Triangle from(Index j) const { return {column(j) + j, order - j}; }
};

/// Those of the first columns of a triangle.
constexpr Index triangle_entries(Index order, Index columns) {
    return columns * order - columns * (columns - 1) / 2;
}

/// A square matrix F, as the lower triangles of F and of Fᵀ. Where F is symmetric, both are the same.
template <class Real>
struct Front {
    std::array<Triangle<Real>, 2> sides;

    [[nodiscard]] Index order() const { return sides[0].order; }
    [[nodiscard]] int distinct_sides() const { return sides[0].data == sides[1].data ? 1 : 2; }
    [[nodiscard]] Front from(Index j) const { return {sides[0].from(j), sides[1].from(j)}; }
};

/// A row of the inverse of a pivot, which has one row or two.
template <class Real>
struct InversePivot {
    Real diagonal = 0;
    Real beside = 0;
    int mate = 0;  ///< the column of `beside`
};

}  // namespace saddlebench
