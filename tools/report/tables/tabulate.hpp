#pragma once

#include "tools/report/layout/layout.hpp"
#include "tools/report/tables/table.hpp"

namespace saddlebench::report {

/// "max(2, 3%)"
std::string describe(harness::Tolerance tolerance);

/// Arranges the cells as a completed layout says. `tolerance` is what made a count close.
Table tabulate(const TableLayout& layout, const Rows& cells, const Names& names,
               harness::Tolerance tolerance);

}  // namespace saddlebench::report
