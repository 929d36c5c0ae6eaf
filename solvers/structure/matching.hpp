#pragma once

#include <vector>

#include <saddlebench/matrices/types.hpp>

namespace saddlebench {

struct MatchedEntry {
    int row;
    int column;
};

/// The square part of the Dulmage-Mendelsohn decomposition: the most rows of M that have entries in only as
/// many columns. Each row comes with a column of its own, which has its largest entry where that is possible.
std::vector<MatchedEntry> square_part(const SparseMatrix& M);

}  // namespace saddlebench
