#pragma once

#include <saddlebench/matrices/system.hpp>
#include <saddlebench/solvers/kernels/sliced_matrix.hpp>

namespace saddlebench {

/// Products with K = [A Bᵀ; -C D], in the order and signs of the blocks.
class SystemOperator {
  public:
    explicit SystemOperator(const System& system)
        : A_(system.A), Bt_(system.Bt), minus_C_(system.C, -1), D_(system.D) {}

    void multiply(ConstSpan x, Span y) const {
        const ConstSpan x1 = x.first(A_.rows());
        const ConstSpan x2 = x.last(D_.rows());
        A_.multiply_pair(x1, Bt_, x2, x1, y.first(x1.size()));
        minus_C_.multiply_pair(x1, D_, x2, x2, y.last(x2.size()));
    }

  private:
    SlicedMatrix<double> A_;
    SlicedMatrix<double> Bt_;
    SlicedMatrix<double> minus_C_;
    SlicedMatrix<double> D_;
};

}  // namespace saddlebench
