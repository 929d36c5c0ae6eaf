#pragma once

// The multifrontal method. Each front sums its own rows and columns of S and the Schur complements of its
// children, and eliminates its own unknowns. Those without a stable pivot go on to its parent.

#include <saddlebench/solvers/backends/factoring/node_graph.hpp>
#include <saddlebench/solvers/backends/factoring/scaled_matrix.hpp>
#include <saddlebench/solvers/backends/factoring/schedule.hpp>
#include <saddlebench/solvers/kernels/fronts/substitution.hpp>
#include <saddlebench/solvers/kernels/machine/arena.hpp>

namespace saddlebench {

template <class Real>
class Multifrontal {
  public:
    Multifrontal(const NodeGraph& graph, Ordering ordering, bool is_symmetric);

    /// False where S has an entry that the tree has no room for. Throws SolverError if no pivot is left.
    bool factor(const ScaledMatrix& S);
    /// x = S⁻¹x, for `width` right-hand sides side by side: one, or `batch_width`.
    void solve(std::span<Real> x, Index width = 1);

    [[nodiscard]] double factor_entries() const { return entries_; }
    [[nodiscard]] double operations() const { return operations_; }
    [[nodiscard]] int null_pivots() const { return null_pivots_; }

  private:
    class Factorisation;

    /// Gives each forest copies of the later unknowns that it reaches, so that no two write to one.
    void separate_forests();

    Pool<Real> pool_;
    AssemblyTree tree_;
    Schedule schedule_;
    std::vector<FrontFactors<Real>> fronts_;
    std::vector<int> copied_;  ///< the unknown of each copy. The copies follow the unknowns in `work_`
    Buffer<Real> work_;
    double entries_ = 0;
    double operations_ = 0;
    int null_pivots_ = 0;
};

}  // namespace saddlebench
