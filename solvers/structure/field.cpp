#include <saddlebench/solvers/structure/field.hpp>

#include <algorithm>
#include <cmath>
#include <memory>
#include <optional>

namespace saddlebench {

FieldStructure::FieldStructure(const System& system)
    : character(find_character(system.A)),
      // The components of a mass matrix need not be told apart.
      components(character.kind != Character::Kind::mass ? find_components(system.A, system.components)
                                                         : Components()),
      nodes(find_nodes(system.A, system.Bt, components)) {
    components.alike = {};
}

Index FieldStructure::count_apart() const {
    return std::count(components.labels.begin(), components.labels.end(), Components::apart);
}

double FieldStructure::nodes_across() const {
    const int dimension = components.count == 3 ? 3 : 2;
    return std::pow(static_cast<double>(components.labels.size()) / dimension, 1.0 / dimension);
}

std::function<const FieldStructure&()> structure_on_demand(const System& system) {
    return [&system, found = std::make_shared<std::optional<FieldStructure>>()]() -> const FieldStructure& {
        return *found ? **found : found->emplace(system);
    };
}

}  // namespace saddlebench
