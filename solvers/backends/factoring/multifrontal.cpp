#include <saddlebench/solvers/backends/factoring/multifrontal.hpp>

#include <fmt/format.h>

#include <atomic>
#include <numeric>

#include <saddlebench/solvers/backends/factoring/forecast.hpp>
#include <saddlebench/solvers/kernels/fronts/elimination.hpp>
#include <saddlebench/solvers/kernels/fronts/rank_update.hpp>
#include <saddlebench/solvers/kernels/machine/denormals.hpp>

namespace saddlebench {
namespace {

/// For the gaps between fronts, and for a few pivots that are put off.
constexpr double spare_room = 1.04;

/// Siblings are summed early once they take so many times the room of their parent. Thousands of them can
/// wait for the front of a few dense rows.
constexpr Index most_for_a_parent = 8;

/// The threshold is 0.01, as in MA57 and MUMPS. But pivots that are put off can pile up until the fronts are
/// dense. So it falls a hundredfold for each further order of the front, and the outer iteration makes up for
/// the digits.
double pivot_threshold(const AssemblyTree::Node& node, int put_off) {
    constexpr double usual = 0.01;
    constexpr double small_front = 64;  // costs little at twice its order
    constexpr double least = 1e-12;
    return std::max(std::pow(usual, 1 + put_off / std::max<double>(node.order(), small_front)), least);
}

/// Beyond this the threshold has long been at its least, so the pivots that wait are zero, and the front has
/// grown to cost about a second.
int most_put_off(const AssemblyTree::Node& node) {
    constexpr int orders = 6;
    constexpr int affordable = 3000;
    return std::max(orders * node.order(), affordable);
}

Index all_entries(Index order) {
    return triangle_entries(order, order);
}

/// The most that the factors and the open fronts take together, for one triangle.
double peak_entries(const AssemblyTree& tree, const Schedule& schedule) {
    std::vector<Index> of_children(tree.nodes.size());
    Index held = 0;
    Index peak = 0;
    const auto pass = [&](int k) {
        const AssemblyTree::Node& node = tree.nodes[k];
        const Index open = all_entries(node.order());
        const Index kept = triangle_entries(node.order(), node.pivots);
        peak = std::max(peak, held + open + std::max<Index>(kept - of_children[k], 0));
        held += kept - of_children[k];
        if (node.parent < 0 ||
            of_children[node.parent] > most_for_a_parent * all_entries(tree.nodes[node.parent].order()))
            return;
        held += open;
        of_children[node.parent] += open;
    };
    for (const auto [begin, end] : schedule.forests) {
        for (int k = begin; k < end; ++k) pass(k);
    }
    for (const std::vector<int>& storey : schedule.storeys) std::ranges::for_each(storey, pass);
    return static_cast<double>(peak);
}

/// to(place[i], place[j]) += from(i, j), for rising places.
template <class Real>
void extend_add(Triangle<Real> from, std::span<const int> place, Triangle<Real> to) {
    // The places come in runs, which are added as vectors.
    std::vector<int> run_end(from.order);
    for (Index i = from.order - 1; i >= 0; --i)
        run_end[i] =
            i + 1 < from.order && place[i + 1] == place[i] + 1 ? run_end[i + 1] : static_cast<int>(i + 1);
    Partition(from.order, all_entries(from.order) / 2).for_each([&](Index, Index begin, Index end) {
        for (Index j = begin; j < end; ++j) {
            const Real* source = from.column(j);
            Real* column = to.column(place[j]);
            for (Index i = j; i < from.order;) {
                Real* __restrict target = column + (place[i] - i);
                for (const Index last = run_end[i]; i < last; ++i) target[i] += source[i];
            }
        }
    });
}

/// body(first, count) for the pieces of so many numbers, on all threads if they are many.
template <class Body>
void in_pieces(Index numbers, const Body& body) {
    constexpr Index piece = 1 << 16;
    for_each_part((numbers + piece - 1) / piece,
                  [&](Index k) { body(k * piece, std::min(piece, numbers - k * piece)); });
}

/// Dissection is slow and serial, so another thread meanwhile touches the pages that the factors are forecast
/// to fill. The open fronts need more, which covers a forecast that is too high.
template <class Real>
AssemblyTree analysed(const NodeGraph& graph, Ordering ordering, bool is_symmetric, Pool<Real>& pool) {
    if (ordering != Ordering::dissection) return graph.tree(ordering);
    constexpr Index room_to_grow = 3;
    const auto expected = static_cast<Index>(
        cheapest_factoring(graph.fill(), is_symmetric, unit_cost::of_multifrontal, {ordering}).entries);
    const bool has_room =
        static_cast<double>(room_to_grow * expected * sizeof(Real)) < available_memory() / 2;
    AssemblyTree tree;
    for_each_part(2, [&](Index part) {
        if (part == 0) tree = graph.tree(ordering);
        if (part == 1 && has_room) pool.prepare(expected, room_to_grow * expected);
    });
    return tree;
}

}  // namespace

/// A front from its assembly until its parent has taken over what is left of it.
template <class Real>
struct OpenFront {
    typename Pool<Real>::Array storage;
    Front<Real> F;
    std::vector<int> unknowns;
    int put_off = 0;  ///< the first unknowns, which an earlier front could not eliminate
    int parent = -1;
    Index with_siblings = 0;  ///< its entries and those of the siblings before it
};

template <class Real>
class Multifrontal<Real>::Factorisation {
  public:
    Factorisation(Multifrontal& result, const ScaledMatrix& S)
        : result_(result),
          tree_(result.tree_),
          S_(S),
          sides_(S.is_symmetric() ? 1 : 2),
          columns_(S.is_symmetric() ? SparseMatrix() : transposed(S.matrix())),
          place_(tree_.unknowns.size()),
          children_(tree_.nodes.size()),
          scratch_(threads()) {
        for (int k = 0; k < std::ssize(place_); ++k) place_[tree_.unknowns[k]] = k;
    }

