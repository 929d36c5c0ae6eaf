#pragma once

#include <optional>

#include <saddlebench/solvers/inner_solver.hpp>
#include <saddlebench/solvers/kernels/row_builder.hpp>

namespace saddlebench {

/// Turns S x = b into (L·S·R)y = L·b with x = R·y, for diagonal L and R. The columns of prescribed unknowns
/// go to the right-hand side.
struct ChangeOfUnits {
    Vector left;
    Vector right;
    SparseMatrix known;  ///< sᵢⱼ/sⱼⱼ for the prescribed j

    /// Puts the new right-hand side into every `stride`-th entry of y, times the power of two that it
    /// returns. `work` is as long as b, and may not be b.
    template <class Real>
    double to_factored(ConstSpan b, Span work, Real* y, Index stride = 1) const;
    template <class Real>
    void from_factored(const Real* y, double unit, Span x, Index stride = 1) const;
};

/// A subsystem S as the factorisations take it: L·S·R, which is symmetric if any such matrix is.
class ScaledMatrix {
  public:
    explicit ScaledMatrix(const Subsystem& subsystem);

    /// Changes L and R so that no entry is above 1, and each row has one near that.
    void equilibrate();

    [[nodiscard]] const std::string& name() const { return name_; }
    /// S itself.
    [[nodiscard]] const SparseMatrix& matrix() const { return S_; }
    [[nodiscard]] bool is_symmetric() const { return is_symmetric_; }
    [[nodiscard]] const ChangeOfUnits& units() const { return units_; }

    /// visit(j, value)
    template <class Visit>
    void for_each_in_row(int i, const Visit& visit) const {
        for_each_entry(S_, i, [&, left = units_.left[i]](int j, double value) {
            if (!is_known_[j] || j == i) visit(j, left * value * units_.right[j]);
        });
    }

    /// visit(i, value), given Sᵀ.
    template <class Visit>
    void for_each_in_column(const SparseMatrix& transpose, int j, const Visit& visit) const {
        for_each_entry(transpose, j, [&, right = units_.right[j]](int i, double value) {
            if (!is_known_[j] || i == j) visit(i, units_.left[i] * value * right);
        });
    }

  private:
    std::string name_;
    std::optional<SparseMatrix> sum_;
    const SparseMatrix& S_;
    bool is_symmetric_ = false;
    Buffer<bool> is_known_;
    ChangeOfUnits units_;
};

}  // namespace saddlebench
