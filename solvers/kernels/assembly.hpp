#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include <saddlebench/solvers/inner_solver.hpp>
#include <saddlebench/solvers/kernels/row_builder.hpp>

namespace saddlebench {

/// Throws a SolverError unless the square matrix that add_row(i, add) describes can be built. Terms that
/// fall on one entry make `most_entries` far too high, so before a refusal the entries are counted.
template <class AddRow>
void require_room_to_form(const std::string& name, Index rows, double most_entries, const AddRow& add_row) {
    // Each entry takes 12 bytes, and is held twice while the rows are joined. Each thread has a dense row.
    const auto bytes = [&](double entries) {
        return 24 * entries + 4.0 * (1 + threads()) * static_cast<double>(rows);
    };
    if (bytes(most_entries) < 16e6) return;
    const double room = available_memory();
    // The rest is for the blocks' unused ends and the kernel's own needs.
    const double usable = room - room / 32;
    if (bytes(most_entries) <= usable) return;

    // Rows are taken from all over the matrix, so that an early stop still has a fair estimate.
    constexpr Index stride = 61;
    std::vector<int> last_row_in(rows, -1);
    double entries = 0;
    double rows_counted = 0;
    for (Index first = 0; first < stride; ++first) {
        for (Index i = first; i < rows; i += stride) {
            add_row(i, [&](int j, double) {
                if (std::exchange(last_row_in[j], static_cast<int>(i)) != i) ++entries;
            });
            ++rows_counted;
            if (bytes(entries) <= usable) continue;
            const double expected =
                std::min(most_entries, entries / rows_counted * static_cast<double>(rows));
            throw memory_shortage("forming " + name, Need::about, bytes(expected), usable);
        }
    }
}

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
    const auto add_row = [&](Index i, const auto& add) {
        const auto add_if_kept = [&](int j, double value) {
            if (keep(i, j)) add(j, value);
        };
        if (M.rows > 0) for_each_entry(M, i, add_if_kept);
        if (L.rows > 0) {
            for_each_entry(L, i, [&](int k, double left) {
                for_each_entry(
                    R, k, [&](int j, double right) { add_if_kept(j, subsystem.scale * (left * right)); });
            });
        }
        add(static_cast<int>(i), subsystem.shift);
    };
    const double terms = product_terms(L, R) + static_cast<double>(rows + (M.rows > 0 ? M.start[M.rows] : 0));
    require_room_to_form(subsystem.name, rows, terms, add_row);
    return build_rows(rows, rows, [&](Index i, RowAccumulator& row) {
        add_row(i, [&](int j, double value) { row.add(j, value); });
    });
}

}  // namespace saddlebench
