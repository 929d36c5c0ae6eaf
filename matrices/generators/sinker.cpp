// A heavy, viscous blob that sinks in a closed box.

#include <saddlebench/matrices/generators/sinker.hpp>

#include <algorithm>
#include <cmath>

namespace saddlebench::elements {
namespace {

/// 1 up to 0.1 from the middle and 0 from 0.3 on, with two continuous derivatives.
double blob(int dim, const Point& x) {
    const double t = std::clamp((0.3 - (x.head(dim).array() - 0.5).matrix().norm()) / 0.2, 0.0, 1.0);
    return t * t * t * (10 - 15 * t + 6 * t * t);
}

GeneratorEntry::Size sinker_size(const Options& options) {
    const Mesh::Cube cube = cube_from(options, 1);
    const double across = cube.cells_per_side;
    return checked_size(cube.dim * std::pow(2 * across + 1, cube.dim), std::pow(across + 1, cube.dim),
                        cube.dim == 2 ? 30 : 100);
}

System sinker_system(const Options& options) {
    sinker_size(options);
    const Mesh mesh = Mesh::simplices(cube_from(options, 1));
    const int dim = mesh.dim();
    const TaylorHood spaces(mesh);
    const auto weight = [&](const Point& x) -> Point { return -blob(dim, x) * Point::Unit(dim - 1); };
    System system =
        variable_viscosity_system(spaces, sinker_viscosity(dim, number(options, "contrast")), weight);
    if (text(options, "load") == "smooth") use_solution(system, spaces.smooth_fields(1, 1));
    return system;
}

}  // namespace

ScalarField sinker_viscosity(int dim, double contrast) {
    return [=](const Point& x) { return std::pow(contrast, blob(dim, x)); };
}

System variable_viscosity_system(const TaylorHood& spaces, const ScalarField& mu, const VectorField& force) {
    const auto& [velocity, pressure] = spaces;
    const int dim = velocity.mesh.dim();
    const Rule rule = quadrature(velocity.mesh, 2);
    const Prescribed walls = spaces.prescribed([&](const Point& x) -> std::optional<Point> {
        if (x.head(dim).minCoeff() > 0 && x.maxCoeff() < 1) return std::nullopt;
        return Point::Zero();
    });
    System system =
        constrained_system(strain(velocity, rule, mu), negative_divergence(pressure, velocity, rule),
                           Vector::Zero(spaces.n() + spaces.m()), walls);
    spaces.describe_velocity(system);
    system.auxiliary["Mp"].matrix = mass(pressure, rule, [&](const Point& x) { return 1 / mu(x); });
    const Vector load = system.auxiliary["Mu"].matrix * velocity.interpolate(force);
    for (Index i = 0; i < spaces.n(); ++i) system.rhs[i] = walls[i].value_or(load[i]);
    return system;
}

}  // namespace saddlebench::elements

namespace saddlebench {

GeneratorEntry sinker_generator() {
    return {.name = "sinker",
            .description = "a sinking blob: Stokes flow with a variable viscosity, by P2-P1 elements",
            .make = elements::sinker_system,
            .options = elements::cube_options(
                {{.name = "contrast",
                  .description = "the blob's viscosity, where the rest has 1",
                  .default_value = 1e4},
                 {"load",
                  OptionSpec::Kind::choice,
                  "what `rhs` included is: the blob's weight, or K times a smooth solution",
                  "gravity",
                  {"gravity", "smooth"}}}),
            .size = elements::sinker_size,
            .has_rhs = true,
            .is_slow = true,
            .auxiliary = {"Mu", "Mp"}};
}

}  // namespace saddlebench
