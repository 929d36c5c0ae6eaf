#pragma once

#include <string>
#include <vector>

#include "tools/harness/experiments/cell.hpp"

namespace saddlebench::launcher {

using Words = std::vector<std::string>;

/// The settings with nothing left at "auto". No rank sees the whole matrix, so the choice is a fixed one:
/// RSS with exact inner solves, and a small multiple of alpha_est where those make it pay.
Settings resolved(const harness::Cell& cell);

/// The worker's options for the cell's method. Throws InputError for one that this engine does not have.
Words method_arguments(const harness::Cell& cell);

/// The worker's options that make each rank generate its own rows.
Words generator_arguments(const StokesParameters& parameters);

}  // namespace saddlebench::launcher
