#include <saddlebench/solvers/backends/factoring/node_graph.hpp>

#include <cholmod.h>

#include <atomic>
#include <cmath>
#include <memory>
#include <numeric>

#include <saddlebench/solvers/structure/graph.hpp>
#include <saddlebench/solvers/structure/sampling.hpp>

namespace saddlebench {
namespace {

/// Threshold pivoting would put off a diagonal entry below about this share of its row's largest.
constexpr double weak_diagonal = 0.01;

/// A much longer row, such as a continuous pressure's, is eliminated so late that its diagonal has filled in.
constexpr double comparable_length = 1.5;

/// Gives each unknown with a weak diagonal entry the leader of its strongest neighbour that is still free.
void pair_weak_diagonals(const SystemRows& S, std::vector<int>& leader) {
    std::vector<bool> is_paired(S.size());
    const Buffer<bool> is_weak(S.size());
    for_each_row(S.size(), [&](Index i) {
        double diagonal = 0;
        double largest = 0;
        S.for_each(i, [&](Index j, double value) {
            largest = std::max(largest, std::abs(value));
            if (j == i) diagonal = std::abs(value);
        });
        is_weak[i] = diagonal < weak_diagonal * largest;
    });
    std::vector<bool> has_mates(S.size());
    for (Index i = 0; i < S.size(); ++i) {
        if (leader[i] != i) has_mates[i] = has_mates[leader[i]] = true;
    }
    for (Index i = S.size() - 1; i >= 0; --i) {
        if (!is_weak[i] || is_paired[i] || has_mates[i]) continue;
        std::pair<double, Index> strongest{0, i};
        S.for_each(i, [&](Index j, double value) {
            if (leader[j] != i && !is_paired[leader[j]])
                strongest = std::max(strongest, {std::abs(value), j});
        });
        const Index mate = strongest.second;
        if (mate == i || S.length(i) > comparable_length * S.length(mate)) continue;
        leader[i] = leader[mate];
        is_paired[i] = is_paired[leader[i]] = true;
    }
}

/// By a sum of hashes, in which each entry cancels its mirror image.
bool has_a_symmetric_pattern(const RowsView& M) {
    std::atomic<std::uint64_t> total = 0;
    rows_of(M).for_each([&](Index, Index begin, Index end) {
        std::uint64_t sum = 0;
        for (Index i = begin; i < end; ++i) {
            for_each_entry(M, i, [&](Index j, double) { sum += mixed(i << 32 | j) - mixed(j << 32 | i); });
        }
        total += sum;
    });
    return total == 0;
}

/// CHOLMOD's orderings of a symmetric pattern.
class Orderer {
  public:
    explicit Orderer(const RowsView& pattern) : order(pattern.rows) {
        cholmod_start(&common_);
        common_.print = 0;
        common_.metis_nswitch = 0;
        pattern_.nrow = pattern_.ncol = order.size();
        pattern_.nzmax = pattern.start[pattern.rows];
        pattern_.p = const_cast<int*>(pattern.start);
        pattern_.i = const_cast<int*>(pattern_.nzmax == 0 ? pattern.start : pattern.column);
        pattern_.stype = pattern_.packed = 1;
        pattern_.itype = CHOLMOD_INT;
        pattern_.xtype = CHOLMOD_PATTERN;
    }
    Orderer(const Orderer&) = delete;
    Orderer& operator=(const Orderer&) = delete;
    ~Orderer() { cholmod_finish(&common_); }

    /// Returns the entries of the factor, and its operations.
    std::pair<double, double> by_minimum_degree() {
        if (cholmod_amd(&pattern_, nullptr, 0, order.data(), &common_) == 0) throw std::bad_alloc();
        return {common_.lnz, common_.fl};
    }

    bool by_dissection() { return cholmod_metis(&pattern_, nullptr, 0, 0, order.data(), &common_) != 0; }

    /// The supernodes under `order`, which it changes to a postorder of them. They die with the orderer.
    auto supernodes() {
        common_.nmethods = 1;
        common_.method[0].ordering = CHOLMOD_GIVEN;
        common_.supernodal = CHOLMOD_SUPERNODAL;
        // CHOLMOD's own bounds for joining small supernodes count unknowns, and a node has two or three.
        for (std::size_t& bound : common_.nrelax) bound /= 2;
        const auto release = [this](cholmod_factor* factor) { cholmod_free_factor(&factor, &common_); };
        std::unique_ptr<cholmod_factor, decltype(release)> found(
            cholmod_analyze_p2(CHOLMOD_ANALYZE_FOR_SPQR, &pattern_, order.data(), nullptr, 0, &common_),
            release);
        if (!found) throw std::bad_alloc();
        std::copy_n(static_cast<const int*>(found->Perm), order.size(), order.begin());
        return found;
    }

    std::vector<int> order;

