#pragma once

#include <algorithm>
#include <vector>

#include <saddlebench/matrices/span.hpp>

namespace saddlebench {

/// visit(i) for some 1000 of [0, count), or for all. The gaps vary, so that no period of a grid or of a node
/// is met.
template <class Visit>
void for_each_sample(Index count, const Visit& visit) {
    const Index gap = count / 1000 + 1;
    for (Index k = 0; k * gap < count; ++k) visit(std::min(count - 1, k * gap + (k * 2654435761 >> 8) % gap));
}

/// The value that this share of the values lie below; 0 if there is none.
inline double quantile(std::vector<double> values, double share) {
    if (values.empty()) return 0;
    const auto at = values.begin() + static_cast<Index>(share * static_cast<double>(values.size() - 1));
    std::nth_element(values.begin(), at, values.end());
    return *at;
}

/// Counts how often something holds.
class Tally {
  public:
    void add(bool holds) {
        ++all_;
        holding_ += holds ? 1 : 0;
    }
    [[nodiscard]] double share() const { return all_ > 0 ? holding_ / all_ : 0; }

  private:
    double all_ = 0;
    double holding_ = 0;
};

}  // namespace saddlebench
