#pragma once

#include <saddlebench/matrices/generators/elements/taylor_hood.hpp>

namespace saddlebench::elements {

/// 1 outside the blob in the middle of the unit cube, and `contrast` inside it.
ScalarField sinker_viscosity(int dim, double contrast);

/// -div(2μ ε(u)) + ∇p = force and div u = 0 in the unit cube, with u = 0 on its boundary. Mp is weighted by
/// 1/μ, which makes it an approximation of the Schur complement.
System variable_viscosity_system(const TaylorHood& spaces, const ScalarField& mu, const VectorField& force);

}  // namespace saddlebench::elements
