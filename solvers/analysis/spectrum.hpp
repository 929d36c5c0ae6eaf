#pragma once

#include <complex>
#include <vector>

#include <saddlebench/solvers/choice/tuning/radius.hpp>

namespace saddlebench {

struct Spectrum {
    std::vector<std::complex<double>> eigenvalues;  ///< by real part, then by imaginary part
    SetupReport setup;                              ///< the preconditioner that they belong to
    double radius = 0;  ///< of the stationary iteration, as in `PreconditionedSpectrum`
    Notes notes = {};
    Index nullity = 0;         ///< of K
    bool is_estimate = false;  ///< it has only estimates of the extreme eigenvalues
    Index at_one = 0;          ///< how many eigenvalues are 1 up to rounding
    double condition = 0;      ///< max |λ| / min |λ|, without K's null space

    // Only where they are asked for.
    Index redundant = 0;  ///< the null vectors [0; y] of K, which are those of redundant constraints
    /// The eigenvalues but those of redundant constraints. Those of any other null vector are exactly zero.
    std::vector<dense::Uncertain> with_errors = {};
};

enum class EigenvalueErrors { unwanted, wanted };

/// All eigenvalues of the P⁻¹K that the outer method iterates on, or for the preconditioner "none" of the
/// user's K. An inexact inner solver does not define a matrix P, so "direct" takes its place, after it has
/// served to tune the parameters. Above the size limit it estimates the extreme ones. Throws SolverError
/// where P is singular.
Spectrum spectrum(const System& system, const Settings& settings,
                  EigenvalueErrors errors = EigenvalueErrors::unwanted);

/// The residual's mean factor per step over the second half of a run, by when the fast modes have died.
/// For a stationary iteration it tends to the spectral radius. None for a run of less than two steps.
std::optional<double> observed_rate(ConstSpan history);

}  // namespace saddlebench
