#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>

#include <saddlebench/saddlebench.hpp>
#include <saddlebench/solvers/accuracy/goal.hpp>
#include <saddlebench/solvers/selection/tune.hpp>

#include "tests/solvers/dense.hpp"

namespace saddlebench::testing {
namespace {

Settings tuned(const char* preconditioner, const char* inner = "iterative") {
    return {.preconditioner = {preconditioner}, .alpha = Alpha::tune(), .inner = {inner}};
}

TEST(Tune, ComesWithinOneIterationOfThePublishedOptimum) {
    const std::tuple<const char*, double, int> cells[] = {{"ss", 1, 8},   {"rss", 1, 8},   {"aug", 1, 21},
                                                          {"ss", 0.1, 8}, {"rss", 0.1, 8}, {"aug", 0.1, 17}};
    for (const auto& [preconditioner, mu, published] : cells) {
        const Result result = solve(stokes({.s = 16, .mu = mu}), tuned(preconditioner));
        EXPECT_TRUE(result.converged());
        EXPECT_LE(result.iterations, published + 1) << preconditioner << ", mu = " << mu;
        EXPECT_LE(result.setup.trials.size(), 80);
    }
}

TEST(Tune, BeatsThePublishedAlphaOfPpssFarFromTheEstimate) {
    const Result result = solve(stokes({.s = 16}), tuned("ppss"));
    EXPECT_LE(result.iterations, 35);
    EXPECT_GT(result.setup.alpha.value() / result.setup.alpha_estimate.value(), 10);
}

TEST(Tune, TakesTheLeastInnerWorkAmongTheFewestIterationsAndCutsLosersShort) {
    const Result result = solve(stokes({.s = 8}), tuned("ss"));
    int best = Settings{}.max_iterations;
    int cut_short = 0;
    for (const TuningTrial& trial : result.setup.trials) {
        EXPECT_LE(trial.iterations, best);
        cut_short += trial.converged ? 0 : 1;
        if (!trial.converged) continue;
        best = trial.iterations;
        EXPECT_LE(std::pair(result.iterations, result.inner.iterations),
                  std::pair(trial.iterations, trial.inner_iterations));
    }
    EXPECT_EQ(result.iterations, best);
    EXPECT_GT(cut_short, 0);
}

Tuning search(const System& system, const Settings& settings, double estimate) {
    return tune_alpha(WorkingSystem(system, {.scale = Scale::off}), with_goal(settings), estimate);
}

TEST(Tune, FindsTheClosedFormOptimumOfTheStationaryIterationFromAFarOffEstimate) {
    // K has the eigenvalues 1 and 100, so the spectral radius is least at α = 10.
    const System system = system_of(scalar(101), scalar(10), scalar(10));
    Settings settings = tuned("ss", "direct");
    settings.method = OuterMethod::stationary;
    for (const double estimate : {1e-3, 3.0, 1e5}) {
        EXPECT_NEAR(search(system, settings, estimate).alpha, 10, 3) << "from " << estimate;
    }
}

TEST(Tune, StopsOnceAnExactSolveTakesOneIteration) {
    const Result result = solve(stokes({.s = 8}), tuned("rss", "direct"));
    ASSERT_EQ(result.iterations, 1);
    EXPECT_EQ(result.setup.trials.back().alpha, result.setup.alpha);
}

TEST(Tune, PassesOverAnAlphaAtWhichThePreconditionerIsSingular) {
    const System system = system_of(scalar(1), scalar(1), scalar(-1));  // A + BᵀC/α = 0 at α = 1
    const Tuning tuning = search(system, tuned("rss", "direct"), 1);
    EXPECT_FALSE(tuning.trials.front().converged);
    EXPECT_NE(tuning.alpha, 1);
}

TEST(Tune, SaysWhyWhereNoAlphaCanBeSetUp) {
    EXPECT_THROW(search(stokes({.s = 3, .contrast = 4}), tuned("rss", "cholmod"), 1), SolverError);
}

TEST(Tune, TakesTheLeastResidualWhereNothingConverges) {
    const System system = stokes({.s = 8});
    Settings settings = tuned("ppss");
    settings.max_iterations = 3;
    const Result result = solve(system, settings);
    EXPECT_EQ(result.status, Status::max_iterations);
    for (const TuningTrial& trial : result.setup.trials) {
        settings.alpha = Alpha::fixed(trial.alpha);
        EXPECT_LE(result.residual, solve(system, settings).residual);
    }
}

TEST(Tune, NeedsOneTrialForAZeroRightHandSide) {
    System system = stokes({.s = 3});
    system.rhs.setZero();
    EXPECT_EQ(search(system, tuned("ss", "direct"), 2).trials.size(), 1);
}

}  // namespace
}  // namespace saddlebench::testing
