#pragma once

#include <saddlebench/matrices/generators/elements/forms.hpp>

namespace saddlebench::elements {

/// The velocity at a point where it is prescribed.
using Boundary = std::function<std::optional<Point>(const Point&)>;

/// A quadratic velocity and a linear pressure. The mesh outlives them.
struct TaylorHood {
    explicit TaylorHood(const Mesh& mesh)
        : velocity(mesh, Degree::quadratic), pressure(mesh, Degree::linear) {}

    [[nodiscard]] Index n() const { return velocity.mesh.dim() * velocity.nodes.count; }
    [[nodiscard]] Index m() const { return pressure.nodes.count; }

    [[nodiscard]] Prescribed prescribed(const Boundary& boundary) const;
    /// Adds each unknown's component and the velocity's mass matrix.
    void describe_velocity(System& system) const;
    /// A smooth velocity with a wavelength of about `length`, and a smooth pressure of the size `stress`.
    [[nodiscard]] Vector smooth_fields(double length, double stress) const;

    Lagrange velocity;
    Lagrange pressure;
};

}  // namespace saddlebench::elements
