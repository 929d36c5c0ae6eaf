#include <algorithm>

#include "tests/tools/cli/program.hpp"

namespace saddlebench::testing {
namespace {

/// The tutorial's plugin, through the program.
class TutorialPlugin : public Program {
  protected:
    void SetUp() override { std::filesystem::copy_file(PLUGIN, scratch.path() / "libmine.so"); }
};

TEST_F(TutorialPlugin, IsListedOnlyWhenItIsLoaded) {
    EXPECT_THAT(printed("saddlebench list --plugin libmine.so"),
                ::testing::AllOf(HasSubstr(" upper "), HasSubstr(" gauss-seidel "), HasSubstr("sweeps=10")));
    EXPECT_THAT(printed("saddlebench list"), Not(HasSubstr("gauss-seidel")));
}

TEST_F(TutorialPlugin, RunsFromYamlIsTunedAndReported) {
    experiment(R"(
problem: {generator: stokes, s: 3}
methods: [{preconditioner: upper, alpha: tune, inner: [direct, {type: gauss-seidel, sweeps: 2}]}])");
    const Output without = shell("saddlebench run e.yaml");
    EXPECT_EQ(without.status, 2);
    EXPECT_THAT(without.err, HasSubstr("upper"));

    printed("saddlebench run e.yaml --plugin libmine.so");
    const auto found = records();
    ASSERT_EQ(found.size(), 2);
    for (const harness::Record& record : found) {
        EXPECT_EQ(record.status, harness::Outcome::converged);
        EXPECT_LT(record.error.value(), 1e-4);
        EXPECT_GT(record.trials.size(), 10);
        EXPECT_THAT(record.command, HasSubstr("--plugin"));
    }
    EXPECT_THAT(found[1].backends, ::testing::ElementsAre("gauss-seidel"));
    EXPECT_EQ(found[1].inner_iterations, 2 * found[1].inner_solves);

    printed("rm results/index.html results/e/table.md && saddlebench report");  // needs no plugin
    EXPECT_THAT(scratch.read("results/e/table.md"), HasSubstr("upper"));
    EXPECT_THAT(scratch.read("results/index.html"), HasSubstr("gauss-seidel"));
}

TEST_F(TutorialPlugin, AddsAProblemAndAnOuterMethodToListsFiltersAndReports) {
    EXPECT_THAT(printed("saddlebench list --plugin libmine.so"),
                ::testing::ContainsRegex("darcy-line.*intervals=16.*gcr"));
    scratch.write("e.yaml", R"(
problem: {generator: darcy-line, intervals: [4, 8, 16], permeability: 1e-10, rhs: included}
solver: {method: [gcr, fgmres], scale: on, accuracy: 1e-8}
methods: [{preconditioner: {type: block-triangular, schur: [full, mass]}, inner: direct}]
report: {figures: none, tables: [{rows: [intervals, preconditioner.schur], columns: method, values: field_error}]})");
    printed("saddlebench run e.yaml --plugin libmine.so --filter 'intervals<=8' --filter method=gcr");
    ASSERT_EQ(records().size(), 4);
    for (const harness::Record& record : records()) {
        EXPECT_THAT(record.field_errors, ::testing::ElementsAre(::testing::Le(1e-8), ::testing::Le(1e-8)));
        EXPECT_EQ(record.m, record.keys.number("intervals"));
        EXPECT_EQ(harness::record_from_json(printed(record.command + " --json")).history, record.history);
    }
    printed("rm results/e/table.md && saddlebench report");  // needs no plugin
    EXPECT_THAT(scratch.read("results/e/table.md"), ::testing::ContainsRegex("intervals.*gcr"));
}

TEST_F(TutorialPlugin, HasASpectrum) {
    // K P⁻¹ = [I 0; -CA⁻¹ CA⁻¹Bᵀ/α]. With s = 1, A = 16 I, B = [2 2] and C = 2B, so that CA⁻¹Bᵀ = 1.
    experiment(R"(
kind: spectrum
problem: {generator: stokes, s: 1}
methods: [{preconditioner: upper, alpha: 4}])");
    printed("saddlebench run e.yaml --plugin libmine.so");
    const auto values = records().at(0).values;
    EXPECT_NEAR(values.number("min_real").value(), 0.25, 1e-12);
    EXPECT_EQ(values.number("at_one"), 2);
}

TEST_F(TutorialPlugin, CountsInTheCacheKey) {
    experiment(
        "problem: {generator: stokes, s: 3}\nmethods: [{preconditioner: upper, alpha: 1, inner: direct}]");
    const std::string run = "saddlebench run e.yaml --plugin libmine.so";
    EXPECT_THAT(printed(run), HasSubstr("1 computed"));
    EXPECT_THAT(printed(run), HasSubstr("1 from the cache"));
    EXPECT_THAT(printed("echo changed >>libmine.so; " + run), HasSubstr("1 computed"));
}

using TheoryExperiment = Program;

TEST_F(TheoryExperiment, RefutesLemma4AndTheShiftedMatrixAndShowsDivergence) {
    printed("saddlebench run '" SOURCE_FOLDER "/experiments/theory.yaml' --filter s!=16");
    const auto found = records("results/theory");
    std::vector<std::string> refuted;
    for (const harness::Record& record : found) {
        for (const harness::Claim& claim : record.claims) {
            if (!claim.conditions_hold || claim.conclusion_holds) continue;
            refuted.push_back(record.keys.text("problem") + ": " + claim.name);
        }
    }
    EXPECT_THAT(refuted, ::testing::ElementsAre("Singular K: Lemma 4", "Singular αI + K: Shifted matrix"));

    // K has the eigenvalues κ with κ² - κ + 1 ± 2i = 0, and α is 1.
    const auto kappa = (1.0 - std::sqrt(std::complex(-3.0, 8.0))) / 2.0;
    const double radius = std::abs((1.0 - kappa) / (1.0 + kappa));
    EXPECT_NEAR(found.at(0).values.number("spectral_radius").value(), radius, 1e-12);
    EXPECT_NEAR(found.at(0).values.number("observed_rate").value(), radius, 1e-6);
    EXPECT_FALSE(found.at(0).values.number("steps"));
}

}  // namespace
}  // namespace saddlebench::testing
