#pragma once

#include <saddlebench/matrices/split.hpp>
#include <saddlebench/matrices/system.hpp>

// Each function takes any sparse Eigen matrix, sets f = K·1, and throws InputError for blocks that do not
// fit. Orders and signs are brought to the form [A Bᵀ; -C D] with a note; right-hand sides and solutions
// stay those of the system as it was given.

namespace saddlebench {

/// The system of a whole matrix K.
System make_system(SparseMatrix K, const Split& split = AutomaticSplit{});

/// The system of K = [A Bᵀ; -C D]. B and C are m×n, and D is m×m or left out.
System make_system(SparseMatrix A, SparseMatrix B, SparseMatrix C, SparseMatrix D = {});

/// Replaces f by one in the user's order and signs. The exact solution is then unknown.
void set_rhs(System& system, Vector f);

/// K in the user's order and signs.
SparseMatrix user_matrix(const System& system);

}  // namespace saddlebench
