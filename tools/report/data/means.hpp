#pragma once

#include "tools/harness/records/run.hpp"
#include "tools/report/data/row.hpp"

namespace saddlebench::report {

/// Where the run averages over a key, one row for each set of its flattened `cells` that differ only in that.
/// Numbers become their means. All else is that of the cell with the worst outcome, and no claim is dropped.
Rows means_of(const harness::Run& run, Rows cells);

}  // namespace saddlebench::report
