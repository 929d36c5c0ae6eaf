#pragma once

// What a method does about dense rows and columns, which would fill its subsystems.
//
// With K = K̃ + UᵀV, the preconditioner P̃ is made from the sparse K̃, and P = P̃ + UᵀV is applied. So P - K is
// P̃ - K̃, and the dense rows add nothing to what P gets wrong.

#include <saddlebench/solvers/accuracy/notes.hpp>
#include <saddlebench/solvers/selection/working_system.hpp>

namespace saddlebench {

/// What the preconditioner is made without. Null where it takes K as it is.
const Thinning* thinning_for(const MethodChoice& preconditioner, const WorkingSystem& working);

/// Whether P̃ + UᵀV suits the outer method. It is not definite merely because P̃ is.
bool may_restore_dense_rows(const Settings& settings);

/// Says what P is. `are_restored` is false where it is P̃ alone.
Note note_on_dense_rows(const MethodChoice& preconditioner, const Thinning& thinning, bool are_restored);

}  // namespace saddlebench