  private:
    cholmod_common common_{};
    cholmod_sparse pattern_{};
};

}  // namespace

bool has_symmetric_pivots(const SystemRows& S, ConstSpan left, ConstSpan right) {
    const auto size_of = [&](Index i, Index j, double value) {
        return std::abs(left.empty() ? value : left[i] * value * right[j]);
    };
    Tally lacking;
    for_each_sample(S.size(), [&](Index i) {
        double largest = 0;
        S.for_each(i, [&](Index j, double value) { largest = std::max(largest, size_of(i, j, value)); });
        const double fair = weak_diagonal * largest;
        bool has_one = size_of(i, i, S.at(i, i)) >= fair;
        S.for_each(i, [&](Index j, double value) {
            has_one = has_one || size_of(i, j, value) * size_of(j, i, S.at(j, i)) >= fair * fair;
        });
        lacking.add(!has_one);
    });
    // As many as a few separators of a grid have can wait for the last front.
    constexpr double separators = 3;
    return lacking.share() <= separators / std::sqrt(static_cast<double>(S.size()));
}

Pivots::Pivots(const SystemRows& S, const FieldStructure* field)
    : of_unknown(S.size(), -1), members(S.size()) {
    std::vector<int> leader(S.size());
    std::iota(leader.begin(), leader.end(), 0);
    if (field != nullptr) std::ranges::copy(field->first_of_each_node(), leader.begin());
    pair_weak_diagonals(S, leader);

    std::vector<int> number(S.size(), -1);
    for (Index i = 0; i < S.size(); ++i) {
        if (number[leader[i]] < 0) {
            number[leader[i]] = static_cast<int>(start.size());
            start.push_back(0);
        }
        ++start[of_unknown[i] = number[leader[i]]];
    }
    start.push_back(0);
    std::partial_sum(start.begin(), start.end(), start.begin());
    for (auto i = static_cast<int>(S.size()); i-- > 0;) members[--start[of_unknown[i]]] = i;
}

NodeGraph::NodeGraph(const SystemRows& S, const FieldStructure* field) : pivots_(S, field) {
    const int count = pivots_.count();
    const Buffer<int> node_of_column(S.size());
    fill_.entries = sum_over_rows(S.size(), [&](Index i) {
        node_of_column[i] = S.is_prescribed(i) ? -1 : pivots_.of_unknown[i];
        return S.length(i);
    });
    const auto fill = [&](Index node, RowAccumulator& row) {
        for (const int i : pivots_.of(static_cast<int>(node))) {
            int last = -1;
            S.for_each(i, [&](Index j, double) {
                if (const int other = node_of_column[j]; other >= 0 && std::exchange(last, other) != other)
                    row.add(other, 1);
            });
        }
    };
    neighbours_ = build_rows(count, count, fill, static_cast<Index>(fill_.entries));
    if (!has_a_symmetric_pattern(neighbours_)) neighbours_ = neighbours_ + transposed(neighbours_);
    const auto degree = [&](Index node) { return neighbours_.row(node).nonZeros(); };
    fill_.unknowns = static_cast<double>(S.size());
    fill_.couplings = static_cast<double>(neighbours_.nonZeros());
    fill_.has_dense_rows = max_over_rows(count, degree) > dense_row_length(count);
}

Fill NodeGraph::fill() const {
    if (!by_degree_.empty()) return fill_;
    Orderer orderer(neighbours_);
    const auto [entries, operations] = orderer.by_minimum_degree();
    by_degree_ = std::move(orderer.order);
    // The fill lies among the last nodes, about as many as a column of the factor has entries.
    // Those without neighbours may come after them.
    const double last = 4 * operations / entries;
    double nodes = 0;
    double unknowns = 0;
    for (auto node = by_degree_.rbegin(); node != by_degree_.rend() && nodes < last; ++node) {
        if (neighbours_.row(*node).nonZeros() < 2) continue;
        ++nodes;
        unknowns += static_cast<double>(pivots_.of(*node).size());
    }
    const double size = nodes > 0 ? unknowns / nodes : 1;
    fill_.factor_entries = entries * size * size;
    fill_.operations = operations * size * size * size;
    return fill_;
}

std::vector<int> NodeGraph::order(Ordering ordering) const {
    if (ordering == Ordering::dissection) {
        if (Orderer orderer(neighbours_); by_dissection_.empty() && orderer.by_dissection())
            by_dissection_ = std::move(orderer.order);
        if (!by_dissection_.empty()) return by_dissection_;
    }
    std::ignore = fill();
    return by_degree_;
}

std::vector<int> NodeGraph::places(Ordering ordering) const {
    std::vector<int> places(pivots_.members.size());
    int place = 0;
    for (const int node : order(ordering)) {
        for (const int unknown : pivots_.of(node)) places[unknown] = ++place;
    }
    return places;
}

AssemblyTree NodeGraph::tree(Ordering ordering) const {
    Orderer orderer(neighbours_);
    orderer.order = order(ordering);
    const auto symbolic = orderer.supernodes();
    const auto* first_node = static_cast<const int*>(symbolic->super);
    const auto* first_row = static_cast<const int*>(symbolic->pi);
    const auto* rows = static_cast<const int*>(symbolic->s);
    const auto count = static_cast<int>(symbolic->nsuper);

    AssemblyTree tree;
    std::vector<int> first_place{0};  // of each node in the order
    for (const int node : orderer.order) {
        tree.unknowns.insert(tree.unknowns.end(), pivots_.of(node).begin(), pivots_.of(node).end());
        first_place.push_back(static_cast<int>(tree.unknowns.size()));
    }
    std::vector<int> front_of(orderer.order.size());
    for (int k = 0; k < count; ++k)
        std::fill(&front_of[first_node[k]], front_of.data() + first_node[k + 1], k);
    for (int k = 0; k < count; ++k) {
        const std::span border(rows + first_row[k] + first_node[k + 1] - first_node[k],
                               rows + first_row[k + 1]);
        const Index start = std::ssize(tree.borders);
        for (const int node : border) {
            for (int place = first_place[node]; place < first_place[node + 1]; ++place)
                tree.borders.push_back(place);
        }
        tree.nodes.push_back({.first = first_place[first_node[k]],
                              .pivots = first_place[first_node[k + 1]] - first_place[first_node[k]],
                              .parent = border.empty() ? -1 : front_of[border.front()],
                              .border_start = start,
                              .border_size = static_cast<int>(std::ssize(tree.borders) - start)});
    }
    return tree;
}

}  // namespace saddlebench
