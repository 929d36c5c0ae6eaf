#pragma once

// Eigenvalues with how far rounding may have moved each.

#include <functional>

#include <saddlebench/matrices/span.hpp>
#include <saddlebench/solvers/structure/dense.hpp>

namespace saddlebench {

/// Where the two parts of each complex unknown stand in a real form. Both are empty for a real matrix.
struct PlacesOfParts {
    std::vector<Index> real = {};
    std::vector<Index> imaginary = {};
};

/// The complex matrix of which M is the real form. None if it is real, or mixes the two parts otherwise.
std::optional<dense::ComplexMatrix> as_complex(const dense::Matrix& M, const PlacesOfParts& places);

/// Those of M, or of its complex matrix, from the least modulus up. `noise` is the error in M, if that is
/// known to be above rounding. The first `nullity` are exactly zero.
std::vector<dense::Uncertain> eigenvalues_with_errors(const dense::Matrix& M, const PlacesOfParts& places,
                                                      double noise, const std::function<Index()>& nullity);

}  // namespace saddlebench
