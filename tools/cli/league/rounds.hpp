#pragma once

#include <vector>

#include "tools/harness/execution/runner.hpp"
#include "tools/harness/experiments/experiment.hpp"

namespace saddlebench::cli {

/// Throws InputError unless the meshes of each family grow.
void check_meshes_grow(const harness::Experiment& league, harness::Executor& executor);

/// Runs a league's cells from the coarsest mesh to the finest, and returns a record for each. A parameter
/// that is still to be tuned is carried to the finest mesh from the other two. A method that fails on one
/// mesh is not tried on the finer ones.
std::vector<harness::Record> play_rounds(harness::Experiment league, harness::Runner& runner,
                                         harness::Executor& executor);

}  // namespace saddlebench::cli
