#include <saddlebench/solvers/structure/matching.hpp>

#include <cmath>

#include <saddlebench/solvers/kernels/row_builder.hpp>

namespace saddlebench {
namespace {

constexpr int unmatched = -1;

/// A maximum matching of rows to columns.
class RowMatching {
  public:
    explicit RowMatching(const RowsView& M)
        : column_of(M.rows, unmatched),
          row_of(M.columns, unmatched),
          M_(M),
          came_from_(M.columns, unmatched) {
        for (int i = 0; i < M.rows; ++i) take_the_largest_free(i);
        for (int i = 0; i < M.rows; ++i) {
            if (column_of[i] == unmatched) augment_from(i);
        }
    }

    std::vector<int> column_of, row_of;

  private:
    void take_the_largest_free(int i) {
        std::pair<double, int> best{0, unmatched};
        for_each_entry(M_, i, [&](int j, double value) {
            if (row_of[j] == unmatched) best = std::max(best, {std::abs(value), j});
        });
        if (best.second != unmatched) row_of[column_of[i] = best.second] = i;
    }

    /// Breadth first along alternating paths. The columns of a search that fails stay marked, since no later
    /// path can lead through them.
    void augment_from(int root) {
        std::vector<int> reached;
        const auto spread_from = [&](int i) {
            for_each_entry(M_, i, [&](int j, double) {
                if (came_from_[j] != unmatched) return;
                came_from_[j] = i;
                reached.push_back(j);
            });
        };
        spread_from(root);
        for (std::size_t next = 0; next < reached.size(); ++next) {
            int j = reached[next];
            if (row_of[j] != unmatched) {
                spread_from(row_of[j]);
                continue;
            }
            while (j != unmatched) j = std::exchange(column_of[row_of[j] = came_from_[j]], j);
            for (const int column : reached) came_from_[column] = unmatched;
            return;
        }
    }

    RowsView M_;
    std::vector<int> came_from_;
};

/// Marks all that alternating paths reach from the unmatched rows of M: they go on from a column to its mate.
void mark_alternating(const RowsView& M, const std::vector<int>& mate_of_row,
                      const std::vector<int>& mate_of_column, std::vector<bool>& is_column_reached) {
    std::vector<int> rows;
    for (int i = 0; i < M.rows; ++i) {
        if (mate_of_row[i] == unmatched) rows.push_back(i);
    }
    for (std::size_t next = 0; next < rows.size(); ++next) {
        for_each_entry(M, rows[next], [&](int j, double) {
            if (!is_column_reached[j]) rows.push_back(mate_of_column[j]);
            is_column_reached[j] = true;
        });
    }
}

}  // namespace

std::vector<MatchedEntry> square_part(const SparseMatrix& M) {
    const RowMatching matching(M);
    std::vector<bool> is_underdetermined(M.rows());
    mark_alternating(transposed(M), matching.row_of, matching.column_of, is_underdetermined);
    // Rows with too few columns depend on each other, and the others may need those columns.
    std::vector<bool> is_overdetermined(M.cols());
    mark_alternating(M, matching.column_of, matching.row_of, is_overdetermined);
    if (std::ranges::count(is_overdetermined, true) > 0) return {};

    std::vector<MatchedEntry> part;
    for (int i = 0; i < M.rows(); ++i) {
        if (matching.column_of[i] != unmatched && !is_underdetermined[i])
            part.push_back({i, matching.column_of[i]});
    }
    return part;
}

}  // namespace saddlebench
