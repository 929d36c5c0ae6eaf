#include <saddlebench/matrices/generators/elements/taylor_hood.hpp>

#include <cmath>

namespace saddlebench::elements {

Prescribed TaylorHood::prescribed(const Boundary& boundary) const {
    Prescribed values(n());
    for (Index i = 0; i < velocity.nodes.count; ++i) {
        const std::optional<Point> u = boundary(velocity.nodes.positions[i]);
        for (int d = 0; u && d < velocity.mesh.dim(); ++d) values[d * velocity.nodes.count + i] = (*u)[d];
    }
    return values;
}

void TaylorHood::describe_velocity(System& system) const {
    for (Index i = 0; i < n(); ++i) system.components.push_back(static_cast<int>(i / velocity.nodes.count));
    system.auxiliary["Mu"] = {AuxiliaryMatrix::Field::first,
                              repeated(mass(velocity, quadrature(velocity.mesh, 4)), velocity.mesh.dim())};
}

Vector TaylorHood::smooth_fields(double length, double stress) const {
    const auto wave = [k = 2 / length](const Point& x, const Point& direction) {
        return std::sin(1 + k * direction.dot(x));
    };
    Vector fields(n() + m());
    fields << velocity.interpolate([&](const Point& x) {
        return Point(wave(x, {1, 3, 2}), wave(x, {-3, 2, 1}), wave(x, {2, -1, 3}));
    }),
        pressure.interpolate_scalar([&](const Point& x) {
            return stress * wave(x, {2, -3, 1});
        });
    return fields;
}

}  // namespace saddlebench::elements
