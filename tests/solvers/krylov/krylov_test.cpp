#include <gtest/gtest.h>

#include <numeric>

#include <saddlebench/solvers/krylov/cg.hpp>
#include <saddlebench/solvers/krylov/fgmres.hpp>
#include <saddlebench/solvers/registry.hpp>

#include "tests/solvers/dense.hpp"

namespace saddlebench::testing {
namespace {

Dense well_conditioned(Index size, unsigned seed) {
    return random_dense(size, size, seed) + std::sqrt(size) * Dense::Identity(size, size);
}

ConjugateGradient cg_of(const Dense& S, LinearMap preconditioner = {}) {
    const auto product = [S](ConstSpan x, Span y) {
        map_of(S)(x, y);
        return std::inner_product(x.begin(), x.end(), y.begin(), 0.0);
    };
    return {S.rows(), product, std::move(preconditioner)};
}

TEST(Fgmres, MinimisesTheResidualOverTheKrylovSpace) {
    const Dense K = well_conditioned(30, 1);
    const Vector f = random_vector(30, 2);
    Dense space(30, 4);
    space.col(0) = f;
    for (int j = 1; j < 4; ++j) space.col(j) = (K * space.col(j - 1)).normalized();
    const Dense image = K * space;
    const Vector best = space * Dense(image.transpose() * image).lu().solve(image.transpose() * f);

    Vector x(30);
    const Outcome outcome = Fgmres(30, map_of(K)).solve(view(f), view(x), {1e-14, 4});
    EXPECT_TRUE(x.isApprox(best, 1e-8));
    EXPECT_NEAR(outcome.residual, (f - K * x).norm() / f.norm(), 1e-14);
}

TEST(Fgmres, SolvesRandomSystemsWithAPreconditionerThatChangesAtEachCall) {
    for (unsigned seed = 0; seed < 20; ++seed) {
        const Index size = 1 + 2 * seed;
        const Dense K = well_conditioned(size, seed) + Dense::Identity(size, size);
        const Vector f = random_vector(size, seed + 100);
        unsigned calls = 0;
        const LinearMap changing = [&](ConstSpan r, Span z) {
            const Vector weights = random_vector(size, ++calls);
            for (Index i = 0; i < size; ++i) z[i] = (2 + weights[i]) * r[i];
        };
        Vector x(size);
        const Outcome outcome =
            Fgmres(size, map_of(K), changing, seed % 2 == 0 ? 0 : 5).solve(view(f), view(x), {1e-11, 500});
        EXPECT_EQ(outcome.status, Status::converged) << seed;
        EXPECT_TRUE(x.isApprox(K.lu().solve(f), 1e-9)) << seed;
    }
}

TEST(Fgmres, DoesNotClaimAToleranceBelowRounding) {
    const Dense hilbert =
        Dense::NullaryExpr(12, 12, [](Index i, Index j) { return 1.0 / static_cast<double>(i + j + 1); });
    const Vector f = random_vector(12, 1);
    Vector x(12);
    const Outcome outcome = Fgmres(12, map_of(hilbert)).solve(view(f), view(x), {1e-17, 1000});
    EXPECT_NE(outcome.status, Status::converged);
    EXPECT_GT(outcome.residual, 1e-17);
    EXPECT_TRUE(x.allFinite());
}

TEST(Fgmres, BreaksDownWithItsBestSolutionWhenThePreconditionerFails) {
    const Dense K = well_conditioned(20, 1);
    const Vector f = random_vector(20, 2);
    for (const double bad : {0.0, std::nan(""), HUGE_VAL}) {
        for (const int good_calls : {0, 3}) {
            int calls = 0;
            const LinearMap failing = [&](ConstSpan r, Span z) {
                std::copy(r.begin(), r.end(), z.begin());
                if (calls++ >= good_calls) std::fill(z.begin(), z.end(), bad);
            };
            Vector x(20);
            const Outcome outcome = Fgmres(20, map_of(K), failing).solve(view(f), view(x), {});
            EXPECT_EQ(outcome.status, Status::breakdown);
            EXPECT_NEAR(outcome.residual, (f - K * x).norm() / f.norm(), 1e-14);
            EXPECT_EQ(outcome.residual<0.9, good_calls> 0);
        }
    }
}

TEST(Fgmres, StopsInsideARestartCycleAtTheLimit) {
    const Vector f = random_vector(20, 2);
    Vector x(20);
    const Outcome outcome =
        Fgmres(20, map_of(well_conditioned(20, 1)), {}, 2).solve(view(f), view(x), {1e-7, 3});
    EXPECT_EQ(outcome.status, Status::max_iterations);
    EXPECT_EQ(outcome.iterations, 3);
}

TEST(ConjugateGradient, TakesAsManyStepsAsThereAreEigenvalues) {
    Vector diagonal(30);
    for (Index i = 0; i < 30; ++i) diagonal[i] = static_cast<double>(1 + i % 3);
    const Vector b = random_vector(30, 1);
    Vector x(30);
    EXPECT_EQ(cg_of(diagonal.asDiagonal()).solve(view(b), view(x), {1e-12, 100}).iterations, 3);
    EXPECT_TRUE(x.isApprox(b.cwiseQuotient(diagonal), 1e-12));
    const LinearMap inverse = map_of(diagonal.cwiseInverse().asDiagonal());
    EXPECT_EQ(cg_of(diagonal.asDiagonal(), inverse).solve(view(b), view(x), {1e-12, 100}).iterations, 1);
}

TEST(ConjugateGradient, CountsTheZeroStartAmongItsIterates) {
    auto cg = cg_of(Dense{{1, 0}, {0, 100}});
    const Vector b{{10.0, 1.0}};
    Vector x(2);
    EXPECT_EQ(cg.solve(view(b), view(x), {1e-2, 1}, CappedIterate::best).status, Status::max_iterations);
    EXPECT_TRUE(x.isZero(0));
    cg.solve(view(b), view(x), {1e-2, 1}, CappedIterate::last);
    EXPECT_TRUE(x.isApprox(101.0 / 200 * b));
}

TEST(ConjugateGradient, ReturnsTheIterateOfLeastResidualAtEveryCap) {
    const Dense G = random_dense(40, 40, 1);
    const Dense S = G.transpose() * G + 1e-3 * Dense::Identity(40, 40);
    const Vector b = random_vector(40, 2);
    auto cg = cg_of(S);
    Vector expected = Vector::Zero(40);
    int worse_steps = 0;
    for (int cap = 1; cap <= 30; ++cap) {
        Vector x(40);
        cg.solve(view(b), view(x), {1e-12, cap}, CappedIterate::last);
        if ((b - S * x).norm() < (b - S * expected).norm()) {
            expected = x;
        } else {
            ++worse_steps;
        }
        cg.solve(view(b), view(x), {1e-12, cap}, CappedIterate::best);
        EXPECT_TRUE(same_bits(x, expected)) << cap;
    }
    EXPECT_GT(worse_steps, 5);
}

TEST(ConjugateGradient, DoesNotClaimAToleranceBelowRounding) {
    const Dense G = well_conditioned(20, 1);
    const Vector b = random_vector(20, 2);
    Vector x(20);
    EXPECT_EQ(cg_of(G.transpose() * G).solve(view(b), view(x), {1e-25, 300}).status, Status::max_iterations);
    EXPECT_TRUE((G.transpose() * (G * x)).isApprox(b, 1e-12));
}

TEST(ConjugateGradient, BreaksDownOnAnIndefiniteMatrix) {
    const Vector b{{1.0, -1.0}};
    Vector x(2);
    EXPECT_EQ(cg_of(Dense{{1, 2}, {2, 1}}).solve(view(b), view(x), {}).status, Status::breakdown);
    EXPECT_TRUE(x.allFinite());
}

TEST(StationaryIteration, ContractsByTheClosedFormAndSurvivesDivergence) {
    // K = 1 and α = 3 give the factor (α - K)/(α + K) = 1/2, and 2⁻²⁴ is the first power below 1e-7.
    const Vector f{{1.0}};
    Vector x(1);
    const auto iterate = [&](double K, double inverse_of_P) {
        const System unused;
        const OuterSetup setup{unused, 1, map_of(Dense{{K}}), map_of(Dense{{inverse_of_P}})};
        return registry()
            .outer_method("stationary")
            .make(setup)
            ->solve(view(f), view(x), {}, [](double, const Iterate&) { return true; });
    };
    EXPECT_EQ(iterate(1, 0.25).iterations, 24);
    const Outcome diverged = iterate(-1, 1);
    EXPECT_EQ(diverged.status, Status::breakdown);
    EXPECT_EQ(x[0], 0);
}

}  // namespace
}  // namespace saddlebench::testing
