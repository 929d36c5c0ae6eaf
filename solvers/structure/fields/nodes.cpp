#include <saddlebench/solvers/structure/fields/nodes.hpp>

#include <array>
#include <cmath>
#include <limits>
#include <optional>

#include <saddlebench/solvers/kernels/row_builder.hpp>
#include <saddlebench/solvers/structure/graph.hpp>
#include <saddlebench/solvers/structure/sampling.hpp>

namespace saddlebench {
namespace {

/// The diagonal entries of a node differ by the ratio of the moduli in tension and in shear, which is 3.5 for
/// steel. Where the components are not coupled, they differ only by a file's rounding.
constexpr double ratio_of_moduli = 4;
constexpr double alike_diagonals = 1e-6;

/// Shares of a row's absolute sum. With less than the first at other nodes it is in place, and with less than
/// the second in its differences one hierarchy still serves both components. Below the third the blocks are
/// equal.
constexpr double stray_entries = 0.05;
constexpr double like_rows = 0.8;
constexpr double equal_rows = 1e-3;

/// A mate is clear where it is nearer than this share of the next one's distance.
constexpr double clear_mate = 0.3;

/// Only the nodes that were matched wrongly, at a boundary, may be out of place.
constexpr double well_matched = 0.95;

/// Gives each unknown of the first component, which makes a node, its mates in the others.
class Matching {
  public:
    /// Every component has `nodes` unknowns.
    Matching(const SparseMatrix& A, const Components& components, Index nodes)
        : A_(A),
          labels_(components.labels),
          count_(components.count),
          are_coupled_(components.are_coupled),
          nodes_(nodes),
          diagonal_(A.rows()),
          row_(nodes) {
        for_each_row(A.rows(), [&](Index i) { diagonal_[i] = A.coeff(i, i); });
    }

    /// In their order. False unless the mates then lie at fixed distances, as when they are interleaved or in
    /// blocks.
    bool by_order() {
        start();
        std::array<Index, Components::most> next{};
        for (int i = 0; i < A_.rows(); ++i) {
            if (labels_[i] > 0) join(next[labels_[i]]++, i);
        }
        for (Index node = 0; node < nodes_; ++node) {
            for (int c = 1; c < count_; ++c) {
                if (at(node, c) - at(node, 0) != at(0, c) - at(0, 0)) return false;
            }
        }
        return true;
    }

    /// Joins the unknowns that are alike, where there is exactly one of each component, and their diagonal
    /// entries agree to the tolerance.
    void by_likeness(const std::vector<int>& first_alike, double tolerance) {
        start();
        constexpr auto weight = [](int label) { return 1U << 8 * label; };
        std::vector<unsigned> census(A_.rows());
        std::vector<int> node_of_group(A_.rows());
        for (int i = 0; i < A_.rows(); ++i) {
            if (labels_[i] >= 0) census[first_alike[i]] += weight(labels_[i]);
            if (labels_[i] == 0) node_of_group[first_alike[i]] = node_[i];
        }
        unsigned one_of_each = 0;
        for (int c = 0; c < count_; ++c) one_of_each += weight(c);
        for (int i = 0; i < A_.rows(); ++i) {
            if (labels_[i] <= 0 || census[first_alike[i]] != one_of_each) continue;
            const int node = node_of_group[first_alike[i]];
            if (std::abs(diagonal_[i] / diagonal_[at(node, 0)] - 1) < tolerance) join(node, i);
        }
    }

    /// Joins the rest by their couplings to the nodes that are complete, the clear cases first. False if any
    /// is left.
    bool by_neighbours() {
        std::vector<std::pair<Index, int>> open;
        for (Index node = 0; node < nodes_; ++node) {
            for (int c = 1; c < count_; ++c) {
                if (at(node, c) < 0) open.emplace_back(node, c);
            }
        }
        // Any more would cost as much as the shared hierarchy saves.
        constexpr Index tries_for_a_shared_row = 6;
        constexpr Index free_tries = 5000;
        Index tries = (are_coupled_ ? 1 : tries_for_a_shared_row) * nodes_ + free_tries;
        if (std::ssize(open) > tries) return false;
        for (const double margin : {clear_mate, 1.0}) {
            const auto is_found = [&](const auto& gap) {
                return --tries > 0 && find_mate(gap.first, gap.second, margin);
            };
            while (std::erase_if(open, is_found) > 0) {
            }
        }
        return open.empty() || (are_coupled_ && by_overlap(open));
    }

