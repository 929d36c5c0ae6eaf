#pragma once

#include <vector>

#include "tools/harness/experiments/cell.hpp"
#include "tools/harness/experiments/choices.hpp"
#include "tools/harness/records/filter.hpp"
#include "tools/support/node.hpp"

namespace saddlebench::harness {

/// The keys of an entry of `methods:` that the top level may set for all of them.
const std::vector<std::string>& inherited_keys();

/// One entry of `methods:`, checked whole.
class MethodEntry {
  public:
    /// `experiment` is the top level.
    MethodEntry(const Node& entry, const Node& experiment, Kind kind, const Paths& paths);

    [[nodiscard]] bool applies_to(const Problem& problem) const;
    /// At most this many cells for each problem.
    [[nodiscard]] double size() const { return static_cast<double>(variants_.size()) * alpha_count_; }
    [[nodiscard]] std::vector<Cell> cells(const Problem& problem) const;
    [[nodiscard]] const Node& node() const { return entry_; }

  private:
    Node entry_;
    Filter where_;
    Node alpha_;
    double alpha_count_ = 1;
    std::vector<Cell> variants_;  ///< without a problem, and with a placeholder for alpha where it is used
};

/// The keys that a problem gives to its cells.
Keys problem_keys(const Problem& problem);

}  // namespace saddlebench::harness
