#pragma once

// Matrices between brackets.

#include <saddlebench/solvers/formula/language/syntax.hpp>
#include <saddlebench/solvers/formula/problems/array.hpp>

namespace saddlebench::formula {

struct ArrayBlock {
    Array value;
    Place place = {};
    bool is_written_zero = false;  ///< a 0, which like I takes its size from its place
};

using ArrayGrid = std::vector<std::vector<ArrayBlock>>;

/// Gives each 0 and I its size, and drops what is empty. Throws an InputError with a caret in the text at a
/// block that does not fit.
ArrayGrid fitted(Workshop& shop, ArrayGrid grid, std::string_view text);

/// The size and the blocks of the matrix that a fitted grid makes.
Array outline_of(const ArrayGrid& grid);
Array joined(Workshop& shop, const ArrayGrid& grid);
Array block_diagonal(Workshop& shop, const std::vector<Array>& blocks);

}  // namespace saddlebench::formula
