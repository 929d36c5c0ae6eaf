#include <saddlebench/solvers/backends/multigrid/aggregation/levels.hpp>

#include <Eigen/Cholesky>
#include <optional>

#include <saddlebench/solvers/backends/factoring/multifrontal_solver.hpp>
#include <saddlebench/solvers/backends/multigrid/aggregation/aggregates.hpp>
#include <saddlebench/solvers/kernels/row_builder.hpp>
#include <saddlebench/solvers/kernels/vector_ops.hpp>

namespace saddlebench {
namespace {

/// A level of so many blocks is factored. It is nearly dense, and a solve with it then costs as much as
/// smoothing ten times as many.
constexpr Index coarsest_blocks = 600;

/// A solid has six rigid motions, which fill two blocks.
constexpr Index most_blocks_for_an_aggregate = 2;

/// The share of the largest eigenvalue from which the aggregates leave the error to the smoother.
constexpr double lowest_left_to_the_smoother = 0.15;

/// A vector that keeps less of its length on an aggregate depends on the others there.
constexpr double dependent_share = 1e-6;

/// A body that only constraints hold rests on springs of this stiffness on the last level. They are softer
/// than any bending there, and leave single precision a digit.
constexpr double coarsest_springs = 1e-9;

/// By the power method, which approaches it from below.
double largest_eigenvalue(const NodeMatrix& A, Index nodes) {
    constexpr int steps = 10;
    constexpr double margin = 1.1;
    Vector start(4 * nodes);
    fill_randomly(view(start));
    Eigen::VectorXf x = start.cast<float>();
    Eigen::VectorXf product(x.size());
    double growth = 1;
    for (int step = 0; step < steps; ++step) {
        A.multiply({x.data(), x.data() + x.size()}, {product.data(), product.data() + x.size()});
        growth = product.norm();
        x = product / growth;
    }
    return margin * growth;
}

/// A sweep of Gauss-Seidel on A·B = 0, which bends the vectors to a support or a penalty.
void relax_near_null(const BlockRows& A, NearNull& B) {
    NearNull sum(3, B.cols());
    for (Index i = 0; i < A.rows(); ++i) {
        sum.setZero();
        for (const auto& [value, j] : A[i]) sum.noalias() += value.lazyProduct(B.middleRows<3>(Index{3} * j));
        B.middleRows<3>(3 * i) -= sum;
    }
}

/// B = Q·R on each aggregate. The Q make the tentative interpolation, and the R the coarse near-null vectors.
struct Tentative {
    Tentative(const std::vector<std::vector<int>>& aggregates, const NearNull& B)
        : blocks(std::min((B.cols() + 2) / 3, most_blocks_for_an_aggregate)),
          aggregate_of(B.rows() / 3, -1),
          Q(B.rows(), 3 * blocks),
          R(NearNull::Zero(3 * blocks * std::ssize(aggregates), B.cols())) {
        for_each_row(Partition(std::ssize(aggregates), 10 * B.size()), [&](Index k) {
            const std::vector<int>& members = aggregates[k];
            Eigen::MatrixXd local(3 * members.size(), B.cols());
            for (Index m = 0; m < std::ssize(members); ++m)
                local.middleRows<3>(3 * m) = B.middleRows<3>(Index{3} * members[m]);
            const Eigen::MatrixXd basis = basis_of(local);
            R.middleRows(3 * blocks * k, 3 * blocks) = basis.transpose().lazyProduct(local);
            for (Index m = 0; m < std::ssize(members); ++m) {
                Q.middleRows<3>(Index{3} * members[m]) = basis.middleRows<3>(3 * m);
                aggregate_of[members[m]] = static_cast<int>(k);
            }
        });
    }

    /// By Gram-Schmidt, with zeros for the columns that are lacking.
    [[nodiscard]] Eigen::MatrixXd basis_of(const Eigen::MatrixXd& vectors) const {
        Eigen::MatrixXd basis = Eigen::MatrixXd::Zero(vectors.rows(), 3 * blocks);
        for (Index j = 0, rank = 0; j < vectors.cols() && rank < basis.cols(); ++j) {
            Vector rest = vectors.col(j);
            for (Index t = 0; t < rank; ++t) rest -= basis.col(t).dot(rest) * basis.col(t);
            if (rest.norm() > dependent_share * vectors.col(j).norm()) basis.col(rank++) = rest.normalized();
        }
        return basis;
    }

