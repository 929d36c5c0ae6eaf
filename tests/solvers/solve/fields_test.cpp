#include <gmock/gmock.h>

#include <numeric>

#include <saddlebench/solvers/registry.hpp>

#include "tests/solvers/dense.hpp"

namespace saddlebench::testing {
namespace {

TEST(Fields, TheSplitIsMadeOfWholeFieldsInAnyOrderAndEitherForm) {
    const System generated = registry().generator("double-saddle").make({{"s", 4.0}});
    const Dense K = dense(user_matrix(generated));
    Dense symmetric = K;
    symmetric.middleRows(32, 16) *= -1;
    ASSERT_EQ(symmetric, symmetric.transpose());
    for (unsigned seed = 0; seed < 6; ++seed) {
        std::vector<int> order(64);
        std::iota(order.begin(), order.end(), 0);
        std::shuffle(order.begin(), order.end(), std::mt19937(seed));
        std::vector<int> fields;
        fields.reserve(order.size());
        for (const int i : order) fields.push_back(i < 32 ? 1 : i < 48 ? 2 : 3);
        const Dense shuffled = (seed % 2 == 0 ? K : symmetric)(order, order);
        const System system = make_system(sparse(shuffled), AutomaticSplit{}, fields);
        EXPECT_EQ(system.m(), 16);
        EXPECT_EQ(system.D.nonZeros(), 0);
        EXPECT_EQ(dense(system.C), dense(system.Bt).transpose());
        const Result result = solve(system);
        EXPECT_TRUE(result.converged());
        EXPECT_THAT(result.field_errors,
                    ::testing::AllOf(::testing::SizeIs(3), ::testing::Each(::testing::Lt(1e-6))));
    }
}

TEST(Fields, AVelocityWhoseRowsSumToZeroIsNotTakenForAStabilisedPressure) {
    const System system = registry().generator("double-saddle").make({{"s", 22.0}});
    EXPECT_EQ(system.m(), 22 * 22);
    EXPECT_EQ(make_system(user_matrix(system)).m(), 0);
}

TEST(Fields, ASmallFieldIsAsAccurateAsTheLargeOneThatSharesItsBlock) {
    // The second component of the velocity is a millionth of the first.
    System system = stokes({.s = 12});
    const Index m = system.m();
    Vector x = random_vector(3 * m, 1);
    x.segment(m, m) *= 1e-6;
    set_rhs(system, assemble(system) * x);
    const Settings settings{
        .preconditioner = {"block-diagonal"}, .inner = {"direct"}, .scale = Scale::on, .accuracy = 1e-4};
    const auto error_of_the_second = [&](const Result& result) {
        return (result.solution - x).segment(m, m).norm() / x.segment(m, m).norm();
    };
    EXPECT_GT(error_of_the_second(solve(system, settings)), 1e-3);

    set_fields(system, {144, 144, 144});
    system.solution = x;
    const Result result = solve(system, settings);
    ASSERT_TRUE(result.converged());
    EXPECT_LT(error_of_the_second(result), result.error_estimate.value());
    EXPECT_LT(result.error_estimate.value(), 1e-4);
    EXPECT_NEAR(result.field_errors.at(1) / error_of_the_second(result), 1, 1e-6);
}

TEST(Fields, ThoseThatDoNotFitAreRefused) {
    System system = stokes({.s = 2});
    for (const std::vector<int>& fields :
         {std::vector{4, 4}, {12}, {4, 6, 2}, {14, -2}, {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12}})
        EXPECT_THROW(set_fields(system, fields), InputError) << fields.size();
    system.fields.assign(12, 3);
    EXPECT_THROW(Solver{system}, InputError);
}

}  // namespace
}  // namespace saddlebench::testing
