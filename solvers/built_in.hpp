#pragma once

// The built-in entries. Each is defined in a file of its own, and the build registers every line here, in
// this order.

#include <saddlebench/solvers/registry.hpp>

namespace saddlebench {

GeneratorEntry stokes_generator();
GeneratorEntry cavity_generator();
GeneratorEntry step_generator();
GeneratorEntry sinker_generator();
GeneratorEntry darcy_generator();
GeneratorEntry double_saddle_generator();
GeneratorEntry complex_symmetric_generator();
GeneratorEntry control_generator();
GeneratorEntry maxwell_generator();

OuterMethodEntry fgmres_method();
OuterMethodEntry stationary_method();
OuterMethodEntry minres_method();
OuterMethodEntry gcr_method();
OuterMethodEntry gmres_method();
OuterMethodEntry cg_method();

// Beside those of the catalogue.
PreconditionerEntry whole_lu();
PreconditionerEntry modified_augmented_lagrangian();
PreconditionerEntry whole_mumps();
PreconditionerEntry whole_multifrontal();
PreconditionerEntry whole_by_the_backend();
PreconditionerEntry null_space_method();

BackendEntry iterative_backend();
BackendEntry direct_backend();
BackendEntry cg_backend();
BackendEntry gmres_backend();
BackendEntry cholmod_backend();
BackendEntry umfpack_backend();
BackendEntry amg_backend();
BackendEntry incomplete_cholesky_backend();
BackendEntry incomplete_lu_backend();
BackendEntry mumps_backend();
BackendEntry multifrontal_backend();

}  // namespace saddlebench
