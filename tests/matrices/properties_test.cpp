#include <rapidcheck.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>
#include <random>

#include <saddlebench/matrices/io.hpp>
#include <saddlebench/matrices/make_system.hpp>
#include <saddlebench/matrices/sources/source.hpp>
#include <saddlebench/matrices/stokes.hpp>
#include <saddlebench/solvers/solver.hpp>

#include "tests/matrices/fixtures.hpp"

namespace saddlebench::testing {
namespace {

using Property = WithFiles;

/// A hundred cases from a fixed seed, shrunk on failure.
template <class Claim>
void for_all(Claim claim) {
    rc::detail::TestParams parameters;
    parameters.seed = 1;
    const auto result = rc::detail::checkTestable(claim, rc::detail::TestMetadata{}, parameters);
    std::ostringstream message;
    rc::detail::printResultMessage(result, message);
    EXPECT_TRUE(result.template is<rc::detail::SuccessResult>()) << message.str();
}

/// Any finite double, as likely subnormal or huge as near 1, and often a zero of either sign.
double any_double() {
    const auto bits = *rc::gen::resize(rc::kNominalSize, rc::gen::arbitrary<std::uint64_t>());
    const auto value = std::bit_cast<double>(bits);
    return std::isfinite(value) && bits % 8 != 0 ? value : std::copysign(0.0, value);
}

bool same_bits(ConstSpan a, ConstSpan b) {
    return std::equal(a.begin(), a.end(), b.begin(), b.end(), [](double x, double y) {
        return std::bit_cast<std::uint64_t>(x) == std::bit_cast<std::uint64_t>(y);
    });
}

TEST_F(Property, AMatrixReadsBackToTheSameBits) {
    for_all([&] {
        SparseMatrix M(*rc::gen::inRange(1, 9), *rc::gen::inRange(1, 9));
        for (Index i = 0; i < M.rows(); ++i) {
            M.startVec(i);
            for (Index j = 0; j < M.cols(); ++j) {
                if (*rc::gen::arbitrary<bool>()) M.insertBack(i, j) = any_double();
            }
        }
        M.finalize();
        write_matrix(folder / "M", M);
        const SparseMatrix read = read_matrix(folder / "M");
        RC_ASSERT(rows_of(read) == rows_of(M));
        RC_ASSERT(
            same_bits(ConstSpan(read.valuePtr(), read.nonZeros()), ConstSpan(M.valuePtr(), M.nonZeros())));
    });
}

TEST_F(Property, AVectorReadsBackToTheSameBits) {
    for_all([&] {
        Vector x(*rc::gen::inRange(1, 30));
        for (double& value : view(x)) value = any_double();
        write_vector(folder / "x", x);
        const Vector read = read_vector(folder / "x");
        RC_ASSERT(same_bits(view(read), view(x)));
    });
}

TEST_F(Property, PermutingOrNegatingRowsLeavesTheSolutionTheSame) {
    for_all([] {
        const Rows K = rows_of(
            assemble(stokes({.s = *rc::gen::inRange(2, 5), .contrast = *rc::gen::element(1.0, 4.0)})));
        const auto size = static_cast<int>(K.size());
        std::vector<int> order(size);
        std::iota(order.begin(), order.end(), 0);
        std::shuffle(order.begin(), order.end(), std::mt19937(*rc::gen::arbitrary<unsigned>()));

        // Unknown i of the changed system is unknown order[i] of K, whose solution is 1, 2, 3, ...
        Rows changed(size, Values(size));
        Vector f = Vector::Zero(size);
        for (int i = 0; i < size; ++i) {
            const double sign = *rc::gen::element(1, -1);
            for (int j = 0; j < size; ++j) {
                changed[i][j] = sign * K[order[i]][order[j]];
                f[i] += changed[i][j] * (order[j] + 1);
            }
        }
        System system = make_system(sparse(changed));
        set_rhs(system, f);
        RC_ASSERT(rows_of(user_matrix(system)) == changed);
        const Result result = solve(system, {.tolerance = 1e-12});
        RC_ASSERT(result.converged());
        for (int i = 0; i < size; ++i) RC_ASSERT(std::abs(result.solution[i] - (order[i] + 1)) < 1e-7);
    });
}

TEST(SignsAndOrder, ChangeNeitherTheSolutionNorTheCountOfK0) {
    const auto solved = [](const Rows& K, const Vector& f) {
        System system = make_system(sparse(K));
        set_rhs(system, f);
        return solve(system);
    };
    const Result plain = solved(K0, Vector{{5.0, 7.0, -3.0}});
    const Result negated = solved({{2, 0, 1}, {0, 2, 1}, {1, 1, 0}}, Vector{{5.0, 7.0, 3.0}});
    const Result reordered = solved({{0, -1, -1}, {1, 2, 0}, {1, 0, 2}}, Vector{{-3.0, 5.0, 7.0}});
    const Values x = values_of(plain.solution);
    EXPECT_THAT(x, ::testing::Pointwise(::testing::DoubleNear(1e-6), Values{1, 2, 3}));
    EXPECT_EQ(values_of(negated.solution), x);
    EXPECT_EQ(values_of(reordered.solution), (Values{x[2], x[0], x[1]}));
    EXPECT_EQ(negated.iterations, plain.iterations);
    EXPECT_EQ(reordered.iterations, plain.iterations);
}

}  // namespace
}  // namespace saddlebench::testing