    /// The nodes, if most sampled rows have their entries in the same places.
    Nodes checked() {
        const double ratio = max_over_rows(nodes_ * count_, [&](Index k) {
            const double share = diagonal_[unknowns_[k]] / diagonal_[unknowns_[k - k % count_]];
            return share > 0 ? std::max(share, 1 / share) : std::numeric_limits<double>::infinity();
        });
        Tally in_place;
        Tally alike;
        double largest = 0;
        for_each_sample(nodes_, [&](Index node) {
            for (int c = 1; c < count_; ++c) {
                const auto [difference, outside] = compare_with_first(node, c);
                in_place.add(outside < stray_entries);
                alike.add(difference < like_rows && outside < stray_entries);
                largest = std::max(largest, difference);
            }
        });
        const bool are_alike = !has_guessed_ && ratio <= ratio_of_moduli && alike.share() >= well_matched;
        if (!are_alike && !(are_coupled_ && in_place.share() >= well_matched)) return {};
        return {unknowns_, are_alike, ratio < 1 + equal_rows && largest < equal_rows};
    }

  private:
    [[nodiscard]] int at(Index node, int component) const { return unknowns_[node * count_ + component]; }

    void join(Index node, int unknown) {
        unknowns_[node * count_ + labels_[unknown]] = unknown;
        node_[unknown] = static_cast<int>(node);
    }

    void start() {
        unknowns_.assign(nodes_ * count_, -1);
        node_.assign(A_.rows(), -1);
        for (int i = 0, node = 0; i < A_.rows(); ++i) {
            if (labels_[i] == 0) join(node++, i);
        }
    }

    /// visit(node, aᵢⱼ/aᵢᵢ) for the j of i's component whose nodes are known.
    template <class Visit>
    void for_each_neighbour(int i, const Visit& visit) const {
        for_each_entry(A_, i, [&](int j, double value) {
            if (labels_[j] == labels_[i] && node_[j] >= 0) visit(node_[j], value / diagonal_[i]);
        });
    }

    /// The mate is a neighbour of the mate of the node's strongest neighbour, and its row is nearest to the
    /// node's.
    bool find_mate(Index node, int c, double margin) {
        const int first = at(node, 0);
        row_.clear();
        double squares = 0;
        std::pair<double, int> strongest{0, -1};
        for_each_neighbour(first, [&](int neighbour, double value) {
            if (at(neighbour, c) < 0) return;
            row_.add(neighbour, value);
            squares += value * value;
            strongest = std::max(strongest, {std::abs(value), at(neighbour, c)});
        });
        if (strongest.second < 0) return false;
        if (are_coupled_) {
            for_each_entry(A_, first, [&](int j, double) {
                if (node_[j] >= 0) row_.add(node_[j], 0);
            });
        }
        std::pair<double, int> best{std::numeric_limits<double>::infinity(), -1};
        double second = best.first;
        for_each_entry(A_, strongest.second, [&](int j, double) {
            if (labels_[j] != c || node_[j] >= 0) return;
            // Among equal rows the diagonal decides, and no distance is zero, so that none looks clear by
            // chance.
            constexpr double weight_of_the_diagonal = 0.01;
            constexpr double rounding = 1e-12;
            double distance =
                squares + rounding + weight_of_the_diagonal * std::abs(diagonal_[j] / diagonal_[first] - 1);
            for_each_neighbour(j, [&](int neighbour, double value) {
                const auto* const own = row_.find(neighbour);
                distance += value * (value - (own != nullptr ? 2 * own->value : 0));
                // Coupled components differ in their values, but a mate has no neighbour that the node lacks.
                if (are_coupled_ && own == nullptr) distance += squares;
            });
            second = std::min(second, std::max(distance, best.first));
            best = std::min(best, {distance, j});
        });
        if (best.second < 0 || best.first > margin * (margin < 1 ? std::min(second, squares) : second))
            return false;
        join(node, best.second);
        return true;
    }

