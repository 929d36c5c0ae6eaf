#pragma once

#include <algorithm>
#include <functional>

#include <saddlebench/matrices/system.hpp>
#include <saddlebench/solvers/structure/fields/character.hpp>
#include <saddlebench/solvers/structure/fields/nodes.hpp>
#include <saddlebench/solvers/structure/fields/states.hpp>

namespace saddlebench {

/// What a system shows of its first field, the unknowns of A.
struct FieldStructure {
    /// The system is in the user's units.
    explicit FieldStructure(const System& system);

    MassPart mass_part;  ///< `character` is that of the rest, and `components` has it apart
    Character character;
    Components components;
    Nodes nodes;
    States states;
    /// In its columns, what the system's coordinates or modes say that A nearly annihilates. Else empty.
    Eigen::MatrixXd near_null;

    /// Where A shows two fields, the field of each unknown of K, as in `System::fields`. Otherwise empty.
    [[nodiscard]] std::vector<int> fields(const System& system) const;

    /// For each unknown of A, one that stands for its node. A node may lack components, as on a sliding
    /// support.
    [[nodiscard]] std::vector<int> first_of_each_node() const;

    /// The unknowns that A leaves to themselves, such as those with a Dirichlet condition.
    [[nodiscard]] Index count_apart() const;
    /// About how many nodes lie along a side of the domain, if that is a square or a cube.
    [[nodiscard]] double nodes_across() const;
    /// About |w|L/ν, for the domain's side L and the mean speed |w|.
    [[nodiscard]] double reynolds() const { return 2 * character.peclet * nodes_across(); }
    /// About L²/νΔt, for a time step Δt.
    [[nodiscard]] double inertia() const { return 4 * character.reaction * nodes_across() * nodes_across(); }
    /// Whether convection outweighs both diffusion and a time step.
    [[nodiscard]] bool is_convective() const {
        // From these on, a term for it in the Schur complement saves steps.
        constexpr double least_reynolds = 30;
        constexpr double least_share_of_inertia = 0.1;
        return reynolds() > std::max(least_reynolds, least_share_of_inertia * inertia());
    }
};

/// Finds the structure at the first call of it or of any copy. The system must outlive them.
std::function<const FieldStructure&()> structure_on_demand(const System& system);

}  // namespace saddlebench
