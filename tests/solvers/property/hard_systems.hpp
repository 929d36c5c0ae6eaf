#pragma once

// Seeded families of ordinary systems that have a nearly null vector.

#include <random>
#include <string>
#include <vector>

#include <saddlebench/matrices/types.hpp>

namespace saddlebench::testing {

class Dice {
  public:
    explicit Dice(unsigned seed) : engine(seed) {}

    double between(double low, double high) { return std::uniform_real_distribution(low, high)(engine); }
    /// 10 to a power between the two.
    double power(double low, double high) { return std::pow(10, between(low, high)); }
    int below(int count) { return std::uniform_int_distribution(0, count - 1)(engine); }
    Vector vector(Index size) {
        return Vector::NullaryExpr(size, [&] { return between(-1, 1); });
    }

    std::mt19937 engine;
};

/// K x = f, with the first n unknowns in A.
struct HardSystem {
    SparseMatrix K;
    Vector f;
    Index n = 0;
    Vector earlier_f = {};  ///< a slightly different load, whose solution is a natural starting guess
};

struct Family {
    std::string name;
    HardSystem (*make)(Dice& dice, bool large);
    bool has_multigrid = true;  ///< it is a differential equation, on which inexact methods are at home
};

const std::vector<Family>& hard_families();

}  // namespace saddlebench::testing
