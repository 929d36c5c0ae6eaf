#pragma once

#include <saddlebench/solvers/inner_solver.hpp>
#include <saddlebench/solvers/outer_solver.hpp>
#include <saddlebench/solvers/structure/reduction.hpp>

namespace saddlebench {

/// A preconditioner for K from one for its core, by block elimination. It is exact if that is.
class Presolved {
  public:
    /// K is in the units of the vectors.
    Presolved(const Reduction& reduction, const System& K);

    /// z = P⁻¹r
    void apply(const LinearMap& of_the_core, ConstSpan r, Span z);
    /// Its two halves: the right-hand side of the core, and then all of z from the core's part of it.
    void to_core(ConstSpan r, Span r_of_the_core);
    void from_core(ConstSpan r, Span z);

  private:
    /// Some rows of K, which are solved for as many unknowns.
    struct Stage {
        Stage(const System& K, std::vector<int> its_rows, std::vector<int> its_unknowns);
        /// Leaves them in `x`, for the right-hand side in `b`.
        void solve();

        std::vector<int> rows, unknowns;
        std::unique_ptr<InnerSolver> block;
        Vector b, x;
    };

    void solve_first(ConstSpan r);
    void solve_last(ConstSpan r, Span z);

    Stage first_;                   ///< the supported unknowns, and the bounds as if their unknowns were zero
    Stage last_;                    ///< the multipliers and the bounds
    std::vector<int> outside_;      ///< the rows that are not the core's
    SparseMatrix into_the_core_;    ///< the columns of the first unknowns
    SparseMatrix out_of_the_core_;  ///< the last rows, without the last unknowns
    Vector work_;
};

}  // namespace saddlebench
