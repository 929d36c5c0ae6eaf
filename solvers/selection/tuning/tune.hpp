#pragma once

#include <saddlebench/solvers/accuracy/notes.hpp>
#include <saddlebench/solvers/selection/working_system.hpp>
#include <saddlebench/solvers/solver.hpp>

namespace saddlebench {

struct SettledParameters {
    /// The start of one. The values are in the options of its `settings`, which keep the rules too.
    SetupReport report;
    Notes notes = {};  ///< on the search
};

/// Works out the rule of every parameter, by a search where it says `tune`. `settings` has no "auto" left.
SettledParameters settle_parameters(const WorkingSystem& working, const Settings& settings);

}  // namespace saddlebench
