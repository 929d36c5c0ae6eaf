#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include <saddlebench/matrices/types.hpp>

namespace saddlebench {

/// How the solver's rows and unknowns relate to the user's. Norms are the same in both.
struct Layout {
    std::vector<int> order;         ///< Position i holds the user's unknown order[i]. Empty: the same order.
    std::vector<bool> negated_row;  ///< Row i is minus the user's row order[i]. Empty: no row is.

    [[nodiscard]] Index user_position(Index i) const { return order.empty() ? i : order[i]; }
    /// A right-hand side of the user's system as one of ours.
    [[nodiscard]] Vector rhs_from_user(const Vector& f) const;
    /// Our unknowns in the user's order.
    [[nodiscard]] Vector solution_to_user(const Vector& x) const;
    [[nodiscard]] Vector solution_from_user(const Vector& x) const;
};

/// The diagonal matrices R and Q of an equilibrated R·K·Q, in the order of the blocks.
struct Scaling {
    Vector rows;
    Vector columns;
};

/// A matrix that some methods need beside K, such as the pressure mass matrix "Mp". It has the order of its
/// field.
struct AuxiliaryMatrix {
    /// `neither` is for any other shape, which only a formula can use. Such a matrix is never scaled.
    enum class Field { first, second, neither };
    Field field = Field::second;
    SparseMatrix matrix;
    bool is_negated = false;         ///< it was given with the other sign
    bool is_of_the_problem = false;  ///< the problem's formula defines it, so that its name is surely meant
};

/// How a real system stands for a complex one that was read.
enum class ComplexForm {
    none,
    stacked,  ///< K is [W, -T; T, W], and a vector has all its real parts and then its imaginary ones
    in_turns  ///< K is real, and the right-hand sides are the real and the imaginary part of each in turn
};

/// K x = f with K = [A Bᵀ; -C D]. The blocks are compressed, with sorted rows and no stored zeros.
struct System {
    SparseMatrix A;   ///< n×n
    SparseMatrix Bt;  ///< Bᵀ, n×m
    SparseMatrix C;   ///< m×n
    SparseMatrix D;   ///< m×m, without entries unless the system is stabilised

    Vector rhs;                      ///< f as the user gave it, in the user's order and signs
    std::optional<Vector> solution;  ///< the exact x in the user's order, where it is known
    Layout layout;
    std::vector<std::string> notes;  ///< what was assumed or changed on the way in
    std::map<std::string, AuxiliaryMatrix, std::less<>> auxiliary = {};
    /// Of each unknown of A, such as 0 for uₓ and 1 for u_y. Empty if they are not known.
    std::vector<int> components = {};
    /// Empty, but in the equilibrated copy that a Solver makes for its preconditioner.
    Scaling scaling = {};
    /// The columns after the first, where a file held several right-hand sides. `Solver::solve()` takes only
    /// `rhs`.
    std::vector<Vector> further_rhs = {};
    /// Vectors that K nearly annihilates, such as rigid motions, in the order of the blocks.
    std::vector<Vector> modes = {};
    /// The field of each unknown, from 0 and in the order of the blocks, as `set_fields` leaves it. Each
    /// field lies within one block. Where this is empty, the two blocks are the fields.
    std::vector<int> fields = {};
    ComplexForm complex_form = ComplexForm::none;
    /// A vector for each axis, with the position of each unknown of A, or of each node. Empty if not known.
    std::vector<Vector> coordinates = {};

    [[nodiscard]] Index n() const { return A.rows(); }
    [[nodiscard]] Index m() const { return C.rows(); }
    [[nodiscard]] Index size() const { return n() + m(); }
    [[nodiscard]] int field_count() const;
    [[nodiscard]] int field_at(Index i) const { return !fields.empty() ? fields[i] : i < n() ? 0 : 1; }
};

/// K as one matrix, in the solver's order and signs.
SparseMatrix assemble(const System& system);

/// A system with these blocks and no right-hand side, and with all that `like` knows of its unknowns.
System with_blocks(const System& like, SparseMatrix A, SparseMatrix Bt, SparseMatrix C, SparseMatrix D);

/// The auxiliary matrix of this name on one field. Throws an InputError that says how to give it, if there is
/// none.
const SparseMatrix& required_auxiliary(const System& system, std::string_view name);

/// Sets f = K·1, so that the solution is all ones.
void use_unit_solution(System& system);

}  // namespace saddlebench
