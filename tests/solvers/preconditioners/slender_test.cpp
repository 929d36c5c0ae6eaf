// The Schur complement of a long, thin domain.

#include <gmock/gmock.h>

#include "tests/solvers/dense.hpp"
#include "tests/solvers/staggered.hpp"

namespace saddlebench::testing {
namespace {

/// Stokes flow between two walls on a staggered grid, with open ends.
System open_channel(int along, int across) {
    const int lengthwise = (along + 1) * across;
    Assembly flow{.n = lengthwise + along * (across - 1), .m = along * across};
    const auto u = [&](int i, int j) { return j < 0 || j == across ? -1 : i * across + j; };
    const auto v = [&](int i, int j) {
        return j == 0 || j == across ? -1 : lengthwise + i * (across - 1) + j - 1;
    };
    for (int i = 0; i <= along; ++i) {
        for (int j = 0; j <= across; ++j) {
            flow.add_square(1, {{u(i, j), 1}, {u(i, j - 1), -1}});
            if (i == along || j == across) continue;
            flow.add_square(1, {{u(i + 1, j), 1}, {u(i, j), -1}});
            flow.add_square(1, {{v(i, j + 1), 1}, {v(i, j), -1}});
            if (i > 0) flow.add_square(1, {{v(i, j), 1}, {v(i - 1, j), -1}});
            flow.add_constraint(flow.n + i * across + j,
                                {{u(i, j), 1}, {u(i + 1, j), -1}, {v(i, j), 1}, {v(i, j + 1), -1}});
        }
    }
    const SparseMatrix K = flow.matrix();
    const SparseMatrix B = K.bottomLeftCorner(flow.m, flow.n);
    System system{
        .A = K.topLeftCorner(flow.n, flow.n), .Bt = B.transpose(), .C = B, .D = SparseMatrix(flow.m, flow.m)};
    use_unit_solution(system);
    return system;
}

TEST(AdditiveSchur, TakesNoMoreStepsAsAChannelGrowsLonger) {
    const auto steps_at = [](int along) {
        const Result result =
            solve(open_channel(along, 8), {.preconditioner = {"block-triangular", {{"schur", "additive"}}},
                                           .inner = {"amg"},
                                           .scale = Scale::on,
                                           .accuracy = 1e-6});
        EXPECT_THAT(result.field_errors, ::testing::Each(::testing::Lt(1e-6)));
        return result.iterations;
    };
    const int in_a_short_one = steps_at(160);
    EXPECT_LE(in_a_short_one, 45);
    EXPECT_LE(steps_at(1600), in_a_short_one + 10);
}

}  // namespace
}  // namespace saddlebench::testing
