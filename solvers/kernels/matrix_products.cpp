#include <saddlebench/solvers/kernels/matrix_products.hpp>

#include <utility>

#include <saddlebench/solvers/kernels/row_builder.hpp>

namespace saddlebench {
namespace {

/// A sum of rows, held densely. Whether a column is new cannot be predicted, so adding takes no branch.
class alignas(128) DenseRow {
  public:
    explicit DenseRow(Index columns) : sums_(columns), is_used_(columns), used_(columns + 1) {}

    void add(double factor, const RowsView& M, Index row) {
        double* const sums = sums_.data();
        short* const is_used = is_used_.data();
        int* end = used_.data() + count_;
        for_each_entry(M, row, [&](int j, double value) {
            *end = j;
            end += 1 - std::exchange(is_used[j], 1);
            sums[j] += factor * value;
        });
        count_ = end - used_.data();
    }

    /// visit(column, sum) for each entry, which is then gone.
    template <class Visit>
    void drain(const Visit& visit) {
        for (const int j : std::span(used_).first(std::exchange(count_, 0))) {
            is_used_[j] = 0;
            visit(j, std::exchange(sums_[j], 0));
        }
    }

  private:
    std::vector<double> sums_;
    std::vector<short> is_used_;  ///< not of char, a store to which might alias anything
    std::vector<int> used_;
    Index count_ = 0;
};

}  // namespace

SparseMatrix product(const RowsView& L, const RowsView& R) {
    std::vector<DenseRow> sums(threads(), DenseRow(R.columns));
    const auto fill = [&](Index i, RowAccumulator& row) {
        DenseRow& sum = sums[team_member()];
        for_each_entry(L, i, [&](int k, double left) { sum.add(left, R, k); });
        sum.drain([&](int j, double value) { row.add(j, value); });
    };
    return build_rows(L.rows, R.columns, fill, static_cast<Index>(product_terms(L, R)));
}

SparseMatrix triple_product(const RowsView& L, const RowsView& M, const RowsView& R) {
    std::vector<DenseRow> of_LM(threads(), DenseRow(M.columns));
    std::vector<DenseRow> of_all(threads(), DenseRow(R.columns));
    const auto fill = [&](Index i, RowAccumulator& row) {
        DenseRow& LM = of_LM[team_member()];
        DenseRow& all = of_all[team_member()];
        for_each_entry(L, i, [&](int k, double left) { LM.add(left, M, k); });
        LM.drain([&](int k, double left) { all.add(left, R, k); });
        all.drain([&](int j, double value) { row.add(j, value); });
    };
    return build_rows(L.rows, R.columns, fill, static_cast<Index>(product_terms(L, M)));
}

}  // namespace saddlebench