    /// A wrong match at a boundary leaves a node without a mate, and an unknown nearby without a node. Where
    /// those are few, each node takes the unknown that shares most of its neighbours.
    bool by_overlap(const std::vector<std::pair<Index, int>>& open) {
        // Each pair is tried, which may cost about as much as a few passes over the nodes.
        constexpr Index passes = 4;
        if (std::ssize(open) * std::ssize(open) > passes * nodes_) return false;
        has_guessed_ = true;
        std::vector<int> unmatched;
        for (int j = 0; j < A_.rows(); ++j) {
            if (labels_[j] > 0 && node_[j] < 0) unmatched.push_back(j);
        }
        RowAccumulator neighbours(A_.rows());
        for (const auto& gap : open) {
            neighbours.clear();
            for_each_entry(A_, at(gap.first, 0), [&](int j, double) { neighbours.add(j, 1); });
            const auto overlap = [&](int mate) {
                if (labels_[mate] != gap.second || node_[mate] >= 0) return -1;
                int shared = 0;
                for_each_entry(A_, mate,
                               [&](int j, double) { shared += neighbours.find(j) != nullptr ? 1 : 0; });
                return shared;
            };
            join(gap.first, std::ranges::max(unmatched, {}, overlap));
        }
        return true;
    }

    /// How much a row differs from that of the node's first component, and how much of it lies at nodes which
    /// that row does not reach. Both are shares of that row's absolute sum.
    std::pair<double, double> compare_with_first(Index node, int c) {
        row_.clear();
        double size = 0;
        for_each_entry(A_, at(node, 0), [&](int j, double) {
            if (node_[j] >= 0) row_.add(node_[j], 0);
        });
        for_each_neighbour(at(node, 0), [&](int neighbour, double value) {
            row_.add(neighbour, value);
            size += std::abs(value);
        });
        double outside = 0;
        for_each_neighbour(at(node, c), [&](int neighbour, double value) {
            if (row_.find(neighbour) == nullptr) outside += std::abs(value);
            row_.add(neighbour, -value);
        });
        double difference = 0;
        for (const auto& entry : row_.entries()) difference += std::abs(entry.value);
        return {difference / size, outside / size};
    }

    const SparseMatrix& A_;
    const std::vector<int>& labels_;
    int count_;
    bool are_coupled_;
    bool has_guessed_ = false;  ///< then the mean of the blocks would mix distant rows
    Index nodes_;
    Buffer<double> diagonal_;
    RowAccumulator row_;
    std::vector<int> unknowns_;  ///< as in `Nodes`, or -1
    std::vector<int> node_;      ///< of each unknown, or -1
};

}  // namespace

Nodes find_nodes(const SparseMatrix& A, const SparseMatrix& Bt, const Components& components) {
    if (components.count < 2 || components.count > Components::most) return {};
    std::array<Index, Components::most> sizes{};
    for (const int label : components.labels) {
        if (label >= 0) ++sizes[label];
    }
    if (std::count(sizes.begin(), sizes.end(), sizes[0]) != components.count) return {};

    Matching matching(A, components, sizes[0]);
    if (matching.by_order()) return matching.checked();
    // Mates that A does not couple still meet the same pressures.
    matching.by_likeness(
        !components.alike.empty() ? components.alike : first_rows_alike(components.are_coupled ? A : Bt),
        components.are_coupled ? ratio_of_moduli : alike_diagonals);
    return matching.by_neighbours() ? matching.checked() : Nodes();
}

}  // namespace saddlebench
