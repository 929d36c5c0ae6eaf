#pragma once

#include <complex>
#include <vector>

#include <saddlebench/solvers/solver.hpp>

namespace saddlebench {

/// The most unknowns that a full spectrum is computed for. The matrix is dense: 200 MB at this size.
inline constexpr Index spectrum_size_limit = 5000;

struct Spectrum {
    std::vector<std::complex<double>> eigenvalues;  ///< by real part, then by imaginary part
    SetupReport setup;                              ///< the preconditioner that they belong to

    /// How many eigenvalues are 1 up to rounding.
    [[nodiscard]] Index count_at_one() const;
};

/// All eigenvalues of P⁻¹K, which for the preconditioner "none" is K. An inexact inner solver does not
/// define a matrix P, so "direct" takes its place, after it has served to tune alpha.
/// Throws InputError above the size limit, and SolverError where P is singular.
Spectrum spectrum(const System& system, const Settings& settings);

}  // namespace saddlebench
