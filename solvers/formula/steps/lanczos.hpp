#pragma once

#include <optional>

#include <saddlebench/solvers/formula/steps/eigenvalues.hpp>

namespace saddlebench::formula {

/// The relative changes at which a Ritz value at the edge of a dense spectrum has so many digits.
inline constexpr double five_digits = 3e-5;
inline constexpr double three_digits = 1e-3;

/// Whether uᵀMv = vᵀMu for two random vectors, to the accuracy of an exact solve.
bool looks_symmetric(Engine& engine, const Map& matrix, Extent size);

/// Lanczos's method for the product G·H of two symmetric matrices, in the inner product that a definite G
/// gives. It keeps three vectors, so it can take the thousand steps that a fine mesh needs. None if G shows
/// itself indefinite.
///
/// Rounding, and any gap in the spectrum, give Ritz values that are no eigenvalues. Those have no weight in
/// Gauss's quadrature, and are left out.
std::optional<RitzValues> lanczos(Engine& engine, const Map& G, const Map& H, Extent size,
                                  const Watched& watched, double edge_change = five_digits);

}  // namespace saddlebench::formula