    Index blocks;  ///< of each aggregate
    std::vector<int> aggregate_of;
    NearNull Q, R;
};

/// P = (I - ωA)·Q, with the ω that damps the upper half of the spectrum most.
BlockRows smoothed(const BlockRows& A, const Tentative& tentative, double largest) {
    const double omega = 4 / (3 * largest);
    const Index blocks = tentative.blocks;
    return {A.rows(), tentative.R.rows() / 3, A.blocks(), [&](Index i, BlockSum& sum) {
                for (const auto& [value, j] : A[i]) {
                    const int aggregate = tentative.aggregate_of[j];
                    if (aggregate < 0) continue;
                    const Block factor = (j == i ? 1 : 0) * Block::Identity() - omega * value;
                    for (Index b = 0; b < blocks; ++b)
                        sum[static_cast<int>(blocks * aggregate + b)].noalias() +=
                            factor * tentative.Q.block<3, 3>(Index{3} * j, 3 * b);
                }
            }};
}

std::unique_ptr<InnerSolver> factored(const BlockRows& A) {
    const auto fill = [&](Index i, RowAccumulator& row) {
        for (const auto& [value, j] : A[i / 3]) {
            for (int c = 0; c < 3; ++c) row.add(3 * j + c, value(i % 3, c));
        }
        row.add(static_cast<int>(i), coarsest_springs);
    };
    return factor_small(build_rows(3 * A.rows(), 3 * A.rows(), fill, 9 * A.blocks()), "the coarsest level");
}

}  // namespace

std::vector<Block> scale_to_unit_blocks(const BlockRows& A, NearNull& B) {
    std::vector<Block> S(A.rows());
    for_each_row(A.parts(), [&](Index i) {
        Block& diagonal = std::ranges::find(A[i], i, &BlockEntry::column)->value;
        for (int c = 0; c < 3; ++c) diagonal(c, c) = diagonal(c, c) != 0 ? diagonal(c, c) : 1;
        const Eigen::LLT<Block> cholesky((diagonal + diagonal.transpose()) / 2);
        const Block L = cholesky.info() == Eigen::Success
                            ? Block(cholesky.matrixL())
                            : Block(diagonal.diagonal().cwiseAbs().cwiseSqrt().asDiagonal());
        S[i] = L.triangularView<Eigen::Lower>().solve(Block::Identity());
        B.middleRows<3>(3 * i) = L.transpose().lazyProduct(B.middleRows<3>(3 * i)).eval();
    });
    for_each_row(A.parts(), [&](Index i) {
        for (auto& [value, j] : A[i]) value = S[i] * value * S[j].transpose();
    });
    return S;
}

Hierarchy aggregation_levels(const BlockRows& finest, NearNull B, const MultigridOptions& options) {
    Hierarchy hierarchy{.components = 3};
    std::optional<BlockRows> coarse;
    for (int node_blocks = 1;;) {
        const BlockRows& A = coarse ? *coarse : finest;
        Hierarchy::Level& level = hierarchy.levels.emplace_back(Hierarchy::Level{A.rows()});
        if (A.rows() <= coarsest_blocks) {
            hierarchy.coarsest = factored(A);
            hierarchy.entries += hierarchy.coarsest->factor_entries();
            return hierarchy;
        }
        NodeMatrix single = A.for_the_cycle();
        const double largest = largest_eigenvalue(single, A.rows());
        const int degree =
            !coarse && options.finest_degree > 0 ? options.finest_degree : options.smoother_degree;
        level.smoother = std::make_unique<Smoother>(std::move(single), A.rows(), largest,
                                                    Polynomial{degree, lowest_left_to_the_smoother});
        hierarchy.entries += 9 * A.blocks();

        if (!coarse) relax_near_null(A, B);
        // Half the threshold of classical coarsening takes the fewest steps on tetrahedra.
        Tentative tentative(aggregates_of(A, node_blocks, options.strength / 2), B);
        if (tentative.R.rows() == 0 || tentative.R.rows() >= B.rows()) return hierarchy;
        const BlockRows P = smoothed(A, tentative, largest);
        BlockRows R = P.transposed();
        BlockRows next = galerkin_product(R, A, P);
        B = std::move(tentative.R);
        node_blocks = static_cast<int>(tentative.blocks);

        const std::vector<Block> S = scale_to_unit_blocks(next, B);
        for_each_row(P.parts(), [&](Index i) {
            for (auto& [value, j] : P[i]) value *= S[j].transpose();
        });
        for_each_row(R.parts(), [&](Index i) {
            for (BlockEntry& entry : R[i]) entry.value = S[i] * entry.value;
        });
        level.P = P.for_the_cycle();
        level.R = R.for_the_cycle();
        hierarchy.entries += 9 * P.blocks();
        coarse = std::move(next);
    }
}

}  // namespace saddlebench
