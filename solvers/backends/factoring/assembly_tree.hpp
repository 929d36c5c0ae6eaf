#pragma once

#include <span>
#include <vector>

#include <saddlebench/matrices/span.hpp>

namespace saddlebench {

/// The fronts of a factorisation if no pivot is put off. Unknowns go by their places in the order of
/// elimination.
struct AssemblyTree {
    struct Node {
        int first = 0;  ///< of its own unknowns, which are consecutive
        int pivots = 0;
        int parent = -1;
        Index border_start = 0;
        int border_size = 0;

        [[nodiscard]] int order() const { return pivots + border_size; }
    };

    std::vector<int> unknowns;  ///< at each place
    std::vector<Node> nodes;    ///< each subtree is consecutive, and ends in its root
    std::vector<int> borders;

    /// The later unknowns that a front's own are coupled to, in rising order.
    [[nodiscard]] std::span<const int> border(const Node& node) const {
        return std::span(borders).subspan(node.border_start, node.border_size);
    }
};

}  // namespace saddlebench
