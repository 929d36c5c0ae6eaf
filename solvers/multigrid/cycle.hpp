#pragma once

#include <cstdint>
#include <vector>

#include <saddlebench/matrices/types.hpp>
#include <saddlebench/solvers/multigrid/smoother.hpp>

namespace saddlebench {

struct MultigridOptions {
    double strength = 0.2;
    int smoother_degree = 3;
};

/// A V-cycle of classical algebraic multigrid. The levels are built in double precision and kept in single.
class Multigrid {
  public:
    Multigrid(SparseMatrix A, const MultigridOptions& options);

    /// x ≈ A⁻¹b. x may be b.
    void cycle(ConstSpan b, Span x);

    /// The entries of all levels' matrices and interpolations.
    [[nodiscard]] std::int64_t entries() const { return entries_; }

  private:
    struct Level {
        Smoother smoother;
        Buffer<float> b, x, work;
        SlicedMatrix<float> P, R;  ///< from and to the next level
    };

    void descend(std::size_t depth);

    std::vector<Level> levels_;
    double unit_ = 1;  ///< a power of two that brings A's entries into the range of a float
    std::int64_t entries_ = 0;
};

}  // namespace saddlebench
