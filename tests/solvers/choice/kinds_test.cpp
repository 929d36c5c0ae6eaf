// The iterative methods for the kinds of system that are not a plain flow.

#include <gmock/gmock.h>

#include <Eigen/Eigenvalues>

#include <saddlebench/solvers/structure/fields/local_null_vectors.hpp>

#include "tests/solvers/by_recipe.hpp"
#include "tests/solvers/shuffled.hpp"
#include "tests/support/generated.hpp"
#include "tests/support/real_matrices.hpp"

namespace saddlebench::testing {
namespace {

using ::testing::Contains;
using ::testing::Each;
using ::testing::HasSubstr;
using ::testing::Lt;
using ::testing::Not;

Settings triangular_with(const std::string& schur, const MethodChoice& inner) {
    return {.preconditioner = {"block-triangular", {{"schur", schur}}},
            .inner = inner,
            .scale = Scale::on,
            .accuracy = 1e-6};
}

System with_random_solution(System system) {
    system.solution = random_vector(system.size(), 5);
    system.rhs = user_matrix(system) * *system.solution;
    return system;
}

int steps_to_the_solution(const System& system, const Settings& settings) {
    const Result result = solve(system, settings);
    EXPECT_TRUE(result.converged()) << result.message;
    EXPECT_THAT(result.field_errors, ::testing::AllOf(Not(::testing::IsEmpty()), Each(Lt(1e-6))));
    return result.iterations;
}

TEST(MatchingSchur, IsWithinAFactorOfTwoOfTheSchurComplement) {
    for (const double price : {1.0, 1e-4, 1e-8}) {
        const System system = own_system("control", {{"grid", 8.0}, {"regularisation", price}});
        Solver solver(system, triangular_with("matching", {"direct"}));
        Dense inverse = identity(system.size());
        for (Index j = 0; j < system.size(); ++j) {
            const Vector unit = inverse.col(j);
            solver.precondition(view(unit), {inverse.col(j).data(), static_cast<std::size_t>(system.size())});
        }
        // K P⁻¹ = [I, 0; *, S Ŝ⁻¹]
        const Dense ratio = (dense(assemble(system)) * inverse).bottomRightCorner(system.m(), system.m());
        const Vector eigenvalues = ratio.eigenvalues().real();
        EXPECT_GT(eigenvalues.minCoeff(), 1 - 1e-6) << price;
        EXPECT_LT(eigenvalues.maxCoeff(), 2 + 1e-6) << price;
    }
}

TEST(MatchingSchur, TakesFewStepsAtAnyPriceMeshAndOrder) {
    for (const Options& options : {Options{{"grid", 16.0}, {"regularisation", 1e-2}},
                                   Options{{"grid", 48.0}, {"regularisation", 1e-6}},
                                   Options{{"grid", 32.0}, {"equation", "convection"}}}) {
        const System system = Shuffled(with_random_solution(own_system("control", options)), 3).system;
        const Settings settings = by_its_recipe(system).value();
        EXPECT_EQ(text(settings.preconditioner.options, "schur"), "matching");
        EXPECT_LE(steps_to_the_solution(system, settings), 70);
    }
}

TEST(MatchingSchur, FindsTheStateAsAFieldOfItsOwn) {
    System system = own_system("control", {{"grid", 12.0}});
    const std::vector<int> truth = std::exchange(system.fields, {});
    EXPECT_EQ(FieldStructure(system).fields(system), truth);
}

TEST(MatchingSchur, RefusesAFlow) {
    for (const char* flow : {"darcy", "cavity"}) {
        EXPECT_THAT(
            [&] {
                solve(own_system(flow, {{"grid", 8.0}}), triangular_with("matching", {"direct"}));
            },
            ::testing::ThrowsMessage<SolverError>(HasSubstr("take another `schur`")));
    }
}

TEST(NullSpaceMethod, FindsTheDiscreteGradient) {
    const System system = own_system("maxwell", {{"grid", 6.0}});
    const Dense G = dense(system.auxiliary.at("G").matrix);
    EXPECT_LT((dense(local_null_vectors(system).value()).transpose() - G).norm(), 1e-9);
    EXPECT_FALSE(has_local_null_vectors(stokes({.s = 6})));
    EXPECT_FALSE(local_null_vectors(stokes({.s = 6})));
}

TEST(NullSpaceMethod, TakesFewerStepsWithALongerPolynomial) {
    const System system = with_random_solution(own_system("maxwell", {{"grid", 4.0}}));
    const auto steps_at = [&](double degree) {
        return steps_to_the_solution(
            system,
            {.preconditioner = {"null-space", {{"degree", degree}}}, .inner = {"direct"}, .accuracy = 1e-6});
    };
    EXPECT_LT(1.5 * steps_at(40), steps_at(2));
    EXPECT_THAT([] { solve(stokes({.s = 6}), {.preconditioner = {"null-space"}}); },
                ::testing::ThrowsMessage<SolverError>(HasSubstr("curl-curl")));
}

TEST(NullSpaceMethod, TakesPrescribedMultipliersAndAnyOrder) {
    const System maxwell = own_system("maxwell", {{"grid", 8.0}});
    const Index m = maxwell.m();
    Dense B = Dense::Zero(m + 3, maxwell.n());
    B.topRows(m) = dense(maxwell.C);
    Dense D = Dense::Zero(m + 3, m + 3);
    D.diagonal().tail(3).setOnes();
    for (const System& system : {with_random_solution(system_of(dense(maxwell.A), B, B, D)),
                                 Shuffled(with_random_solution(maxwell), 4).system}) {
        const Settings settings = by_its_recipe(system).value();
        EXPECT_EQ(settings.preconditioner.name, "null-space");
        EXPECT_LE(steps_to_the_solution(system, settings), 80);
    }
}

TEST(SummedSchur, TakesFewStepsWhicheverTermIsLarger) {
    const System flow = stokes({.s = 16});
    const Index n = flow.n();
    Dense mass = 4 * identity(n);
    mass.diagonal(1).setOnes();
    mass.diagonal(-1).setOnes();
    Dense B(flow.m(), 2 * n);
    B << dense(flow.C), dense(flow.C);
    for (const double resistance : {1e-3, 1e2, 1e7}) {
        const Dense A = blocks(dense(flow.A), Dense::Zero(n, n), Dense::Zero(n, n), resistance * mass);
        const System system = with_random_solution(system_of(A, B, B));
        const FieldStructure field(system);
        EXPECT_EQ(field.mass_part.size(), n);
        EXPECT_TRUE(field.mass_part.has(n) && !field.mass_part.has(n - 1));
        EXPECT_EQ(field.components.count, 2);
        const Settings settings = by_its_recipe(system).value();
        EXPECT_EQ(text(settings.preconditioner.options, "schur"), "summed");
        EXPECT_LE(steps_to_the_solution(system, settings), 70) << resistance;
    }
    EXPECT_EQ(MassPart(flow.A).size(), 0);
    EXPECT_EQ(MassPart(own_system("darcy", {{"grid", 12.0}}).A).size(), 0);
}

TEST(VertexCoarsening, TakesFewerStepsOnAStiffInclusion) {
    const MethodChoice on_vertices{"amg", {{"coarsening", "vertices"}}};
    const System system = own_system(
        "sinker", {{"dim", 3.0}, {"grid", 5.0}, {"contrast", 1e5}, {"jitter", 0.2}, {"load", "smooth"}});
    EXPECT_LT(steps_to_the_solution(system, triangular_with("additive", on_vertices)),
              steps_to_the_solution(system, triangular_with("additive", {"amg"})));
    EXPECT_THAT(solve(stokes({.s = 12}), triangular_with("additive", on_vertices)).notes,
                Contains(HasSubstr("the coarsening of A is classical")));
}

TEST(Recipes, SuitWhateverTheUnitsOfEachUnknown) {
    for (const System& plain : {stokes({.s = 20, .dim = 3}), own_system("step", {{"grid", 96.0}})}) {
        const Vector units = random_vector(plain.size(), 7).unaryExpr([](double x) { return std::exp2(x); });
        System system =
            make_system(SparseMatrix(units.asDiagonal() * user_matrix(plain) * units.asDiagonal()));
        use_unit_solution(system);
        const Result result = solve(system, by_its_recipe(system).value());
        EXPECT_THAT(result.field_errors, Each(Lt(1e-6)));
        EXPECT_LT(result.iterations,
                  2 * solve(with_random_solution(plain), by_its_recipe(plain).value()).iterations);
    }
}

TEST(EngineersSystems, AreSolvedFieldByFieldByTheirIterativeMethods) {
    struct Case {
        const char* name;
        const char* method;
        int most_steps;
    };
    for (const auto& [name, method, most_steps] : {Case{"control", "matching", 50},
                                                   {"biot-3field", "summed", 100},

                                                   {"magnet", "null-space", 50},
                                                   {"cantilever", "vertices", 70},
                                                   {"tied", "vertices", 150}}) {
        const auto file = real_matrix(std::string("engineering/") + name + ".mat");
        SKIP_UNLESS(!file.empty(), name);
        System system = make_system(read_matrix(file, "K"));
        set_rhs(system, read_vector(file, "f"));
        Settings settings = by_its_recipe(system).value();
        if (std::string_view(name) == "tied")
            settings = triangular_with("additive", {"amg", {{"coarsening", method}}});
        const Options& options = settings.preconditioner.options;
        EXPECT_EQ(settings.inner.options.contains("coarsening") ? text(settings.inner.options, "coarsening")
                  : options.contains("schur")                   ? text(options, "schur")
                                                                : settings.preconditioner.name,
                  method);
        const Result result = solve(system, settings);
        EXPECT_TRUE(result.converged()) << name;
        EXPECT_LE(result.iterations - result.probe_iterations, most_steps) << name;
        EXPECT_THAT(result.notes, Not(Contains(HasSubstr("is classical")))) << name;
        const Vector exact = read_vector(file, "x");
        const Vector fields = read_vector(file, "fields");
        for (int field = 1; field <= fields.maxCoeff(); ++field) {
            const Vector own = (fields.array() == field).cast<double>();
            EXPECT_LE(own.cwiseProduct(result.solution - exact).norm(), 1e-6 * own.cwiseProduct(exact).norm())
                << name << ", field " << field;
        }
    }
}

}  // namespace
}  // namespace saddlebench::testing
