// What a time-stepping or Newton code needs: a guess, a callback and an update.

#include <gmock/gmock.h>

#include "tests/solvers/model_systems.hpp"

namespace saddlebench::testing {
namespace {

/// A system in an order and with signs that are not those of the blocks.
class Sequence : public ::testing::Test {
  protected:
    Sequence() {
        std::shuffle(disguise.order.begin(), disguise.order.end(), std::mt19937(1));
        disguise.rows.tail(model.m()) *= -1e3;
        system = disguise.system(model);
    }

    [[nodiscard]] double error_of(const Vector& x) const {
        return disguise.error(model, model.solution(), x);
    }

    Model model = flow_model(6);
    Disguise disguise{model.K.rows()};
    System system;
    const Settings by_error{.inner = {"amg"}};
    const Settings by_residual = method("rss", 2e3, "iterative");
};

TEST_F(Sequence, AGoodGuessSavesStepsAndABadOneCostsNone) {
    for (const Settings& settings : {by_error, by_residual}) {
        Solver solver(system, settings);
        const Result cold = solver.solve();
        const Vector noise = random_vector(system.size(), 2);
        const Result warm = solver.solve(system.rhs, {.guess = cold.solution + 1e-6 * noise});
        EXPECT_TRUE(warm.converged());
        EXPECT_LT(warm.iterations, 0.7 * cold.iterations);
        EXPECT_LE(error_of(warm.solution), settings.inner.name == "amg" ? 1e-6 : 1e-3);
        EXPECT_TRUE(same_bits(solver.solve(system.rhs, {.guess = 1e12 * noise}).solution, cold.solution));
        EXPECT_TRUE(solver.solve(system.rhs, {.guess = cold.solution}).converged());
        EXPECT_TRUE(solver.solve(0 * system.rhs, {.guess = noise}).solution.isZero(0));
        EXPECT_THROW(solver.solve(system.rhs, {.guess = Vector::Ones(2)}), InputError);
    }
}

TEST_F(Sequence, TheCallbackSeesEveryStepAfterTheProbeAndCanStop) {
    for (const Settings& settings :
         {by_error, by_residual, Settings{}, Settings{.preconditioner = {"rss"}}}) {
        Solver solver(system, settings);
        std::vector<double> heard;
        Vector last;
        const auto listen = [&](const Solver::Step& step) {
            heard.push_back(step.residual);
            EXPECT_EQ(step.iteration, std::ssize(heard));
            last = step.solution();
            return true;
        };
        const Result watched = solver.solve(system.rhs, {.callback = listen});
        EXPECT_EQ(heard,
                  std::vector(watched.history.begin() + watched.probe_iterations, watched.history.end()));
        EXPECT_TRUE(last.isApprox(watched.solution, 1e-12));
        EXPECT_TRUE(same_bits(watched.solution, solver.solve().solution));
    }
    for (const Settings& settings : {by_error, by_residual}) {
        Solver solver(system, settings);
        const Result stopped = solver.solve(
            system.rhs, {.callback = [](const Solver::Step& step) { return step.iteration < 3; }});
        EXPECT_EQ(stopped.status, Status::stopped);
        EXPECT_EQ(stopped.iterations - stopped.probe_iterations, 3);
        EXPECT_THROW(solver.solve(system.rhs, {.callback = [](const Solver::Step&) -> bool {
                                      throw std::range_error("");
                                  }}),
                     std::range_error);
        EXPECT_TRUE(solver.solve().converged());
    }
}

TEST_F(Sequence, AnUpdateKeepsTheAnalysisAndSolvesTheNewSystem) {
    const Model first = model;
    const std::vector<std::pair<Settings, int>> methods{
        {{}, 1},
        {{.preconditioner = {"lu"}}, 1},
        {{.preconditioner = {"ppss"}, .inner = {"umfpack"}, .accuracy = 1e-7}, 2},
        {by_error, 0}};
    for (const auto& [settings, reused] : methods) {
        Solver solver(system, settings);
        model = first;
        for (int step = 1; step <= 2; ++step) {
            model.K.diagonal().head(model.n) += 10 * random_vector(model.n, step).cwiseAbs();
            solver.update(user_matrix(disguise.system(model)));
            const Result result = solver.solve();
            EXPECT_EQ(result.setup.reused_analyses, reused);
            EXPECT_LE(error_of(result.solution), 1e-6);
        }
    }
}

TEST_F(Sequence, AnUpdateCopesWithWhatTheAnalysisDoesNotFit) {
    Solver solver(system);
    ASSERT_THAT(solver.setup().backends, ::testing::ElementsAre("cholmod"));
    model = flow_model(6, 5);  // no longer symmetric
    solver.update(user_matrix(disguise.system(model)));
    EXPECT_LE(error_of(solver.solve().solution), 1e-6);

    model.K(0, 40) = 1;  // another pattern
    const System next = disguise.system(model);
    solver.update(next);
    EXPECT_EQ(solver.setup().reused_analyses, 0);
    EXPECT_LE(error_of(solver.solve().solution), 1e-6);

    EXPECT_THROW(solver.update(SparseMatrix(3, 3)), InputError);
    EXPECT_LE(error_of(solver.solve().solution), 1e-6);
}

TEST_F(Sequence, AFailedUpdateIsMendedByTheNext) {
    Solver solver(system, {.preconditioner = {"lu"}});
    SparseMatrix singular = user_matrix(system);
    singular.row(0) *= 0;
    EXPECT_THROW(solver.update(singular), SolverError);
    EXPECT_THROW(solver.solve(), SolverError);
    solver.update(user_matrix(system));
    EXPECT_LE(error_of(solver.solve().solution), 1e-10);
}

TEST(ManyLoads, AreFactoredWhereOneWouldTakeMultigrid) {
    const System system = stokes({.s = 20, .dim = 3});
    EXPECT_NE(Solver(system, {.solves = 60}).setup().settings.inner.name, "amg");
    Solver solver(system);
    ASSERT_EQ(solver.setup().settings.inner.name, "amg");
    const SparseMatrix K = user_matrix(system);
    std::vector<Vector> loads;
    for (unsigned k = 0; k < 21; ++k) loads.emplace_back(K * random_vector(system.size(), k) * k);
    const std::vector<Result> results = solver.solve_all(loads);
    ASSERT_EQ(results.size(), loads.size());
    for (unsigned k = 0; k < loads.size(); ++k) {
        EXPECT_EQ(results[k].setup.settings.preconditioner.name, "multifrontal");
        EXPECT_TRUE(results[k].converged());
        EXPECT_TRUE(results[k].solution.isApprox(random_vector(system.size(), k) * k, 1e-6)) << k;
    }
}

TEST(SolveAll, CorrectsTheGuessesOfAnIllConditionedSystemTogether) {
    // A beam has a condition number near n⁴, and integers keep its loads exact.
    constexpr int n = 150;
    SparseMatrix T(n, n);
    for (int i = 0; i < n; ++i) {
        for (int j = std::max(i - 1, 0); j < std::min(i + 2, n); ++j) T.insert(i, j) = i == j ? 2 : -1;
    }
    SparseMatrix B(1, n);
    B.insert(0, 0) = B.insert(0, 1) = 1;
    const System system = make_system(T * T, B, B);
    std::vector<Vector> solutions;
    std::vector<Vector> loads;
    for (unsigned k = 0; k < 20; ++k) {
        solutions.emplace_back((1000 * random_vector(n + 1, k)).array().round());
        solutions.back().head(n).array() +=
            1e6 * Vector::LinSpaced(n, 1, n).array() * Vector::LinSpaced(n, n, 1).array();
        loads.emplace_back(user_matrix(system) * solutions.back());
    }
    const std::vector<Result> results = Solver(system, {.preconditioner = {"multifrontal"}}).solve_all(loads);
    for (unsigned k = 0; k < loads.size(); ++k) {
        EXPECT_TRUE(results[k].converged()) << results[k].message;
        EXPECT_TRUE(results[k].solution.head(n).isApprox(solutions[k].head(n), 1e-6)) << k;
        EXPECT_NEAR(results[k].solution[n] / solutions[k][n], 1, 1e-6) << k;
    }
    EXPECT_GT(results[1].iterations, 0);
    EXPECT_LT(results.back().iterations, results[1].iterations);
}

TEST(Update, TriesMultigridAgainOnlyOnceTheMatrixHasChanged) {
    const System easy = stokes({.s = 22, .dim = 3});
    const auto shifted = [&](double factor) {
        System system = easy;
        system.A.diagonal() *= factor;
        use_unit_solution(system);
        return system;
    };
    const auto has_fallen_back = [](const Result& result) {
        EXPECT_LT(result.error.value_or(1), 1e-5);
        return std::ranges::count(result.note_codes, NoteCode::fallback) > 0;
    };
    // A Helmholtz operator has the rows of a diffusion, and many negative eigenvalues.
    const System hard = shifted(0.96);
    const System as_hard = shifted(0.9598);
    Solver solver(hard);
    EXPECT_TRUE(has_fallen_back(solver.solve()));
    solver.update(as_hard);
    EXPECT_EQ(solver.setup().reused_analyses, 1);
    EXPECT_FALSE(has_fallen_back(solver.solve()));
    solver.update(easy);
    EXPECT_FALSE(has_fallen_back(solver.solve()));
    EXPECT_EQ(solver.setup().settings.inner.name, "amg");
}

TEST(SettingsOfAResult, CanBeChangedAndUsedAgain) {
    const System system = stokes({.s = 4});
    Settings settings = solve(system, {.inner = {"amg"}}).setup.settings;
    settings.tolerance = 1e-13;
    EXPECT_LE(solve(system, settings).residual, 1e-13);
    settings = solve(system, method("ss", 10, "direct")).setup.settings;
    const int by_fgmres = solve(system, settings).iterations;
    settings.outer = {"stationary"};
    EXPECT_GT(solve(system, settings).iterations, 2 * by_fgmres);
}

}  // namespace
}  // namespace saddlebench::testing
