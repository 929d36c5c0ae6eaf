#include <saddlebench/solvers/krylov/arnoldi.hpp>

#include <cmath>
#include <limits>
#include <new>

#include <saddlebench/solvers/kernels/vector_ops.hpp>

namespace saddlebench {
namespace {

constexpr double epsilon = std::numeric_limits<double>::epsilon();

/// Where row or column k starts in a packed triangle that includes its diagonal.
Index packed(Index k) {
    return k * (k + 1) / 2;
}

}  // namespace

void Arnoldi::start(ConstSpan r, double r_norm) {
    if (!V_.grow_to(2)) throw std::bad_alloc();
    steps_ = kept_;
    g_.assign(kept_, 0);
    length_.assign(kept_ + 1, 1);
    y_.resize(kept_);
    for (int pass = 0; pass < 2 && kept_ > 0;
         ++pass) {  // the second removes the rounding errors of the first
        V_.project(r, y_);
        r_norm = std::sqrt(V_.accumulate(r, -1, y_, newest()));
        r = newest();
        for (int j = 0; j < kept_; ++j) g_[j] += y_[j];
    }
    g_.push_back(r_norm);
    scale(r_norm > 0 ? 1 / r_norm : 0, r, newest());
}

void Arnoldi::keep() {
    length_.resize(steps_ + 1, 1);  // an invariant step has left only rounding errors there
    for (int j = kept_; j < steps_; ++j) {
        const double c = std::exchange(cosine_[j], 1);
        const double s = std::exchange(sine_[j], 0);
        for_each_row(std::ssize(V_[j]),
                     [c, s, u = V_[j].data(), v = V_[j + 1].data(), a = 1 / std::exchange(length_[j], 1),
                      b = 1 / std::exchange(length_[j + 1], 1)](Index i) {
                         const double first = a * u[i];
                         u[i] = c * first + s * b * v[i];
                         v[i] = c * b * v[i] - s * first;
                     });
    }
    std::fill(lower_.begin(), lower_.end(), 0);
    kept_ = steps_;
}

void Arnoldi::normalise() {
    if (length_.back() != 1) scale(1 / std::exchange(length_.back(), 1), newest(), newest());
}

Arnoldi::Step Arnoldi::extend() {
    const int k = steps_;
    lower_.resize(packed(k + 1));
    upper_.resize(packed(k + 1));
    cosine_.resize(k + 1);
    sine_.resize(k + 1);
    const Span h = Span(upper_).last(k + 1);
    const Span row = Span(lower_).last(k + 1);
    const Span w = next();

    V_.project(k + 1, w, V_[k], h, row);  // Vᵀw, and row k of L
    for (int j = 0; j <= k; ++j) {
        h[j] /= length_[j];
        row[j] /= length_[j] * length_[k];
    }
    y_.resize(k + 1);
    double hh = 0;
    for (int i = 0; i <= k; ++i) {  // h = (I + L)⁻¹Vᵀw
        const double* L = &lower_[packed(i)];
        double sum = h[i];
        for (int j = 0; j < i; ++j) sum -= L[j] * h[j];
        h[i] = sum;
        y_[i] = sum / length_[i];
        hh += sum * sum;
    }
    const double below = std::sqrt(V_.accumulate(w, -1, y_, w));  // w -= V h
    const double w_norm = std::sqrt(hh + below * below);
    if (!std::isfinite(w_norm)) return Step::not_finite;

    for (int i = 0; i < k; ++i) {
        const double rotated = cosine_[i] * h[i] + sine_[i] * h[i + 1];
        h[i + 1] = cosine_[i] * h[i + 1] - sine_[i] * h[i];
        h[i] = rotated;
    }
    const double pivot = std::sqrt(h[k] * h[k] + below * below);
    if (pivot <= 8 * epsilon * w_norm) return Step::dependent;
    cosine_[k] = h[k] / pivot;
    sine_[k] = below / pivot;
    h[k] = pivot;
    g_.push_back(-sine_[k] * g_[k]);
    g_[k] *= cosine_[k];
    ++steps_;

    if (below <= epsilon * w_norm) return Step::invariant;
    length_.push_back(below);
    if (below < 1e-30 || below > 1e30) normalise();
    return Step::extended;
}

double Arnoldi::residual_norm() const {
    return std::abs(g_.back());
}

double Arnoldi::add_minimiser(const Basis* Z, int steps, ConstSpan x, Span out) {
    y_.assign(g_.begin(), g_.begin() + steps);
    for (int j = steps - 1; j >= 0; --j) {
        const double* column = &upper_[packed(j)];
        y_[j] /= column[j];
        for (int i = 0; i < j; ++i) y_[i] -= column[i] * y_[j];
    }
    return (Z != nullptr ? *Z : V_).accumulate(x, 1, y_, out);
}

}  // namespace saddlebench
