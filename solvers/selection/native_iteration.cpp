#include <saddlebench/solvers/selection/native_iteration.hpp>

#include <cmath>

#include <saddlebench/solvers/kernels/exact_residual.hpp>
#include <saddlebench/solvers/kernels/vector_ops.hpp>
#include <saddlebench/solvers/machine/team.hpp>

namespace saddlebench {

NativeIteration::NativeIteration(const WorkingSystem& working, Residuals residuals, ConstSpan f, Span x)
    : working_(working),
      residuals_(residuals),
      f_(f),
      x_(x),
      f_norm_(norm(f)),
      working_f_norm_(working.is_scaled() ? working.scaled_norm(f) : f_norm_),
      r_(std::ssize(f)),
      d_(r_.size()),
      looked_(r_.size()),
      reference_(r_.size()),
      work_(r_.size()) {
    set_zero(x);
    if (f_norm_ == 0) return;
    copy(f, r_);
    if (const double removed = measure_residual(); removed > 0)
        inconsistency_ = removed / working.scaled_norm(f);
}

double NativeIteration::measure_residual() {
    const Index n = working_.given().n();
    given_residuals_ = {norm(ConstSpan(r_).first(n)) / f_norm_, norm(ConstSpan(r_).subspan(n)) / f_norm_};
    const double removed = residuals_ == Residuals::exact ? working_.remove_inconsistency(r_) : 0;
    residual_ = (working_.is_scaled() ? working_.scaled_norm(r_) : norm(r_)) / working_f_norm_;
    return removed;
}

Outcome NativeIteration::find_correction(Stopping stopping, const std::function<bool(double)>& go_on) {
    // A power of two changes no digit, and keeps squares in range.
    unit_ = unit_scale(residual_ * working_f_norm_);
    const Buffer<double> rhs(r_.size());
    if (working_.is_scaled()) {
        for_each_row(r_.size(),
                     [&, R = working_.scaling().rows.data()](Index i) { rhs[i] = unit_ * R[i] * r_[i]; });
    } else {
        scale(unit_, r_, rhs);
    }
    has_reference_ = false;
    return outer(rhs, d_, stopping, [&](double residual, const Iterate& iterate) {
        running_ = &iterate;
        on_step(residual_ * residual);
        const bool answer = go_on(residual);
        running_ = nullptr;
        return answer;
    });
}

void NativeIteration::to_given_units(const double* x, ConstSpan d, Span out) const {
    const double* q = working_.is_scaled() ? working_.scaling().columns.data() : nullptr;
    for_each_row(std::ssize(d), [=, factor = 1 / unit_](Index i) {
        const double correction = factor * (q != nullptr ? q[i] * d[i] : d[i]);
        out[i] = x != nullptr ? x[i] + correction : correction;
    });
}

void NativeIteration::look() {
    if (running_ != nullptr) return (*running_)(looked_);
    copy(d_, looked_);
}

void NativeIteration::remember() {
    std::swap(reference_, looked_);
    has_reference_ = true;
}

Comparison NativeIteration::compare() {
    Comparison comparison;
    to_given_units(x_.data(), looked_, work_);
    comparison.iterate = working_.norms(work_);
    if (has_reference_) combine(1, looked_, -1, reference_, work_);
    to_given_units(nullptr, has_reference_ ? work_ : looked_, work_);
    comparison.change = working_.norms(work_);
    return comparison;
}

double NativeIteration::given_residual() {
    const Buffer<double> r(r_.size());
    to_given_units(x_.data(), looked_, work_);
    exact_residual(working_.given(), f_, work_, r);
    return norm(r) / f_norm_;
}

void NativeIteration::accept() {
    to_given_units(x_.data(), d_, work_);
    if (max_over_rows(work_.size(), [&](Index i) { return !std::isfinite(work_[i]); }) > 0) return;
    copy(work_, x_);
    recompute_residual();
}

void NativeIteration::start_from(double factor, ConstSpan guess) {
    if (f_norm_ == 0) return;
    scale(factor, guess, x_);
    recompute_residual();
    // One that is worse than none would also bring its rounding errors.
    if (residual_ < 1) return;
    set_zero(x_);
    recompute_residual();
}

void NativeIteration::form_iterate(Span out) const {
    (*running_)(out);
    to_given_units(x_.data(), out, out);
}

void NativeIteration::recompute_residual() {
    if (residuals_ == Residuals::exact) {
        exact_residual(working_.given(), f_, x_, r_);
    } else {
        working_.K().multiply(x_, r_);
        combine(1, f_, -1, r_, r_);
    }
    measure_residual();
}

ResidualCheck NativeIteration::check(PerField<bool> zero) {
    ResidualCheck found = working_.check(f_, x_, r_, zero);
    found.given = std::hypot(given_residuals_[0], given_residuals_[1]);
    return found;
}

}  // namespace saddlebench
