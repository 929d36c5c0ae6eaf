#pragma once

#include <string>
#include <vector>

#include "tools/report/data/fields.hpp"

namespace saddlebench::report {

/// The methods that a verdict speaks of. On each problem the best of them counts.
struct Subject {
    std::string name;
    harness::Filter where;
    std::string limits = {};  ///< what the standings do not show
};

struct StandingsRules {
    std::string measure;              ///< "iterations" or "seconds"; empty for a table that is no standings
    harness::Filter yardsticks = {};  ///< methods that are shown for comparison, and take no place
    harness::Filter counts = {};      ///< those whose iterations are compared
    std::optional<Subject> verdict = {};
};

struct Standings {
    /// A row for each method. Those that solve more problems come first, and then those with the lesser
    /// ratio.
    Rows rows;
    std::vector<std::string> notes;
    std::string verdict;
};

/// `methods` are the fields that tell methods apart. A method takes part only if it has run on every problem.
/// A problem with several meshes counts once, on its finest.
Standings standings_of(const Rows& cells, const std::vector<std::string>& methods,
                       const StandingsRules& rules, const Names& names);

}  // namespace saddlebench::report
