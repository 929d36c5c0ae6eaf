#pragma once

#include <string_view>
#include <vector>

#include <saddlebench/matrices/system.hpp>

namespace saddlebench {

/// Drops stored zeros, and refuses NaN and Inf.
void clean(SparseMatrix& M, std::string_view name);

/// Sets the four blocks and the order of the unknowns.
void take_blocks(const SparseMatrix& K, const std::vector<bool>& constraint, System& system);

/// For each of the user's rows, whether it is one of the system's constraints.
std::vector<bool> constraint_rows(const System& system);

/// visit(row, column, value) for each entry.
template <class Visit>
void for_all_entries(const SparseMatrix& M, Visit visit) {
    for (int row = 0; row < M.rows(); ++row) {
        for (SparseMatrix::InnerIterator entry(M, row); entry; ++entry)
            visit(row, entry.index(), entry.value());
    }
}

}  // namespace saddlebench
