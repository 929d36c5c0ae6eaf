#include <saddlebench/solvers/analysis/theory.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/solvers/analysis/eigenvector_condition.hpp>
#include <saddlebench/solvers/analysis/spectrum.hpp>
#include <saddlebench/solvers/structure/properties.hpp>

namespace saddlebench {
namespace {

using Eigenvalues = std::vector<dense::Complex>;

/// Theorem 4 is an equality, so its margin is what is left of this tolerance.
constexpr double eigenvalue_tolerance = 1e-6;

template <class Measure>
double largest_of(const Eigenvalues& values, Measure measure) {
    double largest = -std::numeric_limits<double>::infinity();
    for (const auto value : values) largest = std::max(largest, measure(value));
    return largest;
}

double largest_modulus(const Eigenvalues& values) {
    return largest_of(values, [](auto value) { return std::abs(value); });
}

double beyond_rounding(double relative_margin) {
    return std::abs(relative_margin) > 1e-12 ? relative_margin : 0;
}

dense::Matrix plus_identity(dense::Matrix M, double shift) {
    M.diagonal().array() += shift;
    return M;
}

Settings exact_settings(const char* preconditioner, double alpha) {
    return {.preconditioner = {preconditioner}, .alpha = Alpha::fixed(alpha), .inner = {"direct"}};
}

Finding nonsingular(const char* name, const dense::Matrix& M) {
    const double ratio = dense::inverse_condition(M);
    if (ratio == 0) return {0, fmt::format("{} is singular", name)};
    return {ratio, fmt::format("{} has condition number {:.3g}", name, 1 / ratio)};
}

/// The margin is the least of λ_min/λ_max of A, and σ_min/σ_max of B and of C.
Finding standing_assumptions(const System& system) {
    if (system.D.nonZeros() > 0) return {0, "the (2,2) block is not zero"};
    if (!is_symmetric(system.A)) return {0, "A is not symmetric"};
    const Eigenvalues of_A = dense::eigenvalues(system.A.toDense());
    const double least = -largest_of(of_A, [](auto lambda) { return -lambda.real(); });
    const double definite = least == 0 ? 0 : beyond_rounding(least / largest_modulus(of_A));
    if (definite <= 0) return {definite, "A is not positive definite"};
    if (system.m() > system.n()) return {0, "B has more rows than columns"};
    const double rank_B = dense::inverse_condition(system.Bt.toDense());
    const double rank_C = dense::inverse_condition(system.C.toDense());
    if (rank_B == 0 || rank_C == 0) return {0, fmt::format("{} lacks full rank", rank_B == 0 ? "B" : "C")};
    return {std::min({definite, rank_B, rank_C}), "A is SPD, and B and C have full rank"};
}

/// The margin is k, or else minus the relative distance of C from the multiples of B.
Finding positive_multiple(const System& system) {
    if (const auto k = transpose_multiple(system.Bt, system.C))
        return {*k, fmt::format("C = kB with k = {:.6g}", *k)};
    const dense::Matrix B = system.Bt.toDense().transpose();
    const dense::Matrix C = system.C.toDense();
    const double distance = (C - B.cwiseProduct(C).sum() / B.squaredNorm() * B).norm() / C.norm();
    return {-distance, fmt::format("C is {:.3g}% away from the nearest kB", 100 * distance)};
}

Finding either_theorem(const Finding& first, const Finding& second) {
    if (second.holds()) return {second.margin, "the conditions of Theorem 2 hold"};
    return {first.margin, first.holds() ? "the conditions of Theorem 1 hold"
                                        : "the conditions of Theorems 1 and 2 both fail"};
}

/// Each eigenvalue κ of K gives the eigenvalue (α - κ)/(α + κ) of the iteration matrix.
double spectral_radius(const Eigenvalues& of_K, double alpha) {
    return largest_of(of_K, [&](auto kappa) { return std::abs((alpha - kappa) / (alpha + kappa)); });
}

Finding converges(std::optional<double> radius) {
    if (!radius) return {0, "αI + K is singular, so there is no iteration"};
    return {beyond_rounding(1 - *radius), fmt::format("the spectral radius is {:.6g}", *radius)};
}

/// |α - κ| < |α + κ| for one alpha, and then for all, exactly where Re κ > 0.
Finding converges_for_every_alpha(const Eigenvalues& of_K) {
    const double least = -largest_of(of_K, [](auto kappa) { return -kappa.real(); });
    const double margin = least == 0 ? 0 : beyond_rounding(least / largest_modulus(of_K));
    return {margin,
            fmt::format("the least real part of an eigenvalue of K is {:.6g}", margin == 0 ? 0 : least)};
}

/// The eigenvalues of P⁻¹K for the preconditioner as the solver applies it, unless P is singular.
std::optional<Eigenvalues> preconditioned(const System& system, const char* preconditioner, double alpha) {
    try {
        return spectrum(system, exact_settings(preconditioner, alpha)).eigenvalues;
    } catch (const SolverError&) {
        return std::nullopt;
    }
}

Finding inside_disc(const std::optional<Eigenvalues>& of_SS) {
    if (!of_SS) return {0, "αI + K is singular"};
    const double reach = largest_of(*of_SS, [](auto lambda) { return std::abs(lambda - 0.5); });
    return {beyond_rounding(0.5 - reach), fmt::format("the largest |λ - ½| is {:.6g}", reach)};
}

/// The largest relative distance when each predicted value takes the nearest computed one that is left.
double mismatch(const Eigenvalues& predicted, Eigenvalues computed) {
    double worst = 0;
    for (const auto value : predicted) {
        const auto nearest = std::min_element(computed.begin(), computed.end(), [&](auto a, auto b) {
            return std::norm(a - value) < std::norm(b - value);
        });
        worst = std::max(worst, std::abs(*nearest - value) / std::max(1.0, std::abs(value)));
        computed.erase(nearest);
    }
    return worst;
}

Finding relaxed_spectrum(const System& system, double alpha) {
    const dense::Matrix A = system.A.toDense();
    const dense::Matrix Bt = system.Bt.toDense();
    const auto augmented = dense::solve(A + system.Bt * dense::Matrix(system.C.toDense()) / alpha, Bt);
    const auto computed = augmented ? preconditioned(system, "rss", alpha) : std::nullopt;
    if (!computed) return {0, "A + BᵀC/α is singular"};

    const auto distance = [&](Eigenvalues others) {
        others.resize(system.size(), 1);
        return mismatch(others, *computed);
    };
    double worst = distance(dense::eigenvalues(system.C * *augmented / alpha));
    if (const auto plain = dense::solve(A, Bt)) {
        Eigenvalues thetas = dense::eigenvalues(system.C * *plain);
        for (auto& theta : thetas) theta /= alpha + theta;
        worst = std::max(worst, distance(thetas));
    }
    return {eigenvalue_tolerance - worst,
            fmt::format("all {} eigenvalues are within {:.1g} of the predicted ones", system.size(), worst)};
}

}  // namespace

void require_theory_size(const System& system) {
    if (system.size() > theory_size_limit) {
        throw InputError(fmt::format("the theory is checked for up to {} unknowns, but the system has {}",
                                     theory_size_limit, system.size()));
    }
}

Theory check_theory(const System& system, double alpha) {
    require_theory_size(system);
    validate(exact_settings("ss", alpha));
    const dense::Matrix K = assemble(system).toDense();
    const dense::Eigensystem of_K = dense::eigensystem(K);

    const Finding assumed = standing_assumptions(system);
    const Finding first = assumed.holds() ? eigenvector_condition(system, of_K) : assumed;
    const Finding second = assumed.holds() ? positive_multiple(system) : assumed;
    const Finding either = assumed.holds() ? either_theorem(first, second) : assumed;
    const Finding shifted = nonsingular("αI + K", plus_identity(K, alpha));

    Theory theory;
    if (shifted.holds()) theory.spectral_radius = spectral_radius(of_K.values, alpha);
    theory.lemma4 = {assumed, nonsingular("K", K)};
    theory.shifted = {assumed, shifted};
    theory.theorem1 = {first, converges(theory.spectral_radius)};
    theory.theorem2 = {second, converges_for_every_alpha(of_K.values)};
    theory.theorem3 = {either,
                       inside_disc(shifted.holds() ? preconditioned(system, "ss", alpha) : std::nullopt)};
    theory.theorem4 = {either, relaxed_spectrum(system, alpha)};
    return theory;
}

std::optional<double> observed_rate(ConstSpan history) {
    while (!history.empty() && !std::isfinite(history.back())) history = history.first(history.size() - 1);
    const std::size_t half = history.size() / 2;
    if (half == 0) return std::nullopt;
    return std::pow(history.back() / history[history.size() - 1 - half], 1 / static_cast<double>(half));
}

}  // namespace saddlebench
