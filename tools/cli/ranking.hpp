#pragma once

#include "tools/harness/records/run.hpp"

namespace saddlebench::cli {

/// Prints the methods of a comparison, fastest first, and the command of the winner. False if there is none.
bool print_ranking(const harness::Run& run);

}  // namespace saddlebench::cli
