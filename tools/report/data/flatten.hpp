#pragma once

#include "tools/harness/records/run.hpp"
#include "tools/report/data/row.hpp"

namespace saddlebench::report {

/// A row for each cell: its keys, its record, its published values and its verdict, side by side.
Rows flatten(const harness::Run& run);

/// The fewest fields that tell the cells apart and still name each one's method.
std::vector<std::string> identifying_fields(const harness::Run& run, const Rows& rows);

}  // namespace saddlebench::report
