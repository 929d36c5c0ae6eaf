#include <saddlebench/solvers/backends/multigrid/aggregation/aggregates.hpp>

#include <saddlebench/solvers/kernels/row_builder.hpp>

namespace saddlebench {
namespace {

constexpr int in_no_aggregate = -1;

/// The smoother solves a node whose blocks are all below this, beside the identity.
constexpr double negligible_coupling = 1e-3;

/// The squared norms of the strong couplings between nodes.
SparseMatrix strong_couplings(const BlockRows& A, int node_blocks, double strength) {
    const auto fill = [&](Index node, RowAccumulator& row) {
        for (Index i = node_blocks * node; i < node_blocks * (node + 1); ++i) {
            for (const auto& [value, j] : A[i]) {
                if (j / node_blocks != node) row.add(j / node_blocks, value.squaredNorm());
            }
        }
        double least = negligible_coupling * negligible_coupling;
        for (const auto& entry : row.entries()) least = std::max(least, strength * strength * entry.value);
        for (auto& entry : row.entries()) entry.value = entry.value >= least ? entry.value : 0;
    };
    const Index nodes = A.rows() / node_blocks;
    return build_rows(nodes, nodes, fill, A.blocks());
}

}  // namespace

std::vector<std::vector<int>> aggregates_of(const BlockRows& A, int node_blocks, double strength) {
    const SparseMatrix strong = strong_couplings(A, node_blocks, strength);
    std::vector<int> of_node(strong.rows(), in_no_aggregate);
    int count = 0;
    for (Index i = 0; i < strong.rows(); ++i) {
        bool is_free = of_node[i] == in_no_aggregate && strong.row(i).nonZeros() > 0;
        for_each_entry(strong, i, [&](int j, double) { is_free = is_free && of_node[j] == in_no_aggregate; });
        if (!is_free) continue;
        for_each_entry(strong, i, [&](int j, double) { of_node[j] = count; });
        of_node[i] = count++;
    }
    std::vector<std::vector<int>> aggregates(count);
    for (int i = 0; i < strong.rows(); ++i) {
        std::pair<double, int> strongest{0, of_node[i]};
        for_each_entry(strong, i, [&](int j, double value) {
            if (of_node[i] == in_no_aggregate && of_node[j] != in_no_aggregate)
                strongest = std::max(strongest, {value, of_node[j]});
        });
        for (int k = 0; k < node_blocks && strongest.second != in_no_aggregate; ++k)
            aggregates[strongest.second].push_back(node_blocks * i + k);
    }
    return aggregates;
}

}  // namespace saddlebench
