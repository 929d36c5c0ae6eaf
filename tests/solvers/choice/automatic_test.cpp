#include <gmock/gmock.h>

#include <saddlebench/solvers/choice/automatic.hpp>

#include "tests/solvers/by_recipe.hpp"
#include "tests/solvers/shuffled.hpp"
#include "tests/support/generated.hpp"

namespace saddlebench::testing {
namespace {

using ::testing::Contains;
using ::testing::Each;
using ::testing::HasSubstr;
using ::testing::Lt;

std::string first_choice(const System& system, const Settings& settings = {}) {
    const Settings first =
        plan(WorkingSystem(system, ResolvedSettings(Settings())), settings).attempts.front();
    const auto schur = first.preconditioner.options.find("schur");
    return first.preconditioner.name + " " + first.inner.name +
           (schur != first.preconditioner.options.end() ? " " + std::get<std::string>(schur->second) : "");
}

System smooth(const std::string& generator, Options options) {
    options["load"] = "smooth";
    return own_system(generator, options);
}

TEST(Automatic, ChoosesByTheKindAndTheCost) {
    EXPECT_EQ(first_choice(stokes({.s = 32})), "rss direct");
    EXPECT_EQ(first_choice(stokes({.s = 100})), "multifrontal auto");
    EXPECT_EQ(first_choice(stokes({.s = 24, .dim = 3})), "block-triangular amg additive");
    EXPECT_EQ(first_choice(smooth("sinker", {{"dim", 3.0}, {"grid", 13.0}})),
              "block-triangular amg additive");
    EXPECT_EQ(first_choice(smooth("darcy", {{"dim", 3.0}, {"grid", 16.0}})), "block-triangular amg full");
    EXPECT_EQ(first_choice(smooth("cavity", {{"grid", 48.0}, {"nu", 0.0005}, {"wind", "stokes"}})),
              "multifrontal auto");
    EXPECT_EQ(first_choice(own_system("maxwell", {{"grid", 64.0}})), "multifrontal auto");
}

TEST(Automatic, FactorsWhereThereIsAlmostNoFill) {
    // Each constraint shares one unknown with the next, and the last is Σx = b.
    constexpr int m = 10'000;
    constexpr int n = 2 * m - 1;
    const Vector values = random_vector(n, 1).array() + 2;
    std::vector<Eigen::Triplet<double>> entries;
    const auto couple = [&](int k, int j, double value) {
        entries.insert(entries.end(), {{n + k, j, value}, {j, n + k, value}});
    };
    for (int j = 0; j < n; ++j) {
        entries.emplace_back(j, j, values[j]);
        couple(m - 1, j, 1);
    }
    for (int k = 0; k + 1 < m; ++k) {
        for (const int j : {0, 1, 2}) couple(k, 2 * k + j, j == 1 ? -1 : values[2 * k + j]);
    }
    SparseMatrix K(n + m, n + m);
    K.setFromTriplets(entries.begin(), entries.end());
    System system = make_system(K);
    use_unit_solution(system);
    EXPECT_EQ(first_choice(system), "multifrontal auto");
    EXPECT_LT(solve(system).error, 1e-6);
}

TEST(Automatic, TakesLuWhereTheEquationsAreNotInTheOrderOfTheUnknowns) {
    const SparseMatrix K = user_matrix(stokes({.s = 50}));
    Eigen::PermutationMatrix<Eigen::Dynamic> rolled(K.rows());
    for (Index i = 0; i < K.rows(); ++i) rolled.indices()[i] = static_cast<int>((i + 1234) % K.rows());
    const System system = make_system(SparseMatrix(rolled * K));
    EXPECT_EQ(first_choice(system), "lu auto");
    EXPECT_LT(solve(system).error, 1e-6);
    EXPECT_THROW(solve(system, {.preconditioner = {"multifrontal"}}), SolverError);
}

TEST(Automatic, KeepsRssWhereAnAlphaABackendOrAnOptionIsGiven) {
    const System system = stokes({.s = 200});
    EXPECT_EQ(first_choice(system, {.alpha = Alpha::fixed(1)}), "rss amg");
    EXPECT_EQ(first_choice(system, {.inner = {"amg"}}), "rss amg");
    EXPECT_EQ(first_choice(system, {.inner = {"direct"}}), "rss direct");
}

TEST(Automatic, ChoosesTheOuterMethodOnlyWhereNoneIsNamed) {
    const System system = stokes({.s = 20, .dim = 3});
    EXPECT_EQ(Solver(system).setup().settings.outer.name, "gcr-single");
    EXPECT_EQ(Solver(system, {.outer = {"fgmres"}}).setup().settings.outer.name, "fgmres");
}

TEST(Recipes, SolveFiniteElementSystemsInARandomOrder) {
    const std::vector<std::pair<System, int>> cases = {
        {smooth("cavity", {{"grid", 96.0}}), 50},
        {smooth("cavity", {{"grid", 128.0}, {"nu", 0.01}, {"wind", "stokes"}}), 90},
        {smooth("sinker", {{"grid", 72.0}, {"contrast", 1e3}, {"jitter", 0.2}}), 100},
        {smooth("sinker", {{"dim", 3.0}, {"grid", 7.0}, {"contrast", 10.0}, {"jitter", 0.2}}), 90},
        {smooth("darcy", {{"dim", 3.0}, {"grid", 12.0}, {"jitter", 0.2}}), 70}};
    for (const auto& [ordered, most_steps] : cases) {
        const System system = Shuffled(ordered, 1).system;
        const Result result = solve(system, by_its_recipe(system).value());
        EXPECT_TRUE(result.converged());
        EXPECT_LE(result.iterations - result.probe_iterations, most_steps) << ordered.size();
        ASSERT_EQ(result.field_errors.size(), 2);
        EXPECT_THAT(result.field_errors, Each(Lt(1e-6))) << ordered.size();
    }
}

TEST(Recipes, GiveTheSameBitsOnAnyNumberOfThreads) {
    const int before = threads();
    for (const System& system : {Shuffled(smooth("sinker", {{"grid", 64.0}, {"jitter", 0.2}}), 2).system,
                                 smooth("cavity", {{"grid", 128.0}, {"nu", 0.01}, {"wind", "stokes"}}),
                                 smooth("darcy", {{"dim", 3.0}, {"grid", 14.0}})}) {
        set_threads(1);
        const Settings settings = by_its_recipe(system).value();
        const Result alone = solve(system, settings);
        set_threads(3);
        EXPECT_TRUE(same_bits(alone.solution, solve(system, settings).solution));
    }
    set_threads(before);
}

TEST(Automatic, LeavesMultigridEarlyWhereItsRateIsPoor) {
    // A Helmholtz operator has the rows of a diffusion, and hundreds of negative eigenvalues.
    System system = stokes({.s = 22, .dim = 3});
    system.A.diagonal() *= 0.96;
    use_unit_solution(system);
    const Result result = solve(system);
    EXPECT_LT(result.error.value_or(1), 1e-6);
    EXPECT_THAT(result.notes,
                Contains(::testing::ContainsRegex("amg inner solves .* after [0-9]{2} iterations")));
}

TEST(Automatic, FallsBackWithANoteWhenMultigridStalls) {
    // A + BᵀC/α is indefinite for k < 0 at this shift, though A alone suits multigrid.
    const System system = stokes({.s = 150, .k = -2});
    const Result result = solve(system, {.alpha = Alpha::fixed(0.01)});
    EXPECT_LE(relative_residual(system, result.solution), 1e-7);
    EXPECT_THAT(result.notes, Contains(HasSubstr("amg inner solves at alpha = 0.01 was left")));
    EXPECT_EQ(result.setup.settings.inner.name, "direct");
}

TEST(Automatic, KeepsItsMethodAtTheUsersLimitsAndAtRounding) {
    System large = stokes({.s = 20, .dim = 3});
    set_rhs(large, random_vector(large.size(), 1));
    for (const Settings& settings :
         {Settings{.max_iterations = 3}, Settings{.tolerance = 1e-18}, Settings{.accuracy = 1e-18}}) {
        const Result result = solve(large, settings);
        EXPECT_FALSE(result.converged());
        EXPECT_EQ(result.setup.settings.inner.name, "amg");
    }
    // SS is slow at this shift, and inexact solves would not mend that.
    const Result slow = solve(stokes({.s = 16, .mu = 0.1}), method("ss", 1e4, "auto"));
    EXPECT_GT(slow.iterations, 100);
    EXPECT_EQ(slow.setup.settings.inner.name, "direct");
}

TEST(Automatic, IsNotMisledByPenaltyRows) {
    System system = stokes({.s = 12});
    for (Index i = 0; i < 12; ++i) system.A.coeffRef(i, i) = 1e30;
    use_unit_solution(system);
    const Result chosen = solve(system);
    EXPECT_LT(chosen.error.value_or(1), 1e-8);
    EXPECT_THAT(chosen.notes, ::testing::Not(Contains(HasSubstr("far off"))));

    const Result misled = solve(system, method("rss", 2, "iterative"));
    EXPECT_TRUE(misled.converged());
    EXPECT_GT(misled.error.value_or(0), 0.1);
    EXPECT_THAT(misled.notes, Contains(HasSubstr("far off")));
}

TEST(Automatic, GivesTheStationaryIterationItsOwnSplitting) {
    const Result result = solve(stokes({.s = 4}), {.max_iterations = 5000, .outer = {"stationary"}});
    EXPECT_TRUE(result.converged());
    EXPECT_EQ(result.setup.settings.preconditioner.name, "ss");
}

TEST(Automatic, SolvesSemidefiniteIndefiniteAndNonsymmetricA) {
    const Dense B = random_dense(5, 12, 1);
    Vector semidefinite = Vector::Ones(12);
    semidefinite.head(5).setZero();
    for (const Dense& A : {Dense(semidefinite.asDiagonal()), Dense(Vector::LinSpaced(12, -2, 3).asDiagonal()),
                           random_dense(12, 12, 2)}) {
        const System system = system_of(A, B, B);
        EXPECT_LE(relative_residual(system, solve(system).solution), 1e-7);
    }
}

}  // namespace
}  // namespace saddlebench::testing
