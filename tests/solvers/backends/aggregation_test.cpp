#include <gmock/gmock.h>

#include "tests/solvers/by_recipe.hpp"
#include "tests/solvers/elasticity.hpp"

namespace saddlebench::testing {
namespace {

/// One field, whose known solution bends it.
System bent(const SparseMatrix& A) {
    System system = make_system(A);
    system.solution =
        Vector::LinSpaced(A.rows(), 0, 1).array().square() + 1e-3 * random_vector(A.rows(), 1).array();
    system.rhs = A * *system.solution;
    return system;
}

int steps_with(const System& system, const char* coarsening) {
    const Result result = solve(
        system,
        {.preconditioner = {"whole"}, .inner = {"amg", {{"coarsening", coarsening}}}, .scale = Scale::on});
    EXPECT_TRUE(result.converged()) << result.message;
    EXPECT_LT(result.relative_error.value_or(1), 1e-6);
    return result.iterations;
}

TEST(RigidMotions, AreInTheNullSpaceOfAFreeBodyInAnyNumbering) {
    const ElasticBox box({4, 3, 3});
    const Index n = box.A.rows();
    Eigen::PermutationMatrix<Eigen::Dynamic> by_components(n);
    for (Index i = 0; i < n; ++i) by_components.indices()[i] = static_cast<int>(i % 3 * (n / 3) + i / 3);
    const SparseMatrix in_blocks = sparse(by_components * dense(box.A) * by_components.transpose());
    for (const auto& [A, of_each_unknown] : {std::pair{&box.A, true}, {&box.A, false}, {&in_blocks, false}}) {
        System system = make_system(*A);
        set_coordinates(system, box.coordinates(n, of_each_unknown));
        const Dense motions = FieldStructure(system).near_null;
        EXPECT_EQ(motions.fullPivLu().rank(), 6);
        EXPECT_LT((*A * motions).norm(), 1e-12 * motions.norm());
    }
    System plane = stokes({.s = 3});
    set_coordinates(plane, {random_vector(9, 1), random_vector(9, 2), Vector::Zero(9)});
    EXPECT_EQ(plane.coordinates.size(), 2);
    System system = make_system(box.A);
    EXPECT_THROW(set_coordinates(system, {Vector::Ones(n)}), InputError);
    EXPECT_THROW(set_coordinates(system, std::vector(3, Vector(Vector::Ones(n - 1)))), InputError);
    EXPECT_THROW(set_coordinates(system, std::vector(3, Vector(Vector::Constant(n, NAN)))), InputError);
}

TEST(Aggregation, TakesFewStepsOnABeamWithItsRigidMotionsFromAnySource) {
    const ElasticBox box({60, 4, 4});
    const System plain = bent(box.clamped());
    System placed = plain;
    set_coordinates(placed, box.coordinates(plain.n(), false));
    EXPECT_LE(steps_with(placed, "aggregation"), 35);
    EXPECT_EQ(text(by_its_recipe(placed).value().inner.options, "coarsening"), "aggregation");

    const Dense motions = FieldStructure(placed).near_null;
    System with_modes = plain;
    set_modes(with_modes, {motions.col(3), motions.col(4), motions.col(5)});
    EXPECT_LE(steps_with(with_modes, "aggregation"), 35);
    EXPECT_LT(1.5 * steps_with(plain, "aggregation"), steps_with(plain, "classical"));
}

TEST(Aggregation, SolvesAPulledBeamWithMultipliersToALooseAccuracyToo) {
    const ElasticBox box({30, 6, 6});
    const Index n = box.A.rows();
    const std::vector<Vector> axes = box.coordinates(n, true);
    std::vector<Index> held;
    for (Index i = 0; i < n; ++i) {
        if (axes[0][i] == 0) held.push_back(i);
    }
    SparseMatrix K = box.A;
    K.conservativeResize(n + std::ssize(held), n + std::ssize(held));
    for (Index k = 0; k < std::ssize(held); ++k) K.coeffRef(n + k, held[k]) = K.coeffRef(held[k], n + k) = 1;
    Vector f = Vector::Zero(K.rows());
    for (Index i = 0; i < n; i += 3) f[i] = axes[0][i] == axes[0].maxCoeff() ? 1 : 0;
    System system = make_system(K);
    set_rhs(system, f);
    set_coordinates(system, axes);
    for (const double accuracy : {1e-1, 1e-2, 1e-3}) {
        const Result result =
            solve(system, {.inner = {"amg", {{"coarsening", "aggregation"}}}, .accuracy = accuracy});
        EXPECT_TRUE(result.converged()) << accuracy << result.message;
    }
}

TEST(Aggregation, IsNotSlowedByAPenaltyInASlantedDirectionOrByNodesThatLackAComponent) {
    const ElasticBox box({12, 8, 8});
    SparseMatrix A = box.clamped();
    const std::vector<Vector> axes = box.coordinates(A.rows(), true);
    const Eigen::Vector3d normal = Eigen::Vector3d(1, 2, 2) / 3;
    std::vector<int> kept;
    for (int i = 0; i < A.rows(); ++i) {
        for (int c = 0; c < 3 && axes[2][i] == 0; ++c)
            A.coeffRef(i, i / 3 * 3 + c) += 1e7 * normal[i % 3] * normal[c];
        if (i % 3 != 1 || axes[1][i] != 0 || axes[2][i] == 0) kept.push_back(i);
    }
    System system = bent(sparse(dense(A)(kept, kept)));
    set_coordinates(system, {axes[0](kept), axes[1](kept), axes[2](kept)});
    EXPECT_LE(steps_with(system, "aggregation"), 45);
}

}  // namespace
}  // namespace saddlebench::testing
