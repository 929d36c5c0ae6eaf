#pragma once

#include <saddlebench/matrices/stokes_parameters.hpp>
#include <saddlebench/matrices/system.hpp>

namespace saddlebench {

/// The generated system, with f = K·1. Throws InputError for parameters out of range.
System stokes(const StokesParameters& parameters);

}  // namespace saddlebench
