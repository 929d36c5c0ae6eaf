#pragma once

#include <set>
#include <string>
#include <vector>

#include "tools/harness/execution/runner.hpp"
#include "tools/harness/experiments/experiment.hpp"

namespace saddlebench::cli {

/// Throws InputError unless the meshes of each family grow, and its two cases have about one size.
void check_sizes(const harness::Experiment& league, harness::Executor& executor);

struct Trial {
    std::vector<std::pair<std::string, std::string>> misfits;  ///< a family, and why it does not fit
    std::set<std::string> remarks;                             ///< on the method, from the other families
};

/// Takes one step of a preconditioner on the first problem of each family.
Trial try_entrant(const harness::Experiment& league, const std::string& name, harness::Executor& executor);

/// Runs a league's cells from the coarsest mesh to the finest, and returns a record for each. A parameter
/// that is still to be tuned is carried to the finest mesh from the other two. A method that fails on one
/// mesh is not tried on the finer ones.
std::vector<harness::Record> play_rounds(harness::Experiment league, harness::Runner& runner,
                                         harness::Executor& executor);

}  // namespace saddlebench::cli
