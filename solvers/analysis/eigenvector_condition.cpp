// A repeated eigenvalue κ has a whole space of eigenvectors, of which LAPACK returns any basis. Within that
// space s + it = κ(a - κ), so that a²s - t² = Re κ (a - Re κ)(a² + 4 Im²κ) changes sign with a = x*Ax alone.
// The condition therefore holds on the whole space if it holds at the Ritz vectors of A on that space.
#include <saddlebench/solvers/analysis/eigenvector_condition.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace saddlebench {
namespace {

using dense::ComplexMatrix;

/// Relative sizes that count as zero. Computed eigenvectors are good to about √ε.
constexpr double eigenvector_noise = 1e-7;
constexpr double dependent_vectors = 1e-6;

/// The columns that belong to each distinct eigenvalue.
std::vector<std::vector<Index>> eigenspaces(const std::vector<dense::Complex>& values, double rounding) {
    std::vector<std::vector<Index>> spaces;
    for (Index j = 0; j < std::ssize(values); ++j) {
        const auto same = std::find_if(spaces.begin(), spaces.end(), [&](const auto& space) {
            return std::abs(values[space.front()] - values[j]) <= 1e-9 * std::abs(values[j]) + rounding;
        });
        (same == spaces.end() ? spaces.emplace_back() : *same).push_back(j);
    }
    return spaces;
}

/// An orthonormal basis of the span of X. A defective eigenvalue has fewer vectors than columns.
ComplexMatrix orthonormal_span(const ComplexMatrix& X) {
    const auto [sigma, V] = dense::right_singular(X);
    const Index rank = (sigma.array() > dependent_vectors * sigma[0]).count();
    ComplexMatrix basis = X * V.leftCols(rank);
    basis.colwise().normalize();
    return basis;
}

/// The part of the orthonormal X that is orthogonal to its vectors with Cx = 0.
ComplexMatrix without_kernel(const ComplexMatrix& X, const SparseMatrix& C) {
    const auto [sigma, V] = dense::right_singular(C * X);
    const Index rank = (sigma.array() > eigenvector_noise * C.coeffs().abs().maxCoeff()).count();
    return X * V.leftCols(rank);
}

struct Quadratic {
    double a = 0;
    double s = 0;
    double t = 0;

    [[nodiscard]] double margin() const {
        const double size = a * a * std::abs(s) + t * t;
        const double margin = size > 0 ? (a * a * s - t * t) / size : 0;
        return std::abs(margin) > eigenvector_noise ? margin : 0;
    }
};

Quadratic quadratic_of(const System& system, const SparseMatrix& B, const ComplexMatrix& x) {
    const auto dot = [](const ComplexMatrix& u, const ComplexMatrix& v) { return u.col(0).dot(v.col(0)); };
    const ComplexMatrix Bx = B * x;
    const ComplexMatrix Cx = system.C * x;
    const double a = dot(x, system.A * x).real();
    const dense::Complex product = dot(Bx, Cx);
    const bool vanishes = Bx.norm() <= 1e-3 * eigenvector_noise * B.coeffs().abs().maxCoeff() ||
                          std::abs(product) <= eigenvector_noise * Bx.norm() * Cx.norm();
    return vanishes ? Quadratic{a} : Quadratic{a, product.real(), product.imag()};
}

}  // namespace

EigenvectorCondition eigenvector_condition(const System& system, const dense::Eigensystem& of_K) {
    double largest = 0;
    for (const auto kappa : of_K.values) largest = std::max(largest, std::abs(kappa));
    const double rounding = 1e-13 * largest;
    const SparseMatrix B = system.Bt.transpose();

    Index checked = 0;
    Index failing = 0;
    Index apart = 0;
    Quadratic worst{.a = 1, .s = 1};
    for (const auto& columns : eigenspaces(of_K.values, rounding)) {
        const ComplexMatrix span = orthonormal_span(of_K.vectors(Eigen::seqN(0, system.n()), columns));
        // Where Cx = 0 and κ ≠ 0, κ is an eigenvalue of A and so harmless, as in the proof of Theorem 2.
        const bool harmless = std::abs(of_K.values[columns.front()]) > rounding;
        const ComplexMatrix X = harmless && system.m() > 0 ? without_kernel(span, system.C) : span;
        apart += span.cols() - X.cols();
        if (X.cols() == 0) continue;

        const ComplexMatrix AX = system.A * X;
        const ComplexMatrix ritz = X * dense::right_singular(X.adjoint() * AX).vectors;
        for (Index j = 0; j < ritz.cols(); ++j) {
            const Quadratic found = harmless ? quadratic_of(system, B, ritz.col(j)) : Quadratic{};
            checked += 1;
            failing += found.margin() > 0 ? 0 : 1;
            if (found.margin() < worst.margin()) worst = found;
        }
    }

    std::string detail =
        fmt::format("{} of {} eigenvectors meet s > 0 and |t| < a√s", checked - failing, checked);
    if (worst.s <= 0) {
        detail += fmt::format(", and one has s = {:.3g}", worst.s);
    } else if (worst.t != 0) {
        detail +=
            fmt::format(", with |t|/(a√s) up to {:.3g}", std::abs(worst.t) / (worst.a * std::sqrt(worst.s)));
    }
    if (apart > 0) detail += fmt::format("; {} more with Cx = 0 treated apart", apart);
    return {worst.margin(), detail};
}

}  // namespace saddlebench
