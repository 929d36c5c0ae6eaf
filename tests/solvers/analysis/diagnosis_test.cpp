#include <gmock/gmock.h>

#include <cmath>

#include <saddlebench/matrices/make_system.hpp>
#include <saddlebench/matrices/stokes.hpp>
#include <saddlebench/solvers/analysis/diagnosis.hpp>

#include "tests/solvers/dense.hpp"

namespace saddlebench::testing {
namespace {

using ::testing::Contains;
using ::testing::HasSubstr;

TEST(Definiteness, IsThatOfTheSymmetricPartAtAnyScale) {
    const std::vector<std::pair<Dense, Definiteness>> cases{
        {Dense{{2, -1}, {-1, 2}}, Definiteness::positive_definite},
        {Dense{{1, 2}, {2, 5}}, Definiteness::positive_definite},
        {Dense{{1e30, 2}, {2, 5e-30}}, Definiteness::positive_definite},
        {Dense{{1, 9}, {-9, 1}}, Definiteness::positive_definite},
        {Dense{{1, -1}, {-1, 1}}, Definiteness::positive_semidefinite},
        {Dense{{1, -1, 0}, {-1, 1, 0}, {0, 0, 1}}, Definiteness::positive_semidefinite},
        {Dense{{1, 0}, {0, 0}}, Definiteness::positive_semidefinite},
        {Dense{{1, 2}, {2, 1}}, Definiteness::indefinite},
        {Dense{{1, 4}, {0, 1}}, Definiteness::indefinite},
        {Dense{{1, 1e-9}, {1e-9, 0}}, Definiteness::indefinite},
        {Dense{{1, 0}, {0, -1}}, Definiteness::indefinite}};
    for (const auto& [A, expected] : cases)
        EXPECT_EQ(definiteness(sparse(A)), expected) << ::testing::PrintToString(A);
}

TEST(Definiteness, OfALaplacianIsSettledAboveTheLimitForFactoring) {
    const System system = stokes({.s = 320, .mu = 0.1});
    ASSERT_GT(system.n(), definiteness_size_limit);
    EXPECT_EQ(definiteness(system.A), Definiteness::positive_definite);
}

TEST(Diagnosis, OfK0HasTheClosedForms) {
    const Diagnosis diagnosis = diagnose(make_system(sparse(Dense{{2, 0, 1}, {0, 2, 1}, {-1, -1, 0}})));
    EXPECT_TRUE(diagnosis.symmetric);
    EXPECT_EQ(diagnosis.k, 1);
    EXPECT_NEAR(diagnosis.norm_A, 2, 2e-3);
    EXPECT_NEAR(diagnosis.norm_B, std::sqrt(2), 2e-3);
    EXPECT_NEAR(diagnosis.alpha_estimate.value_or(0), 1, 2e-3);
    EXPECT_TRUE(diagnosis.null_space.empty());
}

TEST(Diagnosis, SuspectsNullSpaces) {
    const SparseMatrix I = sparse(Dense{{1, 0}, {0, 1}});
    const SparseMatrix B = sparse(Dense{{1, -1}, {-1, 1}});
    System system = make_system(I, B, B);
    EXPECT_THAT(diagnose(system).null_space, Contains("a constant pressure"));
    set_rhs(system, Vector{{0.0, 0.0, 1.0, 1.0}});
    EXPECT_NEAR(diagnose(system).least_residual, 1, 1e-15);

    const SparseMatrix tall = sparse(Dense{{1, 0}, {0, 1}, {0, 0}});
    EXPECT_THAT(diagnose(make_system(I, tall, tall)).null_space,
                ::testing::ElementsAre(HasSubstr("1 more constraints"), "empty rows (1) and columns (1)"));
}

}  // namespace
}  // namespace saddlebench::testing
