#pragma once

#include <vector>

#include <saddlebench/matrices/types.hpp>
#include <saddlebench/solvers/structure/fields/mass_part.hpp>

namespace saddlebench {

/// What kind of operator a matrix stands for, by a sample of its rows.
struct Character {
    enum class Kind {
        diffusion,  ///< its rows nearly sum to zero, with or without convection: multigrid suits it
        mass,       ///< its diagonal is a good preconditioner
        definite,   ///< it is neither of these, but positive definite on a patch
        other,      ///< such as a curl-curl operator, whose null vectors are local
    };
    Kind kind = Kind::other;
    /// The mean of `cell_peclet_numbers`.
    double peclet = 0;
    /// The usual sum of a diffusion's inner row over its diagonal entry, which a time step's mass matrix
    /// adds.
    double reaction = 0;
    /// The share of the rows that a support or a mass term keeps from summing to zero, or that reach a
    /// prescribed unknown.
    double supported = 0;
    /// It is a diffusion only in other units, which differ from one unknown to the next.
    bool has_uneven_units = false;
};

/// A is in the user's units.
Character find_character(const SparseMatrix& A, const MassPart& left_out = {});

/// Σⱼ|aᵢⱼ - aⱼᵢ|/2aᵢᵢ for a sample of the rows. For central differences in one dimension this is |w|h/2ν.
std::vector<double> cell_peclet_numbers(const SparseMatrix& A);

/// Whether most rows of Bᵀ sum to zero, as those of a gradient do.
bool is_gradient(const SparseMatrix& Bt);

}  // namespace saddlebench
