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

int RowAccumulator::move_to(std::vector<Entry>& finished) {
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
    finished.insert(finished.end(), row, row + kept);
    size_ = 0;
    return kept;
}

void reserve_entries(SparseMatrix& M, Index entries) {
    if (entries > std::numeric_limits<int>::max())
        throw SolverError("a matrix would have more than 2³¹ entries");
    resize_entries_huge(M, entries);
}

namespace {

/// Room for about `wanted` entries and at least `needed`, of which the first `kept` stay.
void grow_entries(SparseMatrix& M, Index kept, Index needed, double wanted) {
    const double room =
        std::min<double>({wanted, available_address_space() / 16, std::numeric_limits<int>::max()});
    SparseMatrix larger;
    reserve_entries(larger, std::max(needed, static_cast<Index>(room)));
    std::copy_n(M.innerIndexPtr(), kept, larger.innerIndexPtr());
    std::copy_n(M.valuePtr(), kept, larger.valuePtr());
    M.data().swap(larger.data());
}

}  // namespace

// The rows are built in waves of a few parts, each copied into the matrix while it is in the cache. So the
// matrix is the only large block of new memory, whose first touch costs as much as building a row.
SparseMatrix collect_rows(Index rows, Index columns, Index work, const FillRows& fill) {
    struct alignas(128) Part {
        std::vector<RowAccumulator::Entry> entries;
        Index first = 0;
    };
    SparseMatrix M(rows, columns);
    int* const row_end = M.outerIndexPtr() + 1;
    const Index part_rows = std::clamp<Index>(work > 0 ? 30'000 * rows / work : 1024, 16, 1024);
    const Index parts = (rows + part_rows - 1) / part_rows;
    std::vector<RowAccumulator> accumulators;
    accumulators.reserve(threads());
    for (int member = 0; member < threads(); ++member) accumulators.emplace_back(columns);
    std::vector<Part> wave(std::min<Index>(parts, Index{8} * threads()));

    Index entries = 0;
    for (Index first = 0; first < parts; first += std::ssize(wave)) {
        const Index count = std::min(std::ssize(wave), parts - first);
        const auto range = [&](Index k) {
            return std::pair((first + k) * part_rows, std::min(rows, (first + k + 1) * part_rows));
        };
        for_each_part(count, [&](Index k) {
            RowAccumulator& row = accumulators[team_member()];
            const auto [begin, end] = range(k);
            wave[k].entries.clear();
            fill(begin, end, row,
                 [&, length = row_end + begin]() mutable { *length++ = row.move_to(wave[k].entries); });
        });
        const Index before = entries;
        for (Index k = 0; k < count; ++k)
            wave[k].first = std::exchange(entries, entries + std::ssize(wave[k].entries));
        // Room that stays untouched costs nothing.
        const double share = static_cast<double>(range(count - 1).second) / static_cast<double>(rows);
        if (entries > M.data().allocatedSize())
            grow_entries(M, before, entries, static_cast<double>(entries) / share * (share < 1 ? 1.5 : 1));
        for_each_part(count, [&](Index k) {
            const auto [begin, end] = range(k);
            int* column = M.innerIndexPtr() + wave[k].first;
            double* value = M.valuePtr() + wave[k].first;
            for (const RowAccumulator::Entry& entry : wave[k].entries) {
                *column++ = entry.column;
                *value++ = entry.value;
            }
            row_end[begin] += static_cast<int>(wave[k].first);
            std::partial_sum(row_end + begin, row_end + end, row_end + begin);
        });
    }
    M.resizeNonZeros(entries);
    return M;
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
