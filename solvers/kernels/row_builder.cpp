#include <saddlebench/solvers/kernels/row_builder.hpp>

#include <algorithm>
#include <limits>
#include <new>
#include <numeric>

#include <saddlebench/matrices/error.hpp>

namespace saddlebench {

RowAccumulator::RowAccumulator(Index columns)
    : position_(static_cast<int*>(std::calloc(columns + 1, sizeof(int))), std::free), entries_(columns) {
    if (!position_) throw std::bad_alloc();
    prefer_huge_pages(position_.get(), columns * sizeof(int));
}

int RowAccumulator::finish() {
    Entry* const row = entries_.data();
    if (size_ > 64) {
        std::sort(row, row + size_, [](const Entry& a, const Entry& b) { return a.column < b.column; });
    }
    // Short rows arrive nearly sorted, which suits insertion.
    int kept = 0;
    for (int k = 0; k < size_; ++k) {
        const Entry entry = row[k];
        if (entry.value == 0) continue;
        int at = kept++;
        for (; at > 0 && row[at - 1].column > entry.column; --at) row[at] = row[at - 1];
        row[at] = entry;
    }
    const std::size_t first = finished_columns.size();
    finished_columns.resize(first + kept);
    finished_values.resize(first + kept);
    for (int k = 0; k < kept; ++k) {
        finished_columns[first + k] = row[k].column;
        finished_values[first + k] = row[k].value;
    }
    size_ = 0;
    return kept;
}

void reserve_entries(SparseMatrix& M, Index entries) {
    if (entries > std::numeric_limits<int>::max())
        throw SolverError("a matrix would have more than 2³¹ entries");
    M.resizeNonZeros(entries);
    prefer_huge_pages(M.innerIndexPtr(), entries * sizeof(int));
    prefer_huge_pages(M.valuePtr(), entries * sizeof(double));
}

RowCollector::RowCollector(Index rows, Index columns)
    : M_(rows, columns), arenas_(threads()), parts_(Partition(rows).parts()) {
    accumulators_.reserve(threads());
    for (int member = 0; member < threads(); ++member) accumulators_.emplace_back(columns);
}

double* RowCollector::Arena::take(Index count) {
    if (blocks.empty() || used + count > blocks.back().size()) {
        constexpr Index largest_block = Index{8} << 20;
        blocks.emplace_back(std::max(count, std::min(largest_block, blocks.empty() ? 8 * count : 8 * used)));
        used = 0;
    }
    used += count;
    return blocks.back().data() + used - count;
}

void RowCollector::end_part(Index part) {
    RowAccumulator& source = accumulator();
    const Index entries = std::ssize(source.finished_values);
    double* values = arenas_[team_member()].take(entries + (entries + 1) / 2);
    int* columns = new (values + entries) int[entries];
    std::copy_n(source.finished_values.data(), entries, values);
    std::copy_n(source.finished_columns.data(), entries, columns);
    parts_[part] = {columns, values, entries};
    source.finished_values.clear();
    source.finished_columns.clear();
}

SparseMatrix RowCollector::finish() {
    accumulators_.clear();
    std::vector<Index> first(parts_.size() + 1);
    for (std::size_t part = 0; part < parts_.size(); ++part)
        first[part + 1] = first[part] + parts_[part].entries;
    reserve_entries(M_, first.back());
    Partition(M_.rows()).for_each([&](Index part, Index begin, Index end) {
        std::copy_n(parts_[part].columns, parts_[part].entries, M_.innerIndexPtr() + first[part]);
        std::copy_n(parts_[part].values, parts_[part].entries, M_.valuePtr() + first[part]);
        int* row_end = M_.outerIndexPtr() + 1;
        row_end[begin] += static_cast<int>(first[part]);
        std::partial_sum(row_end + begin, row_end + end, row_end + begin);
    });
    return std::move(M_);
}

SparseMatrix product(const RowsView& L, const RowsView& R) {
    return build_rows(L.rows, R.columns, [&](Index i, RowAccumulator& row) {
        for_each_entry(L, i, [&](int k, double left) {
            for_each_entry(R, k, [&](int j, double right) { row.add(j, left * right); });
        });
    });
}

SparseMatrix divided_rows(const RowsView& M, ConstSpan divisors) {
    return build_rows(M.rows, M.columns, [&](Index i, RowAccumulator& row) {
        for_each_entry(M, i, [&](int j, double value) { row.add(j, value / divisors[i]); });
    });
}

SparseMatrix transposed(const RowsView& M) {
    SparseMatrix T(M.columns, M.rows);
    reserve_entries(T, M.start[M.rows]);
    int* const next = T.outerIndexPtr() + 1;
    // Each thread owns a band of M's columns, and passes over the rows that do not reach into it.
    const Index bands = M.rows < Partition::threaded_rows ? 1 : std::min(threads(), 8);
    const auto for_each_entry_by_band = [&](const auto& visit) {
        for_each_part(bands, [&](Index band) {
            const Index low = M.columns * band / bands;
            const Index high = M.columns * (band + 1) / bands;
            for (int i = 0; i < M.rows; ++i) {
                const int end = M.start[i + 1];
                if (M.start[i] == end || M.column[end - 1] < low) continue;
                for (int k = M.start[i]; k < end && M.column[k] < high; ++k) {
                    if (M.column[k] >= low) visit(i, k);
                }
            }
        });
    };
    for_each_entry_by_band([&](int, int k) { ++next[M.column[k]]; });
    std::exclusive_scan(next, next + M.columns, next, 0);
    for_each_entry_by_band([&, column = T.innerIndexPtr(), value = T.valuePtr()](int i, int k) {
        const int at = next[M.column[k]]++;
        column[at] = i;
        value[at] = M.value[k];
    });
    return T;
}

double product_terms(const RowsView& L, const RowsView& R) {
    return Partition(L.rows).sum([&](Index, Index begin, Index end) {
        Index terms = 0;
        for (int k = L.start[begin]; k < L.start[end]; ++k)
            terms += R.start[L.column[k] + 1] - R.start[L.column[k]];
        return static_cast<double>(terms);
    });
}

}  // namespace saddlebench