    bool run() {
        const Schedule& schedule = result_.schedule_;
        std::vector<Stack> left(schedule.forests.size());
        for_each_part(std::ssize(left), [&](Index k) { left[k] = through_forest(schedule.forests[k]); });
        hand_on(left);
        for (const std::vector<int>& storey : schedule.storeys) {
            left = std::vector<Stack>(storey.size());
            const auto one = [&](Index k) { work_on(storey[k], std::move(children_[storey[k]]), left[k]); };
            // Otherwise the threads share each front.
            if (std::ssize(storey) >= Index{2} * threads()) {
                for_each_part(std::ssize(storey), one);
            } else {
                for (Index k = 0; k < std::ssize(storey); ++k) one(k);
            }
            hand_on(left);
        }
        result_.null_pivots_ = null_pivots_;
        return fits_;
    }

  private:
    using Stack = std::vector<OpenFront<Real>>;

    struct alignas(128) Scratch {
        std::vector<int> local;  ///< the row of each unknown in the last front that had it
        std::vector<int> places;
        Buffer<Real> panel;
    };

    [[nodiscard]] SolverError without_a_pivot() const {
        return SolverError(fmt::format("multifrontal cannot factor {}: it finds no stable pivot", S_.name()));
    }

    void hand_on(std::vector<Stack>& stacks) {
        for (Stack& stack : stacks) {
            for (OpenFront<Real>& front : stack) children_[front.parent].push_back(std::move(front));
        }
    }

    /// Takes the children of a front off the top.
    static Stack popped(Stack& stack, int parent) {
        auto first = stack.end();
        while (first != stack.begin() && first[-1].parent == parent) --first;
        Stack children(std::make_move_iterator(first), std::make_move_iterator(stack.end()));
        stack.erase(first, stack.end());
        return children;
    }

    Stack through_forest(Schedule::Range forest) {
        Stack stack;
        for (int k = forest.begin; k < forest.end; ++k) {
            work_on(k, popped(stack, k), stack);
            const int parent = tree_.nodes[k].parent;
            if (parent < 0 || !fits_) continue;
            const Index room = all_entries(tree_.nodes[parent].order() + stack.back().put_off);
            if (stack.back().with_siblings > most_for_a_parent * room)
                push(summed(parent, popped(stack, parent)), parent, stack);
        }
        return stack;
    }

    static void push(OpenFront<Real> front, int parent, Stack& stack) {
        front.parent = parent;
        front.with_siblings =
            all_entries(front.F.order()) +
            (!stack.empty() && stack.back().parent == parent ? stack.back().with_siblings : 0);
        stack.push_back(std::move(front));
    }

    /// Front k with the Schur complements of these children. What they have put off comes first, so that
    /// the unknowns of each keep their order.
    OpenFront<Real> summed(int k, Stack children) {
        const AssemblyTree::Node& node = tree_.nodes[k];
        OpenFront<Real> front;
        std::vector<int>& unknowns = front.unknowns;
        for (const OpenFront<Real>& child : children)
            unknowns.insert(unknowns.end(), child.unknowns.begin(), child.unknowns.begin() + child.put_off);
        front.put_off = static_cast<int>(unknowns.size());
        const Index order = front.put_off + node.order();
        unknowns.resize(order);
        std::iota(&unknowns[front.put_off], &unknowns[front.put_off] + node.pivots, node.first);
        std::ranges::copy(tree_.border(node), unknowns.end() - node.border_size);

        front.storage = result_.pool_.take(sides_ * all_entries(order));
        Real* data = front.storage.get();
        in_pieces(sides_ * all_entries(order),
                  [=](Index first, Index count) { std::fill_n(data + first, count, 0); });
        front.F = {{{{data, order}, {data + (sides_ - 1) * all_entries(order), order}}}};

        Scratch& own = scratch_[team_member()];
        own.local.resize(place_.size());
        for (int i = 0; i < order; ++i) own.local[unknowns[i]] = i;
        for (const OpenFront<Real>& child : children) {
            own.places.clear();
            for (const int unknown : child.unknowns) own.places.push_back(own.local[unknown]);
            for (int side = 0; side < sides_; ++side)
                extend_add(child.F.sides[side], own.places, front.F.sides[side]);
        }
        return front;
    }

