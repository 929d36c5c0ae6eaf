#include <saddlebench/matrices/generators/elements/assembly.hpp>

#include <fmt/core.h>

#include <limits>
#include <numeric>

#include <saddlebench/solvers/kernels/row_builder.hpp>

namespace saddlebench::elements {
namespace {

constexpr double cancelled = 1e-13;

/// Row i has the cells of point i, and as values its local number in each, plus one.
SparseMatrix cells_of_points(const Numbering& points) {
    return transposed(build_rows(points.cells(), points.count, [&](Index cell, RowAccumulator& row) {
        for (int a = 0; a < points.per_cell; ++a) row.add(points(cell, a), a + 1);
    }));
}

/// Zeros, with the pattern of `graph` in each block.
SparseMatrix blocks_with_pattern(const RowsView& graph, int block_rows, int block_columns) {
    const Index block_entries = graph.start[graph.rows];
    const Index entries = block_entries * block_rows * block_columns;
    require_memory(12 * static_cast<double>(entries), "assembling the problem");
    SparseMatrix M(block_rows * graph.rows, block_columns * graph.columns);
    reserve_entries(M, entries);
    for_each_row(M.rows(), [&](Index row) {
        const Index i = row % graph.rows;
        Index at = block_columns * (row / graph.rows * block_entries + graph.start[i]);
        for (int block = 0; block < block_columns; ++block) {
            for_each_entry(graph, i, [&](int j, double) {
                M.innerIndexPtr()[at] = static_cast<int>(block * graph.columns + j);
                M.valuePtr()[at++] = 0;
            });
        }
        M.outerIndexPtr()[row + 1] = static_cast<int>(at);
    });
    return M;
}

}  // namespace

SparseMatrix assemble_form(Unknowns test, Unknowns trial, const Form& form) {
    const SparseMatrix cells = cells_of_points(test.points);
    const int per_cell = trial.points.per_cell;
    const SparseMatrix neighbours =
        build_rows(cells.rows(), trial.points.count, [&](Index i, RowAccumulator& row) {
            for_each_entry(cells, i, [&](int cell, double) {
                for (int b = 0; b < per_cell; ++b) row.add(trial.points(cell, b), 1);
            });
        });
    const RowsView graph(neighbours);
    SparseMatrix M = blocks_with_pattern(graph, test.components, trial.components);

    for_each_row(graph.rows, [&](Index i) {
        const std::span<const int> columns(graph.column + graph.start[i], graph.column + graph.start[i + 1]);
        LocalRows rows(test.components, trial.components * per_cell);
        for_each_entry(cells, i, [&](int cell, double local) {
            form(cell, static_cast<int>(local) - 1, rows.setZero());
            const double noise = cancelled * rows.cwiseAbs().maxCoeff();
            for (int b = 0; b < per_cell; ++b) {
                const Index at =
                    std::lower_bound(columns.begin(), columns.end(), trial.points(cell, b)) - columns.begin();
                for (int c = 0; c < test.components; ++c) {
                    double* const row = M.valuePtr() + M.outerIndexPtr()[c * graph.rows + i];
                    for (int d = 0; d < trial.components; ++d) {
                        const double term = rows(c, d * per_cell + b);
                        double& sum = row[d * std::ssize(columns) + at];
                        if (std::abs(term) > noise) sum = std::abs(sum + term) > noise ? sum + term : 0;
                    }
                }
            }
        });
    });
    M.prune([](Index, Index, double value) { return value != 0; });
    return M;
}

SparseMatrix repeated(const SparseMatrix& M, int copies) {
    const RowsView block(M);
    SparseMatrix whole(copies * M.rows(), copies * M.cols());
    reserve_entries(whole, copies * M.nonZeros());
    for_each_row(whole.rows(), [&](Index row) {
        const Index copy = row / block.rows;
        Index at = copy * block.start[block.rows] + block.start[row % block.rows];
        for_each_entry(block, row % block.rows, [&](int j, double value) {
            whole.innerIndexPtr()[at] = static_cast<int>(copy * block.columns + j);
            whole.valuePtr()[at++] = value;
        });
        whole.outerIndexPtr()[row + 1] = static_cast<int>(at);
    });
    return whole;
}

void isolate(SparseMatrix& M, const Prescribed& prescribed) {
    M.prune([&](Index i, Index j, double) { return i == j || !(prescribed[i] || prescribed[j]); });
    for (Index i = 0; i < M.rows(); ++i) {
        if (prescribed[i]) M.coeffRef(i, i) = 1;
    }
    M.makeCompressed();
}

System constrained_system(SparseMatrix A, SparseMatrix B, Vector rhs, const Prescribed& prescribed) {
    const Index n = A.rows();
    const Index m = B.rows();
    Vector known(n);
    for (Index i = 0; i < n; ++i) known[i] = prescribed[i].value_or(0);
    rhs.head(n) -= A * known;
    rhs.tail(m) -= B * known;
    for (Index i = 0; i < n; ++i) rhs[i] = prescribed[i].value_or(rhs[i]);
    isolate(A, prescribed);
    B.prune([&](Index, Index j, double) { return !prescribed[j]; });

    // With its constraint rows negated, this is [A Bᵀ; -C 0] with C = B.
    System system{std::move(A), transposed(B), std::move(B), SparseMatrix(m, m), std::move(rhs)};
    system.layout.negated_row.resize(n, false);
    system.layout.negated_row.resize(n + m, true);
    return system;
}

void use_solution(System& system, Vector x) {
    system.rhs << system.A * x.head(system.n()) + system.Bt * x.tail(system.m()),
        system.C * x.head(system.n());
    system.solution = std::move(x);
}

GeneratorEntry::Size checked_size(double n, double m, double entries_per_row) {
    if (entries_per_row * (n + m) >= std::numeric_limits<int>::max()) {
        throw InputError(
            fmt::format("grid is too large: {:.3g} unknowns would give K more than 2³¹ entries", n + m));
    }
    return {static_cast<Index>(n), static_cast<Index>(m)};
}

}  // namespace saddlebench::elements
