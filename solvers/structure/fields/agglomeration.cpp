#include <saddlebench/solvers/structure/fields/agglomeration.hpp>

#include <cmath>
#include <numeric>

#include <saddlebench/solvers/kernels/row_builder.hpp>

namespace saddlebench {
namespace {

/// Between components the couplings cancel to less than this share of their absolute sum. Within one they do
/// not, even with the positive entries of quadratic elements.
constexpr double cancelled_couplings = 0.15;

/// Wrong labels lie in thin layers, of which each pass mends one.
constexpr int most_passes = 3;

/// Sums of -aᵢⱼ/aᵢᵢ and of |aᵢⱼ|/aᵢᵢ, from the rows of one vertex to the columns of another.
struct Coupling {
    double net;
    double gross;
};

/// A graph whose vertices are the unknowns. It calls visit(neighbour, coupling).
struct OfUnknowns {
    const SparseMatrix& A;

    template <class Visit>
    void operator()(Index i, const Visit& visit) const {
        const double diagonal = std::abs(A.coeff(i, i));
        const double inverse = diagonal > 0 ? 1 / diagonal : 0;
        for_each_entry(A, i, [&](int j, double value) {
            if (j != i) visit(j, Coupling{-value * inverse, std::abs(value) * inverse});
        });
    }
};

/// A graph of clusters. The two sums for a neighbour j are in the columns 2j and 2j + 1.
struct OfClusters {
    SparseMatrix sums;

    template <class Visit>
    void operator()(Index i, const Visit& visit) const {
        double net = 0;
        for_each_entry(sums, i, [&](int column, double value) {
            if (column % 2 == 0) {
                net = value;
            } else {
                visit(column / 2, Coupling{std::exchange(net, 0), value});
            }
        });
    }
};

/// The vertices of the next level: one for each label in use, and then the clusters that have none.
struct Clusters {
    std::vector<int> of_vertex;
    int count;
};

template <class Graph>
Clusters join_strongest(const Graph& graph, const std::vector<int>& labels, int count) {
    std::vector<int> link(labels.size());
    for_each_row(Partition(std::ssize(labels), 32 * std::ssize(labels)), [&](Index i) {
        link[i] = static_cast<int>(i);
        if (labels[i] != unlabelled) return;
        double strongest = 0;
        graph(i, [&](int j, Coupling coupling) {
            if (coupling.net <= strongest || coupling.net < cancelled_couplings * coupling.gross ||
                labels[j] == Components::apart)
                return;
            strongest = coupling.net;
            link[i] = j;
        });
    });
    // The links lead to a labelled vertex, or else into a cycle, which starts a cluster.
    constexpr int on_path = -3;
    Clusters clusters{labels, count};
    std::vector<int>& of_vertex = clusters.of_vertex;
    for (int first = 0; first < std::ssize(labels); ++first) {
        int end = first;
        for (; of_vertex[end] == unlabelled; end = link[end]) of_vertex[end] = on_path;
        const int cluster = of_vertex[end] == on_path ? clusters.count++ : of_vertex[end];
        for (int i = first; of_vertex[i] == on_path; i = link[i]) of_vertex[i] = cluster;
    }
    return clusters;
}

/// Only the clusters without a label get their rows.
template <class Graph>
OfClusters contracted(const Graph& graph, const Clusters& clusters, int labelled) {
    std::vector<int> first(clusters.count, -1);
    std::vector<int> next(clusters.of_vertex.size());
    for (int i = 0; i < std::ssize(next); ++i) {
        if (const int cluster = clusters.of_vertex[i]; cluster >= labelled)
            next[i] = std::exchange(first[cluster], i);
    }
    const auto fill = [&](Index cluster, RowAccumulator& row) {
        for (int i = first[cluster]; i >= 0; i = next[i]) {
            graph(i, [&](int j, Coupling coupling) {
                const int other = clusters.of_vertex[j];
                if (other < 0 || other == cluster) return;
                row.add(2 * other, coupling.net);
                row.add(2 * other + 1, coupling.gross);
            });
        }
    };
    return {build_rows(clusters.count, Index{2} * clusters.count, fill, 64 * std::ssize(next))};
}

/// A vertex that joined a wrong cluster finds most of its negative part under another label.
template <class Graph>
void correct(const Graph& graph, const std::vector<int>& before, std::vector<int>& labels) {
    for (int pass = 0, changed = 1; pass < most_passes && changed > 0; ++pass) {
        const std::vector<int> old = labels;
        for_each_row(Partition(std::ssize(labels), 32 * std::ssize(labels)), [&](Index i) {
            if (before[i] != unlabelled) return;
            // The present label against the others, which are told apart up to a limit.
            std::array<std::pair<double, int>, 8> weights{};
            double own = 0;
            graph(i, [&](int j, Coupling coupling) {
                if (coupling.net <= 0 || old[j] < 0) return;
                auto& other = weights[old[j] % weights.size()];
                other = {other.first + coupling.net, old[j]};
                own += old[j] == old[i] ? coupling.net : 0;
            });
            const auto heaviest = *std::max_element(weights.begin(), weights.end());
            if (own > 0 && heaviest.first > own) labels[i] = heaviest.second;
        });
        changed = labels != old ? 1 : 0;
    }
}

template <class Graph>
int label_vertices(const Graph& graph, std::vector<int>& labels, int count) {
    const Clusters clusters = join_strongest(graph, labels, count);
    const std::vector<int> before = std::exchange(labels, clusters.of_vertex);
    // Where no vertex has joined another, each is a component.
    if (clusters.count - count == std::count(before.begin(), before.end(), unlabelled)) return clusters.count;

    std::vector<int> coarse(clusters.count, unlabelled);
    std::iota(coarse.begin(), coarse.begin() + count, 0);
    count = label_vertices(contracted(graph, clusters, count), coarse, count);
    for (int& label : labels) label = label >= 0 ? coarse[label] : label;
    correct(graph, before, labels);
    return count;
}

}  // namespace

int label_by_agglomeration(const SparseMatrix& A, std::vector<int>& labels, int count) {
    return label_vertices(OfUnknowns{A}, labels, count);
}

}  // namespace saddlebench
