#pragma once

#include <saddlebench/matrices/generators/elements/raviart_thomas.hpp>

namespace saddlebench::elements {

inline constexpr double aquifer_side = 100;  // m

/// Water's viscosity over the permeability, in Pa·s/m². The permeability falls from 1e-12 m² by `contrast`.
ScalarField aquifer_resistance(int dim, double contrast);

/// resistance·u + ∇p = 0 and div u = source in the aquifer. The pressure is given at the two ends of the
/// first direction, and nothing flows through the other sides.
System porous_flow_system(const RaviartThomas& space, const ScalarField& resistance,
                          const ScalarField& end_pressure, const ScalarField& source);

}  // namespace saddlebench::elements
