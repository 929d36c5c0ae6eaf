#include <saddlebench/solvers/krylov/complex_arnoldi.hpp>

#include <cmath>
#include <limits>
#include <new>

#include <saddlebench/solvers/kernels/vector_ops.hpp>

namespace saddlebench {

ComplexArnoldi::ComplexArnoldi(const ImaginaryUnit& i, bool is_of_residuals)
    : KrylovSpace(i.size()),
      i_(i),
      of_basis_(is_of_residuals ? ImaginaryUnit::Of::residuals : ImaginaryUnit::Of::unknowns),
      work_(i.size()),
      turned_(i.size()) {}

double ComplexArnoldi::accumulate(const Basis& vectors, ImaginaryUnit::Of which, ConstSpan x, double sign,
                                  const Column& y, Span out) {
    std::vector<double> real, imaginary;
    for (const Complex entry : y) {
        real.push_back(entry.real());
        imaginary.push_back(entry.imag());
    }
    set_zero(work_);
    vectors.accumulate(work_, sign, imaginary, work_);
    i_.times(which, work_, turned_);
    combine(1, x, 1, turned_, out);
    return vectors.accumulate(out, sign, real, out);
}

ComplexArnoldi::Column ComplexArnoldi::orthogonalise(int count, Span w) {
    Column h(count), along(count);
    std::vector<double> with_w(count), with_turned(count);
    double squares = count == 0 ? dot(w, w) : 0;
    for (int pass = 0; pass < 2 && count > 0; ++pass) {
        i_.times(of_basis_, w, turned_);
        V_.project(count, w, turned_, with_w, with_turned);
        for (int j = 0; j < count; ++j) h[j] += along[j] = {with_w[j], -with_turned[j]};
        squares = accumulate(V_, of_basis_, w, -1, along, w);
    }
    const double length = std::sqrt(squares);
    scale(length > 0 ? 1 / length : 0, w, w);
    h.emplace_back(length);
    return h;
}

void ComplexArnoldi::start(ConstSpan r, double /*r_norm*/) {
    if (!V_.grow_to(2)) throw std::bad_alloc();
    steps_ = kept_;
    copy(r, newest());
    g_ = orthogonalise(kept_, newest());
}

void ComplexArnoldi::keep() {
    for (int j = kept_; j < steps_; ++j) {
        const Rotation turn = std::exchange(rotations_[j], {});
        const Span u = V_[j];
        const Span v = V_[j + 1];
        i_.times(of_basis_, u, work_);
        i_.times(of_basis_, v, turned_);
        for_each_row(std::ssize(u), [&](Index k) {
            const double first = u[k];
            u[k] = turn.c.real() * first + turn.c.imag() * work_[k] + turn.s * v[k];
            v[k] = turn.c.real() * v[k] - turn.c.imag() * turned_[k] - turn.s * first;
        });
    }
    kept_ = steps_;
}

KrylovSpace::Step ComplexArnoldi::extend() {
    constexpr double rounding = std::numeric_limits<double>::epsilon();
    const int k = steps_;
    Column h = orthogonalise(k + 1, next());
    double w_norm = 0;
    for (const Complex entry : h) w_norm = std::hypot(w_norm, std::abs(entry));
    if (!std::isfinite(w_norm)) return Step::not_finite;

    const auto rotate = [](const Rotation& turn, Complex& upper, Complex& lower) {
        const Complex rotated = std::conj(turn.c) * upper + turn.s * lower;
        lower = turn.c * lower - turn.s * upper;
        upper = rotated;
    };
    for (int j = 0; j < k; ++j) rotate(rotations_[j], h[j], h[j + 1]);
    const double below = h.back().real();
    const double pivot = std::hypot(std::abs(h[k]), below);
    if (pivot <= 8 * rounding * w_norm) return Step::dependent;
    rotations_.resize(k);
    rotations_.push_back({h[k] / pivot, below / pivot});
    h[k] = pivot;
    upper_.resize(k);
    upper_.push_back(std::move(h));
    g_.emplace_back();
    rotate(rotations_[k], g_[k], g_[k + 1]);
    ++steps_;
    return below <= rounding * w_norm ? Step::invariant : Step::extended;
}

double ComplexArnoldi::add_minimiser(const Basis* Z, int steps, ConstSpan x, Span out) {
    Column y(g_.begin(), g_.begin() + steps);
    for (int j = steps - 1; j >= 0; --j) {
        y[j] /= upper_[j][j];
        for (int k = 0; k < j; ++k) y[k] -= upper_[j][k] * y[j];
    }
    return accumulate(Z != nullptr ? *Z : V_, ImaginaryUnit::Of::unknowns, x, 1, y, out);
}

}  // namespace saddlebench
