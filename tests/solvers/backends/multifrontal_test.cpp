#include <gmock/gmock.h>

#include <saddlebench/solvers/backends/factoring/multifrontal_solver.hpp>
#include <saddlebench/solvers/kernels/fronts/rank_update.hpp>
#include <saddlebench/solvers/kernels/machine/arena.hpp>
#include <saddlebench/solvers/kernels/machine/instruction_set.hpp>

#include "tests/solvers/dense.hpp"
#include "tests/support/generated.hpp"

namespace saddlebench::testing {
namespace {

std::unique_ptr<InnerSolver> by_fronts(const SparseMatrix& S, const char* ordering = "amd",
                                       const char* precision = "double") {
    return factor_by_fronts({.name = "S", .M = &S}, {{"ordering", ordering}, {"precision", precision}},
                            false);
}

double backward_error_of(InnerSolver& solver, const SparseMatrix& S) {
    const Vector b = S * random_vector(S.rows(), 7);
    Vector x(S.rows());
    solver.solve(view(b), view(x));
    return (b - S * x).norm() / (S.cwiseAbs() * x.cwiseAbs()).norm();
}

/// Nonsingular, with zeros in up to all of its diagonal, so that it needs pivots of two rows and puts some
/// off.
Dense with_zero_pivots(unsigned seed) {
    const Index half = 2 + seed * 7 % 90;
    const double density = seed % 3 == 0 ? 1 : 2.0 / static_cast<double>(half);
    const auto part = [&](unsigned own) { return random_dense(half, half, 4 * seed + own, density); };
    const Dense B = part(0) + 3 * identity(half);
    const Dense A = (seed % 4 == 0 ? 0 : 1) * part(1);
    return seed % 2 == 0 ? blocks(A + A.transpose(), B.transpose(), B, Dense::Zero(half, half))
                         : blocks(A, B.transpose(), B + 0.3 * part(2), Dense::Zero(half, half));
}

TEST(RankUpdate, AgreesWithDenseAlgebraOnEachInstructionSet) {
    const InstructionSet widest = active_instruction_set;
    for (const InstructionSet set : {InstructionSet::portable, widest}) {
        active_instruction_set = set;
        for (const auto& [order, width] : {std::pair<Index, Index>{1, 1}, {7, 3}, {33, 48}, {301, 17}}) {
            const Dense L = random_dense(order, width, 1);
            const Dense W = random_dense(order, width, 2);
            Panel<double> of_L{.width = width};
            Panel<double> of_W{.width = width};
            for (Index j = 0; j < width; ++j) {
                of_L.columns.at(j) = L.col(j).data();
                of_W.columns.at(j) = W.col(j).data();
            }
            std::vector<double> packed(triangle_entries(order, order), 1);
            const Triangle<double> T{packed.data(), order};
            rank_update(T, of_L, of_W);
            const Dense expected = Dense::Ones(order, order) - L * W.transpose();
            for (Index j = 0; j < order; ++j) {
                for (Index i = j; i < order; ++i) ASSERT_NEAR(T.column(j)[i], expected(i, j), 1e-13) << order;
            }
        }
    }
}

TEST(Multifrontal, IsBackwardStableOnIndefiniteAndUnsymmetricMatrices) {
    for (unsigned seed = 0; seed < 80; ++seed) {
        const SparseMatrix S = sparse(with_zero_pivots(seed));
        const auto solver = by_fronts(S, seed % 5 == 0 ? "metis" : "amd");
        EXPECT_LT(backward_error_of(*solver, S), 1e-11) << seed;
        EXPECT_THAT(solver->notes().at(0), ::testing::HasSubstr(seed % 2 == 0 ? "LDLᵀ" : "LU")) << seed;
        EXPECT_LT(backward_error_of(*by_fronts(S, "amd", "single"), S), 1e-3) << seed;
    }
}

TEST(Multifrontal, GivesTheSameBitsOnAnyNumberOfThreadsAndSolvesTogetherAsOneByOne) {
    const int before = threads();
    for (const System& system : {own_system("darcy", {{"dim", 3.0}, {"grid", 7.0}}),
                                 own_system("step", {{"grid", 24.0}, {"nu", 0.01}})}) {
        const SparseMatrix S = assemble(system);
        std::vector<Vector> loads;
        for (unsigned k = 0; k < 11; ++k)
            loads.emplace_back(std::pow(10.0, k) * (S * random_vector(S.rows(), k)));
        const auto on = [&](int count) {
            set_threads(count);
            std::vector<Vector> solutions = loads;
            by_fronts(S)->solve_together(solutions);
            return solutions;
        };
        const std::vector<Vector> alone = on(1);
        const std::vector<Vector> shared = on(3);
        const auto solver = by_fronts(S);
        for (std::size_t k = 0; k < loads.size(); ++k) {
            Vector x(S.rows());
            solver->solve(view(loads[k]), view(x));
            EXPECT_TRUE(same_bits(alone[k], shared[k]));
            EXPECT_LT((S * alone[k] - loads[k]).norm(), 1e-10 * loads[k].norm());
            EXPECT_LT((S * x - loads[k]).norm(), 1e-10 * loads[k].norm());
        }
    }
    set_threads(before);
}

TEST(Multifrontal, KeepsItsTreeForAnyPatternThatFitsIt) {
    Dense S = 4 * identity(200);
    S.diagonal(1).setOnes();
    S.diagonal(-1).setOnes();
    const auto solver = by_fronts(sparse(S));
    S(5, 6) = 0;  // fewer entries, and no longer symmetric
    const SparseMatrix fewer = sparse(S);
    ASSERT_TRUE(solver->update({.name = "S", .M = &fewer}));
    EXPECT_LT(backward_error_of(*solver, fewer), 1e-14);
    S(40, 160) = 1;
    const SparseMatrix more = sparse(S);
    EXPECT_FALSE(solver->update({.name = "S", .M = &more}));
}

TEST(Multifrontal, SolvesAConsistentSingularSystemAndRefusesWhatHasNoPivot) {
    Dense S = Dense::Zero(5, 5);
    S.topLeftCorner(3, 3).setOnes();
    S(4, 4) = 2;
    EXPECT_LT(backward_error_of(*by_fronts(sparse(S)), sparse(S)), 1e-15);
    EXPECT_THROW(by_fronts(sparse(Dense{{0, 1, 0}, {0, 0, 1}, {1, 0, 0}})), SolverError);
}

TEST(Multifrontal, DoesNotLetPivotsThatArePutOffPileUp) {
    // A chain whose diagonal is tiny beside one dense row, so that no pivot is stable before that row's turn.
    constexpr int size = 4000;
    std::vector<Eigen::Triplet<double>> entries;
    for (int i = 0; i < size; ++i) {
        entries.insert(entries.end(), {{i, i, 3e-5}, {i, size, 1}, {size, i, 1}});
        if (i > 0) entries.insert(entries.end(), {{i, i - 1, 1e-5}, {i - 1, i, 1e-5}});
    }
    SparseMatrix S(size + 1, size + 1);
    S.setFromTriplets(entries.begin(), entries.end());
    const auto solver =
        factor_by_fronts({.name = "S", .M = &S}, {{"ordering", "amd"}, {"precision", "double"}}, true);
    EXPECT_LT(solver->factor_entries(), size * size / 20);
    EXPECT_LT(backward_error_of(*solver, S), 1e-9);
}

TEST(Pool, NeverHandsOutOneNumberTwice) {
    Pool<double> pool;
    pool.reset(200'000);
    std::mt19937 random(1);
    std::vector<std::pair<Pool<double>::Array, Index>> open(6);
    std::vector<std::span<double>> kept;
    for (int turn = 0; turn < 200; ++turn) {
        auto& [array, count] = open[random() % open.size()];
        EXPECT_EQ(std::count(array.get(), array.get() + count, count), count);
        array.reset();
        count = static_cast<Index>(random() % 40'000);
        array = pool.take(count);
        std::fill_n(array.get(), count, count);
        std::ranges::fill(kept.emplace_back(pool.keep(1500), 1500), -turn);
    }
    for (int turn = 0; turn < 200; ++turn) EXPECT_EQ(std::ranges::count(kept[turn], -turn), 1500);
}

}  // namespace
}  // namespace saddlebench::testing
