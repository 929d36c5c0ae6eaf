// The finite element problems and their methods, as a user meets them.

#include <saddlebench/solvers/solver.hpp>

#include "tests/support/generated.hpp"
#include "tests/tools/cli/program.hpp"

namespace saddlebench::testing {
namespace {

TEST_F(Program, ASlowGeneratorsSystemReachesItsCellsWhole) {
    experiment(
        "problem: {generator: step, grid: 8, nu: 0.1, wind: picard, load: smooth, rhs: included}\n"
        "methods: [{preconditioner: [pcd, lsc, modified-al], inner: amg}]");
    printed("saddlebench run e.yaml");
    const System system =
        own_system("step", {{"grid", 8.0}, {"nu", 0.1}, {"wind", "picard"}, {"load", "smooth"}});
    ASSERT_EQ(records().size(), 3U);
    for (const harness::Record& record : records()) {
        const Result result = solve(system, {.preconditioner = {record.preconditioner}, .inner = {"amg"}});
        EXPECT_EQ(record.iterations, result.iterations);
        EXPECT_NEAR(record.field_errors.at(1) / result.field_errors.at(1), 1, 1e-3);
        EXPECT_THAT(record.notes, ::testing::Contains(system.notes.at(0)));
    }
}

TEST_F(Program, AGeneratorThatFailsIsBadInputForSolveAndAFailedCellForRun) {
    const Output output = shell("saddlebench solve --generator cavity:grid=8,nu=0.002,wind=picard");
    EXPECT_EQ(output.status, 2);
    EXPECT_THAT(output.err, HasSubstr("Picard's iteration does not converge"));
    experiment("problem: {generator: cavity, grid: 8, nu: [0.002, 0.2], wind: picard}");
    shell("saddlebench run e.yaml");
    EXPECT_THAT(records().at(0).message, HasSubstr("does not converge"));
    EXPECT_EQ(records().at(1).status, harness::Outcome::converged);
}

TEST_F(Program, CompareTriesTheMethodsWhoseAuxiliaryMatricesAreThere) {
    const auto ranking = [&](const std::string& generator) {
        return printed("saddlebench compare --inner direct --repetitions 1 --out c --generator " + generator);
    };
    EXPECT_THAT(ranking("cavity:grid=8,load=smooth --rhs included"),
                ::testing::AllOf(HasSubstr("lsc"), HasSubstr("pcd"), HasSubstr("modified-al"),
                                 Not(HasSubstr("failed"))));
    EXPECT_THAT(ranking("stokes:s=4"), ::testing::AllOf(HasSubstr("lsc"), Not(HasSubstr("pcd"))));
}

}  // namespace
}  // namespace saddlebench::testing
