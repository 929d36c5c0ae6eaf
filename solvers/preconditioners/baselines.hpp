#pragma once

// The methods that the paper's four are measured against.

#include <saddlebench/solvers/registry.hpp>

namespace saddlebench {

PreconditionerEntry no_preconditioner();
PreconditionerEntry generalised_shift_splitting();
PreconditionerEntry block_diagonal();
PreconditionerEntry block_triangular();
PreconditionerEntry whole_lu();

}  // namespace saddlebench
