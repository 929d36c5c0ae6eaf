#pragma once

// From a matrix to the steps that apply it or its inverse:
//
// 1. A product is inverted factor by factor, and inv(X) by applying X.
// 2. A block matrix that is triangular in some order of its block rows and columns is solved by substitution.
// 3. Otherwise the blocks that the formula names after `eliminate` go, in that order.
// 4. Then a block that is cheap to invert is eliminated, unless that is unstable: the largest, which leaves
// the smallest subsystem.
// 5. Of three or more block rows, the smallest block goes whose elimination leaves a definite one.
// 6. Otherwise the matrix is one subsystem.

#include <functional>
#include <map>
#include <set>

#include <saddlebench/solvers/formula/algebra/algebra.hpp>
#include <saddlebench/solvers/formula/derivation/program.hpp>

namespace saddlebench::formula {

/// Which inverses are sparse matrices, and so take no solve.
class Inverses {
  public:
    using Comparison = std::function<bool(const Expression& term, const Expression& block)>;

    /// `is_cheap` gets a square matrix, and whether its inverse is needed and not only a possible pivot.
    Inverses(std::function<bool(const Expression&, bool)> is_cheap, Comparison is_far_larger)
        : swamps(std::move(is_far_larger)), is_cheap_(std::move(is_cheap)) {}

    /// Whether too few digits of the block would be left in their sum.
    const Comparison swamps;
    /// Whether the pivot is nonsingular, and the term that it adds makes the block symmetric and definite.
    std::function<bool(const Expression& pivot, const Expression& term, const Expression& block)>
        leaves_definite = [](const auto&...) { return false; };
    std::vector<std::size_t> order;  ///< as in `Formula`
    std::set<std::string> pivots;    ///< the keys of the subsystems that have been eliminated

    [[nodiscard]] bool is_cheap(const Expression& matrix, bool is_needed = false) const {
        return matrix.is_square() && !matrix.is_zero() && is_cheap_(matrix, is_needed);
    }
    /// Whether a product with it takes a solve.
    bool takes_a_solve(const Expression& matrix);
    bool takes_a_solve(const Factor& factor);

  private:
    std::function<bool(const Expression&, bool)> is_cheap_;
    std::map<int, bool> known_;  ///< by the factor's id
};

/// Throws SolverError if a block matrix is singular by its pattern alone.
Program derive_product(const Expression& matrix, Algebra& algebra, Inverses& inverses);

/// For a square matrix whose products take solves: a sparse block matrix of which it is the Schur complement,
/// with its own unknowns first.
Expression bordered(const Expression& matrix, Algebra& algebra, Inverses& inverses);

}  // namespace saddlebench::formula
