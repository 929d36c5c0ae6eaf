#pragma once

// Subscripts, counted from 1. One alone counts the entries column by column.

#include <optional>

#include <saddlebench/solvers/formula/problems/array.hpp>

namespace saddlebench::formula {

/// One or two. Each lists places, or marks them by a comparison, or is none for a colon.
using Subscripts = std::vector<std::optional<Array>>;

Array entries_at(Workshop& shop, const Array& X, const Subscripts& at);

/// X with a number or a matrix in these places. With [] there, whole rows or columns are deleted.
Array with_entries_at(Workshop& shop, const Array& X, const Subscripts& at, const Array& values);

}  // namespace saddlebench::formula
