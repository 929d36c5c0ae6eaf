#pragma once

#include <saddlebench/solvers/inner_solver.hpp>
#include <saddlebench/solvers/kernels/row_builder.hpp>

namespace saddlebench {

/// The entries (i, j) of the subsystem for which keep(i, j) holds, and its shift.
template <class Keep>
SparseMatrix assemble_where(const Subsystem& subsystem, const Keep& keep) {
    const Index rows = size(subsystem);
    const auto rows_of = [](const SparseMatrix* matrix) {
        return matrix != nullptr ? RowsView(*matrix) : RowsView();
    };
    const RowsView M = rows_of(subsystem.M);
    const RowsView L = rows_of(subsystem.L);
    const RowsView R = rows_of(subsystem.R);
    // Each entry takes 12 bytes, and is held twice while the rows are joined.
    const double entries =
        std::min(product_terms(L, R), static_cast<double>(rows) * static_cast<double>(rows));
    if (entries > 1e7) require_memory(24 * entries, "forming " + subsystem.name);

    return build_rows(rows, rows, [&](Index i, RowAccumulator& row) {
        const auto add = [&](int j, double value) {
            if (keep(i, j)) row.add(j, value);
        };
        if (M.rows > 0) for_each_entry(M, i, add);
        if (L.rows > 0) {
            for_each_entry(L, i, [&](int k, double left) {
                for_each_entry(R, k, [&](int j, double right) { add(j, subsystem.scale * (left * right)); });
            });
        }
        row.add(static_cast<int>(i), subsystem.shift);
    });
}

}  // namespace saddlebench
