#pragma once

#include <saddlebench/solvers/fields/field.hpp>

namespace saddlebench::launcher {

/// The ε for which a diffusion A acts as ε·diag(A) on a smooth flow, because of walls or a time step.
/// It is 0 where that is too little to matter to the Schur complement, as in a box. A is in the user's units.
double drag_of(const SparseMatrix& A, const FieldStructure& field);

}  // namespace saddlebench::launcher
