#include <saddlebench/solvers/backends/multigrid/aggregation/aggregation.hpp>

#include <saddlebench/solvers/backends/multigrid/aggregation/levels.hpp>
#include <saddlebench/solvers/kernels/assembly.hpp>
#include <saddlebench/solvers/kernels/vector_ops.hpp>
#include <saddlebench/solvers/structure/fields/field.hpp>
#include <saddlebench/solvers/structure/fields/rigid_motions.hpp>

namespace saddlebench {
namespace {

constexpr int no_unknown = -1;

/// The unknowns of each node in the three places of a block. The nodes are numbered breadth first, so that
/// neighbours lie together.
std::vector<int> unknowns_in_blocks(const Subsystem& S, const FieldStructure& field) {
    const std::vector<int> first = field.first_of_each_node();
    std::vector<int> next(first.size(), no_unknown);  // of the same node
    std::vector<int> head(first.size(), no_unknown);
    for (auto i = static_cast<int>(first.size()); i-- > 0;) next[i] = std::exchange(head[first[i]], i);

    std::vector<int> unknowns;
    const auto reach = [&](int j, double) {
        for (int i = std::exchange(head[first[j]], no_unknown); i != no_unknown; i = next[i])
            unknowns.push_back(i);
        unknowns.resize((unknowns.size() + 2) / 3 * 3, no_unknown);
    };
    std::size_t done = 0;
    for (int start = 0; start < std::ssize(first); ++start) {
        if (field.components.labels[start] == Components::apart && !field.mass_part.has(start)) continue;
        for (reach(start, 0); done < unknowns.size(); done += 3) {
            for_each_term(S, unknowns[done], [&](int j, double value) {
                if (head[first[j]] != no_unknown && field.components.labels[j] != Components::apart)
                    reach(j, value);
            });
        }
    }
    return unknowns;
}

/// The errors that a cycle reduces least are smooth, and so in each small region they are rigid motions.
/// These come from random ones, as in Brezina et al., "Adaptive smoothed aggregation" (2004).
NearNull with_slow_errors(const BlockRows& A, const NearNull& known, Index count,
                          const MultigridOptions& options) {
    // On a bent bracket, further cycles save about as much in the solve as they cost.
    constexpr int cycles = 20;
    Multigrid multigrid(aggregation_levels(A, known, options));
    if (!multigrid.hierarchy().levels.front().smoother) return known;
    const NodeMatrix& matrix = multigrid.hierarchy().levels.front().smoother->matrix();
    NearNull all(known.rows(), known.cols() + count);
    all.leftCols(known.cols()) = known;
    Vector start(4 * A.rows());
    for (Index k = 0; k < count; ++k) {
        fill_randomly(view(start), k);
        Eigen::VectorXf x = start.cast<float>();
        for (int cycle = 0; cycle < cycles; ++cycle) {
            matrix.multiply({x.data(), x.data() + x.size()}, multigrid.b());
            multigrid.cycle();
            x -= Eigen::Map<const Eigen::VectorXf>(multigrid.x().data(), x.size());
        }
        for (Index i = 0; i < all.rows(); ++i) all(i, known.cols() + k) = x[i + i / 3];
    }
    return all;
}

class AggregationCycle : public InnerSolver {
  public:
    AggregationCycle(const Subsystem& S, const MultigridOptions& options)
        : unknowns_(unknowns_in_blocks(S, S.structure())), multigrid_(levels_for(S, options)) {}

    /// With the scaling of the blocks in T, S⁻¹ = Tᵀ(T S Tᵀ)⁻¹T.
    void solve(ConstSpan b, Span x) override {
        const double unit = unit_scale(norm(b) * largest_factor_);
        const Partition nodes(std::ssize(T_), 16 * std::ssize(T_));
        for_each_row(nodes, [&, to = multigrid_.b()](Index node) {
            Eigen::Vector3d part;
            for (int c = 0; c < 3; ++c)
                part[c] = unknowns_[3 * node + c] != no_unknown ? b[unknowns_[3 * node + c]] : 0;
            Eigen::Map<Eigen::Vector3f>(to.data() + 4 * node) = (T_[node] * (unit * part)).cast<float>();
        });
        multigrid_.cycle();
        for_each_row(nodes, [&, from = multigrid_.x()](Index node) {
            const Eigen::Vector3d part = T_[node].transpose() *
                                         Eigen::Map<const Eigen::Vector3f>(&from[4 * node]).cast<double>() /
                                         unit;
            for (int c = 0; c < 3; ++c) {
                if (unknowns_[3 * node + c] != no_unknown) x[unknowns_[3 * node + c]] = part[c];
            }
        });
        for (const auto& [i, inverse] : apart_) x[i] = inverse * b[i];
        count(1, false);
    }

    [[nodiscard]] std::string name() const override { return "amg"; }
    [[nodiscard]] std::int64_t factor_entries() const override { return multigrid_.hierarchy().entries; }

  private:
    Hierarchy levels_for(const Subsystem& S, const MultigridOptions& options) {
        std::vector<int> place(size(S), no_unknown);
        for (int k = 0; k < std::ssize(unknowns_); ++k) {
            if (unknowns_[k] != no_unknown) place[unknowns_[k]] = k;
        }
        for (int i = 0; i < std::ssize(place); ++i) {
            if (place[i] != no_unknown) continue;
            double diagonal = 0;
            for_each_term(S, i, [&](int j, double value) { diagonal += j == i ? value : 0; });
            apart_.emplace_back(i, diagonal != 0 ? 1 / diagonal : 0);
        }
        const Index nodes = std::ssize(unknowns_) / 3;
        const BlockRows A(nodes, nodes, static_cast<Index>(count_terms(S) / 6),
                          [&](Index node, BlockSum& sum) {
                              std::ignore = sum[static_cast<int>(node)];
                              for (int c = 0; c < 3 && unknowns_[3 * node + c] != no_unknown; ++c) {
                                  for_each_term(S, unknowns_[3 * node + c], [&](int j, double value) {
                                      if (place[j] != no_unknown) sum[place[j] / 3](c, place[j] % 3) += value;
                                  });
                              }
                          });

        const FieldStructure& field = S.structure();
        const bool are_given = field.near_null.size() > 0;
        const Eigen::MatrixXd& known = are_given ? field.near_null : translations(field.components);
        NearNull B = NearNull::Zero(3 * nodes, known.cols());
        for (Index i = 0; i < known.rows(); ++i) {
            if (place[i] != no_unknown) B.row(place[i]) = known.row(i) / (S.units.empty() ? 1 : S.units[i]);
        }
        T_ = scale_to_unit_blocks(A, B);
        largest_factor_ = max_over_rows(nodes, [&](Index node) { return T_[node](0, 0); });
        const Index dimension = field.components.count;
        if (!are_given && field.components.are_coupled)
            B = with_slow_errors(A, B, dimension * (dimension - 1) / 2, options);
        return aggregation_levels(A, std::move(B), options);
    }

    std::vector<int> unknowns_;
    std::vector<std::pair<int, double>>
        apart_;  ///< the unknowns in no block, with the inverse of their diagonal
    std::vector<Block> T_;
    double largest_factor_ = 1;
    Multigrid multigrid_;
};

}  // namespace

std::unique_ptr<InnerSolver> aggregation_cycle(const Subsystem& subsystem, const MultigridOptions& options) {
    return std::make_unique<AggregationCycle>(subsystem, options);
}

}  // namespace saddlebench
