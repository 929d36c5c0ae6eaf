#include <saddlebench/solvers/backends/factoring/schedule.hpp>

#include <algorithm>

namespace saddlebench {
namespace {

/// A thread waits for at most one forest, so with these a few threads lose a tenth or less.
constexpr double forests_in_a_tree = 32;

/// To move an entry of a front takes about as long as so many multiplications, and to start a front as long
/// as the second number.
constexpr double work_of_an_entry = 30;
constexpr double work_of_a_front = 1e4;

double work_of(const AssemblyTree::Node& node) {
    const double order = node.order();
    const double middle = order - node.pivots / 2.0;
    return work_of_a_front + (work_of_an_entry * order * order + node.pivots * middle * middle) / 2;
}

}  // namespace

Schedule::Schedule(const AssemblyTree& tree) {
    const auto count = static_cast<int>(tree.nodes.size());
    std::vector<double> of_subtree(count);
    double total = 0;
    for (int k = 0; k < count; ++k) {
        const int parent = tree.nodes[k].parent;
        of_subtree[k] += work_of(tree.nodes[k]);
        (parent >= 0 ? of_subtree[parent] : total) += of_subtree[k];
    }
    const double share = total / forests_in_a_tree;

    std::vector<int> storey(count);
    double gathered = 0;
    for (int k = 0, begin = 0; k < count; ++k) {
        const int parent = tree.nodes[k].parent;
        if (of_subtree[k] > share) {
            storeys.resize(std::max<std::size_t>(storeys.size(), storey[k] + 1));
            storeys[storey[k]].push_back(k);
            if (parent >= 0) storey[parent] = std::max(storey[parent], storey[k] + 1);
            begin = k + 1;
        } else if (parent < 0 || of_subtree[parent] > share) {
            gathered += of_subtree[k];
            if (2 * gathered < share && k + 1 < count && of_subtree[k + 1] <= share) continue;
            forests.push_back({begin, k + 1});
            begin = k + 1;
            gathered = 0;
        }
    }
}

}  // namespace saddlebench
