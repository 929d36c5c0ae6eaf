// Source as it could be written against the first release's 18 headers.

#include <gtest/gtest.h>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/matrices/io.hpp>
#include <saddlebench/matrices/make_system.hpp>
#include <saddlebench/matrices/span.hpp>
#include <saddlebench/matrices/split.hpp>
#include <saddlebench/matrices/stokes.hpp>
#include <saddlebench/matrices/stokes_parameters.hpp>
#include <saddlebench/matrices/system.hpp>
#include <saddlebench/matrices/types.hpp>
#include <saddlebench/saddlebench.hpp>
#include <saddlebench/solvers/inner_solver.hpp>
#include <saddlebench/solvers/options.hpp>
#include <saddlebench/solvers/preconditioner.hpp>
#include <saddlebench/solvers/registry.hpp>
#include <saddlebench/solvers/settings.hpp>
#include <saddlebench/solvers/solver.hpp>
#include <saddlebench/solvers/status.hpp>
#include <saddlebench/solvers/threads.hpp>

namespace saddlebench::testing {
namespace {

TEST(FirstHeaders, TakeAggregatesByPosition) {
    const System grid = stokes({2, 1, 2, 1, 2});
    const System system{grid.A, grid.Bt, grid.C, grid.D, grid.rhs, grid.solution, {}, {}};
    Settings settings{{"ss", {}}, {Alpha::Rule::fixed, 10}, {"direct"}, OuterMethod::stationary, 1e-3, 500, 0,
                      60};
    double& tolerance = settings.tolerance;
    tolerance /= 10;
    const Result result = solve(system, settings);
    EXPECT_TRUE(result.status == Status::converged &&
                result.setup.settings.method == OuterMethod::stationary);
    EXPECT_LE(result.residual, 1e-4);
    EXPECT_GT(result.residual, 1e-5);
}

TEST(FirstHeaders, TakeAnEntryInBracesAndASetupMadeByHand) {
    Registry table = registry();
    table.add({"again", "", [](auto& setup) {
                   return registry().preconditioner(setup.alpha() > 0 ? "rss" : "none").make(setup);
               }});
    const System system = stokes({.s = 2});
    saddlebench::Setup setup(system, 1, {},
                             [&](const Subsystem& S) { return table.backend("direct").make(S, {}); });
    EXPECT_NE(table.preconditioner("again").make(setup), nullptr);
    EXPECT_EQ(setup.inner_solvers().at(0)->name(), "cholmod");
}

}  // namespace
}  // namespace saddlebench::testing
