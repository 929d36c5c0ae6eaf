#pragma once

#include <complex>

#include <saddlebench/solvers/formula/steps/engine.hpp>

namespace saddlebench::formula {

enum class End { least, least_nonzero, largest };

using ComplexNumbers = std::vector<std::complex<double>>;

/// An eigenvalue below this share of the largest is zero. Rounding leaves about 1e-15 of one, and the
/// Laplacian of no mesh that fits in memory has so small a ratio.
inline constexpr double zero_eigenvalue = 1e-12;
/// A new direction below this share of its product is rounding error: the space is invariant.
inline constexpr double no_new_direction = 1e-12;

/// Exactly 0 where it cannot be told from that.
double real_part_at(End end, const ComplexNumbers& values);

struct RitzValues {
    ComplexNumbers values;
    double last_change = 0;  ///< the largest relative one of the watched numbers, over the last steps
    bool has_settled = false;
    int steps = 0;
};

/// The numbers that an iteration waits for, from its Ritz values.
using Watched = std::function<std::vector<double>(const ComplexNumbers&)>;

/// The largest relative one. Infinite if there was nothing before.
double largest_change(const std::vector<double>& now, const std::vector<double>& before);

/// Arnoldi's method from a random vector, until the watched numbers have settled to about five digits, or its
/// steps are used up.
RitzValues arnoldi(Engine& engine, const Map& matrix, Extent size, const Watched& watched);

}  // namespace saddlebench::formula
