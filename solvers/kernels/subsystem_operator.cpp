#include <saddlebench/solvers/kernels/subsystem_operator.hpp>

#include <saddlebench/solvers/analysis/structure.hpp>
#include <saddlebench/solvers/kernels/row_builder.hpp>

namespace saddlebench {
namespace {

/// The parts in breadth-first order of the graph that S makes between them. With one velocity component
/// after the other, this gives a thread the same region of each; the natural order would give each
/// thread one component, and all of x would cross between the caches in every product.
std::vector<int> breadth_first_parts(const RowsView& S) {
    const Partition rows(S.rows);
    std::vector<std::vector<bool>> reads(rows.parts(), std::vector<bool>(rows.parts()));
    for (Index i = 0; i < S.rows; i += 61) {
        for_each_entry(S, i, [&](int j, double) { reads[rows.part_of(i)][rows.part_of(j)] = true; });
    }
    std::vector<int> order;
    std::vector<bool> seen(rows.parts());
    const auto visit = [&](int part) {
        if (!seen[part]) order.push_back(part);
        seen[part] = true;
    };
    for (int start = 0, next = 0; start < rows.parts(); ++start) {
        for (visit(start); next < std::ssize(order); ++next) {
            for (int part = 0; part < rows.parts(); ++part) {
                if (reads[order[next]][part]) visit(part);
            }
        }
    }
    return order;
}

}  // namespace

SubsystemOperator::SubsystemOperator(const Subsystem& subsystem) {
    const Index rows = saddlebench::size(subsystem);
    // A product with this many terms cannot be cheaper than its factors, and a dense row of R would make
    // it too large to form.
    const bool has_product = subsystem.L != nullptr;
    const bool too_dense =
        has_product && product_terms(*subsystem.L, *subsystem.R) >
                           50.0 * static_cast<double>(subsystem.L->nonZeros() + subsystem.R->nonZeros());
    if (!too_dense) {
        const SparseMatrix whole = assemble(subsystem);
        looks_spd_ = has_positive_diagonal(whole) && is_symmetric(whole);
        main_ = SlicedMatrix<double>(whole);
        part_order_ = breadth_first_parts(whole);
    }
    if (!has_product) return;

    const SparseMatrix empty(rows, rows);
    const SparseMatrix rest =
        assemble({.shift = subsystem.shift, .M = subsystem.M != nullptr ? subsystem.M : &empty});
    SlicedMatrix<double> sliced_rest(rest);
    SlicedMatrix<double> left(*subsystem.L, subsystem.scale);
    SlicedMatrix<double> right(*subsystem.R);
    factored_ = too_dense || sliced_rest.cost() + left.cost() + right.cost() < main_.cost();
    if (too_dense) {
        const double k = transpose_multiple(*subsystem.L, *subsystem.R).value_or(0);
        looks_spd_ = k * subsystem.scale > 0 && is_symmetric(rest);
    }
    if (!factored_) return;
    main_ = std::move(sliced_rest);
    left_ = std::move(left);
    right_ = std::move(right);
    right_x_ = Buffer<double>(right_.rows());
}

double SubsystemOperator::multiply(ConstSpan x, Span y) const {
    if (!factored_) return main_.multiply_and_dot(x, y);
    right_.multiply(x, right_x_);
    return main_.multiply_pair(x, left_, right_x_, x, y);
}

}  // namespace saddlebench
