#include <saddlebench/solvers/structure/graph.hpp>

#include <bit>
#include <cstdint>

#include <saddlebench/solvers/kernels/row_builder.hpp>

namespace saddlebench {

std::vector<int> graph_components(const SparseMatrix& M) {
    // Union-find in which a parent always precedes its child, so one forward pass flattens it.
    std::vector<int> parent(M.rows());
    const RowsView rows(M);
    for (int i = 0; i < M.rows(); ++i) {
        const int first = rows.start[i] < rows.start[i + 1] ? rows.column[rows.start[i]] : i;
        parent[i] = first < i ? parent[first] : i;
    }
    // That has joined most unknowns, so few rows have anything to add.
    const Buffer<bool> joins(M.rows());
    for_each_row(rows_of(rows), [&](Index i) {
        int differences = 0;
        for_each_entry(rows, i, [&](int j, double) { differences |= parent[j] ^ parent[i]; });
        joins[i] = differences != 0;
    });
    const auto root = [&](int i) {
        while (parent[i] != i) i = parent[i] = parent[parent[i]];
        return i;
    };
    for (int i = 0; i < M.rows(); ++i) {
        if (!joins[i]) continue;
        int mine = root(i);
        for_each_entry(rows, i, [&](int j, double) {
            if (parent[j] == mine) return;
            const int theirs = root(j);
            parent[std::max(mine, theirs)] = std::min(mine, theirs);
            mine = std::min(mine, theirs);
        });
    }
    for (int& label : parent) label = parent[label];
    return parent;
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
        for_each_entry(rows, i, [&](std::uint64_t j, double) {
            const std::uint64_t mixed = (j + 1) * 0x9e3779b97f4a7c15;
            sum += (mixed ^ mixed >> 29) * 0xbf58476d1ce4e5b9;
        });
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
