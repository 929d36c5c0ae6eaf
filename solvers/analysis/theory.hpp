#pragma once

#include <optional>
#include <string>

#include <saddlebench/matrices/system.hpp>

namespace saddlebench {

/// The most unknowns that the theory is checked for. It takes several dense factorisations.
inline constexpr Index theory_size_limit = 3200;

/// Throws InputError for a larger system.
void require_theory_size(const System& system);

/// One inequality, evaluated on one system.
struct Finding {
    double margin = 0;   ///< positive exactly where it holds; zero where rounding cannot tell
    std::string detail;  ///< what was measured, in a phrase

    [[nodiscard]] bool holds() const { return margin > 0; }
};

/// A statement "conditions ⇒ conclusion" of Wu and Salkuyeh. Both sides are computed, each by itself.
struct Implication {
    Finding conditions;
    Finding conclusion;

    [[nodiscard]] bool refuted() const { return conditions.holds() && !conclusion.holds(); }
};

/// Every claim assumes that A is SPD, that B and C have full rank, and that D = 0.
struct Theory {
    Implication lemma4;    ///< K is nonsingular
    Implication shifted;   ///< αI + K is nonsingular
    Implication theorem1;  ///< s > 0 and |t| < a√s for all eigenvectors ⇒ the SS iteration converges
    Implication theorem2;  ///< C = kB with k > 0 ⇒ it converges for every alpha
    Implication theorem3;  ///< either ⇒ the eigenvalues of (αI + K)⁻¹K lie in the disc |λ - ½| < ½
    Implication theorem4;  ///< RSS has the eigenvalue 1 n times, and θ/(α + θ) for each θ of CA⁻¹Bᵀ

    /// Of the iteration matrix (αI + K)⁻¹(αI - K). None where αI + K is singular.
    std::optional<double> spectral_radius;
};

/// Throws InputError above the size limit. A singular matrix is a finding, not an error.
Theory check_theory(const System& system, double alpha);

/// The residual's mean factor per step over the second half of a run, by when the fast modes have died.
/// For a stationary iteration it tends to the spectral radius. None for a run of less than two steps.
std::optional<double> observed_rate(ConstSpan history);

}  // namespace saddlebench
