#include <saddlebench/solvers/structure/fields/field.hpp>

#include <algorithm>
#include <cmath>
#include <memory>
#include <numeric>
#include <optional>

#include <saddlebench/solvers/structure/fields/rigid_motions.hpp>

namespace saddlebench {
namespace {

Components components_of(const System& system, const MassPart& mass_part) {
    Components found = find_components(system.A, system.components, mass_part);
    if (system.coordinates.empty() || found.count > 1 || !system.components.empty()) return found;
    return find_components(system.A, axes_by_coordinates(system), mass_part);
}

}  // namespace

FieldStructure::FieldStructure(const System& system)
    : mass_part(system.A),
      character(find_character(system.A, mass_part)),
      // The components of a mass matrix need not be told apart.
      components(character.kind != Character::Kind::mass ? components_of(system, mass_part) : Components()),
      nodes(find_nodes(system.A, system.Bt, components)),
      states(character.kind == Character::Kind::mass ? find_states(system) : States()),
      near_null(given_near_null_vectors(system, components)) {
    components.alike = {};
}

std::vector<int> FieldStructure::fields(const System& system) const {
    if (mass_part.size() == 0 && !states.exist()) return {};
    const auto is_apart = [&](Index i) {
        if (!states.exist()) return mass_part.has(i);
        return states.constraint_of[i] < 0 || states.of_constraint[states.constraint_of[i]] != i;
    };
    std::vector<int> found(system.size(), 2);
    for (Index i = 0; i < system.n(); ++i) found[i] = is_apart(i) == is_apart(0) ? 0 : 1;
    return std::ranges::count(found, 1) > 0 ? found : std::vector<int>();
}

std::vector<int> FieldStructure::first_of_each_node() const {
    const std::vector<int>& labels = components.labels;
    std::vector<int> first(labels.size());
    std::iota(first.begin(), first.end(), 0);
    for (Index k = 0; k < std::ssize(nodes.unknowns); ++k)
        first[nodes.unknowns[k]] = nodes.unknowns[k - k % components.count];
    if (!nodes.unknowns.empty() || components.count > Components::most) return first;

    // Where the numbering is node by node, a node ends before a component that it has already.
    std::vector<int> in_turn = first;
    double unknowns = 0;
    double runs = 0;
    for (int i = 0, last = -1; i < std::ssize(labels); ++i) {
        if (labels[i] == Components::apart) continue;
        const bool continues = last >= 0 && labels[i] > labels[last] && i - in_turn[last] < components.count;
        if (continues) in_turn[i] = in_turn[last];
        ++unknowns;
        runs += continues ? 0 : 1;
        last = i;
    }
    return std::lround(unknowns / std::max(runs, 1.0)) == components.count ? in_turn : first;
}

Index FieldStructure::count_apart() const {
    return std::count(components.labels.begin(), components.labels.end(), Components::apart) -
           mass_part.size();
}

double FieldStructure::nodes_across() const {
    const int dimension = components.count == 3 ? 3 : 2;
    return std::pow(
        static_cast<double>(std::max<Index>(std::ssize(components.labels) - mass_part.size(), 0)) / dimension,
        1.0 / dimension);
}

std::function<const FieldStructure&()> structure_on_demand(const System& system) {
    return [&system, found = std::make_shared<std::optional<FieldStructure>>()]() -> const FieldStructure& {
        return *found ? **found : found->emplace(system);
    };
}

}  // namespace saddlebench
