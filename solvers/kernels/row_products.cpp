// Products straight from compressed rows, for the few that a preconditioner makes around its inner solves.

#include <saddlebench/solvers/kernels/row_builder.hpp>
#include <saddlebench/solvers/preconditioner.hpp>

namespace saddlebench {
namespace {

double row_times(const RowsView& M, Index i, ConstSpan x) {
    double sum = 0;
    for_each_entry(M, i, [&](int j, double value) { sum += value * x[j]; });
    return sum;
}

}  // namespace

void multiply_add(double a, const SparseMatrix& M, ConstSpan x, ConstSpan y, Span out) {
    for_each_row(rows_of(M), [=, rows = RowsView(M)](Index i) { out[i] = y[i] + a * row_times(rows, i, x); });
}

void multiply(double a, const SparseMatrix& M, ConstSpan x, Span out) {
    for_each_row(rows_of(M), [=, rows = RowsView(M)](Index i) { out[i] = a * row_times(rows, i, x); });
}

}  // namespace saddlebench
