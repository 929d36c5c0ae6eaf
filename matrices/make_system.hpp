#pragma once

#include <saddlebench/matrices/block_form.hpp>
#include <saddlebench/matrices/split.hpp>
#include <saddlebench/matrices/system.hpp>

// Each function takes any sparse Eigen matrix, sets f = K·1, and throws InputError for blocks that do not
// fit, and for a K, A or D with only one triangle. Orders and signs are brought to the form [A Bᵀ; -C D] with
// a note; right-hand sides and solutions stay those of the system as it was given.

namespace saddlebench {

/// The system of a whole matrix K.
System make_system(SparseMatrix K, const Split& split = AutomaticSplit{});

/// The same for a K with these fields, as in `set_fields`. An automatic split is then made of whole fields.
System make_system(SparseMatrix K, const Split& split, const std::vector<int>& fields);

/// The system of K = [A Bᵀ; -C D]. B and C are m×n, and D is m×m or left out.
System make_system(SparseMatrix A, SparseMatrix B, SparseMatrix C, SparseMatrix D = {});

/// The system of K = [A Bᵀ; B -D] or of K = [A Bᵀ; -B D], as the form says.
System make_system(SparseMatrix A, SparseMatrix B, BlockForm form, SparseMatrix D = {});

/// Replaces f by one in the user's order and signs. The exact solution is then unknown.
void set_rhs(System& system, Vector f);

/// The system with new values of K, given in the user's order and signs. The split and all else stay, but the
/// exact solution is then unknown.
System with_values(const System& system, SparseMatrix K);

/// Adds an auxiliary matrix on one field: n×n, m×m, or as large as K, of which that field's block is taken.
/// "Mu" is on the first field, and "Mp", "Ap" and "Fp" are on the second. A mostly negative diagonal is made
/// positive. A formula can also use a matrix of another name in any other shape. In the real form of a
/// complex system, a matrix of the complex system's sizes acts on the real and on the imaginary parts.
void set_auxiliary(System& system, const std::string& name, SparseMatrix matrix);

/// Names up to nine fields: by the sizes of consecutive ones, or by a number for every row of K, of which the
/// least stands for the first field. The error is then estimated for each. A field must lie within one block.
void set_fields(System& system, const std::vector<int>& fields);

/// Says which component of a vector field each unknown is: n numbers, or one for every row of K.
void set_components(System& system, const std::vector<int>& components);

/// Gives vectors that K annihilates or nearly so, such as rigid motions, for a solve that stops on the error.
/// Each has an entry for every row of K, or for every unknown of one field.
void set_modes(System& system, const std::vector<Vector>& modes);

/// Says where the unknowns of A lie, from which multigrid gets the rigid motions. There is a vector for each
/// of two or three axes. It has an entry for each unknown of A, for each row of K, or for each node.
void set_coordinates(System& system, const std::vector<Vector>& axes);

/// K in the user's order and signs.
SparseMatrix user_matrix(const System& system);

}  // namespace saddlebench
