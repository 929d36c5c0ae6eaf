#pragma once

// What equilibration takes where the diagonal of A is no guide to it.

#include <saddlebench/matrices/system.hpp>

namespace saddlebench {

/// The t for which tᵢ|kᵢⱼ|/tⱼ = tⱼ|kⱼᵢ|/tᵢ along a spanning tree of K's strongest couplings. The tree keeps
/// to Bᵀ and C where it can, since convection makes A nonsymmetric in any units. If C = B in some units, t
/// finds them. `scaling` serves only to tell strong couplings from weak ones.
Vector symmetrising_ratios(const System& system, const Scaling& scaling);

/// Improves `scaling` until the absolute sums of all rows and columns are near 1 (Knight, Ruiz and Uçar, "A
/// symmetry preserving algorithm for matrix scaling", 2014).
void balance_sums(const System& system, Scaling& scaling);

}  // namespace saddlebench
