#include <saddlebench/solvers/selection/working_system.hpp>

#include <cmath>

#include <saddlebench/solvers/accuracy/goal.hpp>
#include <saddlebench/solvers/kernels/vector_ops.hpp>
#include <saddlebench/solvers/registry.hpp>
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

/// Takes the equilibration over, unless the outer method needs a symmetric one instead.
System scaled_copy(const System& given, const Settings& settings, Scaling& equilibration) {
    const bool needs_symmetry = registry().outer_method(outer_choice(settings).name).needs_symmetry;
    return scaled(given,
                  needs_symmetry ? symmetrised(given, equilibration) : std::exchange(equilibration, {}));
}

}  // namespace

WorkingSystem::WorkingSystem(const System& given, const Settings& settings)
    : structure(structure_on_demand(given)),
      given_(given),
      equilibration_(equilibrate(given)),
      scaled_(settings.scale == Scale::on ? std::optional(scaled_copy(given, settings, equilibration_))
                                          : std::nullopt),
      // Without scaling the paper's protocol may be running, whose hundreds of steps do pay for a copy.
      K_(system(), is_scaled() ? SystemOperator::Copy::of_a_stencil : SystemOperator::Copy::always) {}

const Modes& WorkingSystem::modes() const {
    return modes_ ? *modes_ : modes_.emplace(find_modes(given_, scaling(), structure()));
}

double WorkingSystem::unit_of(int field) const {
    const Index first = field * given_.n();
    return first < given_.size() ? unit_scale(comparable_units()[first]) : 1;
}

FieldNorms WorkingSystem::norms(ConstSpan x) const {
    const Vector& q = comparable_units();
    FieldNorms found;
    for (const int field : {0, 1}) {
        const Index first = field * given_.n();
        const Index count = field == 0 ? given_.n() : given_.m();
        const double unit = unit_of(field);
        found.given[field] = norm_over(first, count, [&](Index i) { return x[i] * unit; }) / unit;
        found.scaled[field] = norm_over(first, count, [&](Index i) { return x[i] / q[i]; });
    }
    return found;
}

double WorkingSystem::scaled_norm(ConstSpan v) const {
    return norm_over(0, given_.size(), [&, R = scaling().rows.data()](Index i) { return R[i] * v[i]; });
}

ResidualCheck WorkingSystem::check(ConstSpan f, ConstSpan x, ConstSpan r, const FieldNorms& size,
                                   PerField<bool> zero) const {
    const Vector& q = comparable_units();
    const double r_norm = scaled_norm(r);
    if (r_norm == 0) return {};
    const double f_norm = scaled_norm(f);
    const double x_norm = norm_over(0, given_.size(), [&](Index i) { return x[i] / q[i]; });

    // |rᵢ| ≤ Σ |kᵢⱼ||eⱼ| for the error e. So rᵢ over the same sum with the fields' norms bounds it from
    // below.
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
            reach += sum * (zero[field] ? size.scaled[1 - field] : size.given[field]);
        }
        return r[i] == 0 ? 0 : r[i] / std::max(reach, std::abs(r[i]));
    };
    return {.scaled = r_norm / f_norm,
            .backward = r_norm / (x_norm + f_norm),
            .least_error = std::min(1.0, norm_over(0, given_.size(), share_of_row))};
}

}  // namespace saddlebench
