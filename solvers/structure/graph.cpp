#include <saddlebench/solvers/structure/graph.hpp>

#include <numeric>

#include <saddlebench/solvers/kernels/row_builder.hpp>

namespace saddlebench {

std::vector<int> graph_components(const SparseMatrix& M) {
    // Union-find in which a parent always precedes its child, so one forward pass flattens it.
    std::vector<int> parent(M.rows());
    std::iota(parent.begin(), parent.end(), 0);
    const auto root = [&](int i) {
        while (parent[i] != i) i = parent[i] = parent[parent[i]];
        return i;
    };
    const RowsView rows(M);
    for (int i = 0; i < M.rows(); ++i) {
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

}  // namespace saddlebench
