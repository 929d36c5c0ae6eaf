#include <saddlebench/solvers/krylov/imaginary_unit.hpp>

#include <cmath>

#include <saddlebench/solvers/kernels/machine/memory.hpp>
#include <saddlebench/solvers/kernels/machine/team.hpp>
#include <saddlebench/solvers/kernels/vector_ops.hpp>

namespace saddlebench {

ImaginaryUnit::ImaginaryUnit(const Layout& layout, Index size)
    : partner_(size), sign_(size), row_sign_(size) {
    std::vector<int> position(size);
    for (int k = 0; k < size; ++k) position[layout.user_position(k)] = k;
    for (int k = 0; k < size; ++k) {
        const Index place = layout.user_position(k);
        partner_[k] = position[(place + size / 2) % size];
        sign_[k] = place < size / 2 ? -1 : 1;
        row_sign_[k] = !layout.negated_row.empty() && layout.negated_row[k] ? -1 : 1;
    }
}

void ImaginaryUnit::times(Of which, ConstSpan x, Span out) const {
    for_each_row(size(), [&](Index k) {
        const bool is_flipped = which == Of::residuals && row_sign_[k] != row_sign_[partner_[k]];
        out[k] = (is_flipped ? -sign_[k] : sign_[k]) * x[partner_[k]];
    });
}

void ImaginaryUnit::restore_signs(ConstSpan r, Span out) const {
    for_each_row(size(), [&](Index k) { out[k] = row_sign_[k] * r[k]; });
}

bool ImaginaryUnit::commutes_with(const LinearMap& preconditioner) const {
    // Above what rounding does to factors in single precision, and far below what a P of real blocks shows.
    constexpr double largest_defect = 1e-3;
    const Buffer<double> r(size()), turned(size()), z(size()), of_turned(size());
    fill_randomly(r);
    times(Of::residuals, r, turned);
    preconditioner(r, z);
    preconditioner(turned, of_turned);
    times(Of::unknowns, z, turned);
    return std::sqrt(combine(1, turned, -1, of_turned, turned)) <= largest_defect * norm(z);
}

bool ImaginaryUnit::is_alike_on_both_parts(ConstSpan diagonal) const {
    constexpr double rounding = 1e-13;
    return max_over_rows(size(), [&](Index k) {
               return std::abs(diagonal[k] / diagonal[partner_[k]] - 1);
           }) <= rounding;
}

}  // namespace saddlebench
