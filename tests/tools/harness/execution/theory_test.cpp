#include <fmt/format.h>
#include <gmock/gmock.h>

#include <cmath>
#include <random>

#include <saddlebench/saddlebench.hpp>
#include <saddlebench/solvers/analysis/eigenvector_condition.hpp>
#include <saddlebench/solvers/analysis/spectrum.hpp>

#include "tests/solvers/dense.hpp"
#include "tests/tools/harness/computed.hpp"

namespace saddlebench::testing {
namespace {

using Eigen::MatrixXd;
using ::testing::HasSubstr;

struct Theory {
    harness::Claim lemma4, shifted, theorem1, theorem2, theorem3, theorem4;
    std::optional<double> spectral_radius;
};

Theory check_theory(const System& system, double alpha) {
    const harness::Record record = harness::computed(
        fmt::format(
            "{{kind: theory, problem: {{generator: stokes}}, methods: [{{alpha: {}, max_iterations: 1}}]}}",
            alpha),
        system);
    const auto& claims = record.claims;
    return {claims.at(0),
            claims.at(1),
            claims.at(2),
            claims.at(3),
            claims.at(4),
            claims.at(5),
            record.values.number("spectral_radius")};
}

bool refuted(const harness::Claim& claim) {
    return claim.conditions_hold && !claim.conclusion_holds;
}

EigenvectorCondition condition_of(const System& system) {
    return eigenvector_condition(system, dense::eigensystem(assemble(system).toDense()));
}

/// A = B = I and C = [1 t; -t 1], so that a = s = 1 for every eigenvector.
System rotating(double t) {
    return system_of(identity(2), identity(2), MatrixXd{{1, t}, {-t, 1}});
}

TEST(Theory, AllOfItHoldsWhereCIsAPositiveMultipleOfB) {
    for (const double alpha : {1e-2, 1.0, 1e3}) {
        const Theory theory = check_theory(stokes({.s = 5, .mu = 0.1}), alpha);
        for (const harness::Claim& claim : {theory.lemma4, theory.shifted, theory.theorem1, theory.theorem2,
                                            theory.theorem3, theory.theorem4}) {
            EXPECT_TRUE(claim.conditions_hold) << claim.detail;
            EXPECT_TRUE(claim.conclusion_holds) << claim.detail;
        }
        // One comes from the spectrum of K, the other from that of P⁻¹K.
        EXPECT_NEAR(1 - theory.spectral_radius.value(), theory.theorem1.margin.value(), 1e-9);
    }
}

TEST(Theory, TheRadiusAndTheObservedRateAgreeWithAnIndependentImplementation) {
    const System system = stokes({.s = 16});
    EXPECT_NEAR(spectrum(system, method("ss", 10, "direct")).radius, 0.991313, 1e-6);
    const Result run = solve(system, {.preconditioner = {"ss"},
                                      .alpha = Alpha::fixed(10),
                                      .inner = {"direct"},
                                      .tolerance = 1e-7,
                                      .max_iterations = 2000,
                                      .outer = {"stationary"}});
    EXPECT_EQ(run.iterations, 1273);
    EXPECT_NEAR(observed_rate(run.history).value(), 0.991313, 2e-3);
}

TEST(Theory, TheObservedRateIsTheRadiusOnlyWhereTheRightHandSideHasTheSlowestEigenvector) {
    const System system = stokes({.s = 4});
    Solver solver(system, {.preconditioner = {"ss"},
                           .alpha = Alpha::fixed(2),
                           .inner = {"direct"},
                           .tolerance = 1e-11,
                           .max_iterations = 5000,
                           .outer = {"stationary"}});
    Vector f(system.size());
    for (Index i = 0; i < f.size(); ++i) f[i] = std::sin(static_cast<double>(i * i));
    const SparseMatrix K = assemble(system);
    for (int power = 0; power < 1000; ++power) f = (K * f).normalized();  // the largest κ is the slowest
    const double radius = check_theory(system, 2).spectral_radius.value();
    EXPECT_NEAR(observed_rate(solver.solve(f).history).value(), radius, 1e-5);
    EXPECT_LT(observed_rate(solver.solve().history).value(), radius - 1e-3);
}

TEST(Theory, Theorem1HoldsOrFailsWithItsClosedFormMargin) {
    for (const double t : {0.5, 0.99, 1.01, 2.0}) {
        const Theory theory = check_theory(rotating(t), 1);
        EXPECT_NEAR(condition_of(rotating(t)).margin, (1 - t * t) / (1 + t * t), 1e-12);
        EXPECT_EQ(theory.theorem1.conclusion_holds, t < 1);
        EXPECT_EQ(theory.theorem2.conclusion_holds, t < 1);
        EXPECT_EQ(theory.theorem3.conditions_hold, t < 1);
        EXPECT_EQ(theory.theorem3.conclusion_holds, t < 1);
        EXPECT_NEAR(theory.theorem2.condition_margin.value(), -t / std::hypot(1, t), 1e-12);
    }
}

TEST(Theory, NothingHoldsOnTheBoundaryOfTheorem1) {
    const Theory theory = check_theory(rotating(1), 3);
    EXPECT_FALSE(theory.theorem1.conditions_hold);
    EXPECT_EQ(theory.theorem1.condition_margin, 0);
    EXPECT_EQ(theory.theorem1.margin, 0);
}

TEST(Theory, ANegativeMultipleOfBDiverges) {
    const Theory theory = check_theory(stokes({.s = 3, .k = -1}), 5);
    EXPECT_DOUBLE_EQ(theory.theorem2.condition_margin.value(), -1);
    EXPECT_DOUBLE_EQ(theory.theorem1.condition_margin.value(), -1);
    EXPECT_GT(theory.spectral_radius.value(), 1);
}

TEST(Theory, Lemma4IsFalse) {
    const Theory theory = check_theory(system_of(identity(2), MatrixXd{{1, 0}}, MatrixXd{{0, 1}}), 1);
    EXPECT_TRUE(refuted(theory.lemma4));
    // The null vector has Cx = 0, but it is not one of those that Theorem 2's proof sets apart.
    EXPECT_FALSE(theory.theorem1.conditions_hold);
    EXPECT_FALSE(theory.theorem1.conclusion_holds && !theory.theorem1.is_undecided);
}

TEST(Theory, TheShiftedMatrixCanBeSingular) {
    const System system = system_of(scalar(1), scalar(1), scalar(-1));
    const Theory theory = check_theory(system, (std::sqrt(5) - 1) / 2);
    EXPECT_TRUE(refuted(theory.shifted));
    EXPECT_FALSE(refuted(theory.lemma4));
    EXPECT_FALSE(theory.spectral_radius);
    EXPECT_FALSE(theory.theorem3.conclusion_holds);
    EXPECT_FALSE(refuted(check_theory(system, 0.62).shifted));
}

TEST(Theory, Theorem4FailsForAStabilisedSystemAndForASingularPreconditioner) {
    System stabilised = stokes({.s = 3});
    stabilised.D.setIdentity();
    const harness::Claim claim = check_theory(stabilised, 1).theorem4;
    EXPECT_FALSE(claim.conditions_hold);
    EXPECT_FALSE(claim.conclusion_holds);
    EXPECT_FALSE(check_theory(system_of(scalar(1), scalar(1), scalar(-1)), 1).theorem4.conclusion_holds);
}

TEST(Theory, EachStandingAssumptionIsChecked) {
    const auto broken = [](const MatrixXd& A, const MatrixXd& B, const MatrixXd& C) {
        const harness::Claim claim = check_theory(system_of(A, B, C), 1).lemma4;
        return claim.conditions_hold ? "holds" : claim.detail;
    };
    using ::testing::StartsWith;
    const MatrixXd I = identity(2);
    const MatrixXd ones = MatrixXd::Ones(2, 2);
    EXPECT_THAT(broken(MatrixXd{{2, 1}, {0, 2}}, I, I), StartsWith("spd(A)"));
    EXPECT_THAT(broken(MatrixXd{{1, 2}, {2, 1}}, I, I), StartsWith("spd(A)"));
    EXPECT_THAT(broken(ones, I, I), StartsWith("spd(A)"));
    EXPECT_THAT(broken(I, ones, I), StartsWith("rank(B)"));
    EXPECT_THAT(broken(I, I, ones), StartsWith("rank(C)"));
    EXPECT_THAT(broken(scalar(1), MatrixXd::Ones(2, 1), MatrixXd::Ones(2, 1)), StartsWith("rank(B)"));
}

TEST(Theory, EigenvectorsInTheKernelOfCAreTreatedApart) {
    const MatrixXd B{{1, 0, 0}};
    const EigenvectorCondition conditions = condition_of(system_of(identity(3), B, B));
    EXPECT_GT(conditions.margin, 0);
    EXPECT_THAT(conditions.detail, HasSubstr("2 more with Cx = 0"));
}

TEST(Theory, ADefectiveEigenvalueHasOneEigenvector) {
    // κ² - 2κ + 1 = 0
    EXPECT_NEAR(condition_of(system_of(scalar(2), scalar(1), scalar(1))).margin, 1, 1e-6);
}

TEST(Theory, TheConditionIsCheckedOnTheWholeSpaceOfARepeatedEigenvalue) {
    // κ = 2 belongs to e₁, with a = 5 and s = 6, and to e₂, with a = 1 and s = -2. This basis of their span
    // has a = 3 and s = 2 in both of its vectors, and so hides the failure.
    const System system = system_of(MatrixXd{{5, 0}, {0, 1}}, identity(2), MatrixXd{{6, 0}, {0, -2}});
    const MatrixXd basis{{1, 1}, {1, -1}, {-3, -3}, {1, -1}};
    ASSERT_TRUE((assemble(system) * basis).isApprox(2 * basis));
    const EigenvectorCondition condition =
        eigenvector_condition(system, {{2, 2}, basis.cast<dense::Complex>()});
    EXPECT_EQ(condition.margin, -1);
    EXPECT_THAT(condition.detail, HasSubstr("s = -2"));
}

TEST(Theory, NoRandomSystemRefutesATheorem) {
    std::mt19937 generator(1);
    const auto random = [&](Index rows, Index columns) {
        MatrixXd M(rows, columns);
        for (double& entry : M.reshaped()) entry = std::uniform_real_distribution(-1.0, 1.0)(generator);
        return M;
    };
    int converging = 0;
    constexpr int systems = 100;
    for (int i = 0; i < systems; ++i) {
        const MatrixXd R = random(5, 5);
        const MatrixXd B = random(3, 5);
        const MatrixXd C = B + 2.0 * i / systems * random(3, 5);
        const MatrixXd A = R + R.transpose() + 10 * identity(5);
        const Theory theory = check_theory(system_of(A / (1 + i % 20), B, C), 0.7);
        for (const harness::Claim& claim :
             {theory.theorem1, theory.theorem2, theory.theorem3, theory.theorem4}) {
            EXPECT_FALSE(refuted(claim)) << "system " << i << ": " << claim.detail;
        }
        converging += theory.theorem1.conditions_hold ? 1 : 0;
    }
    EXPECT_THAT(converging, ::testing::AllOf(::testing::Gt(10), ::testing::Lt(systems - 10)));
}

TEST(Theory, RefusesALargeSystemAndAnAlphaThatIsNotPositive) {
    EXPECT_THAT([] { check_theory(stokes({.s = 33}), 1); },
                ::testing::ThrowsMessage<InputError>(HasSubstr("up to 3200 unknowns")));
    EXPECT_THROW(check_theory(rotating(0), 0), InputError);
}

TEST(ObservedRate, IgnoresTheFirstHalfAndAnOverflow) {
    EXPECT_DOUBLE_EQ(observed_rate(std::vector{1e3, 8.0, 4.0, 2.0}).value(), 0.5);
    EXPECT_DOUBLE_EQ(observed_rate(std::vector{1.0, 3.0, 9.0, HUGE_VAL}).value(), 3);
    EXPECT_FALSE(observed_rate(std::vector{0.1}));
}

}  // namespace
}  // namespace saddlebench::testing
