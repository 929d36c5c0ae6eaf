#pragma once

#include <saddlebench/matrices/system.hpp>

namespace saddlebench {

/// r = f - K x, summed in twice the working precision (Ogita, Rump and Oishi, "Accurate sum and dot product",
/// 2005). So r stays right where the terms of a row cancel to their last digit.
void exact_residual(const System& system, ConstSpan f, ConstSpan x, Span r);

}  // namespace saddlebench
