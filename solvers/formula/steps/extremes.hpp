#pragma once

// The ends of the spectrum of a formula's matrix, from products with it.

#include <saddlebench/solvers/formula/steps/eigenvalues.hpp>
#include <saddlebench/solvers/formula/steps/values.hpp>

namespace saddlebench::formula {

struct RitzValue {
    double value = 0;
    double last_change = 0;  ///< relative
    bool has_settled = false;
    bool is_by_lanczos = false;
};

/// The least or the largest real part of an eigenvalue. It is found by Lanczos's method where the matrix is
/// symmetric, or that times the inverse of a definite one, and otherwise by Arnoldi's.
RitzValue extreme_eigenvalue(Values& values, const Expression& matrix, End end);

inline std::string words_on_zero_eigenvalue(std::string_view matrix) {
    return "the least eigenvalue of " + std::string(matrix) +
           " is zero up to rounding; lmin_nonzero gives the least that is not";
}

}  // namespace saddlebench::formula
