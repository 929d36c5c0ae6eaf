#pragma once

// What `auto` runs on the PETSc engine. The launcher chooses, since no rank sees the whole matrix.

#include <optional>
#include <vector>

#include <saddlebench/matrices/system.hpp>

#include "tools/harness/execution/compute.hpp"
#include "tools/harness/experiments/petsc_arguments.hpp"

namespace saddlebench::launcher {

/// A method, as one start of the worker runs it.
struct Candidate {
    harness::Cell cell;
    Words arguments = {};              ///< for the worker, beyond those of the cell's settings
    std::vector<int> components = {};  ///< of each unknown of A, where multigrid must be told them
    Notes notes = {};                  ///< on what the record's fields do not show of it
};

struct Choice {
    Candidate first;
    std::optional<Candidate> remedy = {};
    Notes notes = {};
    std::optional<Scaling> scaling = {};  ///< the system's equilibration, if the choice has found it
    double seconds = 0;                   ///< that the choice took, which is part of the set-up
};

/// "rss with direct inner solves", for the cell of a candidate that `auto` has chosen.
std::string words_for(const harness::Cell& cell);

/// Where all is left to `auto` and the native engine would begin with multigrid, that comes first, and RSS
/// with MUMPS is its remedy. Otherwise there is only the cell's own method.
Choice choose(const harness::Cell& cell, const harness::SystemLoader& load);

}  // namespace saddlebench::launcher
