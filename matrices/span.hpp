#pragma once

#include <cstddef>
#include <span>

namespace saddlebench {

using Index = std::ptrdiff_t;
using Span = std::span<double>;
using ConstSpan = std::span<const double>;

}  // namespace saddlebench
