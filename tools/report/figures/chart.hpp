#pragma once

#include "tools/report/figures/figure.hpp"
#include "tools/report/layout/layout.hpp"

namespace saddlebench::report {

/// Draws the cells as a completed layout says. A panel with nothing to show is left out.
Figure chart(const FigureLayout& layout, const Rows& cells, const Names& names);

}  // namespace saddlebench::report
