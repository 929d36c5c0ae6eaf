// Problems as formulas, against dense algebra and the built-in generators.

#include <fmt/format.h>

#include <saddlebench/matrices/structure/blocks.hpp>
#include <saddlebench/solvers/problems/by_formula.hpp>

#include "tests/solvers/dense.hpp"
#include "tests/tools/harness/computed.hpp"

namespace saddlebench::harness {
namespace {

using testing::Dense;

/// The value of X in these statements.
Eigen::MatrixXcd value_in(const std::string& statements) {
    const GeneratorEntry entry = generator_for_formula("mine", statements + "; K = eye(2)", {});
    const ComplexSparse X = named_matrices_of(entry, {}).at("X");
    Eigen::MatrixXcd value = Dense(X.real).cast<std::complex<double>>();
    if (!X.is_real()) value.imag() = Dense(X.imaginary);
    return value;
}

std::string in_brackets(const Eigen::MatrixXcd& M) {
    std::string text;
    for (Index i = 0; i < M.rows(); ++i)
        for (Index j = 0; j < M.cols(); ++j)
            text += fmt::format("{}({} + {}*i)",
                                j > 0   ? ", "
                                : i > 0 ? "; "
                                        : "",
                                M(i, j).real(), M(i, j).imag());
    return '[' + text + ']';
}

TEST(ProblemFormula, Example1IsTheGenerator) {
    const System ours = first_system_of(on_formula(R"(s = 7; mu = 0.1; h = 1/(s + 1); E = eye(s)
T = mu/h^2*tridiag(-1, 2, -1, s); F = tridiag(-1, 1, 0, s)/h; L = kron(E, T) + kron(T, E)
B = [kron(E, F); kron(F, E)]'; K = [blkdiag(L, L), B'; -2*B, 0])"));
    const System theirs = stokes({.s = 7, .mu = 0.1});
    EXPECT_EQ(ours.n(), theirs.n());
    EXPECT_TRUE(Dense(user_matrix(ours)).isApprox(Dense(user_matrix(theirs)), 1e-15));
    EXPECT_TRUE(ours.rhs.isApprox(theirs.rhs, 1e-15));
}

TEST(ProblemFormula, HasTheMeaningOfMatlab) {
    const std::vector<std::pair<std::string, Dense>> cases{
        {"X = [1 -2, 3 - 1]", Dense{{1, -2, 2}}},
        {"X = [-2^2, 2^-1, 2^3^2]", Dense{{-4, 0.5, 64}}},
        {"X = 5:-2:0", Dense{{5, 3, 1}}},
        {"X = (1:2)' + (1:3)", Dense{{2, 3, 4}, {3, 4, 5}}},
        {"X = eye(2) + 1", Dense{{2, 1}, {1, 2}}},
        {"X = ones(2) + 2*I", Dense{{3, 1}, {1, 3}}},
        {"X = [1 2; 3 4]; X = X(:)'", Dense{{1, 3, 2, 4}}},
        {"X = [1 2; 3 4]; X(end, :) = 0; X(1, 2) = 7", Dense{{1, 7}, {0, 0}}},
        {"v = 1:4; X = v(v > 2)", Dense{{3, 4}}},
        {"X = diag([1 2], -1)", Dense{{0, 0, 0}, {1, 0, 0}, {0, 2, 0}}},
        {"X = spdiags([1 4; 2 5; 3 6], [-1 1], 3, 3)", Dense{{0, 5, 0}, {1, 0, 6}, {0, 2, 0}}},
        {"X = sparse([1 1 2], [2 2 1], [1 2 5], 2, 2)", Dense{{0, 3}, {5, 0}}},
        {"X = kron([1 2], [1; 10])", Dense{{1, 2}, {10, 20}}},
        {"X = [ones(2, 1), I; 3, 0]", Dense{{1, 1, 0}, {1, 0, 1}, {3, 0, 0}}},
        {"X = [mod(-1, 3), round(-2.5), sum([1 2; 3 4])]", Dense{{2, -3, 4, 6}}},
        {"X = [1, mod(0.3, 0.1)] %{\n%{\nX = 2\n %{\n%}\nX = 3\n%}\nX = 2*X", Dense{{2, 0}}},
        {"X = sparse([1 2], [3 1], [4 5])", Dense{{0, 0, 4}, {5, 0, 0}}},
        {"X = reshape(1:6, [], 3)", Dense{{1, 3, 5}, {2, 4, 6}}}};
    for (const auto& [statements, expected] : cases) {
        const Dense value = value_in(statements).real();
        EXPECT_TRUE(value.rows() == expected.rows() && value.cols() == expected.cols() && value == expected)
            << statements << '\n'
            << value;
    }
}

TEST(ProblemFormula, AgreesWithDenseAlgebraOnRandomComplexMatrices) {
    for (unsigned seed = 0; seed < 12; ++seed) {
        const Index size = 2 + seed % 3;
        Eigen::MatrixXcd U(size, size), V(size, size);
        U.real() = testing::random_dense(size, size, seed, 0.6);
        U.imag() = testing::random_dense(size, size, seed + 100, seed % 2 * 0.6);
        V.real() = testing::random_dense(size, size, seed + 200, 0.6);
        V.imag() = testing::random_dense(size, size, seed + 300, 0.6);
        const std::string given = "U = " + in_brackets(U) + "; V = " + in_brackets(V) + "; X = ";
        const Eigen::MatrixXcd expected =
            U * V.adjoint() - std::complex(0.0, 2.0) * U.transpose().cwiseProduct(V) + V * V;
        EXPECT_LT((value_in(given + "U*V' - 2i*(U.'.*V) + V^2") - expected).norm(), 1e-14) << seed;
        EXPECT_LT((value_in(given + "kron(U, V)*kron(V, U) - kron(U*V, V*U)")).norm(), 1e-14) << seed;
    }
}

TEST(ProblemFormula, AMistakeGetsACaretBeforeAnyCellRuns) {
    for (const char* formula :
         {"A = eye(3); K = [A, ones(2, 1); ones(1, 3), 0]", "K = kron(eye(2), T)", "A = eye(2); K = A(3, :)",
          "K = ones(2, 3)", "K = eye(2); f = ones(3, 1)", "K = eye(2.5)", "K = ones(1e6)", "K = eye(1e9)",
          "for k = 1:2", "K = system(1)", "K = eye(2)/0"}) {
        const std::string message = refusal([&] { experiment_of(on_formula(formula)); });
        EXPECT_THAT(message, ::testing::AllOf(HasSubstr("e.yaml:2"), HasSubstr("^"))) << formula;
    }
}

TEST(ProblemFormula, TheSeedDecidesItsRandomNumbers) {
    const auto rhs = [](int seed) {
        return first_system_of(fmt::format("{{problems: {{p: 'K = [eye(400), eye(400); eye(400), 0]; f = "
                                           "randn(800, 1)'}}, problem: {{generator: p, seed: {}}}}}",
                                           seed))
            .rhs;
    };
    EXPECT_EQ(rhs(1), rhs(1));
    EXPECT_LT(std::abs(rhs(1).dot(rhs(2))) / 800, 0.15);
    EXPECT_NEAR(rhs(3).squaredNorm() / 800, 1, 0.2);
}

TEST(ProblemFormula, LendsItsNumbersAndMatricesToAPreconditioner) {
    // With these P is K itself. A block of zeros is a matrix like any other.
    const Record record =
        computed(on_formula("nu = 3; N = 2; L = tridiag(-1, 2, -1, 4); Z = 0*L; K = [nu*L, I; I, Z - N*L]") +
                 "methods: [{formula: '[nu*L, I; I, Z - N*L]', inner: direct, tolerance: 1e-12}]");
    EXPECT_EQ(record.iterations, 1);
}

TEST(ProblemFormula, ErrIsTheRelativeErrorInTheTwoNorm) {
    // One step of Richardson's iteration from zero gives f.
    const Record record =
        computed(on_formula("K = [2, 0, 1; 0, 2, 1; -1, -1, 0]; x = [1; 2; 2]") +
                 "methods: [{formula: I, method: stationary, tolerance: 0.99, max_iterations: 1}]");
    EXPECT_NEAR(record.relative_error.value(), std::sqrt(9 + 16 + 25) / 3, 1e-12);
}

TEST(ComplexArithmetic, GmresTakesAStepForEachDistinctEigenvalue) {
    // The real form has their conjugates too.
    const System system =
        first_system_of(on_formula("K = kron(diag([1 + i, 2 + 3i, 4 - i]), eye(5)); x = (1:15)' + i"));
    const auto steps = [&](const std::string& more) {
        return computed("problem: {file: '" SOURCE_FOLDER "/experiments/matrices/one.mtx'}\n" + more, system)
            .iterations;
    };
    EXPECT_EQ(steps("methods: [{preconditioner: none, tolerance: 1e-10}]"), 3);
    EXPECT_EQ(steps("methods: [{preconditioner: none, tolerance: 1e-10, arithmetic: real}]"), 6);
    EXPECT_EQ(steps("version: 1\nmethods: [{preconditioner: none, tolerance: 1e-10}]"), 6);
}

TEST(Minres, CanStopInTheNormOfItsPreconditioner) {
    // P⁻¹K and that norm do not change with the units of the constraints, and the 2-norm does.
    const auto history = [](const std::string& unit, const std::string& norm) {
        return computed(
                   on_formula("c = " + unit + R"(; A = tridiag(-1, 3, -1, 12); B = c*kron(eye(6), [1, -2])
K = [A, B'; B, 0]; f = [(1:12)'; c*ones(6, 1)])") +
                   "methods: [{formula: 'blkdiag(A, c^2*I)', inner: direct, tolerance: 1e-3, method: {type: "
                   "minres, norm: " +
                   norm + "}}]")
            .history;
    };
    EXPECT_THAT(history("1", "preconditioned"),
                ::testing::Pointwise(::testing::DoubleNear(1e-10), history("1e3", "preconditioned")));
    EXPECT_GT(std::abs(history("1", "2").at(1) - history("1e3", "2").at(1)), 1e-3);
}

TEST(Elimination, OfThreeFieldsEndsInDefiniteSubsystems) {
    const std::string problem = "problem: {generator: double-saddle, s: 6}\n";
    const Record exact =
        computed(problem + "methods: [{formula: alpha*I + K, alpha: 1, inner: direct, tolerance: 1e-7}]");
    for (const std::string order : {"", "eliminate 3, 2; "}) {
        const Record record = computed(
            fmt::format("{}methods: [{{formula: '{}alpha*I + K', alpha: 1, tolerance: 1e-7, inner: {}}}]",
                        problem, order, "{type: cg, tolerance: 1e-12, max_iterations: 2000}"));
        EXPECT_EQ(record.status, Outcome::converged) << order;
        EXPECT_NEAR(record.iterations, exact.iterations, 1) << order;
    }
}

}  // namespace
}  // namespace saddlebench::harness
