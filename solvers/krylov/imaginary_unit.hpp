#pragma once

#include <saddlebench/matrices/system.hpp>
#include <saddlebench/solvers/outer_solver.hpp>

namespace saddlebench {

/// The product with i, on the vectors of a real form. It is a signed permutation, which differs between
/// unknowns and residuals where the real form has had rows negated.
class ImaginaryUnit {
  public:
    enum class Of { unknowns, residuals };

    /// In the user's order, all real parts come first.
    ImaginaryUnit(const Layout& layout, Index size);

    [[nodiscard]] Index size() const { return std::ssize(partner_); }
    /// out = i·x. They do not overlap.
    void times(Of which, ConstSpan x, Span out) const;
    /// A residual with the signs of the user's rows.
    void restore_signs(ConstSpan r, Span out) const;

    /// Whether P⁻¹(i·r) = i·P⁻¹r for a random r.
    [[nodiscard]] bool commutes_with(const LinearMap& preconditioner) const;
    /// Whether the diagonal matrix of these entries is a real form.
    [[nodiscard]] bool is_alike_on_both_parts(ConstSpan diagonal) const;

  private:
    std::vector<int> partner_;  ///< the other part of the same unknown
    std::vector<signed char> sign_;
    std::vector<signed char> row_sign_;
};

}  // namespace saddlebench
