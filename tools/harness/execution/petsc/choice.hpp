#pragma once

// What `auto` runs on the PETSc engine. The launcher chooses, since no rank sees the whole matrix.

#include <optional>
#include <vector>

#include <saddlebench/matrices/system.hpp>

#include <saddlebench/solvers/solve/working_system.hpp>

#include "tools/harness/execution/compute.hpp"
#include "tools/harness/experiments/petsc/petsc_arguments.hpp"

namespace saddlebench::launcher {

/// A method, as one start of the worker runs it.
struct Candidate {
    harness::Cell cell;
    Words arguments = {};              ///< for the worker, beyond those of the cell's settings
    std::vector<int> components = {};  ///< of each unknown of A, where multigrid must be told them
    std::map<std::string, SparseMatrix> found = {};  ///< the named matrices of the analysis, as P takes them
    Notes notes = {};                                ///< on what the record's fields do not show of it
};

struct Choice {
    std::vector<Candidate> candidates;  ///< each is the remedy of the one before
    Notes notes = {};
    std::unique_ptr<const WorkingSystem> working = {};  ///< null where the ranks generate the system
    double seconds = 0;                                 ///< that are part of the set-up
};

/// Where all is left to `auto`, the native engine's plan as far as the catalogue states it. Otherwise there
/// is only the cell's own method.
Choice choose(const harness::Cell& cell, const harness::SystemLoader& load);

}  // namespace saddlebench::launcher
