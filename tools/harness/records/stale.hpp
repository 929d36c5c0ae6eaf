#pragma once

#include "tools/harness/records/run.hpp"

namespace saddlebench::harness {

/// Takes from each row a record that was computed from other files than its cell now has, and marks the row
/// as stale. No table can then compare the results of two matrices that go by one name.
void set_aside_stale_records(Run& run);

}  // namespace saddlebench::harness
