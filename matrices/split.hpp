#pragma once

#include <variant>
#include <vector>

#include <saddlebench/matrices/span.hpp>

namespace saddlebench {

/// The constraints are found from the zeros and signs of K. Where none are found, m = 0 and A is all of K.
struct AutomaticSplit {};

/// A is the leading n×n block.
struct SplitAt {
    Index n = 0;
};

/// The constraints are these rows, counted from 0, wherever they stand.
struct ConstraintRows {
    std::vector<int> rows;
};

/// Which rows and unknowns of K form the second block.
using Split = std::variant<AutomaticSplit, SplitAt, ConstraintRows>;

}  // namespace saddlebench
