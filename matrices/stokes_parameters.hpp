#pragma once

namespace saddlebench {

/// Example 1 of Wu and Salkuyeh: upwind differences for Stokes flow on the unit square or cube.
struct StokesParameters {
    int s = 16;           ///< grid points in each direction
    double mu = 1;        ///< viscosity
    double k = 2;         ///< C = k B diag(rho)
    double contrast = 1;  ///< rho = contrast^y along the last direction y; 1 gives C = kB
    int dim = 2;          ///< 2 or 3
};

/// Throws the InputError that `stokes` would, without building anything.
void validate(const StokesParameters& parameters);

}  // namespace saddlebench
