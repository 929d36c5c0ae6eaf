#pragma once

#include <optional>

#include <saddlebench/solvers/petsc/worker/system.hpp>
#include <saddlebench/solvers/settings.hpp>

namespace saddlebench::petsc {

/// As in `Settings`, with at least one of the accuracy and the tolerance.
struct Limits {
    std::optional<double> accuracy;
    std::optional<double> tolerance;
    Scale scale = Scale::off;
    PetscInt max_iterations = 1000;
    double seconds = PETSC_MAX_REAL;
};

/// Solves by the KSP of the options database, reports the outcome, and returns a finite solution.
/// Unless the options say otherwise, that KSP is FGMRES from zero, never restarted.
Owned<Vec> solve_and_report(DistributedSystem& system, const Limits& limits);

}  // namespace saddlebench::petsc
