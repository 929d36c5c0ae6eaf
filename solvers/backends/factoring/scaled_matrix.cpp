#include <saddlebench/solvers/backends/factoring/scaled_matrix.hpp>

#include <cmath>

#include <saddlebench/solvers/backends/factoring/unit_range.hpp>
#include <saddlebench/solvers/kernels/vector_ops.hpp>
#include <saddlebench/solvers/structure/symmetriser.hpp>
#include <saddlebench/solvers/structure/system_rows.hpp>

namespace saddlebench {

template <class Real>
double ChangeOfUnits::to_factored(ConstSpan b, Span work, Real* y, Index stride) const {
    const double unit = unit_scale(max_over_rows(left.size(), [&, columns = RowsView(known)](Index i) {
        double rest = b[i];
        for_each_entry(columns, i, [&](int j, double value) { rest -= value * b[j]; });
        return std::abs(work[i] = left[i] * rest);
    }));
    for_each_row(left.size(), [=](Index i) { y[stride * i] = static_cast<Real>(unit * work[i]); });
    return unit;
}

template <class Real>
void ChangeOfUnits::from_factored(const Real* y, double unit, Span x, Index stride) const {
    for_each_row(right.size(), [&, back = 1 / unit](Index i) { x[i] = back * y[stride * i] * right[i]; });
}

template double ChangeOfUnits::to_factored(ConstSpan, Span, float*, Index) const;
template double ChangeOfUnits::to_factored(ConstSpan, Span, double*, Index) const;
template void ChangeOfUnits::from_factored(const float*, double, Span, Index) const;
template void ChangeOfUnits::from_factored(const double*, double, Span, Index) const;

ScaledMatrix::ScaledMatrix(const Subsystem& subsystem)
    : name_(subsystem.name),
      S_(subsystem.shift == 0 && subsystem.L == nullptr && subsystem.M != nullptr
             ? *subsystem.M
             : sum_.emplace(assemble(subsystem))),
      is_known_(S_.rows()) {
    const Index rows = S_.rows();
    const std::optional<Vector> ratios = symmetriser(S_);
    is_symmetric_ = ratios.has_value();
    units_.left = ratios.value_or(Vector::Ones(rows)).unaryExpr([](double t) {
        return std::copysign(std::sqrt(std::abs(t)), t);
    });
    units_.right = units_.left.cwiseAbs().cwiseInverse();

    for_each_row(rows, [&](Index i) { is_known_[i] = SystemRows(S_).is_prescribed(i); });
    const auto fill = [&](Index i, RowAccumulator& row) {
        for_each_entry(S_, i, [&](int j, double value) {
            if (is_known_[j] && j != i) row.add(j, value / S_.coeff(j, j));
        });
    };
    const bool knows_any = std::ranges::find(is_known_, true) != is_known_.end();
    units_.known = knows_any ? build_rows(rows, rows, fill, S_.nonZeros()) : SparseMatrix(rows, rows);
}

void ScaledMatrix::equilibrate() {
    Scaling factors = into_unit_range(S_);
    if (is_symmetric_) factors.rows = factors.columns = geometric_mean(factors.rows, factors.columns);
    units_.left.array() *= factors.rows.array();
    units_.right.array() *= factors.columns.array();
}

}  // namespace saddlebench
