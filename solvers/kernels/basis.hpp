#pragma once

#include <vector>

#include <saddlebench/solvers/machine/memory.hpp>
#include <saddlebench/solvers/machine/team.hpp>

namespace saddlebench {

/// Vectors v₀, v₁, ... of one length, with the passes that work on many of them at once.
class Basis {
  public:
    explicit Basis(Index length) : rows_(length) {}

    /// Makes room for `count` vectors. Returns false, and stays as it is, where memory would run out.
    bool grow_to(int count);
    Span operator[](int j) const { return {vectors_[j], static_cast<std::size_t>(rows_.size())}; }

    /// For j < count, in one pass: with_a[j] = vⱼ·a and with_b[j] = vⱼ·b.
    void project(int count, ConstSpan a, ConstSpan b, Span with_a, Span with_b);
    /// out = x + sign·Σ cⱼvⱼ, for at least one cⱼ. Returns ‖out‖². `out` may be x.
    double accumulate(ConstSpan x, double sign, ConstSpan c, Span out) const;

  private:
    Partition rows_;
    std::vector<Buffer<double>> blocks_;
    std::vector<double*> vectors_;
    std::vector<double> partial_;  ///< two sums for each vector and part
};

}  // namespace saddlebench
