// The cavity and the step, against IFISS 3.7.

#include <gmock/gmock.h>

#include <Eigen/Eigenvalues>

#include "tests/solvers/dense.hpp"
#include "tests/support/generated.hpp"
#include "tests/support/real_matrices.hpp"

namespace saddlebench::testing {
namespace {

TEST(Flow, EqualsTheMatricesOfIfissEntryByEntry) {
    for (const std::string name : {"cavity", "step"}) {
        const auto file = real_matrix("ifiss/" + name + "8.mat");
        SKIP_UNLESS(!file.empty(), "IFISS's matrices");
        const auto expect_equal = [&](const Dense& ours, const char* variable, double tolerance = 1e-14) {
            const Dense theirs =
                ours.cols() == 1 ? Dense(read_vector(file, variable)) : dense(read_matrix(file, variable));
            ASSERT_EQ(ours.size(), theirs.size()) << name << ' ' << variable;
            EXPECT_LT((ours - theirs).cwiseAbs().maxCoeff(), tolerance) << name << ' ' << variable;
        };
        const System stokes = own_system(name, {{"grid", 8.0}});
        expect_equal(dense(user_matrix(stokes)), "K");
        expect_equal(stokes.rhs, "rhs");
        for (const char* mass : {"Mu", "Mp"}) expect_equal(dense(stokes.auxiliary.at(mass).matrix), mass);

        const System oseen =
            own_system(name, {{"grid", 8.0}, {"nu", 0.02}, {"wind", "picard"}, {"load", "residual"}});
        expect_equal(dense(user_matrix(oseen)), "K_oseen", 1e-13);
        expect_equal(oseen.rhs, "residual_oseen", 1e-13);
        for (const char* matrix : {"Ap", "Fp"})
            expect_equal(dense(oseen.auxiliary.at(matrix).matrix), matrix, 1e-13);
    }
}

struct IfissStokes {
    const char* generator;
    std::string lid;
    double grid;
    std::array<Index, 5> counts;  ///< n, m, and the entries of A, B and Mp
    /// The norms of A, B, Mp, Mu, f, g and u; the least nonzero eigenvalue of BA⁻¹Bᵀ against Mp.
    std::array<double, 8> figures;
};

// Computed with IFISS 3.7 in Octave 7.3.
const IfissStokes ifiss_stokes[] = {
    {"step",
     "",
     8,
     {418, 61, 3610, 936, 445},
     {80.305453899, 2.58490095806, 0.762245707445, 0.865599057529, 2.38776459331, 0.384649511781,
      5.79916197078, 0.0249034704621}},
    {"step",
     "",
     16,
     {1538, 209, 17690, 3984, 1681},
     {165.148893539, 2.60924504833, 0.397838488539, 0.436588203298, 3.52808397621, 0.297777219047,
      11.4948514678, 0.0248152845583}},
    {"step",
     "",
     32,
     {5890, 769, 77530, 16416, 6529},
     {334.815053425, 2.6207113335, 0.203102740946, 0.219241467309, 5.04581522193, 0.216906548974,
      22.8706089098, 0.0247806840263}},
    {"step",
     "",
     64,
     {23042, 2945, 323930, 66624, 25729},
     {674.137499987, 2.62627077376, 0.102597777226, 0.109857599326, 7.15603007868, 0.154683763844,
      45.616110839, 0}},
    {"cavity",
     "leaky",
     16,
     {578, 81, 5794, 1380, 625},
     {98.3128390445, 1.54784796842, 0.236111111111, 0.26241518324, 6.94955367605, 0, 5.2126154952,
      0.213950973551}},
    {"cavity",
     "leaky",
     32,
     {2178, 289, 26786, 5828, 2401},
     {200.611706513, 1.56747664247, 0.121527777778, 0.131993265821, 9.81809868194, 0, 9.25968856906,
      0.207377150505}},
    {"cavity",
     "regularised",
     8,
     {162, 25, 1058, 308, 169},
     {47.179237953, 1.50820799561, 0.444444444444, 0.51854497287, 4.0632889933, 0.0845858784867,
      2.76266137795, 0.225419117953}},
    {"cavity",
     "regularised",
     16,
     {578, 81, 5794, 1380, 625},
     {98.3128390445, 1.54784796842, 0.236111111111, 0.26241518324, 5.82081843271, 0.0358711379894,
      4.66566399344, 0.213950973551}},
    {"cavity",
     "regularised",
     32,
     {2178, 289, 26786, 5828, 2401},
     {200.611706513, 1.56747664247, 0.121527777778, 0.131993265821, 8.2609097057, 0.0141125888121,
      8.5099911233, 0.207377150505}},
    {"cavity",
     "regularised",
     64,
     {8450, 1089, 114850, 23940, 9409},
     {405.224186084, 1.57724523974, 0.0616319444444, 0.0661930514611, 11.6932260569, 0.00527072193081,
      16.2338581196, 0.202727985776}},
};

TEST(Flow, HasTheSizesAndNormsOfIfissOnEveryGrid) {
    for (const auto& [generator, lid, grid, counts, figures] : ifiss_stokes) {
        SCOPED_TRACE(std::string(generator) + ' ' + lid + ' ' + std::to_string(grid));
        Options options{{"grid", grid}};
        if (!lid.empty()) options["lid"] = lid;
        const System system = own_system(generator, options);
        const SparseMatrix& Mp = system.auxiliary.at("Mp").matrix;
        EXPECT_EQ(
            (std::array{system.n(), system.m(), system.A.nonZeros(), system.C.nonZeros(), Mp.nonZeros()}),
            counts);

        const Vector u = solve(system, {.accuracy = 1e-10}).solution.head(system.n());
        const std::array norms{system.A.norm(),
                               system.C.norm(),
                               Mp.norm(),
                               system.auxiliary.at("Mu").matrix.norm(),
                               system.rhs.head(system.n()).norm(),
                               system.rhs.tail(system.m()).norm(),
                               u.norm()};
        for (std::size_t k = 0; k < norms.size(); ++k)
            EXPECT_NEAR(norms[k], figures[k], 1e-9 * figures[k] + 1e-15) << k;
        if (system.n() > 600) continue;
        const Dense schur = dense(system.C) * dense(system.A).lu().solve(dense(system.Bt));
        const Eigen::GeneralizedSelfAdjointEigenSolver<Dense> pencil(schur, dense(Mp),
                                                                     Eigen::EigenvaluesOnly);
        EXPECT_NEAR(pencil.eigenvalues()[lid.empty() ? 0 : 1], figures.back(), 1e-10);
    }
}

TEST(Flow, KeepsNoRoundingErrorAsAnEntryWhereTheSpacingIsNoPowerOfTwo) {
    // The entries of A grow as a quadratic in the grid, which IFISS's at 16, 32 and 64 determine.
    constexpr Index grid = 330;
    EXPECT_EQ(own_system("cavity", {{"grid", double{grid}}}).A.nonZeros(),
              30 * grid * grid - 128 * grid + 162);
}

TEST(Flow, TakesAsManyPicardStepsAsIfissOrSaysThatItFails) {
    const auto oseen = [](const char* name, double grid, double nu) {
        return own_system(name, {{"grid", grid}, {"nu", nu}, {"wind", "picard"}});
    };
    EXPECT_THAT(oseen("step", 8, 0.01).notes, ::testing::ElementsAre(::testing::EndsWith(" 14")));
    EXPECT_THAT(oseen("cavity", 16, 0.002).notes, ::testing::ElementsAre(::testing::EndsWith(" 16")));
    EXPECT_THAT([&] { oseen("cavity", 8, 0.002); },
                ::testing::ThrowsMessage<InputError>(::testing::HasSubstr("does not converge")));
}

TEST(Flow, RefusesOptionsThatDoNotFitTogether) {
    EXPECT_THROW(own_system("cavity", {{"grid", 9.0}}), InputError);
    EXPECT_THROW(own_system("step", {{"grid", 10.0}}), InputError);
    EXPECT_THROW(own_system("step", {{"load", "residual"}}), InputError);
    EXPECT_THROW(own_system("cavity", {{"grid", 2e9}}), InputError);
}

}  // namespace
}  // namespace saddlebench::testing
