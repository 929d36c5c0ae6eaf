#pragma once

#include <filesystem>
#include <functional>
#include <string>

#include "tools/harness/experiments/cell.hpp"

namespace saddlebench::harness {

/// What the user's command line or environment says, and an experiment file cannot.
struct Context {
    int threads = 0;  ///< 0: the default
    LoadOptions load;
    std::string launcher;                 ///< `--launcher`; empty if not given
    std::filesystem::path solution_file;  ///< where a solve writes its solution; empty for nowhere
};

/// Gives the cell's system, which is read or generated only when it is asked for.
using SystemLoader = std::function<const System&()>;

// Each of these runs in a process of the cell's own, and fills in the record from `status` on. The harness
// adds the fields before it, repetitions, and peak memory where that is left at 0. An exception becomes a
// failed record. The process is sent SIGTERM, and then SIGKILL, soon after the cell's time limit.

/// Whichever of the others its kind and engine ask for, with its quantities and claims.
Record compute_here(const Cell& cell, const SystemLoader& system, const Context& context);
Record solve_cell(const Cell& cell, const System& system, const Context& context);
Record properties_cell(const System& system);
Record spectrum_cell(const Cell& cell, const System& system);
Record theory_cell(const Cell& cell, const System& loaded);
Record petsc_cell(const Cell& cell, const SystemLoader& system, const Context& context);

/// What the cache key needs of the PETSc engine's build. Throws InputError, saying how to get the engine,
/// where it is not built.
std::string petsc_fingerprint();

}  // namespace saddlebench::harness
