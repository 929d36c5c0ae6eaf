#include <saddlebench/solvers/structure/graph.hpp>

#include <bit>
#include <cmath>
#include <cstdint>

#include <saddlebench/matrices/support/disjoint_sets.hpp>
#include <saddlebench/solvers/kernels/row_builder.hpp>

namespace saddlebench {

std::vector<int> graph_components(const SparseMatrix& M) {
    DisjointSets parts(M.rows());
    for (int i = 0; i < M.rows(); ++i) for_each_entry(M, i, [&](int j, double) { parts.join(i, j); });
    return std::move(parts).labels();
}

Index largest_block(const SparseMatrix& M, Index most) {
    DisjointSets blocks(M.rows());
    std::vector<int> rows(M.rows(), 1);  // of each block, at its first
    int largest = M.rows() > 0 ? 1 : 0;
    for (int i = 0; i < M.rows() && largest <= most; ++i) {
        for_each_entry(M, i, [&](int j, double) {
            const auto [first, other] = std::minmax({blocks.find(i), blocks.find(j)});
            if (first != other) largest = std::max(largest, rows[first] += rows[other]);
            blocks.join(first, other);
        });
    }
    return largest;
}

double dense_row_length(Index rows) {
    return std::max(16.0, 10 * std::sqrt(static_cast<double>(rows)));
}

std::vector<int> breadth_first_order(const SparseMatrix& M) {
    std::vector<int> order;
    std::vector<bool> seen(M.rows());
    const auto reach = [&](int j, double) {
        if (!seen[j]) order.push_back(j);
        seen[j] = true;
    };
    for (int start = 0, next = 0; start < M.rows(); ++start) {
        for (reach(start, 0); next < std::ssize(order); ++next) for_each_entry(M, order[next], reach);
    }
    return order;
}

bool is_scattered(const SparseMatrix& matrix) {
    const RowsView M(matrix);
    if (M.rows < 4096) return false;
    Index sampled = 0;
    Index jumps = 0;
    for (Index i = 1; i < M.rows; i += M.rows / 1000, ++sampled) {
        if (M.start[i - 1] == M.start[i] || M.start[i] == M.start[i + 1]) continue;
        const int first_moves = std::abs(M.column[M.start[i]] - M.column[M.start[i - 1]]);
        const int last_moves = std::abs(M.column[M.start[i + 1] - 1] - M.column[M.start[i] - 1]);
        if (std::max(first_moves, last_moves) > 128) ++jumps;
    }
    return 2 * jumps > sampled;
}

std::vector<int> first_rows_alike(const SparseMatrix& M) {
    const RowsView rows(M);
    const Buffer<std::uint64_t> hash(M.rows());
    for_each_row(rows_of(rows), [&](Index i) {
        std::uint64_t sum = 0;
        for_each_entry(rows, i, [&](std::uint64_t j, double) { sum += mixed(j); });
        hash[i] = sum;
    });
    std::vector<int> table(std::bit_ceil(static_cast<std::size_t>(M.rows()) * 3 / 2 + 1), -1);
    const std::size_t mask = table.size() - 1;
    std::vector<int> first(M.rows());
    for (int i = 0; i < M.rows(); ++i) {
        std::size_t slot = hash[i] >> 32 & mask;
        while (table[slot] >= 0 && hash[table[slot]] != hash[i]) slot = (slot + 1) & mask;
        if (table[slot] < 0) table[slot] = i;
        first[i] = table[slot];
    }
    return first;
}

}  // namespace saddlebench
