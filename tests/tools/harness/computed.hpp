#pragma once

#include <saddlebench/matrices/system.hpp>

#include "tests/tools/harness/support.hpp"
#include "tools/harness/execution/compute.hpp"
#include "tools/harness/execution/executor.hpp"

namespace saddlebench::harness {

/// The first cell of an experiment, on another system than its own.
inline Record computed(const std::string& yaml, const System& system) {
    return compute_here(experiment_of(yaml).cells.front(), [&]() -> const System& { return system; }, {});
}

inline System first_system_of(const std::string& yaml) {
    return *load_shared(experiment_of(yaml).cells.front().problem.source, {});
}

inline Record computed(const std::string& yaml) {
    return computed(yaml, first_system_of(yaml));
}

/// The keys of an experiment on the problem of this formula.
inline std::string on_formula(std::string formula) {
    for (std::size_t at = formula.find('\n'); at != std::string::npos; at = formula.find('\n', at + 1))
        formula.insert(at + 1, "    ");
    return "problems:\n  mine: |\n    " + formula + "\nproblem: {generator: mine}\n";
}

}  // namespace saddlebench::harness
