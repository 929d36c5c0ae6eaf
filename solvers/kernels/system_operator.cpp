#include <saddlebench/solvers/kernels/system_operator.hpp>

#include <saddlebench/solvers/kernels/row_builder.hpp>

namespace saddlebench {
namespace {

/// Whether most rows repeat an earlier one, moved on by as many columns as rows. The components of a node
/// repeat each other on any mesh, so that row lies further back than they do.
bool is_stencil(const RowsView& M) {
    constexpr int back = 4;
    Index balance = 0;
    for (Index i = back; i < M.rows; i += M.rows / 400 * 2 + 1) {
        const int lag = M.start[i] - M.start[i - back];
        bool repeats = M.start[i + 1] - M.start[i + 1 - back] == lag;
        for (int k = M.start[i]; repeats && k < M.start[i + 1]; ++k)
            repeats = M.column[k] == M.column[k - lag] + back && M.value[k] == M.value[k - lag];
        balance += repeats ? 1 : -3;
    }
    return balance > 0;
}

/// In two sums, since each addition would otherwise wait for the one before.
double row_times_in_pairs(const RowsView& M, Index i, const double* x) {
    double even = 0;
    double odd = 0;
    Index k = M.start[i];
    for (const Index last = M.start[i + 1] - 1; k < last; k += 2) {
        even += M.value[k] * x[M.column[k]];
        odd += M.value[k + 1] * x[M.column[k + 1]];
    }
    if (k < M.start[i + 1]) even += M.value[k] * x[M.column[k]];
    return even + odd;
}

/// y = sign·L x₁ + R x₂
void multiply_block_row(double sign, const RowsView& L, const RowsView& R, const double* x, double* y) {
    Partition(L.rows, L.start[L.rows] + Index{R.start[R.rows]}).for_each([=](Index, Index begin, Index end) {
        for (Index i = begin; i < end; ++i) y[i] = sign * row_times_in_pairs(L, i, x);
        if (R.start[begin] == R.start[end]) return;
        for (Index i = begin; i < end; ++i) y[i] += row_times_in_pairs(R, i, x + L.columns);
    });
}

}  // namespace

SystemOperator::SystemOperator(const System& system, Copy copy) : system_(system) {
    if (copy == Copy::of_a_stencil && !is_stencil(system.A)) return;
    sliced_ = Sliced{SlicedMatrix(system.A), SlicedMatrix(system.Bt), SlicedMatrix(system.C, -1),
                     SlicedMatrix(system.D)};
}

void SystemOperator::multiply(ConstSpan x, Span y) const {
    if (!sliced_) {
        multiply_block_row(1, system_.A, system_.Bt, x.data(), y.data());
        multiply_block_row(-1, system_.C, system_.D, x.data(), y.data() + system_.n());
        return;
    }
    const ConstSpan x1 = x.first(system_.n());
    const ConstSpan x2 = x.last(system_.m());
    sliced_->A.multiply_pair(x1, sliced_->Bt, x2, x1, y.first(x1.size()));
    sliced_->minus_C.multiply_pair(x1, sliced_->D, x2, x2, y.last(x2.size()));
}

}  // namespace saddlebench
