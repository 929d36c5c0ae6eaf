#pragma once

#include <saddlebench/matrices/system.hpp>
#include <saddlebench/solvers/kernels/row_builder.hpp>

namespace saddlebench {

/// The rows of K = [A Bᵀ; -C D], read from the blocks.
class SystemRows {
  public:
    explicit SystemRows(const System& system) : A_(system.A), Bt_(system.Bt), C_(system.C), D_(system.D) {}
    /// A square matrix, as a system of one field.
    explicit SystemRows(const SparseMatrix& matrix) : A_(matrix) {}

    [[nodiscard]] Index n() const { return A_.rows; }
    [[nodiscard]] Index size() const { return A_.rows + C_.rows; }

    /// visit(column, value) for the entries of row i in the columns of one field, 0 or 1.
    template <class Visit>
    void for_each_in_field(Index i, int field, const Visit& visit) const {
        const bool first = i < n();
        const RowsView& block = first ? (field == 0 ? A_ : Bt_) : (field == 0 ? C_ : D_);
        if (block.columns == 0) return;
        const double sign = !first && field == 0 ? -1 : 1;
        const Index offset = field * n();
        for_each_entry(block, first ? i : i - n(),
                       [&](int j, double value) { visit(offset + j, sign * value); });
    }

    /// visit(column, value) for all entries of row i.
    template <class Visit>
    void for_each(Index i, const Visit& visit) const {
        for_each_in_field(i, 0, visit);
        for_each_in_field(i, 1, visit);
    }

    /// The entries of row i in the columns of one field.
    [[nodiscard]] int length(Index i, int field) const {
        const bool first = i < n();
        const RowsView& block = first ? (field == 0 ? A_ : Bt_) : (field == 0 ? C_ : D_);
        const Index row = first ? i : i - n();
        return block.columns > 0 ? block.start[row + 1] - block.start[row] : 0;
    }
    [[nodiscard]] int length(Index i) const { return length(i, 0) + length(i, 1); }

    /// kᵢⱼ
    [[nodiscard]] double at(Index i, Index j) const {
        const bool first = i < n();
        const RowsView& block = first ? (j < n() ? A_ : Bt_) : (j < n() ? C_ : D_);
        const Index row = first ? i : i - n();
        const int* end = block.column + block.start[row + 1];
        const int* found = std::lower_bound(block.column + block.start[row], end, j < n() ? j : j - n());
        if (found == end || *found != (j < n() ? j : j - n())) return 0;
        return (!first && j < n() ? -1 : 1) * block.value[found - block.column];
    }

    /// Whether row i has nothing but its diagonal entry, as under a Dirichlet condition.
    [[nodiscard]] bool is_prescribed(Index i) const {
        bool found = false;
        if (length(i) == 1) for_each(i, [&](Index j, double) { found = j == i; });
        return found;
    }

    /// K as one matrix, on all threads.
    [[nodiscard]] SparseMatrix assembled() const {
        SparseMatrix K(size(), size());
        Index entries = 0;
        for (Index i = 0; i < size(); ++i) K.outerIndexPtr()[i + 1] = static_cast<int>(entries += length(i));
        reserve_entries(K, entries);
        for_each_row(Partition(size(), entries), [&](Index i) {
            int at = K.outerIndexPtr()[i];
            for_each(i, [&](Index j, double value) {
                K.innerIndexPtr()[at] = static_cast<int>(j);
                K.valuePtr()[at++] = value;
            });
        });
        return K;
    }

  private:
    RowsView A_, Bt_, C_, D_;
};

}  // namespace saddlebench
