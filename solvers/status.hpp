#pragma once

#include <cstdint>

namespace saddlebench {

enum class Status {
    converged,  ///< the estimated error meets the accuracy, or the recomputed residual the tolerance
    max_iterations,
    breakdown,  ///< no further progress is possible; the best solution so far is returned
    time_limit,
    stopped,  ///< by the caller's callback
};

/// What inner solvers did.
struct InnerWork {
    std::int64_t solves = 0;
    std::int64_t iterations = 0;
    std::int64_t capped = 0;  ///< solves that stopped at their cap, short of their tolerance
};

/// One alpha tried by `Alpha::tune`.
struct TuningTrial {
    double alpha = 0;
    int iterations = 0;
    std::int64_t inner_iterations = 0;
    bool converged = false;  ///< false also for a trial cut short once it was worse than the best
};

}  // namespace saddlebench
