#pragma once

#include <saddlebench/matrices/generators/elements/quadrature.hpp>

namespace saddlebench::elements {

/// The shape functions of a cell at one point of the reference cell.
struct ShapeValues {
    Eigen::Matrix<double, 1, Eigen::Dynamic, Eigen::RowMajor, 1, 10> values;
    Eigen::Matrix<double, 3, Eigen::Dynamic, Eigen::RowMajor, 3, 10> gradients;
};

enum class Degree { linear, quadratic };

/// Continuous Lagrange elements: Q1 or Q2 on squares, and P1 or P2 on simplices. The mesh outlives them.
struct Lagrange {
    Lagrange(const Mesh& on, Degree of);

    /// At each point of the rule.
    [[nodiscard]] std::vector<ShapeValues> tabulate(const Rule& rule) const;
    /// The local number of the node at a corner of a cell.
    [[nodiscard]] int node_at_corner(int corner) const;
    /// The values of a field at the nodes, one component after the other.
    [[nodiscard]] Eigen::VectorXd interpolate(const VectorField& field) const;
    [[nodiscard]] Eigen::VectorXd interpolate_scalar(const ScalarField& field) const;

    const Mesh& mesh;
    Degree degree;
    Points nodes;
};

}  // namespace saddlebench::elements
