#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include <saddlebench/solvers/kernels/machine/team.hpp>

namespace saddlebench {

/// One of [k·gap, (k + 1)·gap). Its place there varies, so that no period of a grid or of a node is met.
inline Index sample_point(Index k, Index gap) {
    return k * gap + (k * 2654435761 >> 8) % gap;
}

/// visit(i) for some 1000 of [0, count), or for all.
template <class Visit>
void for_each_sample(Index count, const Visit& visit) {
    const Index gap = count / 1000 + 1;
    for (Index k = 0; k * gap < count; ++k) visit(std::min(count - 1, sample_point(k, gap)));
}

/// The parts of a sample. Each row is far from the last, and costs as much as a hundred entries in a stream.
inline Partition scattered_rows(Index count) {
    return {count, 100 * count};
}

/// value(i) for each i of the sample, in parallel, without those that are empty.
template <class Value>
std::vector<double> sampled_values(Index count, const Value& value) {
    std::vector<Index> sample;
    for_each_sample(count, [&](Index i) { sample.push_back(i); });
    std::vector<std::optional<double>> found(sample.size());
    for_each_row(scattered_rows(std::ssize(sample)), [&](Index k) { found[k] = value(sample[k]); });
    std::vector<double> values;
    for (const auto& each : found) {
        if (each) values.push_back(*each);
    }
    return values;
}

/// The value that this share of the values lie below; 0 if there is none.
inline double quantile(std::vector<double> values, double share) {
    if (values.empty()) return 0;
    const auto at = values.begin() + static_cast<Index>(share * static_cast<double>(values.size() - 1));
    std::nth_element(values.begin(), at, values.end());
    return *at;
}

/// The shares of a sample that stand for all of its rows but a few at corners and interfaces, and for all but
/// those near a boundary, which are up to a third of a small mesh in space.
inline constexpr double all_but_a_few = 0.9;
inline constexpr double all_inner_rows = 0.7;

/// Counts how often something holds.
class Tally {
  public:
    void add(bool holds) {
        ++all_;
        holding_ += holds ? 1 : 0;
    }
    [[nodiscard]] double share() const { return all_ > 0 ? holding_ / all_ : 0; }
    [[nodiscard]] bool mostly() const { return 2 * holding_ > all_; }

  private:
    double all_ = 0;
    double holding_ = 0;
};

}  // namespace saddlebench
