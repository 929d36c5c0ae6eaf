#pragma once

#include <string>
#include <vector>

#include <saddlebench/solvers/choice/hindsight.hpp>
#include <saddlebench/solvers/settings.hpp>

namespace saddlebench {

/// The methods that `auto` would try for a system.
struct Plan {
    std::vector<ResolvedSettings> attempts;  ///< in order: each later one is the fallback of the one before
    /// Only the first so many are worth leaving a stalled method for; the rest follow a failed set-up.
    std::size_t stall_remedies = 0;
    std::shared_ptr<const CostModel> costs;  ///< null unless the method was left to `auto`
    std::optional<Effort> multigrid;         ///< where that is the first
    std::string reason;  ///< a sentence on the first; empty where nothing was left to choose

    /// `describe`, and whether the attempt is the one that gives the scaling up.
    [[nodiscard]] std::string words_for(const Settings& attempt) const;
};

/// What the settings say, or else the number of the system's own right-hand sides.
inline int expected_solves(const Settings& settings, const System& system) {
    return settings.solves.value_or(1 + static_cast<int>(system.further_rhs.size()));
}

/// Fills in whatever the valid settings leave at "auto", from the matrix alone and without factoring it. The
/// working system must outlive the plan. An engine without `multifrontal` gives the costs of its own
/// factorisation.
Plan plan(const WorkingSystem& working, const Settings& settings_as_given, const Hindsight& hindsight = {},
          const unit_cost::OfFactoring& factoring = unit_cost::of_multifrontal);

/// Only the first attempt has its alpha, since finding one takes a pass over K. This gives a later one its
/// own.
void settle_alpha(ResolvedSettings& attempt, const System& system);

/// "rss with direct inner solves at alpha = 0.0002", for settings with no "auto" left.
std::string describe(const Settings& settings);

}  // namespace saddlebench
