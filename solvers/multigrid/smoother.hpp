#pragma once

#include <vector>

#include <saddlebench/solvers/kernels/sliced_matrix.hpp>
#include <saddlebench/solvers/machine/memory.hpp>

namespace saddlebench {

/// Chebyshev smoothing on D⁻¹A, where D holds the rows' absolute sums. The eigenvalues of D⁻¹A are at most
/// 1, so none is estimated; and unlike Gauss-Seidel it is the same on any number of threads.
class Smoother {
  public:
    using In = std::span<const float>;
    using Out = std::span<float>;

    /// For the matrix factor·A, with a polynomial of this degree.
    Smoother(const RowsView& A, double factor, int degree);

    /// Smooths A x = b from zero, leaving b - A x in `residual`.
    void before(In b, Out x, Out residual) const;
    /// Smooths A x = b from the x that the caller has put in `start(x, work)`.
    void after(In b, Out x, Out work) const;
    [[nodiscard]] Out start(Out x, Out work) const { return weights_.size() % 2 == 0 ? x : work; }

  private:
    /// Steps `first` onwards, passing x back and forth between the two vectors.
    void sweep(std::size_t first, In b, Out from, Out to) const;

    SlicedMatrix<float> A_;
    Buffer<float> inverse_sums_;
    std::vector<float> weights_;
};

}  // namespace saddlebench
