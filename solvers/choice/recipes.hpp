#pragma once

// The iterative methods of `auto`. Each has multigrid for its subsystems.

#include <optional>

#include <saddlebench/solvers/solve/working_system.hpp>

namespace saddlebench {

struct IterativeChoice {
    std::string preconditioner;
    Options options;
    Options inner;  ///< the options of `amg`
    std::string outer;
    std::string reason;  ///< what the system shows; empty where nothing speaks for the method
    double steps = 0;    ///< about how many a solve takes, and a probe as many again
    double weight = 1;   ///< the work of its set-up and of a step, over those of classical multigrid
    double set_ups = 1;  ///< how many of those its set-up amounts to
};

/// By the first recipe that suits. None where A's diagonal allows no smoothing.
std::optional<IterativeChoice> choose_iterative(const WorkingSystem& working);

}  // namespace saddlebench
