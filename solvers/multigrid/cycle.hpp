#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include <saddlebench/solvers/inner_solver.hpp>
#include <saddlebench/solvers/multigrid/smoother.hpp>

namespace saddlebench {

struct MultigridOptions {
    double strength = 0.2;
    int smoother_degree = 2;
    int finest_degree = 0;  ///< the smoother's on the finest level, unless it is 0
    bool coarsens = true;   ///< false for a matrix that a polynomial solves
};

/// A V-cycle of classical algebraic multigrid, on several components at once. The levels are built in double
/// precision and kept in single.
class Multigrid {
  public:
    Multigrid(SparseMatrix A, int components, const MultigridOptions& options);

    /// b and x have `node_width(components)` floats for each row. The padding of b must be set to zero.
    [[nodiscard]] std::span<float> b() const { return levels_.front().b; }
    [[nodiscard]] std::span<const float> x() const { return levels_.front().x; }
    /// x ≈ (unit·A)⁻¹b
    void cycle() { descend(0); }
    /// A power of two that brings A's entries into the range of a float.
    [[nodiscard]] double unit() const { return unit_; }

    /// The entries of all levels' matrices and interpolations.
    [[nodiscard]] std::int64_t entries() const { return entries_; }

  private:
    struct Level {
        Buffer<float> b, x, work;
        std::unique_ptr<Smoother> smoother = {};  ///< null on a level that is solved exactly
        NodeMatrix P = {}, R = {};                ///< from and to the next level
    };

    void descend(std::size_t depth);
    void solve_exactly(const Level& level);

    int components_;
    std::vector<Level> levels_;
    std::unique_ptr<InnerSolver> factors_;
    double unit_ = 1;
    std::int64_t entries_ = 0;
};

}  // namespace saddlebench
