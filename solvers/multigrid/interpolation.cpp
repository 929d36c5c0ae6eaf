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
        : A_(A), strong_(strong.data()), number_(coarsening.coarse_number.data()) {}

    void operator()(Index i, RowAccumulator& row) const {
        if (!is_fine(i)) return row.add(number_[i], 1);
        choose_sources(i, row);

        double diagonal = 0;
        for (int k = A_.start[i]; k < A_.start[i + 1]; ++k) {
            const int j = A_.column[k];
            if (auto* source = find(row, j)) {
                source->value += A_.value[k];
            } else {
                diagonal += strong_[k] ? distribute(i, j, A_.value[k], row) : A_.value[k];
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

    template <class Visit>
    void for_each_strong(Index i, const Visit& visit) const {
        for (int k = A_.start[i]; k < A_.start[i + 1]; ++k) {
            if (strong_[k]) visit(A_.column[k]);
        }
    }

    /// The strong coarse neighbours of i, and those of each strong fine neighbour that shares none of them.
    void choose_sources(Index i, RowAccumulator& row) const {
        const auto add_if_coarse = [&](int j) {
            if (!is_fine(j)) row.add(number_[j], 0);
        };
        for_each_strong(i, add_if_coarse);
        for_each_strong(i, [&](int j) {
            if (!is_fine(j)) return;
            bool shared = false;
            for_each_strong(j, [&](int l) { shared = shared || find(row, l) != nullptr; });
            if (!shared) for_each_strong(j, add_if_coarse);
        });
    }

    /// Spreads aᵢⱼ of a fine j over the sources and i, in proportion to j's own negative entries.
    /// Returns the share of i.
    double distribute(Index i, int j, double a_ij, RowAccumulator& row) const {
        double total = 0;
        double a_ji = 0;
        for_each_entry(A_, j, [&](int l, double a_jl) {
            if (a_jl >= 0) return;
            if (l == i) a_ji = a_jl;
            if (find(row, l) != nullptr) total += a_jl;
        });
        if (total == 0) return a_ij;
        const double factor = a_ij / (total + a_ji);
        for_each_entry(A_, j, [&](int l, double a_jl) {
            if (auto* source = a_jl < 0 ? find(row, l) : nullptr) source->value += factor * a_jl;
        });
        return factor * a_ji;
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
};

}  // namespace

SparseMatrix interpolation(const RowsView& A, const Buffer<bool>& strong, const Coarsening& coarsening) {
    return build_rows(A.rows, coarsening.coarse_count, RowInterpolation(A, strong, coarsening));
}

}  // namespace saddlebench
