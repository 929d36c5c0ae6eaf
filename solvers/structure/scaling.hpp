#pragma once

#include <saddlebench/matrices/system.hpp>

namespace saddlebench {

/// R and Q such that R·K·Q has a unit diagonal in A and in the Schur complement's approximation, and rows of
/// C as long as those of B. The units of K's block rows and block columns do not change R·K·Q.
Scaling equilibrate(const System& system);

/// The scaling with the same diagonal of R·K·Q under which that is symmetric, but for the sign of its
/// constraints. It is returned as it is unless A and D are symmetric and C is a positive multiple of B.
Scaling symmetrised(const System& system, Scaling scaling);

/// The blocks of R·K·Q, with what the system carries. It has no right-hand side.
System scaled(const System& system, Scaling scaling);

/// An auxiliary matrix in the units of a scaled system.
SparseMatrix scaled(const AuxiliaryMatrix& auxiliary, const System& scaled_system);

}  // namespace saddlebench
