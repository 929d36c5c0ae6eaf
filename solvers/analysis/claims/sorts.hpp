#pragma once

#include <saddlebench/solvers/analysis/claims/claims.hpp>

namespace saddlebench::claims {

/// What a name stands for. Any other node stays.
const formula::Syntax& written_out(const formula::Syntax& node, const formula::Formula& claim);

/// Of a node of a formula that has passed `check`.
Sort sort_of(const formula::Syntax& named, const formula::Formula& claim);

/// X - Y, for the two sides of an equation.
formula::Syntax difference_of(const formula::Syntax& equation);

}  // namespace saddlebench::claims
