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
    : structure([this]() -> const FieldStructure& { return structure_(); }),
      given_(given),
      equilibration_(equilibrate(given)),
      scaled_(settings.scale == Scale::on ? std::optional(scaled_copy(given, settings, equilibration_))
                                          : std::nullopt),
      // Without scaling the paper's protocol may be running, whose hundreds of steps do pay for a copy.
      K_(system(), is_scaled() ? SystemOperator::Copy::of_a_stencil : SystemOperator::Copy::always),
      thinning_(thin(given, scaling())),
      structure_(structure_on_demand(sparse_given())),
      fields_(given.fields.empty() && settings.accuracy ? structure().fields(given) : given.fields),
      extents_(extents_of(given, fields_)) {}

const System& WorkingSystem::sparse_system() const {
    if (!thinning_) return system();
    if (!is_scaled()) return thinning_->sparse;
    return scaled_sparse_ ? *scaled_sparse_ : scaled_sparse_.emplace(scaled(thinning_->sparse, scaling()));
}

const Modes& WorkingSystem::modes() const {
    return modes_ ? *modes_ : modes_.emplace(find_modes(given_, scaling(), structure(), dense_unknowns()));
}

std::vector<WorkingSystem::Extent> WorkingSystem::extents_of(const System& system,
                                                             const std::vector<int>& fields) {
    if (fields.empty()) return {{0, system.n()}, {system.n(), system.size()}};
    std::vector<Extent> extents(std::ranges::max(fields) + 1, {system.size(), 0});
    for (Index i = 0; i < system.size(); ++i) {
        Extent& extent = extents[fields[i]];
        extent = {std::min(extent.first, i), i + 1};
    }
    return extents;
}

FieldNorms WorkingSystem::norms(ConstSpan x) const {
    const Vector& q = comparable_units();
    FieldNorms found{.count = static_cast<int>(extents_.size())};
    for (int field = 0; field < found.count; ++field) {
        const auto [first, end] = extents_[field];
        if (first == end) continue;
        const double unit = unit_scale(q[first]);  // a power of two that keeps the squares in range
        const auto own = [&](Index i) { return fields_.empty() || fields_[i] == field ? x[i] : 0; };
        found.given[field] = norm_over(first, end - first, [&](Index i) { return own(i) * unit; }) / unit;
        found.scaled[field] = norm_over(first, end - first, [&](Index i) { return own(i) / q[i]; });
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
        PerField<double> sums{};
        K.for_each(i, [&](Index j, double value) {
            const int field = fields_.empty() ? given_.field_at(j) : fields_[j];
            sums[field] += zero[field] ? std::abs(value) * q[j] : std::abs(value);
        });
        double reach = 0;
        for (int field = 0; field < size.count; ++field)
            reach += sums[field] * (zero[field] ? size.beside(field) : size.given[field]);
        return r[i] == 0 ? 0 : r[i] / std::max(reach, std::abs(r[i]));
    };
    return {.scaled = r_norm / f_norm,
            .backward = r_norm / (x_norm + f_norm),
            .least_error = std::min(1.0, norm_over(0, given_.size(), share_of_row))};
}

}  // namespace saddlebench
