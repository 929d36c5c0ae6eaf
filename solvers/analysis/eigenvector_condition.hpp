#pragma once

#include <string>

#include <saddlebench/matrices/system.hpp>
#include <saddlebench/solvers/structure/dense.hpp>

namespace saddlebench {

struct EigenvectorCondition {
    double margin = 0;  ///< positive exactly where it holds, and zero where rounding cannot tell
    std::string detail;
};

/// The condition of Wu and Salkuyeh's Theorem 1, s > 0 and |t| < a√s, on the eigenvectors of K, which are
/// those of the iteration matrix. The margin is the least (a²s - t²)/(a²|s| + t²).
EigenvectorCondition eigenvector_condition(const System& system, const dense::Eigensystem& of_K);

}  // namespace saddlebench
