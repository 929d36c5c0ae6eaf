#pragma once

#include <saddlebench/solvers/petsc/worker/system.hpp>

namespace saddlebench::petsc {

struct Limits {
    double tolerance = 1e-7;  ///< on ‖f - K x‖₂ / ‖f‖₂
    PetscInt max_iterations = 1000;
    double seconds = PETSC_MAX_REAL;
};

/// Solves by the KSP of the options database, reports the outcome, and returns a finite solution.
/// Unless the options say otherwise, that KSP is FGMRES from zero, never restarted.
Owned<Vec> solve_and_report(DistributedSystem& system, const Limits& limits);

}  // namespace saddlebench::petsc
