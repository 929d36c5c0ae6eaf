// The sinker and Darcy's flow against manufactured solutions, and what all element generators promise.

#include <gmock/gmock.h>

#include <numbers>

#include <saddlebench/matrices/generators/darcy.hpp>
#include <saddlebench/matrices/generators/sinker.hpp>
#include <saddlebench/solvers/structure/properties.hpp>

#include "tests/solvers/dense.hpp"
#include "tests/support/generated.hpp"

namespace saddlebench::testing {
namespace {

using namespace elements;
using std::numbers::pi;

/// By central differences, so that the forces below owe nothing to the code under test.
template <class Function>
auto derivative(const Function& f, const Point& x, int direction, double step) -> decltype(f(x)) {
    return (f(x + step * Point::Unit(direction)) - f(x - step * Point::Unit(direction))) / (2 * step);
}

double mass_norm(const System& system, const char* mass, const Vector& v) {
    return std::sqrt(v.dot(system.auxiliary.at(mass).matrix * v));
}

/// In L², of the velocity and of the pressure.
std::array<double, 2> sinker_errors(int dim, int grid) {
    // The velocity is a curl, and vanishes on the boundary.
    const auto stream = [&](const Point& x) {
        return (x.head(dim).array() * (1 - x.head(dim).array())).square().prod();
    };
    const auto u = [&](const Point& x) -> Point {
        const double last = dim == 3 ? derivative(stream, x, 2, 1e-4) : 0;
        const double first = derivative(stream, x, 0, 1e-4);
        return std::pow(16, dim) *
               Point(derivative(stream, x, 1, 1e-4) + last, -first, dim == 3 ? -first : 0);
    };
    const auto p = [](const Point& x) { return 10 * std::cos(pi * x.x()) * std::exp(x.y() + x.z()); };
    const ScalarField mu = sinker_viscosity(dim, 1.5);
    const auto force = [&](const Point& x) {
        Point f = Point::Zero();
        for (int j = 0; j < dim; ++j) {
            const auto stress_column = [&](const Point& y) {
                Point column = derivative(u, y, j, 1e-3);
                for (int i = 0; i < dim; ++i) column[i] += derivative(u, y, i, 1e-3)[j];
                return Point(mu(y) * column - p(y) * Point::Unit(j));
            };
            f -= derivative(stress_column, x, j, 1e-3);
        }
        return f;
    };
    const Mesh mesh = Mesh::simplices({.dim = dim, .cells_per_side = grid, .jitter = 0.2});
    const TaylorHood spaces(mesh);
    const System system = variable_viscosity_system(spaces, mu, force);
    const Result result = solve(system, {.preconditioner = {"block-triangular", {{"schur", "mass"}}},
                                         .inner = {"amg"},
                                         .scale = Scale::on,
                                         .accuracy = 1e-6});
    EXPECT_TRUE(result.converged());
    Vector pressure_error = result.solution.tail(system.m()) - spaces.pressure.interpolate_scalar(p);
    pressure_error.array() -= pressure_error.mean();
    return {mass_norm(system, "Mu", result.solution.head(system.n()) - spaces.velocity.interpolate(u)),
            mass_norm(system, "Mp", pressure_error)};
}

/// The same, at the corners of each cell.
std::array<double, 2> darcy_errors(int dim, int grid) {
    const auto p = [&](const Point& x) {
        const Point y = x / aquifer_side;
        return 1e5 * std::exp(y.x()) * std::cos(pi * y.y()) * std::cos(pi * y.z());
    };
    const ScalarField resistance = aquifer_resistance(dim, 2);
    const auto u = [&](const Point& x) -> Point {
        return -Point(derivative(p, x, 0, 1e-2), derivative(p, x, 1, 1e-2), derivative(p, x, 2, 1e-2)) /
               resistance(x);
    };
    const auto source = [&](const Point& x) {
        double divergence = 0;
        for (int d = 0; d < dim; ++d) divergence += derivative(u, x, d, 1e-2)[d];
        return divergence;
    };
    const Mesh mesh = Mesh::simplices({dim, grid, aquifer_side, 0.2});
    const RaviartThomas space(mesh);
    const System system = porous_flow_system(space, resistance, p, source);
    const Vector x = solve(system).solution;
    std::array<double, 2> squares{};
    for (Index cell = 0; cell < mesh.cells(); ++cell) {
        const Point& at = mesh.corner(cell, static_cast<int>(cell % (dim + 1)));
        Point error = u(at);
        for (int face = 0; face <= dim; ++face)
            error -= x[space.faces()(cell, face)] * space.shape(cell, face, at);
        squares[0] += space.volume(cell) * error.squaredNorm();
        squares[1] += space.volume(cell) * std::pow(p(at) - x[system.n() + cell], 2);
    }
    return {std::sqrt(squares[0]), std::sqrt(squares[1])};
}

std::array<double, 2> orders(std::array<double, 2> (*errors)(int, int), int dim, int coarse_grid,
                             int fine_grid) {
    const auto coarse = errors(dim, coarse_grid);
    const auto fine = errors(dim, fine_grid);
    const double refinement = std::log(1.0 * fine_grid / coarse_grid);
    return {std::log(coarse[0] / fine[0]) / refinement, std::log(coarse[1] / fine[1]) / refinement};
}

TEST(Sinker, ConvergesAtTheThirdOrderInTheVelocityAndTheSecondInThePressure) {
    using ::testing::Gt;
    EXPECT_THAT(orders(sinker_errors, 2, 12, 24), ::testing::ElementsAre(Gt(2.9), Gt(1.9)));
    EXPECT_THAT(orders(sinker_errors, 3, 4, 7), ::testing::ElementsAre(Gt(2.9), Gt(1.9)));
}

TEST(Darcy, ConvergesAtTheFirstOrderInBothFields) {
    const auto first_order = ::testing::Each(::testing::DoubleNear(1, 0.15));
    EXPECT_THAT(orders(darcy_errors, 2, 16, 32), first_order);
    EXPECT_THAT(orders(darcy_errors, 3, 5, 10), first_order);
}

TEST(Quadrature, IsExactOnEveryMonomialOfItsDegree) {
    for (const int dim : {2, 3}) {
        for (const int degree : {2, 5}) {
            const Rule rule = quadrature(Mesh::simplices({.dim = dim}), degree);
            for (int digits = 0; digits < std::pow(6, dim); ++digits) {
                const Eigen::Array3d powers =
                    Eigen::Array3i(digits % 6, digits / 6 % 6, digits / 36).cast<double>();
                if (powers.sum() > degree) continue;
                double sum = 0;
                for (int q = 0; q < rule.size(); ++q)
                    sum += rule.weights[q] * rule.points[q].array().pow(powers).prod();
                double exact = 1 / std::tgamma(powers.sum() + dim + 1);
                for (const double power : powers) exact *= std::tgamma(power + 1);
                EXPECT_NEAR(sum, exact, 1e-15) << dim << ' ' << powers.transpose();
            }
        }
    }
}

TEST(Simplices, FillTheCubeWithoutFoldingAtTheLargestJitter) {
    for (unsigned seed = 0; seed < 20; ++seed) {
        const int dim = 2 + static_cast<int>(seed % 2);
        const Mesh mesh = Mesh::simplices({dim, 2 + static_cast<int>(seed % 5), 1, 0.329, seed});
        double total = 0;
        for (Index cell = 0; cell < mesh.cells(); ++cell) total += mesh.map(cell).volume_ratio;
        EXPECT_NEAR(total, dim == 2 ? 2 : 6, 1e-12) << seed;
    }
}

TEST(ElementGenerators, KeepThePromisesOfTheirEntries) {
    const std::vector<std::pair<std::string, Options>> problems{
        {"cavity", {{"grid", 6.0}}}, {"step", {{"grid", 12.0}}},
        {"sinker", {{"grid", 5.0}}}, {"sinker", {{"grid", 2.0}, {"dim", 3.0}, {"jitter", 0.0}}},
        {"darcy", {{"grid", 5.0}}},  {"darcy", {{"grid", 3.0}, {"dim", 3.0}}}};
    for (auto [name, options] : problems) {
        SCOPED_TRACE(name);
        options["load"] = "smooth";
        const GeneratorEntry& entry = registry().generator(name);
        const System system = own_system(name, options);
        const auto [n, m] = entry.size(with_defaults(options, entry.options, name));
        EXPECT_EQ(std::pair(n, m), std::pair(system.n(), system.m()));
        EXPECT_EQ(std::ssize(system.components), n);
        EXPECT_EQ(entry.auxiliary.size(), system.auxiliary.size());
        for (const std::string& matrix : entry.auxiliary) EXPECT_TRUE(system.auxiliary.contains(matrix));
        EXPECT_TRUE(is_symmetric(user_matrix(system)));
        // No pressure but the constant is left undetermined.
        EXPECT_EQ(dense(system.C).fullPivLu().rank(), m - (name == "cavity" || name == "sinker" ? 1 : 0));
        EXPECT_THAT(solve(system).field_errors,
                    ::testing::ElementsAre(::testing::Lt(1e-6), ::testing::Lt(1e-6)));
    }
}

TEST(ElementGenerators, GiveTheSameBitsForOneSeedOnAnyNumberOfThreads) {
    const int usual = threads();
    const auto values = [](int on_threads, double seed) {
        set_threads(on_threads);
        return Vector(own_system("sinker", {{"grid", 40.0}, {"seed", seed}}).A.coeffs());
    };
    EXPECT_TRUE(same_bits(values(1, 7), values(3, 7)));
    EXPECT_FALSE(same_bits(values(usual, 7), values(usual, 8)));
}

}  // namespace
}  // namespace saddlebench::testing
