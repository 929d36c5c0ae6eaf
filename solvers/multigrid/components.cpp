#include <saddlebench/solvers/multigrid/components.hpp>

#include <numeric>

#include <saddlebench/solvers/kernels/assembly.hpp>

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

SparseMatrix decoupled(const Subsystem& subsystem, int block_size) {
    // A pressure has one component, and M alone couples none of its own.
    const Index rows = size(subsystem);
    const bool is_pressure = subsystem.L != nullptr && subsystem.L->rows() < subsystem.L->cols();
    if (subsystem.M == nullptr || is_pressure || (subsystem.L == nullptr && block_size == 0)) {
        return assemble(subsystem);
    }
    std::vector<int> component;
    if (block_size == 0) {
        component = graph_components(*subsystem.M);
    } else {
        component.resize(rows);
        for (int i = 0; i < rows; ++i) component[i] = i % block_size;
    }
    return assemble_where(subsystem, [&](Index i, int j) { return component[i] == component[j]; });
}

}  // namespace saddlebench
