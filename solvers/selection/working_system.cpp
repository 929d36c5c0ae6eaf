#include <saddlebench/solvers/selection/working_system.hpp>

#include <cmath>

#include <saddlebench/solvers/kernels/vector_ops.hpp>
#include <saddlebench/solvers/structure/properties.hpp>
#include <saddlebench/solvers/structure/scaling.hpp>
#include <saddlebench/solvers/structure/system_rows.hpp>

namespace saddlebench {
namespace {

/// The 2-norm of value(i) over [first, first + count).
template <class Value>
double norm_over(Index first, Index count, const Value& value) {
    return std::sqrt(sum_over_rows(count, [&](Index k) {
        const double entry = value(first + k);
        return entry * entry;
    }));
}

}  // namespace

WorkingSystem::WorkingSystem(const System& given, Scale scale)
    : structure(structure_on_demand(given)),
      given_(given),
      unapplied_(equilibrate(given)),
      scaled_(scale == Scale::on ? std::optional(scaled(given, std::move(unapplied_))) : std::nullopt),
      // Without scaling the paper's protocol may be running, whose hundreds of steps do pay for a copy.
      K_(system(), scale == Scale::on ? SystemOperator::Copy::of_a_stencil : SystemOperator::Copy::always),
      has_constant_pressure_(has_constant_pressure_null_space(given)),
      has_dependent_constraints_(constraints_sum_to_zero(given)) {}

double WorkingSystem::unit_of(int field) const {
    const Index first = field * given_.n();
    return first < given_.size() ? unit_scale(scaling().columns[first]) : 1;
}

double WorkingSystem::constant_pressure(ConstSpan x) const {
    if (!has_constant_pressure_) return 0;
    const ConstSpan p = x.last(given_.m());
    return sum_over_rows(given_.m(), [&](Index k) { return p[k]; }) / static_cast<double>(given_.m());
}

FieldNorms WorkingSystem::norms(ConstSpan x) const {
    const Vector& q = scaling().columns;
    FieldNorms found;
    for (const int field : {0, 1}) {
        const Index first = field * given_.n();
        const Index count = field == 0 ? given_.n() : given_.m();
        const double constant = field == 0 ? 0 : constant_pressure(x);
        const double unit = unit_of(field);
        found.given[field] = norm_over(first, count, [&](Index i) { return (x[i] - constant) * unit; });
        found.scaled[field] = norm_over(first, count, [&](Index i) { return (x[i] - constant) / q[i]; });
    }
    return found;
}

void WorkingSystem::remove_constant_pressure(Span x) const {
    const double constant = constant_pressure(x);
    for (double& p : x.last(given_.m())) p -= constant;
}

double WorkingSystem::remove_inconsistency(Span r) const {
    if (!has_dependent_constraints_) return 0;
    // wᵀK = 0 for w = [0; 1], so R⁻¹w is orthogonal to the range of R·K·Q.
    const Index n = given_.n();
    const Vector& R = scaling().rows;
    const double w_norm = norm_over(n, given_.m(), [&](Index i) { return 1 / R[i]; });
    const double part = sum_over_rows(given_.m(), [&](Index k) { return r[n + k]; }) / w_norm;
    for_each_row(given_.m(), [&](Index k) { r[n + k] -= part / (R[n + k] * w_norm) / R[n + k]; });
    return std::abs(part);
}

double WorkingSystem::scaled_norm(ConstSpan v) const {
    return norm_over(0, given_.size(), [&, R = scaling().rows.data()](Index i) { return R[i] * v[i]; });
}

ResidualCheck WorkingSystem::check(ConstSpan f, ConstSpan x, ConstSpan r, PerField<bool> zero) const {
    const Vector& R = scaling().rows;
    const Vector& q = scaling().columns;
    const double r_norm = scaled_norm(r);
    if (r_norm == 0) return {};
    const double f_norm = scaled_norm(f);
    const double x_norm = norm_over(0, given_.size(), [&](Index i) { return x[i] / q[i]; });

    // |rᵢ| ≤ Σ |kᵢⱼ||eⱼ| for the error e. So rᵢ over the same sum with the fields' norms bounds it from
    // below.
    const FieldNorms size = norms(x);
    const PerField<double> given_size{size.given[0] / unit_of(0), size.given[1] / unit_of(1)};
    const SystemRows K(given_);
    const auto share_of_row = [&](Index i) {
        double reach = 0;
        for (const int field : {0, 1}) {
            double sum = 0;
            if (zero[field]) {
                K.for_each_in_field(i, field, [&](Index j, double value) { sum += std::abs(value) * q[j]; });
            } else {
                K.for_each_in_field(i, field, [&](Index, double value) { sum += std::abs(value); });
            }
            reach += sum * (zero[field] ? size.scaled[1 - field] : given_size[field]);
        }
        return r[i] == 0 ? 0 : r[i] / std::max(reach, std::abs(r[i]));
    };
    const double in_constraints = norm_over(given_.n(), given_.m(), [&](Index i) { return R[i] * r[i]; });
    return {.scaled = r_norm / f_norm,
            .backward = r_norm / (x_norm + f_norm),
            .least_error = std::min(1.0, norm_over(0, given_.size(), share_of_row)),
            .mostly_in_constraints = in_constraints > 0.5 * r_norm};
}

}  // namespace saddlebench
