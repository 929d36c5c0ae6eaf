#include <saddlebench/solvers/solve/native_iteration.hpp>

#include <cmath>

#include <saddlebench/solvers/kernels/compensated_sum.hpp>
#include <saddlebench/solvers/kernels/exact_residual.hpp>
#include <saddlebench/solvers/kernels/vector_ops.hpp>
#include <saddlebench/solvers/solve/group_norms.hpp>
#include <saddlebench/solvers/solve/stopping/hidden_field.hpp>
#include <saddlebench/solvers/solve/stopping/progress.hpp>
#include <saddlebench/solvers/structure/system_rows.hpp>

namespace saddlebench {
namespace {

double largest_entry(ConstSpan x) {
    return max_over_rows(std::ssize(x), [=](Index i) { return std::abs(x[i]); });
}

bool is_finite(ConstSpan x) {
    return max_over_rows(std::ssize(x), [=](Index i) { return !std::isfinite(x[i]); }) == 0;
}

/// ‖diag(factors)·v‖
double norm_with(const Vector& factors, ConstSpan v) {
    return std::sqrt(sum_over_rows(factors.size(), [=, factor = factors.data()](Index i) {
        const double entry = factor[i] * v[i];
        return entry * entry;
    }));
}

}  // namespace

NativeIteration::NativeIteration(const WorkingSystem& working, Corrector& corrector, ConstSpan f, Start start,
                                 Callback callback)
    : working_(working),
      corrector_(corrector),
      groups_(working.groups()),
      callback_(std::move(callback)),
      f_unit_(unit_scale(largest_entry(f))),
      f_(std::ssize(f)),
      start_(start),
      x_(f_.size()) {
    prefer_huge_pages(x_.data(), view(x_).size_bytes());
    for (Buffer<double>* vector : {&r_, &terms_, &d_, &looked_, &reference_, &work_})
        *vector = Buffer<double>(f_.size());
    scale(f_unit_, f, f_);
    sizes_ = groups_.sizes(working.equilibration(), f_);
    corrector.weigh(sizes_);
    f_norm_ = norm(f_);
    load_ = weighted_norm(f_);
}

Vector NativeIteration::solution() && {
    scale(1 / f_unit_, view(x_), view(x_));
    return std::move(x_);
}

double NativeIteration::weighted_norm(ConstSpan v) const {
    return is_plain() ? norm(v) : norm_with(corrector_.units()->rows, v);
}

void NativeIteration::start() {
    is_probing_ = false;
    tail_ = {};
    inconsistency_ = f_norm_ > 0 ? 1 : 0;
    if (!start_.guess.empty() && f_norm_ > 0) {
        scale(f_unit_, start_.guess, view(x_));
        if (start_.correction.empty()) {
            recompute_residual();
        } else {
            scale(f_unit_, start_.correction, d_);
            add_correction();
        }
        // One that is worse than none would also bring its rounding errors.
        if (residual_ < 1) return;
    }
    tail_ = {};
    set_zero(view(x_));
    copy(f_, r_);
    for_each_row(f_.size(), [&](Index i) { terms_[i] = std::abs(f_[i]); });
    if (f_norm_ > 0) measure_residual();
}

Norms NativeIteration::start_probe(int draw) {
    is_probing_ = true;
    tail_ = {};
    const Scaling& units = *corrector_.units();
    const double* q = working_.equilibration().columns.data();
    const std::span<const std::uint8_t> labels = groups_.labels();

    // Most near-null vectors are smooth, or nearly constant on a part of a field. So beside noise, x gets
    // equal shares of a constant and of P⁻¹ times noise, which have far larger parts along those.
    fill_randomly(work_, Index{2} * draw + 1);
    const double of_residual = norm(work_);
    corrector_.precondition(work_, d_);
    for_each_row(x_.size(), [&](Index i) { d_[i] *= units.columns[i]; });
    if (!is_finite(d_)) set_zero(d_);
    const Norms smooth = norms_without_null_space(d_);
    fill_randomly(work_, Index{2} * draw);
    const auto [of_noise, of_constant] =
        norms_by(labels, groups_.count(), [&](Index i) { return std::pair(work_[i], 1 / q[i]); });
    const PerGroup for_smooth = of_noise / (smooth.scaled + std::numeric_limits<double>::min());
    const PerGroup for_constant = of_noise / of_constant;
    for_each_row(x_.size(), [&](Index i) {
        const int group = labels[i];
        x_[i] = group == groups_.count()
                    ? 0
                    : corrector_.weights()[group] * (q[i] * work_[i] + for_constant[group]) +
                          (d_[i] != 0 ? for_smooth[group] * d_[i] : 0);
    });
    corrector_.null_space().remove_from(view(x_));
    recompute_residual();
    return 1 / of_residual * smooth;
}

void NativeIteration::recompute_residual() {
    if (is_probing_) set_zero(work_);
    const ConstSpan f = is_probing_ ? work_ : f_;
    if (is_plain()) {
        working_.K().multiply(view(x_), r_);
        combine(1, f, -1, r_, r_);
    } else {
        exact_residual(working_.given(), f, view(x_), r_, terms_);
    }
    measure_residual();
}

void NativeIteration::measure_residual() {
    const Index n = working_.given().n();
    given_residuals_ = {norm(ConstSpan(r_).first(n)) / f_norm_, norm(ConstSpan(r_).subspan(n)) / f_norm_};
    const double removed = is_plain() ? 0 : corrector_.null_space().remove_inconsistency(r_);
    // Where the null vectors are only as good as a file's digits, x accounts for some of what f has along
    // them.
    if (inconsistency_ > 0)
        inconsistency_ =
            std::min(inconsistency_, removed > 0 ? removed / norm_with(working_.scaling().rows, f_) : 0);
    residual_ = rounded_residual_ = weighted_norm(r_) / load();
}

void NativeIteration::to_iterated_units(ConstSpan r, double r_norm, Span b) {
    unit_ = unit_scale(r_norm);
    if (is_plain()) return scale(unit_, r, b);
    for_each_row(std::ssize(r), [=, unit = unit_, W = corrector_.units()->rows.data()](Index i) {
        b[i] = unit * W[i] * r[i];
    });
}

void NativeIteration::to_given_units(const double* x, ConstSpan y, Span out) const {
    const double* V = is_plain() ? nullptr : corrector_.units()->columns.data();
    for_each_row(std::ssize(y), [=, factor = 1 / unit_](Index i) {
        const double correction = factor * (V != nullptr ? V[i] * y[i] : y[i]);
        out[i] = x != nullptr ? x[i] + correction : correction;
    });
}

Norms NativeIteration::norms_without_null_space(Span v) const {
    corrector_.null_space().remove_from(v);
    Norms found = norms_of(v, working_.equilibration().columns.data(), groups_.labels(), groups_.count());
    for (int k = 0; k < groups_.count(); ++k) {
        found.scaled[k] /= corrector_.weights()[k];
        if (sizes_[k] == 0 && !is_probing_) found.given[k] = found.scaled[k] = 0;
    }
    return found;
}

Norms NativeIteration::size() {
    copy(view(x_), work_);
    return norms_without_null_space(work_);
}

Outcome NativeIteration::find_correction(Stopping stopping, const std::function<bool(double)>& go_on) {
    const Buffer<double> b(r_.size());
    to_iterated_units(r_, residual_ * load(), b);
    has_reference_ = false;
    const auto present_iterate = [&] {
        Vector present(x_.size());
        (*running_)(view(present));
        to_given_units(x_.data(), view(present), view(present));
        return working_.given().layout.solution_to_user(present / f_unit_);
    };
    return corrector_.solve(b, d_, stopping, [&](double step, const Iterate& iterate) {
        running_ = &iterate;
        if (callback_ && !is_probing_) callback_({++steps_, residual_ * step, present_iterate});
        const bool answer = go_on(step);
        running_ = nullptr;
        return answer;
    });
}

Comparison NativeIteration::look() {
    running_ != nullptr ? (*running_)(looked_) : copy(d_, looked_);
    Comparison now;
    if (corrector_.stops_on_error() && corrector_.outer().preconditions_its_residual()) {
        const Buffer<double> r(r_.size());
        to_given_units(nullptr, looked_, work_);
        exact_residual(working_.given(), r_, work_, r);
        now.residual = weighted_norm(r) / load();
    }
    to_given_units(x_.data(), looked_, work_);
    now.iterate = norms_without_null_space(work_);
    if (has_reference_) combine(1, looked_, -1, reference_, work_);
    to_given_units(nullptr, has_reference_ ? work_ : looked_, work_);
    now.change = norms_without_null_space(work_);
    return now;
}

void NativeIteration::remember() {
    copy(looked_, reference_);
    has_reference_ = true;
}

double NativeIteration::given_residual() {
    const Buffer<double> r(r_.size());
    to_given_units(x_.data(), looked_, work_);
    exact_residual(working_.given(), f_, work_, r);
    return norm(r) / f_norm_;
}

void NativeIteration::settle(Span d) const {
    if (!is_probing_ && std::ranges::min(sizes_) == 0) {
        for_each_row(x_.size(),
                     [&, hosts = groups_.hosts()](Index i) { d[i] = sizes_[hosts[i]] == 0 ? -x_[i] : d[i]; });
    }
    const SystemRows K(working_.given());
    for (const int i : groups_.boundary_values()) {
        double rest = r_[i];
        double diagonal = 0;
        K.for_each(i, [&](Index j, double value) {
            if (j == i) diagonal = value;
            if (j != i) rest -= value * d[j];
        });
        if (diagonal != 0) d[i] = rest / diagonal;
    }
}

void NativeIteration::accept() {
    correction_ = norm(d_) / unit_;
    to_given_units(nullptr, d_, d_);
    if (corrector_.stops_on_error()) settle(d_);
    add_correction();
}

void NativeIteration::add_correction() {
    if (!is_plain()) corrector_.null_space().remove_from(d_);
    if (!is_finite(d_)) set_zero(d_);
    if (tail_.size() > 0) combine(1, d_, 1, std::exchange(tail_, {}), d_);
    for_each_row(x_.size(), [x = x_.data(), d = d_.data()](Index i) {
        const double before = std::exchange(x[i], x[i] + d[i]);
        d[i] = rounding_of_sum(before, d[i], x[i]);
    });
    recompute_residual();
    if (corrector_.stops_on_error() && !is_probing_ &&
        residual_ * load_ < rounding_floor * weighted_norm(terms_))
        keep_tail();
}

void NativeIteration::keep_tail() {
    tail_ = std::exchange(d_, Buffer<double>(x_.size()));
    exact_residual(working_.given(), r_, tail_, work_);
    std::swap(r_, work_);
    corrector_.null_space().remove_inconsistency(r_);
    residual_ = weighted_norm(r_) / load_;
}

PerGroup NativeIteration::hidden_fields() {
    const SystemRows K(working_.given());
    const double* R = working_.equilibration().rows.data();
    const double* q = working_.equilibration().columns.data();
    const double* x = x_.data();
    const auto of_its_block = [&, &may_be_small = working_.may_be_small()](Index i) {
        double sum = 0;
        if (may_be_small[i]) return sum;
        K.for_each_in_field(i, i < K.n() ? 0 : 1,
                            [&](Index j, double value) { sum += std::abs(value * x[j]); });
        return R[i] * sum;
    };
    const auto norms = [&, labels = groups_.labels()](const auto& value) {
        return norms_by(labels, groups_.count(), [&](Index i) {
            const std::optional<double> found =
                labels[i] < groups_.count() ? value(i, labels[i]) : std::nullopt;
            return std::pair(found.value_or(0), found ? 1.0 : 0);
        });
    };
    return hidden_shares([&](Index i) { return x[i] / q[i]; }, [&](Index i) { return R[i] * terms_[i]; },
                         of_its_block, norms);
}

ResidualCheck NativeIteration::check() {
    if (is_plain()) exact_residual(working_.given(), f_, view(x_), reference_, terms_);
    const ConstSpan r = is_plain() ? reference_ : r_;
    ResidualCheck found{.x = size(),
                        .residual = is_plain() ? norm(r) / load_ : residual_,
                        .rounded = rounded_residual_,
                        .given = std::hypot(given_residuals_[0], given_residuals_[1]),
                        .terms = PerGroup(groups_.count()),
                        .correction = correction_,
                        .deflated_error = Norms::zero(groups_.count())};
    const double* R = working_.equilibration().rows.data();
    PerGroup terms;
    std::tie(found.backward, terms) = norms_by(
        groups_.labels(), groups_.count(), [&](Index i) { return std::pair(R[i] * r[i], R[i] * terms_[i]); });
    const PerGroup loads = norms_of(f_, R, groups_.labels(), groups_.count()).given;
    for (int k = 0; k < groups_.count(); ++k) {
        found.terms[k] = terms[k] / corrector_.weights()[k];
        found.is_loaded.push_back(loads[k] > 0);
        if (sizes_[k] == 0) found.backward[k] = 0;
        if (found.backward[k] > 0)
            found.backward[k] /= std::max(terms[k], found.x.scaled[k] * corrector_.weights()[k]);
    }
    // Rounding errors along a near-null vector leave next to no residual, but the coarse problem finds them.
    if (corrector_.deflation().size() > 0) {
        const Buffer<double> b(r_.size());
        to_iterated_units(r, found.residual * load_, b);
        corrector_.deflation().solve_coarse(b, work_);
        to_given_units(nullptr, work_, work_);
        found.deflated_error = norms_without_null_space(work_);
    }
    return found;
}

}  // namespace saddlebench
