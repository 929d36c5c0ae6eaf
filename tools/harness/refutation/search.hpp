#pragma once

// The search for counterexamples to an experiment's claims.

#include "tools/harness/execution/compute.hpp"
#include "tools/harness/experiments/experiment.hpp"

namespace saddlebench::harness {

struct SearchLimits {
    int systems = 0;  ///< random ones
    double seconds = 0;
    int seed = 0;
};

struct Counterexample {
    Experiment experiment;  ///< of one cell
    Index unknowns = 0;
    std::string problem;  ///< its formula, or its keys
    std::string method;
    std::string evidence;
};

struct SearchedClaim {
    std::string name;
    int trials = 0;
    int meeting_the_conditions = 0;
    std::optional<Counterexample> smallest = {};
};

struct Search {
    std::vector<SearchedClaim> claims;
    std::vector<std::string> notes = {};
};

/// Tries random systems from the smallest up, and then the experiment's own problems. Each trial takes the
/// method of one of its cells, with each number drawn from the range that the cells span, or else from two
/// decades to each side. Throws InputError if the experiment has no claims.
Search search_for_counterexamples(const Experiment& experiment, const SearchLimits& limits,
                                  const Context& context);

}  // namespace saddlebench::harness
