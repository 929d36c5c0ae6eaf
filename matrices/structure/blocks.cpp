#include <saddlebench/matrices/structure/blocks.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include <saddlebench/matrices/error.hpp>

namespace saddlebench {

void clean(SparseMatrix& M, std::string_view name) {
    M.prune([&](Index row, Index column, double value) {
        if (std::isfinite(value)) return value != 0;
        throw InputError(fmt::format("{}({}, {}) is {}, but must be finite", name, row, column, value));
    });
}

// Both blocks keep the user's order, so the rows of each part stay sorted.
void take_blocks(const SparseMatrix& K, const std::vector<bool>& constraint, System& system) {
    std::vector<int> order(K.rows());
    std::iota(order.begin(), order.end(), 0);
    const Index n = std::stable_partition(order.begin(), order.end(), [&](int i) { return !constraint[i]; }) -
                    order.begin();
    std::vector<Index> place(K.rows());
    for (Index i = 0; i < K.rows(); ++i) place[order[i]] = i < n ? i : i - n;

    const auto block = [&](bool second_rows, bool second_columns, double sign) {
        Index count = 0;
        for_all_entries(K, [&](int row, int column, double) {
            count += constraint[row] == second_rows && constraint[column] == second_columns ? 1 : 0;
        });
        SparseMatrix part(second_rows ? K.rows() - n : n, second_columns ? K.rows() - n : n);
        part.reserve(count);
        for (Index row = 0; row < part.rows(); ++row) {
            part.startVec(row);
            for (SparseMatrix::InnerIterator entry(K, order[second_rows ? n + row : row]); entry; ++entry) {
                if (constraint[entry.col()] == second_columns)
                    part.insertBack(row, place[entry.col()]) = sign * entry.value();
            }
        }
        part.finalize();
        return part;
    };
    system.A = block(false, false, 1);
    system.Bt = block(false, true, 1);
    system.C = block(true, false, -1);
    system.D = block(true, true, 1);
    if (!std::is_sorted(order.begin(), order.end())) system.layout.order = std::move(order);
}

std::vector<bool> constraint_rows(const System& system) {
    std::vector<bool> constraint(system.size());
    for (Index i = system.n(); i < system.size(); ++i)
        constraint[system.layout.order.empty() ? i : system.layout.order[i]] = true;
    return constraint;
}

}  // namespace saddlebench
