#pragma once

#include <vector>

#include <saddlebench/solvers/kernels/node_matrix.hpp>

namespace saddlebench {

/// A Chebyshev polynomial for the eigenvalues from `lowest` times the largest upwards.
struct Polynomial {
    int degree;
    double lowest;
};

/// Chebyshev smoothing on D⁻¹A. Unlike Gauss-Seidel it is the same on any number of threads.
class Smoother {
  public:
    using In = std::span<const float>;
    using Out = std::span<float>;

    /// For the matrix factor·A, and vectors of `width` floats at each node.
    Smoother(const RowsView& A, int width, double factor, Polynomial polynomial);
    Smoother(NodeBlocks A, Polynomial polynomial);
    /// For a matrix with the identity in its diagonal blocks, and about this largest eigenvalue.
    Smoother(NodeMatrix A, Index nodes, double largest, Polynomial polynomial);

    /// Smooths A x = b from zero.
    void from_zero(In b, Out x, Out work) const;
    /// Smooths A x = b from the x that the caller has put in `start(x, work)`.
    void after(In b, Out x, Out work) const;
    [[nodiscard]] Out start(Out x, Out work) const { return weights_.size() % 2 == 0 ? x : work; }
    [[nodiscard]] const NodeMatrix& matrix() const { return A_; }

  private:
    /// Steps `first` onwards, passing x back and forth between the two vectors.
    void sweep(std::size_t first, In b, Out from, Out to) const;

    NodeMatrix A_;
    Buffer<float> inverse_sums_;
    std::vector<float> weights_;
};

}  // namespace saddlebench
