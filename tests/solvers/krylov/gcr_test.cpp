#include <gmock/gmock.h>

#include "tests/solvers/model_systems.hpp"
#include "tests/support/generated.hpp"

namespace saddlebench::testing {
namespace {

Settings under(const std::string& outer, Settings settings) {
    settings.outer = {outer};
    return settings;
}

TEST(Gcr, TakesTheStepsOfFgmres) {
    const System system = stokes({.s = 12, .contrast = 3});
    const Settings settings{.preconditioner = {"block-triangular"}, .inner = {"direct"}};
    const Result gcr = solve(system, under("gcr-single", settings));
    const Result fgmres = solve(system, under("fgmres", settings));
    EXPECT_NEAR(gcr.iterations, fgmres.iterations, 1);
    for (int step = 0; step < 5; ++step) EXPECT_NEAR(gcr.history[step] / fgmres.history[step], 1, 1e-3);
}

TEST(Gcr, ReachesDoublePrecisionWithAndWithoutRestarts) {
    for (const unsigned seed : {1, 2, 3}) {
        Model model = flow_model(6, 0.5 * seed, 0.01);
        model.f = random_vector(model.K.rows(), seed);
        const Disguise plain(model.K.rows());
        for (const int restart : {0, 8}) {
            const Result result =
                solve(plain.system(model), under("gcr-single", {.preconditioner = {"block-triangular"},
                                                                .inner = {"direct"},
                                                                .tolerance = 1e-13,
                                                                .restart = restart}));
            EXPECT_TRUE(result.converged());
            EXPECT_LT(plain.error(model, model.solution(), result.solution), 1e-10);
        }
    }
}

TEST(Gcr, PassesAStepThatGainsNothing) {
    // r ⊥ K r at the start, where the plain method breaks down.
    System system = system_of(Dense{{1, 0}, {0, 2}}, Dense{{1, 1}}, Dense{{1, 1}});
    set_rhs(system, Vector::Unit(3, 2));
    EXPECT_LT(
        relative_residual(system, solve(system, under("gcr-single", {.preconditioner = {"none"}})).solution),
        1e-7);
}

TEST(Gcr, PassesThePlateausOfAHighContrast) {
    const System system = own_system("sinker", {{"grid", 48.0}, {"contrast", 1e6}, {"load", "smooth"}});
    const Result result =
        solve(system, under("gcr-single", {.preconditioner = {"block-triangular", {{"schur", "additive"}}},
                                           .inner = {"amg"},
                                           .max_iterations = 400,
                                           .scale = Scale::on,
                                           .accuracy = 1e-6}));
    EXPECT_TRUE(result.converged());
    EXPECT_THAT(result.field_errors, ::testing::Each(::testing::Lt(1e-6)));
}

}  // namespace
}  // namespace saddlebench::testing
