#pragma once

#include <saddlebench/matrices/types.hpp>
#include <saddlebench/solvers/kernels/slices.hpp>

namespace saddlebench {

SparseMatrix product(const RowsView& L, const RowsView& R);

/// L·M·R. Of L·M only one row is held at a time.
SparseMatrix triple_product(const RowsView& L, const RowsView& M, const RowsView& R);

}  // namespace saddlebench
