#include <saddlebench/solvers/solve/working_system.hpp>

#include <saddlebench/solvers/registry.hpp>
#include <saddlebench/solvers/settings/resolution.hpp>
#include <saddlebench/solvers/structure/scaling.hpp>

namespace saddlebench {
namespace {

/// Takes the equilibration over, unless the outer method needs a symmetric one instead.
System scaled_copy(const System& given, const ResolvedSettings& settings, Scaling& equilibration) {
    const bool needs_symmetry = registry().outer_method(settings.outer.name).needs_symmetry;
    return scaled(given,
                  needs_symmetry ? symmetrised(given, equilibration) : std::exchange(equilibration, {}));
}

}  // namespace

WorkingSystem::WorkingSystem(const System& given, const ResolvedSettings& settings)
    : structure([this]() -> const FieldStructure& { return structure_(); }),
      given_(given),
      equilibration_(equilibrate(given)),
      scaled_(settings.scale == Scale::on ? std::optional(scaled_copy(given, settings, equilibration_))
                                          : std::nullopt),
      // Without scaling the paper's protocol may be running, whose hundreds of steps do pay for a copy.
      K_(system(), is_scaled() ? SystemOperator::Copy::of_a_stencil : SystemOperator::Copy::always),
      thinning_(thin(given, scaling())),
      reduction_(settings.presolve == Presolve::on && given.complex_form != ComplexForm::stacked
                     ? reduce(thinned_given(), scaling())
                     : std::nullopt),
      structure_(structure_on_demand(sparse_given())),
      stops_on_error_(settings.accuracy.has_value()) {}

const System& WorkingSystem::in_working_units(const System& part, std::optional<System>& copy) const {
    if (!is_scaled()) return part;
    return copy ? *copy : copy.emplace(scaled(part, scaling()));
}

const System& WorkingSystem::thinned_system() const {
    return thinning_ ? in_working_units(thinning_->sparse, scaled_thinned_) : system();
}

const System& WorkingSystem::sparse_system() const {
    return reduction_ ? in_working_units(reduction_->core, scaled_core_) : thinned_system();
}

const NodeGraph& WorkingSystem::graph() const {
    return graph_ ? *graph_ : graph_.emplace(SystemRows(factored_system()), &structure());
}

Fill WorkingSystem::fill() const {
    // Both are serial, and a solve will need the groups.
    const NodeGraph& nodes = graph();
    for_each_part(
        2, [&](Index part) { part == 0 ? static_cast<void>(nodes.fill()) : static_cast<void>(groups()); });
    return nodes.fill();
}

const std::vector<bool>& WorkingSystem::may_be_small() const {
    if (!may_be_small_.empty()) return may_be_small_;
    may_be_small_.resize(given_.size());
    if (reduction_) {
        for (const int i : reduction_->supported) may_be_small_[i] = true;
    }
    const Components& components = structure().components;
    const SparseMatrix& Bt = sparse_given().Bt;
    if (structure().nodes.have_like_blocks && is_gradient(Bt)) {
        for (Index i = 0; i < given_.n(); ++i) {
            if (components.labels[i] != Components::apart && Bt.row(i).nonZeros() > 0)
                may_be_small_[i] = true;
        }
    }
    return may_be_small_;
}

const Modes& WorkingSystem::modes() const {
    return modes_ ? *modes_ : modes_.emplace(find_modes(given_, scaling(), structure(), dense_unknowns()));
}

const Groups& WorkingSystem::groups() const {
    if (groups_) return *groups_;
    const bool seeks_fields = given_.fields.empty() && stops_on_error_;
    return groups_.emplace(given_, equilibration(), seeks_fields ? structure().fields(given_) : given_.fields,
                           dense_unknowns());
}

}  // namespace saddlebench
