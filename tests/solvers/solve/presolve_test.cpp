#include <gmock/gmock.h>

#include <saddlebench/solvers/structure/matching.hpp>
#include <saddlebench/solvers/structure/reduction.hpp>
#include <saddlebench/solvers/structure/scaling.hpp>

#include "tests/solvers/model_systems.hpp"
#include "tests/support/real_matrices.hpp"

namespace saddlebench::testing {
namespace {

using ::testing::Contains;
using ::testing::HasSubstr;

/// A flow with five further constraints that fix its first five unknowns through a mass matrix, and four
/// bounds.
Model supported_and_bounded(unsigned seed) {
    const Model flow = flow_model(5, seed % 2);
    const Index size = flow.K.rows();
    Dense B = Dense::Zero(9, size);
    B.topLeftCorner(5, 5) = random_dense(5, 5, seed, 0.5) + 3 * identity(5);
    for (Index k = 5; k < 9; ++k) B(k, 3 * k - 12) = 2;
    Dense D = Dense::Zero(9, 9);
    D.diagonal().tail(4).setConstant(0.1);
    return {blocks(flow.K, B.transpose(), -B, D), flow.n};
}

TEST(SquarePart, HasTheRowsWhoseUnknownsAreFixedForAnyValues) {
    for (unsigned seed = 0; seed < 200; ++seed) {
        const Dense M = random_dense(8, 11, seed, 0.2);
        const Eigen::FullPivLU<Dense> lu(M);
        if (lu.rank() < M.rows()) continue;
        std::vector<bool> is_fixed(M.cols());
        for (const auto [row, column] : square_part(sparse(M))) {
            EXPECT_NE(M(row, column), 0);
            is_fixed[column] = true;
        }
        const Dense kernel = lu.kernel();
        for (Index j = 0; j < M.cols(); ++j) EXPECT_EQ(is_fixed[j], kernel.row(j).norm() < 1e-11) << seed;
    }
}

TEST(Presolve, IsExactAroundAnExactSolveOfTheCore) {
    for (unsigned seed = 0; seed < 12; ++seed) {
        const Model model = supported_and_bounded(seed);
        Disguise disguise(model.K.rows());
        std::shuffle(disguise.order.begin(), disguise.order.end(), std::mt19937(seed));
        disguise.rows.tail(model.m()) *= -1e3;
        const System system = disguise.system(model);
        const Reduction found = reduce(system, equilibrate(system)).value();
        EXPECT_EQ(found.supported.size(), 5);
        EXPECT_EQ(found.bounds.size(), 4);

        Solver solver(system, {.preconditioner = {"multifrontal", {{"precision", "double"}}},
                               .scale = seed % 3 == 0 ? Scale::off : Scale::on,
                               .presolve = Presolve::on});
        const Vector r = system.layout.rhs_from_user(system.rhs);
        Vector z(r.size());
        solver.precondition(view(r), view(z));
        EXPECT_LT(disguise.error(model, model.solution(), system.layout.solution_to_user(z)), 1e-10) << seed;
        for (const Result& result : solver.solve_all(std::vector(3, system.rhs))) {
            EXPECT_LT(disguise.error(model, model.solution(), result.solution), 1e-6);
            EXPECT_THAT(result.notes, Contains(HasSubstr("presolve")));
        }
    }
}

TEST(Presolve, LeavesAMultiplierThatAnotherRowNeedsAndANamedMethodAlone) {
    Model model = supported_and_bounded(0);
    const Disguise plain(model.K.rows());
    EXPECT_THAT(solve(plain.system(model), {.preconditioner = {"rss"}}).notes,
                ::testing::Not(Contains(HasSubstr("presolve"))));
    EXPECT_THROW(solve(plain.system(model), {.outer = {"minres"}, .presolve = Presolve::on}), InputError);
    model.K(30, model.K.rows() - 9) = 1;
    const System system = plain.system(model);
    EXPECT_THAT(reduce(system, equilibrate(system)).value().supported, ::testing::IsEmpty());
}

TEST(Presolve, TakesAnActiveBoundForASupportAndTheRowsOfCInAnyOrder) {
    Model model = supported_and_bounded(0);
    const Index last = model.K.rows() - 1;
    model.K(last, last) = 1e-20;
    model.K(last - 1, last - 1) = 1e-7;
    model.K.block(last - 8, 0, 5, 5) = identity(5).rowwise().reverse();
    model.K.block(0, last - 8, 5, 5) = identity(5);
    const Disguise plain(model.K.rows());
    const System system = plain.system(model);
    const Reduction found = reduce(system, equilibrate(system)).value();
    EXPECT_EQ(found.supported.size(), 6);
    EXPECT_EQ(found.bounds.size(), 2);
    const Result result = solve(
        system, {.preconditioner = {"multifrontal", {{"precision", "double"}}}, .presolve = Presolve::on});
    EXPECT_LE(result.iterations, 4);
    EXPECT_LT(plain.error(model, model.solution(), result.solution), 1e-6);
}

TEST(Presolve, LetsMultigridTakeAnAWithEmptyRows) {
    const System flow = stokes({.s = 22, .dim = 3});
    SparseMatrix A = flow.A;
    SparseMatrix B = flow.Bt.transpose();
    A.conservativeResize(flow.n() + 2, flow.n() + 2);
    B.conservativeResize(flow.m(), flow.n() + 2);
    const Result result = solve(make_system(A, B, B));
    EXPECT_EQ(result.setup.settings.inner.name, "amg");
    EXPECT_LT((result.solution.head(flow.n()).array() - 1).abs().maxCoeff(), 1e-5);
}

TEST(Split, GivesTheDenseRowsToTheConstraintsHoweverManyThoseAre) {
    constexpr Index n = 40;
    Dense B(2 * n + 2, n);
    B << Dense::Ones(2, n), identity(n), identity(n);
    for (const double sign : {1, -1}) {
        const Dense K = sign * blocks(identity(n), B.transpose(), B, -10 * identity(B.rows()));
        EXPECT_EQ(make_system(sparse(K)).n(), n);
    }
}

TEST(Split, TakesAStabilisedPressureBesideMultipliers) {
    Model model = supported_and_bounded(0);
    model.K.block(model.n, model.n, 25, 25) = 1e-3 * identity(25);
    model.K.bottomRows(model.m()) *= -1;
    EXPECT_EQ(make_system(sparse(model.K)).n(), model.n);
}

TEST(EngineersSystems, TakeFewStepsOfMultigridWithMultipliersAndWithEitherSignOfAStabilisedPressure) {
    for (const auto& [name, sign] :
         {std::pair{"tee-multipliers", 1.0}, {"sphere-supg", 1.0}, {"sphere-supg", -1.0}}) {
        const auto file = real_matrix(std::string("engineering/") + name + ".mat");
        SKIP_UNLESS(!file.empty(), name);
        const Vector fields = read_vector(file, "fields");
        const Vector signs = (fields.array() == 1).select(Vector::Ones(fields.size()), sign);
        System system = make_system(SparseMatrix(signs.asDiagonal() * read_matrix(file, "K")));
        set_rhs(system, signs.cwiseProduct(read_vector(file, "f")));
        const Result result = solve(system, {.preconditioner = {"block-triangular", {{"schur", "additive"}}},
                                             .inner = {"amg"},
                                             .scale = Scale::on,
                                             .presolve = Presolve::on});
        EXPECT_LE(result.iterations - result.probe_iterations, 70) << name;
        const Vector exact = read_vector(file, "x");
        for (int field = 1; field <= fields.maxCoeff(); ++field) {
            const Vector own = (fields.array() == field).cast<double>();
            EXPECT_LE(own.cwiseProduct(result.solution - exact).norm(), 1e-6 * own.cwiseProduct(exact).norm())
                << name;
        }
    }
}

}  // namespace
}  // namespace saddlebench::testing
