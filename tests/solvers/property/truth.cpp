#include "tests/solvers/property/truth.hpp"

#include <Eigen/SparseLU>
#include <cmath>
#include <random>

namespace saddlebench::testing {
namespace {

/// f - K·(high + low), with the rounding errors of all products and sums added back.
Vector residual(const SparseMatrix& K, const Vector& f, const Vector& high, const Vector& low) {
    Vector r(f.size());
    for (Index i = 0; i < K.rows(); ++i) {
        double sum = f[i];
        long double errors = 0;
        for (SparseMatrix::InnerIterator entry(K, i); entry; ++entry) {
            const volatile double term = -entry.value() * high[entry.col()];
            const double next = sum + term;
            errors += std::abs(sum) > std::abs(term) ? sum - next + term : term - next + sum;
            errors += std::fma(-entry.value(), high[entry.col()], -term);
            errors -= static_cast<long double>(entry.value()) * low[entry.col()];
            sum = next;
        }
        r[i] = static_cast<double>(sum + errors);
    }
    return r;
}

template <class Real>
std::optional<Truth> solve_with_factors_in(const SparseMatrix& K, const Vector& f, Index n) {
    const Eigen::SparseLU<Eigen::SparseMatrix<Real>> lu(K.cast<Real>());
    if (lu.info() != Eigen::Success) return std::nullopt;
    const auto solve = [&](const Vector& b) {
        const Eigen::VectorX<Real> x = lu.solve(Eigen::VectorX<Real>(b.cast<Real>()));
        return Vector(x.template cast<double>());
    };
    Vector high = solve(f);
    Vector low = Vector::Zero(f.size());
    double change = 1;
    for (int step = 0; step < 12 && !(change < 1e-14); ++step) {
        const Vector correction = solve(residual(K, f, high, low));
        change = field_error(correction, high, n);
        low += correction;
        const Vector sum = high + low;
        low -= sum - high;
        high = sum;
    }
    if (!(change < 1e-14)) return std::nullopt;

    Truth truth{high};
    std::mt19937 random(1);
    std::normal_distribution<double> rounding(0, 0x1p-53);
    const Vector sizes = K.cwiseAbs() * high.cwiseAbs() + f.cwiseAbs();
    for (int draw = 0; draw < 3; ++draw) {
        const Vector moved = solve(sizes.unaryExpr([&](double size) { return size * rounding(random); }));
        truth.sensitivity = std::max(truth.sensitivity, field_error(moved, high, n));
    }
    return truth;
}

}  // namespace

double field_error(const Vector& error, const Vector& x, Index n) {
    const Index m = x.size() - n;
    return std::max(error.head(n).norm() / x.head(n).norm(), error.tail(m).norm() / x.tail(m).norm());
}

std::optional<Truth> true_solution(const SparseMatrix& K, const Vector& f, Index n) {
    const std::optional<Truth> quick = solve_with_factors_in<double>(K, f, n);
    return quick ? quick : solve_with_factors_in<long double>(K, f, n);
}

}  // namespace saddlebench::testing
