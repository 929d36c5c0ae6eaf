#pragma once

#include <string>
#include <vector>

#include <saddlebench/solvers/formula/language/syntax.hpp>

#include "tools/harness/experiments/cell.hpp"

namespace saddlebench::launcher {

using Words = std::vector<std::string>;

/// The settings with nothing left at "auto", without a look at the matrix: RSS with exact inner solves, and a
/// small multiple of alpha_est where those make it pay.
ResolvedSettings resolved(const harness::Cell& cell);

/// The worker's options for the cell's method. Throws InputError for one that this engine does not have.
Words method_arguments(const harness::Cell& cell);

/// Throws InputError for a cell that this engine refuses.
void validate_cell(const harness::Cell& cell);

/// The worker's options that make each rank generate its own rows. None where the worker cannot, so that the
/// system must be built here and sent to it.
std::optional<Words> generator_arguments(const Source& source);

/// The formula of the preconditioner, and those of its parameters. Empty if it is no formula.
std::vector<formula::Formula> formulas_of(const ResolvedSettings& settings);

}  // namespace saddlebench::launcher
