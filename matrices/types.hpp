#pragma once

#include <Eigen/SparseCore>

#include <saddlebench/matrices/span.hpp>

namespace saddlebench {

using Vector = Eigen::VectorXd;

/// Eigen's compressed rows, with the move operations that Eigen 3.4 lacks: it copies instead.
/// Any sparse Eigen matrix or expression converts to it.
class SparseMatrix : public Eigen::SparseMatrix<double, Eigen::RowMajor, int> {
  public:
    using Base = Eigen::SparseMatrix<double, Eigen::RowMajor, int>;

    SparseMatrix() = default;
    SparseMatrix(Index rows, Index columns) : Base(rows, columns) {}
    template <class Expression>
    SparseMatrix(const Eigen::SparseMatrixBase<Expression>& other) : Base(other.derived()) {
        makeCompressed();
    }
    SparseMatrix(const SparseMatrix&) = default;
    SparseMatrix(SparseMatrix&& other) noexcept { swap(other); }
    SparseMatrix& operator=(const SparseMatrix&) = default;
    SparseMatrix& operator=(SparseMatrix&& other) noexcept {
        swap(other);
        return *this;
    }
    ~SparseMatrix() = default;
};

inline Span view(Vector& x) {
    return {x.data(), static_cast<std::size_t>(x.size())};
}
inline ConstSpan view(const Vector& x) {
    return {x.data(), static_cast<std::size_t>(x.size())};
}

}  // namespace saddlebench
