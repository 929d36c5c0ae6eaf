#pragma once

#include <cstdint>
#include <vector>

#include <saddlebench/matrices/types.hpp>

namespace saddlebench {

/// A label for each unknown of M: its connected component in M's graph. For a vector Laplacian these are
/// the components of the velocity, however they are ordered.
std::vector<int> graph_components(const SparseMatrix& M);

/// The unknowns in the order of a breadth-first search, in which neighbours lie together.
std::vector<int> breadth_first_order(const SparseMatrix& M);

/// Whether consecutive rows mostly read distant parts of x, in a matrix too large for the nearest cache.
/// That is how a mesh generator's numbering looks, and it makes every product wait for memory.
bool is_scattered(const SparseMatrix& M);

/// A hash of a number, whose sum over a set is one of the set.
inline std::uint64_t mixed(std::uint64_t number) {
    const std::uint64_t spread = (number + 1) * 0x9e3779b97f4a7c15;
    return (spread ^ spread >> 29) * 0xbf58476d1ce4e5b9;
}

/// For each row, the first row with its entries in the same columns.
std::vector<int> first_rows_alike(const SparseMatrix& M);

/// The most rows of a connected part of a square matrix, or any number above `most` if there are more.
Index largest_block(const SparseMatrix& M, Index most);

/// A row counts as dense beyond this length, which is AMD's rule.
double dense_row_length(Index rows);

}  // namespace saddlebench
