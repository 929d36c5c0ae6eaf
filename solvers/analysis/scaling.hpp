#pragma once

#include <saddlebench/matrices/system.hpp>

namespace saddlebench {

/// Whether some rows of a block are 10⁴ times its typical one, as with penalty boundary conditions.
/// They then make up nearly all of ‖f - K x‖, and a small residual says little about the others.
bool has_dominant_rows(const System& system);

/// ‖W r‖₂/‖W f‖₂, for the diagonal W that brings the largest entry of each row of K to 1.
/// r and f are in the order of the blocks.
double equilibrated_residual(const System& system, ConstSpan r, ConstSpan f);

}  // namespace saddlebench
