#pragma once

#include <map>
#include <string>
#include <vector>

#include "tools/report/data/row.hpp"

namespace saddlebench::report {

/// One method in standings.
struct Contestant {
    Row summary;  ///< its line in the table
    std::string name;
    Rows cells;                                ///< all of its own, on every mesh
    std::map<std::string, const Row*> solved;  ///< those that are ranked, by the problem
    bool is_yardstick = false;
};

using Contestants = std::vector<Contestant>;

/// The cell with the least `measure` on a problem, among the contestants that `counts` accepts. Null if none
/// has solved it.
template <class Counts>
const Row* best_on(const std::string& problem, const std::string& measure, const Contestants& all,
                   const Counts& counts) {
    const Row* best = nullptr;
    for (const Contestant& one : all) {
        const auto cell = one.solved.find(problem);
        if (cell == one.solved.end() || !counts(one)) continue;
        if (best == nullptr || cell->second->number(measure) < best->number(measure)) best = cell->second;
    }
    return best;
}

}  // namespace saddlebench::report
