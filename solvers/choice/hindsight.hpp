#pragma once

#include <saddlebench/solvers/choice/costs.hpp>

namespace saddlebench {

/// What the earlier matrices of a sequence have shown.
class Hindsight {
  public:
    /// The methods that were too slow.
    struct Left {
        bool multigrid = false;
        bool single_precision = false;
    };

    /// On much the same matrix as the present one.
    [[nodiscard]] Left left() const { return left_; }
    /// After each solve that has converged, with what was left in it.
    void learn(const WorkingSystem& working, Left left);
    /// At an update. Forgets what was left, if the matrix has changed enough since then.
    void compare_with(const WorkingSystem& working);

    std::optional<EarlierFactoring> factoring;

  private:
    Left left_;
    Vector sketch_;     ///< of the matrix on which they were left; empty if none was
    int failures_ = 0;  ///< in a row
};

}  // namespace saddlebench
