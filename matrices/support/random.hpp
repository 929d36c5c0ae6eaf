#pragma once

#include <cmath>
#include <cstdint>
#include <numbers>
#include <random>

namespace saddlebench {

/// The same numbers with any standard library, whose own distributions may differ.
class RandomNumbers {
  public:
    explicit RandomNumbers(std::uint64_t seed) : bits_(seed) {}

    /// In (0, 1).
    double uniform() { return (static_cast<double>(bits_() >> 12U) + 0.5) * 0x1p-52; }
    /// By Box and Muller's transform.
    double normal() {
        const double radius = std::sqrt(-2 * std::log(uniform()));
        return radius * std::cos(2 * std::numbers::pi * uniform());
    }
    /// From 0 to count - 1.
    int below(int count) { return static_cast<int>(uniform() * count); }

  private:
    std::mt19937_64 bits_;
};

}  // namespace saddlebench
