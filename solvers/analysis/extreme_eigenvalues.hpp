#pragma once

#include <saddlebench/solvers/analysis/spectrum.hpp>

namespace saddlebench {

/// For a system beyond the dense limit: the corners of the convex hull of the eigenvalues of P⁻¹K, and those
/// nearest to zero. K's null vectors are left out. A note says how far the values have settled.
///
/// Where K is symmetric and P definite they come from Lanczos's method, and otherwise from Arnoldi's. If the
/// innermost do not settle in that run, they are the reciprocals of the extreme ones of K⁻¹P.
Spectrum estimated_spectrum(Method& method, const WorkingSystem& working);

}  // namespace saddlebench
