#include <saddlebench/solvers/multigrid/interpolation.hpp>

#include <cmath>

#include <saddlebench/solvers/kernels/row_builder.hpp>

namespace saddlebench {
namespace {

/// Extended+i interpolation (De Sterck, Falgout, Nolting and Yang, 2008), which stays accurate where two
/// fine neighbours share no coarse one.
class RowInterpolation {
  public:
    RowInterpolation(const RowsView& A, const Buffer<bool>& strong, const Coarsening& coarsening)
        : A_(A),
          strong_(strong.data()),
          number_(coarsening.coarse_number.data()),
          links_(A.start[A.rows]),
          links_end_(A.rows) {
        for_each_row(rows_of(A), [&](Index j) {
            int end = A.start[j];
            if (is_fine(j)) {
                for (int k = A.start[j]; k < A.start[j + 1]; ++k) {
                    links_[end] = k;
                    end += static_cast<int>(A.value[k] < 0) & static_cast<int>(!is_fine(A.column[k]));
                }
            }
            links_end_[j] = end;
        });
    }

    void operator()(Index i, RowAccumulator& row) const {
        if (!is_fine(i)) return row.add(number_[i], 1);
        choose_sources(i, row);

        double diagonal = 0;
        for (int k = A_.start[i]; k < A_.start[i + 1]; ++k) {
            const int j = A_.column[k];
            if (auto* source = find(row, j)) {
                source->value += A_.value[k];
            } else {
                diagonal += strong_[k] ? distribute(j, A_.value[k], row) : A_.value[k];
            }
        }
        if (!(diagonal > 0)) return row.clear();
        for (auto& source : row.entries()) source.value /= -diagonal;
        truncate(row.entries());
    }

  private:
    [[nodiscard]] bool is_fine(Index j) const { return number_[j] == Coarsening::fine; }

    RowAccumulator::Entry* find(RowAccumulator& row, int j) const {
        return is_fine(j) ? nullptr : row.find(number_[j]);
    }

    /// visit(coarse number, value, strong) for each negative entry that links the fine j to a coarse unknown.
    template <class Visit>
    void for_each_link(Index j, const Visit& visit) const {
        for (int link = A_.start[j], end = links_end_[j]; link < end; ++link) {
            const int k = links_[link];
            visit(number_[A_.column[k]], A_.value[k], strong_[k]);
        }
    }

    /// The strong coarse neighbours of i, and those of each strong fine neighbour that shares none of them.
    void choose_sources(Index i, RowAccumulator& row) const {
        const auto add_if_strong = [&](int coarse, double, bool strong) {
            if (strong) row.add(coarse, 0);
        };
        for_each_link(i, add_if_strong);
        for (int k = A_.start[i]; k < A_.start[i + 1]; ++k) {
            const int j = A_.column[k];
            if (!strong_[k] || !is_fine(j)) continue;
            bool shared = false;
            for_each_link(j, [&](int coarse, double, bool strong) {
                shared = shared || (strong && row.find(coarse) != nullptr);
            });
            if (!shared) for_each_link(j, add_if_strong);
        }
    }

    /// Spreads aᵢⱼ of a fine j over the sources and i, in proportion to j's own entries, with aᵢⱼ standing
    /// for aⱼᵢ. Returns the share of i.
    double distribute(int j, double a_ij, RowAccumulator& row) const {
        double total = a_ij;
        for_each_link(
            j, [&](int coarse, double a_jl, bool) { total += row.find(coarse) != nullptr ? a_jl : 0; });
        const double factor = a_ij / total;
        for_each_link(j, [&](int coarse, double a_jl, bool) {
            if (auto* source = row.find(coarse)) source->value += factor * a_jl;
        });
        return factor * a_ij;
    }

    /// Drops the small weights, which only fill the coarse matrix, and keeps the row's sum.
    static void truncate(std::span<RowAccumulator::Entry> weights) {
        if (std::ssize(weights) <= 4) return;
        double largest = 0;
        for (const auto& weight : weights) largest = std::max(largest, std::abs(weight.value));
        double sum = 0;
        double kept = 0;
        for (auto& weight : weights) {
            sum += weight.value;
            if (std::abs(weight.value) < 0.3 * largest) weight.value = 0;
            kept += weight.value;
        }
        if (kept * sum <= 0) return;
        for (auto& weight : weights) weight.value *= sum / kept;
    }

    RowsView A_;
    const bool* strong_;
    const int* number_;
    Buffer<int> links_;  ///< from the start of each row, where in A its links are
    Buffer<int> links_end_;
};

}  // namespace

SparseMatrix interpolation(const RowsView& A, const Buffer<bool>& strong, const Coarsening& coarsening) {
    return build_rows(A.rows, coarsening.coarse_count, RowInterpolation(A, strong, coarsening),
                      Index{4} * A.start[A.rows]);
}

}  // namespace saddlebench
