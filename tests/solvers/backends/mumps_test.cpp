#include <gmock/gmock.h>

#include <thread>

#include <saddlebench/solvers/backends/factoring/mumps_solver.hpp>
#include <saddlebench/solvers/structure/symmetriser.hpp>

#include "tests/solvers/dense.hpp"
#include "tests/support/generated.hpp"

namespace saddlebench::testing {
namespace {

/// [A Bᵀ; B 0] with its rows and columns in other units and signs.
Dense symmetric_in_disguise(unsigned seed) {
    const Index n = 5 + seed % 40;
    const Index m = 1 + seed % 5;
    const Dense G = random_dense(n, n, seed, 0.2);
    const Dense B = random_dense(m, n, seed + 1, 0.4) + Dense::Identity(m, n);
    const auto units = [&](unsigned own) {
        return Vector(
            random_vector(n + m, own).unaryExpr([](double x) { return std::copysign(std::exp(3 * x), x); }));
    };
    return units(seed + 2).asDiagonal() *
           blocks(G * G.transpose() + identity(n), B.transpose(), B, Dense::Zero(m, m)) *
           units(seed + 3).asDiagonal();
}

std::unique_ptr<InnerSolver> factored_by_mumps(const SparseMatrix& S, const Options& options = {}) {
    return factor_by_mumps({.name = "S", .M = &S},
                           with_defaults(options, factoring_options(unit_cost::of_mumps, "double"), "mumps"),
                           false);
}

double error_of_a_solve(InnerSolver& solver, const Dense& S) {
    const Vector exact = random_vector(S.rows(), 7);
    const Vector b = S * exact;
    Vector x(S.rows());
    solver.solve(view(b), view(x));
    return (x - exact).norm() / exact.norm();
}

TEST(Symmetriser, UndoesUnitsAndSignsAndNothingElse) {
    for (unsigned seed = 0; seed < 60; ++seed) {
        Dense S = symmetric_in_disguise(seed);
        const Dense M = symmetriser(sparse(S)).value_or(Vector::Ones(S.rows())).asDiagonal() * S;
        EXPECT_LE((M - M.transpose()).norm(), 1e-12 * M.norm()) << seed;
        S.topLeftCorner(3, 3) += 1e-6 * S.norm() * random_dense(3, 3, seed);
        EXPECT_FALSE(symmetriser(sparse(S))) << seed;
    }
}

TEST(Mumps, SolvesAsDenseAlgebraDoesInEachOrdering) {
    for (unsigned seed = 0; seed < 60; ++seed) {
        Dense S = symmetric_in_disguise(seed);
        if (seed % 2 == 1)
            S.row(1) = 3 * Dense::Identity(S.rows(), S.rows()).row(1);  // a Dirichlet condition
        const bool is_symmetric = seed % 5 != 0;
        if (!is_symmetric) S(0, 2) += 0.3 * S(0, 0);
        const auto solver =
            factored_by_mumps(sparse(S), {{"ordering", std::string(ordering_names.at(seed % 3))}});
        EXPECT_LT(error_of_a_solve(*solver, S), 1e-8) << seed;
        if (is_symmetric) {
            EXPECT_THAT(solver->notes().at(0), ::testing::HasSubstr("LDLᵀ")) << seed;
        }
    }
}

TEST(Mumps, TakesNewValuesInItsPatternAndRefusesASingularMatrix) {
    const Dense S = symmetric_in_disguise(13);
    const auto solver = factored_by_mumps(sparse(S));
    const Dense next = random_vector(S.rows(), 1).array().exp().matrix().asDiagonal() * S;
    const SparseMatrix same_pattern = sparse(next);
    ASSERT_TRUE(solver->update({.name = "S", .M = &same_pattern}));
    EXPECT_LT(error_of_a_solve(*solver, next), 1e-8);
    const SparseMatrix other = sparse(identity(S.rows()));
    EXPECT_FALSE(solver->update({.name = "S", .M = &other}));

    EXPECT_LT(error_of_a_solve(*factored_by_mumps(sparse(scalar(4))), scalar(4)), 1e-15);
    for (const Dense& singular : {Dense(Dense::Ones(3, 3)), Dense(Dense::Zero(2, 2))})
        EXPECT_THAT([&] { factored_by_mumps(sparse(singular)); },
                    ::testing::ThrowsMessage<SolverError>(::testing::HasSubstr("singular")));
}

TEST(Mumps, ReachesTheAccuracyFromFactorsInSinglePrecision) {
    const System system = own_system("sinker", {{"grid", 8.0}, {"load", "smooth"}});
    const auto solved_in = [&](const char* precision) {
        return solve(
            system,
            {.preconditioner = {"mumps", {{"precision", precision}}}, .scale = Scale::on, .accuracy = 1e-9});
    };
    const Result single = solved_in("single");
    EXPECT_TRUE(single.converged());
    EXPECT_THAT(single.field_errors, ::testing::Each(::testing::Lt(1e-9)));
    EXPECT_GT(single.history.front(), 1e3 * solved_in("double").history.front());
}

TEST(Mumps, TakesAnyUnitsInSinglePrecision) {
    const Dense B = random_dense(3, 8, 1) + Dense::Identity(3, 8);
    const Dense G = random_dense(8, 8, 2);
    const auto by_block = [](double first, double second) {
        return Vector((Vector(11) << Vector::Constant(8, first), Vector::Constant(3, second)).finished());
    };
    const std::vector<std::pair<Vector, Vector>> units{{by_block(1e40, 1e40), by_block(1, 1)},
                                                       {by_block(1e-42, 1e-42), by_block(1, 1)},
                                                       {by_block(1e-25, 1e25), by_block(1e-25, 1e25)},
                                                       {by_block(1e45, 1), by_block(1, 1e-45)}};
    for (const Dense& A : {Dense(G * G.transpose() + identity(8)), Dense(G + 5 * identity(8))}) {
        for (const double stabilisation : {0.0, -0.1}) {
            const Dense K = blocks(A, B.transpose(), B, stabilisation * identity(3));
            for (const auto& [rows, columns] : units) {
                // Beside a far larger B, the asymmetry of A passes for rounding in either precision.
                if (columns[0] < columns[10] && !A.isApprox(A.transpose())) continue;
                const SparseMatrix S = sparse(rows.asDiagonal() * K * columns.asDiagonal());
                const Vector exact = random_vector(11, 7);
                const Vector b = rows.cwiseProduct(K * exact);
                Vector x(11);
                factored_by_mumps(S, {{"precision", "single"}})->solve(view(b), view(x));
                EXPECT_LT((columns.cwiseProduct(x) - exact).norm(), 1e-4 * exact.norm())
                    << rows[0] << ' ' << stabilisation;
            }
        }
    }
}

TEST(Mumps, ServesSeveralThreadsAtOnce) {
    std::array<double, 4> errors{};
    {
        std::vector<std::jthread> team;
        team.reserve(errors.size());
        for (unsigned k = 0; k < errors.size(); ++k) {
            team.emplace_back([&error = errors.at(k), S = symmetric_in_disguise(30 + k)] {
                for (int round = 0; round < 20; ++round)
                    error = std::max(error, error_of_a_solve(*factored_by_mumps(sparse(S)), S));
            });
        }
    }
    EXPECT_THAT(errors, ::testing::Each(::testing::Lt(1e-8)));
}

TEST(Fill, OfAnArrowIsItsOwnEntriesSinceTheDenseRowComesLast) {
    const Index size = 500;
    Dense arrow = identity(size);
    arrow.row(0).setOnes();
    arrow.col(0).setOnes();
    const SparseMatrix S = sparse(arrow);
    const NodeGraph graph(SystemRows(S), nullptr);
    EXPECT_EQ(graph.fill().factor_entries, 2 * size - 1);
    EXPECT_EQ(graph.places(Ordering::minimum_degree).front(), size);
    EXPECT_EQ(cheapest_factoring(graph.fill(), true, unit_cost::of_mumps).ordering, Ordering::minimum_degree);
}

TEST(Forecast, PaysForMetisAndForSinglePrecisionOnlyWhereFrontsAreLarge) {
    Fill fill{.unknowns = 1e5, .entries = 2e6, .couplings = 1e6, .factor_entries = 1e7, .operations = 2e9};
    EXPECT_EQ(cheapest_factoring(fill, true, unit_cost::of_mumps).ordering, Ordering::minimum_fill);
    EXPECT_EQ(cheapest_factoring(fill, true, unit_cost::of_mumps).precision, Precision::full);
    fill.factor_entries = 1e8;
    fill.operations = 5e11;
    EXPECT_EQ(cheapest_factoring(fill, true, unit_cost::of_mumps).ordering, Ordering::dissection);
    EXPECT_EQ(cheapest_factoring(fill, true, unit_cost::of_mumps).precision, Precision::single);
    EXPECT_EQ(cheapest_factoring(fill, true, unit_cost::of_mumps, {.precision = Precision::full}).precision,
              Precision::full);
}

}  // namespace
}  // namespace saddlebench::testing
