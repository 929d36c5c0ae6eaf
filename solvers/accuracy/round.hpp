#pragma once

#include <saddlebench/solvers/accuracy/estimate.hpp>

namespace saddlebench {

/// What one comparison of iterates has shown.
struct Reading {
    Observation seen;
    Estimate estimate;
    double residual_shortfall = 0;  ///< the factor by which the tolerance is missed
    double shortfall = 0;           ///< the same for the whole goal
};

/// How one correction of the solution has gone.
struct Round {
    enum class End {
        met,     ///< the estimate meets the goal
        gained,  ///< another round may get further
        stuck,
    };
    End end = End::stuck;
    std::optional<Reading> reading;  ///< the last of this round
    /// The residual of x + d before that sum was rounded. None where d was dropped.
    std::optional<double> reached;
    bool has_reference = false;  ///< other than the round's start
    bool out_of_time = false;
    std::string cause;  ///< in case this was the last round, and the goal is not met
};

Demands demands_of(const Goal& goal);

/// Iterates on the residual until the estimate meets the goal or nothing more is gained, and adds the
/// correction to x. It moves the target, the residual, the count and the history of `ending` on.
Round correct(Iteration& iteration, const Goal& goal, Ending& ending);

}  // namespace saddlebench
