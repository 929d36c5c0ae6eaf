#pragma once

#include <saddlebench/matrices/system.hpp>
#include <saddlebench/solvers/structure/fields/components.hpp>

namespace saddlebench {

/// The axis along which each unknown of A moves, as far as the system's coordinates alone show it. The
/// unknowns at one point are taken to follow the axes in their order.
std::vector<int> axes_by_coordinates(const System& system);

/// A column for the translation along each component.
Eigen::MatrixXd translations(const Components& components);

/// The translations, with the rotations from the system's coordinates, or else with its modes. Empty where it
/// has neither.
Eigen::MatrixXd given_near_null_vectors(const System& system, const Components& components);

}  // namespace saddlebench
