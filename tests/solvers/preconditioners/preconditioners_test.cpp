#include <gmock/gmock.h>
#include <unistd.h>

#include <filesystem>

#include <saddlebench/matrices/io.hpp>

#include "tests/solvers/dense.hpp"

namespace saddlebench::testing {
namespace {

/// P from its definition, never from the steps that apply it.
Dense definition(const MethodChoice& choice, const System& system, double alpha) {
    const Dense A = dense(system.A), Bt = dense(system.Bt), C = dense(system.C), D = dense(system.D);
    const Dense In = Dense::Identity(system.n(), system.n());
    const Dense Im = Dense::Identity(system.m(), system.m());
    const Dense I = Dense::Identity(system.size(), system.size());
    const Dense K = blocks(A, Bt, -C, D);
    const Dense H = blocks(A, 0 * Bt, 0 * C, 0 * D);
    const Dense W = alpha * Im + D;
    Dense S = D + C * A.diagonal().cwiseInverse().asDiagonal() * Bt;
    if (!choice.options.contains("schur")) S = Dense(S.diagonal().asDiagonal());

    const std::map<std::string, Dense> all{
        {"none", I},
        {"lu", K},
        {"ss", alpha * I + K},
        {"rss", blocks(A, Bt, -C, W)},
        {"gss", blocks(alpha * In + A, Bt, -C, 0.3 * Im + D)},
        {"ppss", (alpha * I + H) * (alpha * I + K - H) / (2 * alpha)},
        {"aug", blocks(A + Bt * W.inverse() * C, Bt, 0 * C, -W)},
        {"block-diagonal", blocks(A, 0 * Bt, 0 * C, S)},
        {"block-triangular", blocks(A, Bt, 0 * C, S)},
    };
    return all.at(choice.name);
}

System stabilised_stokes() {
    System system = stokes({.s = 4});
    Dense D = Dense::Zero(16, 16);
    for (Index i = 0; i < 16; i += 2) D.block(i, i, 2, 2) = Dense{{0.5, -0.5}, {-0.5, 0.5}};
    system.D = sparse(D);
    use_unit_solution(system);
    return system;
}

void expect_inverse_of_definition(const System& system, const std::vector<MethodChoice>& backends) {
    const Options full{{"schur", "full"}};
    const std::vector<MethodChoice> preconditioners{{"none"},
                                                    {"lu"},
                                                    {"ss"},
                                                    {"rss"},
                                                    {"ppss"},
                                                    {"aug"},
                                                    {"gss", {{"beta", 0.3}}},
                                                    {"block-diagonal"},
                                                    {"block-triangular"},
                                                    {"block-diagonal", full},
                                                    {"block-triangular", full}};
    constexpr double alpha = 1.7;
    const Vector r = random_vector(system.size(), 1);
    for (const MethodChoice& preconditioner : preconditioners) {
        const Vector expected = definition(preconditioner, system, alpha).lu().solve(r);
        for (const MethodChoice& backend : backends) {
            Vector z(r.size());
            Solver(system, {preconditioner, Alpha::fixed(alpha), backend}).precondition(view(r), view(z));
            EXPECT_TRUE(z.isApprox(expected, 1e-8)) << preconditioner.name << " with " << backend.name;
        }
    }
}

const Options tight{{"tolerance", 1e-12}, {"max_iterations", 1000.0}};
const Options tight_with_amg{{"tolerance", 1e-12}, {"preconditioner", "amg"}};
const std::vector<MethodChoice> general_backends{
    {"direct"}, {"umfpack"}, {"iterative", tight}, {"gmres", tight}, {"gmres", tight_with_amg}};
const std::vector<MethodChoice> spd_backends{{"cholmod"}, {"cg", tight}, {"cg", tight_with_amg}};

TEST(Preconditioners, InvertTheirDefinitionWhenCIsAMultipleOfB) {
    expect_inverse_of_definition(stokes({.s = 4}), general_backends);
    expect_inverse_of_definition(stokes({.s = 4}), spd_backends);
}

TEST(Preconditioners, InvertTheirDefinitionWhenCIsNot) {
    expect_inverse_of_definition(stokes({.s = 4, .contrast = 4}), general_backends);
}

TEST(Preconditioners, InvertTheirDefinitionWithABlockDiagonalD) {
    expect_inverse_of_definition(stabilised_stokes(), general_backends);
    expect_inverse_of_definition(stabilised_stokes(), spd_backends);
}

TEST(Preconditioners, InvertTheirDefinitionOnRandomNonsymmetricSystems) {
    for (unsigned seed = 0; seed < 4; ++seed) {
        const Dense A = random_dense(9, 9, seed) + 4 * Dense::Identity(9, 9);
        expect_inverse_of_definition(
            system_of(A, random_dense(4, 9, seed + 10), random_dense(4, 9, seed + 20)), {{"direct"}});
    }
}

TEST(Preconditioners, ConvergeWhereALargeBlockOfDStandsAsItsDiagonal) {
    System system = stokes({.s = 8});
    system.D = 1e-3 * system.A.topLeftCorner(64, 64);
    use_unit_solution(system);
    for (const char* name : {"ss", "rss", "ppss", "aug", "auto"}) {
        EXPECT_LE(relative_residual(system, solve(system, {.preconditioner = {name}}).solution), 1e-7)
            << name;
    }
}

TEST(BlockPreconditioners, TakeTwoAndThreeIterationsWithTheExactSchurComplement) {
    const System system = stokes({.s = 5, .contrast = 3});
    const auto file = std::filesystem::temp_directory_path() / ("schur-" + std::to_string(getpid()) + ".mtx");
    write_matrix(file, sparse(dense(system.C) * dense(system.A).inverse() * dense(system.Bt)));
    const auto run = [&](const System& on, const char* name) {
        return solve(on, {.preconditioner = {name, {{"schur_matrix", file.string()}}},
                          .inner = {"direct"},
                          .tolerance = 1e-10});
    };
    const Result triangular = run(system, "block-triangular");
    const Result diagonal = run(system, "block-diagonal");
    EXPECT_TRUE(triangular.converged() && diagonal.converged());
    EXPECT_EQ(triangular.iterations, 2);
    EXPECT_LE(diagonal.iterations, 3);
    EXPECT_THAT([&] { run(stokes({.s = 4}), "block-diagonal"); },
                ::testing::ThrowsMessage<InputError>(::testing::HasSubstr("16×16")));
    std::filesystem::remove(file);
}

}  // namespace
}  // namespace saddlebench::testing
