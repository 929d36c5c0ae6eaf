#pragma once

// The solution of a system as its floating-point data define it, by code that shares nothing with the solver.

#include <optional>

#include <saddlebench/matrices/types.hpp>

namespace saddlebench::testing {

/// The relative error of the less accurate field, where the first has n unknowns.
double field_error(const Vector& error, const Vector& x, Index n);

struct Truth {
    Vector x;
    double sensitivity = 0;  ///< the `field_error` that comes of rounding each entry of K and f once more
};

/// By Eigen's LU with partial pivoting, refined in twice the working precision. None where that does not
/// converge, even with the factors in long double.
std::optional<Truth> true_solution(const SparseMatrix& K, const Vector& f, Index n);

}  // namespace saddlebench::testing
