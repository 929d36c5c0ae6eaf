#pragma once

#include <optional>
#include <string>
#include <vector>

#include <saddlebench/matrices/system.hpp>

namespace saddlebench {

/// The most unknowns that the theory is checked for. It takes several dense factorisations.
inline constexpr Index theory_size_limit = 3200;

/// One inequality, evaluated on one system.
struct Finding {
    double margin = 0;   ///< positive exactly where it holds; zero where rounding cannot tell
    std::string detail;  ///< what was measured, in a phrase

    [[nodiscard]] bool holds() const { return margin > 0; }
};

/// A statement "conditions ⇒ conclusion" of Wu and Salkuyeh. Both sides are computed, each by itself.
struct Claim {
    Finding conditions;
    Finding conclusion;

    [[nodiscard]] bool refuted() const { return conditions.holds() && !conclusion.holds(); }
};

/// The SS iteration at one alpha, predicted and run.
struct Rate {
    double alpha = 0;
    double spectral_radius = 0;      ///< of (αI + K)⁻¹(αI - K); infinite where αI + K is singular
    std::optional<double> observed;  ///< the residual's mean factor per step in the run's second half
    int iterations = 0;
    bool converged = false;
};

/// Every claim assumes that A is SPD, that B and C have full rank, and that D = 0.
struct Theory {
    Claim lemma4;    ///< K is nonsingular
    Claim shifted;   ///< αI + K is nonsingular
    Claim theorem1;  ///< s > 0 and |t| < a√s for all eigenvectors ⇒ the SS iteration converges
    Claim theorem2;  ///< C = kB with k > 0 ⇒ it converges for every alpha
    Claim theorem3;  ///< either ⇒ the eigenvalues of (αI + K)⁻¹K lie in the disc |λ - ½| < ½
    Claim theorem4;  ///< RSS has the eigenvalue 1 n times, and θ/(α + θ) for each θ of CA⁻¹Bᵀ

    double spectral_radius = 0;  ///< at the given alpha
    std::vector<Rate> rates;     ///< at 1, 2 and 5 times each power of ten across the spectrum of K
};

struct TheorySettings {
    double alpha = 1;
    double tolerance = 1e-7;  ///< of the runs that observe a rate
    int max_iterations = 5000;
};

/// Throws InputError above the size limit. A singular matrix is a finding, not an error.
Theory check_theory(const System& system, const TheorySettings& settings);

}  // namespace saddlebench
