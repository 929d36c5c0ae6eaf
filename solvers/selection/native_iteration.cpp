#include <saddlebench/solvers/selection/native_iteration.hpp>

#include <cmath>

#include <saddlebench/solvers/kernels/exact_residual.hpp>
#include <saddlebench/solvers/kernels/vector_ops.hpp>
#include <saddlebench/solvers/machine/team.hpp>

namespace saddlebench {

NativeIteration::NativeIteration(const WorkingSystem& working, const Vetting& vetting, Residuals residuals,
                                 ConstSpan f, Span x)
    : working_(working),
      vetting_(vetting),
      residuals_(residuals),
      f_(f),
      x_(x),
      f_norm_(norm(f)),
      working_f_norm_(working.is_scaled() ? working.scaled_norm(f) : f_norm_),
      r_(std::ssize(f)),
      d_(r_.size()),
      looked_(r_.size()),
      reference_(r_.size()),
      work_(r_.size()),
      inconsistency_(f_norm_ > 0 ? 1 : 0) {
    set_zero(x);
    if (f_norm_ == 0) return;
    copy(f, r_);
    measure_residual();
}

void NativeIteration::measure_residual() {
    const Index n = working_.given().n();
    given_residuals_ = {norm(ConstSpan(r_).first(n)) / f_norm_, norm(ConstSpan(r_).subspan(n)) / f_norm_};
    const double removed =
        residuals_ == Residuals::exact ? vetting_.null_space().remove_inconsistency(r_) : 0;
    // Where the null vectors are only as good as a file's digits, x accounts for some of what f has along
    // them.
    if (inconsistency_ > 0)
        inconsistency_ = std::min(inconsistency_, removed > 0 ? removed / working_.scaled_norm(f_) : 0);
    residual_ = (working_.is_scaled() ? working_.scaled_norm(r_) : norm(r_)) / working_f_norm_;
}

void NativeIteration::to_working_units(Span b) {
    // A power of two changes no digit, and keeps squares in range.
    unit_ = unit_scale(residual_ * working_f_norm_);
    if (!working_.is_scaled()) return scale(unit_, r_, b);
    for_each_row(r_.size(),
                 [&, R = working_.scaling().rows.data()](Index i) { b[i] = unit_ * R[i] * r_[i]; });
}

FieldNorms NativeIteration::norms_of_work() {
    vetting_.null_space().remove_from(work_);
    return working_.norms(work_);
}

FieldNorms NativeIteration::size() {
    if (vetting_.null_space().dimension() == 0) return working_.norms(x_);
    copy(x_, work_);
    return norms_of_work();
}

Outcome NativeIteration::find_correction(Stopping stopping, const std::function<bool(double)>& go_on) {
    const Buffer<double> rhs(r_.size());
    to_working_units(rhs);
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
    comparison.iterate = norms_of_work();
    if (has_reference_) combine(1, looked_, -1, reference_, work_);
    to_given_units(nullptr, has_reference_ ? work_ : looked_, work_);
    comparison.change = norms_of_work();
    return comparison;
}

double NativeIteration::given_residual() {
    const Buffer<double> r(r_.size());
    to_given_units(x_.data(), looked_, work_);
    exact_residual(working_.given(), f_, work_, r);
    return norm(r) / f_norm_;
}

void NativeIteration::accept() {
    to_given_units(nullptr, d_, work_);
    if (residuals_ == Residuals::exact) vetting_.null_space().remove_from(work_);
    combine(1, x_, 1, work_, work_);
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

void NativeIteration::start_at_random(int draw) {
    f_norm_ = working_f_norm_ = 1;
    fill_randomly(work_, draw);
    for_each_row(work_.size(),
                 [&, q = working_.scaling().columns.data()](Index i) { x_[i] = q[i] * work_[i]; });
    vetting_.null_space().remove_from(x_);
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
    const FieldNorms x = size();
    ResidualCheck found = working_.check(f_, x_, r_, x, zero);
    // Rounding errors along a slow mode leave next to no residual, but the coarse problem finds them.
    if (const Deflation& deflation = vetting_.deflation(); deflation.size() > 0) {
        to_working_units(work_);
        deflation.solve_coarse(work_, looked_);
        to_given_units(nullptr, looked_, work_);
        found.least_error = std::max(found.least_error, largest(relative_errors(norms_of_work(), x, zero)));
    }
    found.given = std::hypot(given_residuals_[0], given_residuals_[1]);
    return found;
}

}  // namespace saddlebench
