// Water that flows through a block of porous rock, in SI units.

#include <saddlebench/matrices/generators/darcy.hpp>

#include <cmath>
#include <numbers>

namespace saddlebench::elements {
namespace {

constexpr double pressure_drop = 1e5;  // Pa

GeneratorEntry::Size darcy_size(const Options& options) {
    const Mesh::Cube cube = cube_from(options, aquifer_side);
    const double simplices = cube.dim == 2 ? 2 : 6;
    const double cells = simplices * std::pow(cube.cells_per_side, cube.dim);
    const double outer_faces = 2 * cells / cube.cells_per_side;
    return checked_size(((cube.dim + 1) * cells + outer_faces) / 2, cells, 9);
}

/// A smooth pressure, and the flow that it drives.
Vector smooth_flow(const RaviartThomas& space, const ScalarField& resistance) {
    const Point k = Point(4, -6, space.mesh().dim() == 3 ? 2 : 0) / aquifer_side;
    Vector x(space.faces().count + space.mesh().cells());
    x.head(space.faces().count) = space.interpolate([&](const Point& at) -> Point {
        return -pressure_drop * std::cos(1 + k.dot(at)) / resistance(at) * k;
    });
    for (Index cell = 0; cell < space.mesh().cells(); ++cell)
        x[space.faces().count + cell] = pressure_drop * std::sin(1 + k.dot(space.centre(cell)));
    return x;
}

System darcy_system(const Options& options) {
    darcy_size(options);
    const Mesh mesh = Mesh::simplices(cube_from(options, aquifer_side));
    const RaviartThomas space(mesh);
    const ScalarField resistance = aquifer_resistance(mesh.dim(), number(options, "contrast"));
    System system = porous_flow_system(
        space, resistance, [](const Point& x) { return pressure_drop * (1 - x.x() / aquifer_side); },
        [](const Point&) { return 0.0; });
    if (text(options, "load") == "smooth") use_solution(system, smooth_flow(space, resistance));
    return system;
}

}  // namespace

ScalarField aquifer_resistance(int dim, double contrast) {
    return [=](const Point& x) {
        const double pattern = (4 * std::numbers::pi / aquifer_side * x.head(dim)).array().sin().prod();
        return 1e-3 / 1e-12 * std::pow(contrast, (1 + pattern) / 2);
    };
}

System porous_flow_system(const RaviartThomas& space, const ScalarField& resistance,
                          const ScalarField& end_pressure, const ScalarField& source) {
    const Index n = space.faces().count;
    const Index m = space.mesh().cells();
    Vector rhs = Vector::Zero(n + m);
    Prescribed closed(n);
    for (Index i = 0; i < n; ++i) {
        const Point& x = space.faces().positions[i];
        const auto on_side = [&](int d) {
            return d < space.mesh().dim() && (x[d] == 0 || x[d] == aquifer_side);
        };
        if (on_side(0)) rhs[i] = -end_pressure(x);
        if (on_side(1) || on_side(2)) closed[i] = 0;
    }
    for (Index cell = 0; cell < m; ++cell) rhs[n + cell] = -space.volume(cell) * source(space.centre(cell));

    System system =
        constrained_system(space.mass(resistance), space.negative_divergence(), std::move(rhs), closed);
    system.auxiliary["Mu"] = {AuxiliaryMatrix::Field::first, space.mass()};
    system.auxiliary["Mp"].matrix = space.pressure_mass();
    system.components.resize(n, 0);  // a flux is a scalar
    return system;
}

}  // namespace saddlebench::elements

namespace saddlebench {

GeneratorEntry darcy_generator() {
    return {.name = "darcy",
            .description = "flow through porous rock in SI units, by lowest-order Raviart-Thomas elements",
            .make = elements::darcy_system,
            .options = elements::cube_options(
                {{.name = "contrast",
                  .description = "the permeability varies by this factor",
                  .default_value = 1e4},
                 {"load",
                  OptionSpec::Kind::choice,
                  "what `rhs` included is: a pressure drop of one bar, or K times a smooth solution",
                  "boundary",
                  {"boundary", "smooth"}}}),
            .size = elements::darcy_size,
            .has_rhs = true,
            .is_slow = true,
            .auxiliary = {"Mu", "Mp"}};
}

}  // namespace saddlebench
