#pragma once

#include <saddlebench/solvers/backends/factoring/assembly_tree.hpp>

namespace saddlebench {

/// Which fronts can be worked on side by side. It depends on the tree alone, and not on the threads.
struct Schedule {
    struct Range {
        int begin = 0;
        int end = 0;
    };

    Schedule() = default;
    explicit Schedule(const AssemblyTree& tree);

    std::vector<Range> forests;  ///< each has whole subtrees, and a small share of the work
    /// The other fronts. Those of a storey need only the forests and the storeys before it.
    std::vector<std::vector<int>> storeys;
};

}  // namespace saddlebench
