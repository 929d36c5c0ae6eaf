#pragma once

// Where claims put the eigenvalues, drawn on a spectrum.

#include "tools/report/figures/figure.hpp"

namespace saddlebench::report {

/// Draws the regions of the panel's `rows`. A claim has one look in all panels of the figure's `all`.
void draw_regions(Panel& panel, const Rows& rows, const Rows& all);

/// An entry for each claim that has a region.
std::vector<Curve> legend_of_regions(const Rows& all);

}  // namespace saddlebench::report
