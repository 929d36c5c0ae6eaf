// Quantities and claims, on problems whose eigenvalues have a closed form.

#include <fmt/format.h>

#include <Eigen/LU>
#include <numbers>

#include "tests/tools/harness/computed.hpp"
#include "tools/harness/refutation/search.hpp"

namespace saddlebench::harness {
namespace {

/// BA⁻¹Bᵀ has the eigenvalues θ = 1 and 4. So P⁻¹K has 1, three times, and θ/(1 + θ) = 1/2 and 4/5.
const std::string known_spectrum =
    on_formula("B = [1, 0, 0; 0, 2, 0]; K = [eye(3), B'; -B, 0]") +
    "kind: spectrum\nmethods: [{formula: \"[A, B'; -C, alpha*I]\", alpha: 1}]\n";

Claim verdict_on(const std::string& conclusion, const std::string& setting = known_spectrum) {
    return computed(setting + "claims: [{then: \"" + conclusion + "\"}]").claims.at(0);
}

/// The k-th of tridiag(-1, 2, -1, size).
double second_difference_eigenvalue(int k, int size) {
    return 2 - 2 * std::cos(std::numbers::pi * k / (size + 1));
}

TEST(Claims, HaveTheMarginOfTheirTightestInequality) {
    for (const auto& [conclusion, margin] :
         std::vector<std::pair<std::string, double>>{{"abs(lambda - 1) <= 0.6", 0.1},
                                                     {"abs(lambda - 1) <= 0.4", -0.1},
                                                     {"lambda > 0.2 and lambda < 1.1", 0.1},
                                                     {"lambda(lambda ~= 1) < 0.9", 0.1},
                                                     {"radius < 1", 0.5},
                                                     {"condition < 1.5", -0.5},
                                                     {"not (max(abs(lambda)) > 3)", 2},
                                                     {"lmax(C*inv(A)*B') < 3", -1},
                                                     {"cond(B*B') >= alpha", 3}}) {
        const Claim claim = verdict_on(conclusion);
        EXPECT_EQ(claim.conclusion_holds, margin > 0) << conclusion;
        EXPECT_NEAR(claim.margin.value(), margin, 1e-9) << conclusion;
    }
}

TEST(Claims, AreNotRefutedByRounding) {
    EXPECT_TRUE(verdict_on("lambda >= 1/2 and lambda <= 1 and multiplicity(1) == n").conclusion_holds);
    EXPECT_TRUE(verdict_on("lambda < 1").is_undecided);
    EXPECT_FALSE(verdict_on("lambda >= 1/2 + 1e-8").conclusion_holds);
    // Rounding spreads this defective eigenvalue by the square root of the precision.
    EXPECT_TRUE(verdict_on("lambda == 1 and multiplicity(1) == n + m",
                           "kind: spectrum\nproblem: {generator: stokes, s: 4}\n"
                           "methods: [{formula: \"[A, B'; 0, C*inv(A)*B']\"}]\n")
                    .conclusion_holds);
}

TEST(Claims, DoNotDependOnTheUnits) {
    // The eigenvalues are 1 and (1 ± √5)/2, by Murphy, Golub and Wathen.
    for (const std::string nu : {"1e-14", "1e-6", "1", "1e8", "1e14"}) {
        const std::string setting =
            on_formula("A = " + nu +
                       "*tridiag(-1, 2, -1, 9); B = kron(eye(3), [1, 2, -1]); K = [A, B'; B, 0]") +
            "kind: spectrum\nmethods: [{formula: \"blkdiag(A, B*inv(A)*B')\"}]\n";
        for (const char* truth :
             {"multiplicity(1) == n - m", "spd(P) and nonsingular(K) and rank(K) == n + m", "symmetric(K)"}) {
            const Claim claim = verdict_on(truth, setting);
            EXPECT_TRUE(claim.conclusion_holds && !claim.is_undecided) << nu << ": " << claim.detail;
        }
        for (const char* error : {"abs(lambda) <= 1.618", "lambda == 7", "symmetric([A, 2*B'; B, 0])",
                                  "spd(K)", "nonsingular(B'*B)"})
            EXPECT_FALSE(verdict_on(error, setting).conclusion_holds) << nu << ": " << error;
    }
}

TEST(Claims, AreUndecidedWhereNoDigitOfAnEigenvalueIsRight) {
    // The eigenvalues are 2 - √3·cos(kπ/151), and LAPACK's are off by a tenth.
    const std::string setting =
        on_formula("A = tridiag(-1.5, 2, -0.5, 150); B = eye(1, 150); K = [A, B'; -B, 0]") +
        "kind: properties\n";
    EXPECT_TRUE(verdict_on("real(eig(A)) >= 2 - sqrt(3)", setting).is_undecided);
}

TEST(Claims, WithoutAValueAreLeftOut) {
    const std::string large =
        on_formula("A = diag(linspace(1, 2, 5000)); B = eye(1, 5000); K = [A, B'; B, 0]") +
        "kind: spectrum\nmethods: [{formula: I}]\n";
    const std::string own_n =
        on_formula("n = 2; K = [eye(3), ones(3, 1); ones(1, 3), 0]") + "kind: properties\n";
    for (const std::string& yaml :
         {known_spectrum + "claims: [\"cond(B'*B) > 1\"]", own_n + "claims: [rank(A) == n]",
          large + "claims: [lambda < 1.1 or lambda > 1.9]"}) {
        const Record record = computed(yaml);
        EXPECT_TRUE(record.claims.empty()) << yaml;
        EXPECT_THAT(record.notes, ::testing::Contains(HasSubstr("Claim 1")));
    }
    EXPECT_TRUE(verdict_on("abs(lambda) > 0.5 and lambda < 2.1", large).conclusion_holds);
}

TEST(Quantities, OfALargeSingularMatrixAgreeWithTheirClosedForms) {
    const Record record = computed(on_formula("A = tridiag(-1, 2, -1, 6000); N = A; N(1, 1) = 1; N(end, end) "
                                              "= 1; B = eye(1, 6000); K = [A, B'; B, 0]") +
                                   "kind: properties\nquantities: {least: lmin(N), next: lmin_nonzero(N)}");
    EXPECT_EQ(record.values.number("least"), 0);
    EXPECT_NEAR(record.values.number("next").value() / second_difference_eigenvalue(1, 5999), 1, 1e-5);
}

TEST(Claims, GiveTheirDiscsAndIntervals) {
    const Claim claim = verdict_on("abs(lambda - 3/4) <= alpha/4 and real(lambda) > 0.1");
    ASSERT_EQ(claim.regions.size(), 2);
    EXPECT_EQ(claim.regions[0].centre, 0.75);
    EXPECT_EQ(claim.regions[0].radius, 0.25);
    EXPECT_EQ(claim.regions[1].from, 0.1);
    EXPECT_FALSE(claim.regions[1].to);
    EXPECT_EQ(verdict_on("lambda == 1 or 2*lambda < 1.8").regions.at(0).to, 0.9);
}

TEST(Claims, AMistakeGetsACaretBeforeAnyCellRuns) {
    for (const std::string mistake :
         {"lambda < alhpa", "lambda + 1", "A < 1", "spd(alpha)", "abs(lambda - 1 < 2", "lmin(A) >"}) {
        EXPECT_THAT(
            refusal([&] { experiment_of(fmt::format("{}claims: [\"{}\"]", known_spectrum, mistake)); }),
            ::testing::AllOf(HasSubstr("e.yaml:7"), HasSubstr("^")))
            << mistake;
    }
}

TEST(Quantities, TheLeastEigenvalueOfASingularMatrixIsZeroAndTheInfSupConstantIsTheNext) {
    const Record record = computed(R"yaml(
kind: properties
problem: {generator: cavity, grid: 16}
quantities: {least: "lmin(inv(Mp)*B*inv(A)*B')", next: "lmin_nonzero(inv(Mp)*B*inv(A)*B')"})yaml");
    EXPECT_EQ(record.values.number("least"), 0);
    EXPECT_THAT(record.notes, ::testing::Contains(HasSubstr("lmin_nonzero")));
    EXPECT_NEAR(record.values.number("next").value(), 0.213950973551, 1e-7);  // of IFISS's matrices
}

TEST(Quantities, OfALargeSystemAgreeWithTheirClosedForms) {
    // K = [L, I; I, 0] has the eigenvalues (μ ± √(μ² + 4))/2 for each μ of L.
    constexpr int size = 52;
    const Record record = computed(
        on_formula(fmt::format(
            "T = tridiag(-1, 2, -1, {0}); L = kron(T, eye({0})) + kron(eye({0}), T); K = [L, I; I, 0]",
            size)) +
        "kind: spectrum\nmethods: [{preconditioner: none}]\nquantities: {least: lmin(L), kappa: cond(L)}");
    const double least = 2 * second_difference_eigenvalue(1, size);
    const double largest = 2 * second_difference_eigenvalue(size, size);
    EXPECT_NEAR(record.values.number("least").value() / least, 1, 1e-4);
    EXPECT_NEAR(record.values.number("kappa").value() * least / largest, 1, 1e-4);
    EXPECT_NEAR(
        record.values.number("condition").value() / std::pow((largest + std::hypot(largest, 2)) / 2, 2), 1,
        1e-2);
    EXPECT_EQ(record.values.number("max_imag"), 0);
}

TEST(Refutation, FindsTheSmallestCounterexampleAndNoneToATheorem) {
    const Experiment experiment = experiment_of(R"yaml(
kind: spectrum
problem: {generator: stokes, s: 2}
methods: [{preconditioner: ss, alpha: 1}]
claims:
  - {name: Lemma, if: "spd(A) and rank(B) == m and rank(C) == m", then: nonsingular(K)}
  - {name: Theorem, if: "spd(A) and rank(B) == m and proportional(C, B)", then: "abs(lambda - 1/2) < 1/2"}
  - {name: Guess, if: "spd(A) and C == B", then: "abs(imag(lambda)) < 0.01"})yaml");
    const Search search =
        search_for_counterexamples(experiment, {.systems = 600, .seconds = 600, .seed = 1}, {});
    ASSERT_EQ(search.claims.size(), 3);
    EXPECT_GT(search.claims[1].meeting_the_conditions, 100);
    EXPECT_FALSE(search.claims[1].smallest);
    EXPECT_EQ(search.claims[2].smallest.value().unknowns, 2);
    // With two unknowns, the determinant of K is BC.
    EXPECT_EQ(search.claims[0].smallest.value().unknowns, 3);
    const Cell& cell = search.claims[0].smallest->experiment.cells.at(0);
    EXPECT_EQ(Eigen::MatrixXd(assemble(*load_shared(cell.problem.source, {}))).fullPivLu().rank(), 2);
}

}  // namespace
}  // namespace saddlebench::harness