    void add_own_entries(const AssemblyTree::Node& node, OpenFront<Real>& front) {
        const std::vector<int>& local = scratch_[team_member()].local;
        for (int pivot = node.first; pivot < node.first + node.pivots; ++pivot) {
            const auto adding_to = [&](int side) {
                return [&, column = front.F.sides[side].column(local[pivot])](int unknown, double value) {
                    if (place_[unknown] < pivot) return;
                    const int row = local[place_[unknown]];
                    if (row < front.F.order() && front.unknowns[row] == place_[unknown]) {
                        column[row] += static_cast<Real>(value);
                    } else {
                        fits_ = false;
                    }
                };
            };
            S_.for_each_in_row(tree_.unknowns[pivot], adding_to(1));
            if (sides_ == 2) S_.for_each_in_column(columns_, tree_.unknowns[pivot], adding_to(0));
        }
    }

    /// Leaves the Schur complement of front k on the stack, unless it is a root.
    void work_on(int k, Stack children, Stack& stack) {
        if (!fits_) return;
        const DenormalsAreZero quick;
        const AssemblyTree::Node& node = tree_.nodes[k];
        OpenFront<Real> front = summed(k, std::move(children));
        add_own_entries(node, front);
        if (front.put_off > most_put_off(node)) throw without_a_pivot();

        const Index order = front.F.order();
        Buffer<Real>& panel = scratch_[team_member()].panel;
        if (panel.size() < 2 * panel_width * order) panel = Buffer<Real>(4 * panel_width * order);
        Eliminated<Real> done = eliminate(front.F, front.put_off + node.pivots,
                                          pivot_threshold(node, front.put_off), front.unknowns, panel.data());
        const Index pivots = std::ssize(done.inverse);
        null_pivots_ += done.null_pivots;

        const Index entries = triangle_entries(order, pivots);
        Real* kept = result_.pool_.keep(sides_ * entries);
        for (int side = 0; side < sides_; ++side) {
            in_pieces(entries, [&](Index first, Index count) {
                std::copy_n(front.F.sides[side].data + first, count, kept + side * entries + first);
            });
        }
        result_.fronts_[k] = {{{{{kept, order}, {kept + (sides_ - 1) * entries, order}}}},
                              front.unknowns,
                              std::move(done.inverse)};

        if (node.parent < 0 && pivots < order && fits_) throw without_a_pivot();
        if (node.parent < 0) return;
        front.F = front.F.from(pivots);
        front.unknowns.erase(front.unknowns.begin(), front.unknowns.begin() + pivots);
        front.put_off += node.pivots - static_cast<int>(pivots);
        push(std::move(front), node.parent, stack);
    }

    Multifrontal& result_;
    const AssemblyTree& tree_;
    const ScaledMatrix& S_;
    int sides_;
    SparseMatrix columns_;
    std::vector<int> place_;
    std::vector<Stack> children_;  ///< of the fronts above the forests
    std::vector<Scratch> scratch_;
    std::atomic<bool> fits_ = true;
    std::atomic<int> null_pivots_ = 0;
};

template <class Real>
Multifrontal<Real>::Multifrontal(const NodeGraph& graph, Ordering ordering, bool is_symmetric)
    : tree_(analysed(graph, ordering, is_symmetric, pool_)), schedule_(tree_) {}

template <class Real>
bool Multifrontal<Real>::factor(const ScaledMatrix& S) {
    const double sides = S.is_symmetric() ? 1 : 2;
    const auto room = static_cast<Index>(spare_room * sides * peak_entries(tree_, schedule_));
    // Beside its numbers a front keeps its unknowns, and an unsymmetric matrix is copied by columns.
    if (room > pool_.capacity()) {
        require_memory(
            static_cast<double>((room - pool_.capacity()) * sizeof(Real) + 4 * tree_.borders.size()) +
                12 * (sides - 1) * static_cast<double>(S.matrix().nonZeros()),
            "the factorisation of " + S.name());
    }
    pool_.reset(room);
    fronts_.resize(tree_.nodes.size());
    if (!Factorisation(*this, S).run()) return false;

    entries_ = operations_ = 0;
    for (const FrontFactors<Real>& front : fronts_) {
        const Index order = front.L.order();
        const Index rest = order - std::ssize(front.inverse);
        entries_ += sides * static_cast<double>(all_entries(order) - all_entries(rest));
        operations_ += sides * (std::pow(order, 3) - std::pow(rest, 3)) / 3;
    }
    separate_forests();
    return true;
}

template Multifrontal<float>::Multifrontal(const NodeGraph&, Ordering, bool);
template Multifrontal<double>::Multifrontal(const NodeGraph&, Ordering, bool);
template bool Multifrontal<float>::factor(const ScaledMatrix&);
template bool Multifrontal<double>::factor(const ScaledMatrix&);

}  // namespace saddlebench
