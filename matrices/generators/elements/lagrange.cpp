#include <saddlebench/matrices/generators/elements/lagrange.hpp>

#include <algorithm>

namespace saddlebench::elements {
namespace {

/// The two corners between which each node lies. A node at a corner has that corner twice.
std::vector<std::vector<int>> node_corners(const Mesh& mesh, Degree degree) {
    std::vector<std::vector<int>> pairs;
    const int corners = mesh.shape() == Shape::square ? 4 : mesh.dim() + 1;
    for (int a = 0; a < corners; ++a) {
        for (int b = a; b < (degree == Degree::linear ? a + 1 : corners); ++b) {
            const bool second_diagonal = mesh.shape() == Shape::square && a == 1 && b == 2;
            if (!second_diagonal) pairs.push_back({a, b});
        }
    }
    return pairs;
}

/// A function's value and gradient at one point.
struct Jet {
    double value;
    Point gradient;

    Jet operator*(const Jet& other) const {
        return {value * other.value, other.value * gradient + value * other.gradient};
    }
};

/// The barycentric coordinate of a corner of the simplex that the directions first, ..., first + dim - 1
/// span.
Jet barycentric(int corner, int first, int dim, const Point& xi) {
    if (corner > 0) return {xi[first + corner - 1], Point::Unit(first + corner - 1)};
    Point gradient = Point::Zero();
    gradient.segment(first, dim).setConstant(-1);
    return {1 + gradient.dot(xi), gradient};
}

/// On that simplex, the shape function of the node between the corners a and b.
Jet simplex_function(Degree degree, int a, int b, int first, int dim, const Point& xi) {
    Jet lambda = barycentric(a, first, dim, xi);
    if (degree == Degree::linear) return lambda;
    if (a == b) return lambda * Jet{2 * lambda.value - 1, 2 * lambda.gradient};
    return Jet{4, Point::Zero()} * lambda * barycentric(b, first, dim, xi);
}

}  // namespace

Lagrange::Lagrange(const Mesh& on, Degree of)
    : mesh(on), degree(of), nodes(on.points(node_corners(on, of))) {}

std::vector<ShapeValues> Lagrange::tabulate(const Rule& rule) const {
    const std::vector<std::vector<int>> pairs = node_corners(mesh, degree);
    std::vector<ShapeValues> table(rule.size());
    for (int q = 0; q < rule.size(); ++q) {
        const Point& xi = rule.points[q];
        table[q].values.resize(nodes.per_cell);
        table[q].gradients.resize(3, nodes.per_cell);
        for (int node = 0; node < nodes.per_cell; ++node) {
            const int a = pairs[node][0];
            const int b = pairs[node][1];
            // A square is the product of two intervals.
            const Jet function = mesh.shape() == Shape::simplex
                                     ? simplex_function(degree, a, b, 0, mesh.dim(), xi)
                                     : simplex_function(degree, a % 2, b % 2, 0, 1, xi) *
                                           simplex_function(degree, a / 2, b / 2, 1, 1, xi);
            table[q].values[node] = function.value;
            table[q].gradients.col(node) = function.gradient;
        }
    }
    return table;
}

int Lagrange::node_at_corner(int corner) const {
    const std::vector<std::vector<int>> pairs = node_corners(mesh, degree);
    return static_cast<int>(std::find(pairs.begin(), pairs.end(), std::vector{corner, corner}) -
                            pairs.begin());
}

Eigen::VectorXd Lagrange::interpolate(const VectorField& field) const {
    Eigen::MatrixXd values(nodes.count, mesh.dim());
    for (Index i = 0; i < nodes.count; ++i) values.row(i) = field(nodes.positions[i]).head(mesh.dim());
    return values.reshaped();
}

Eigen::VectorXd Lagrange::interpolate_scalar(const ScalarField& field) const {
    Eigen::VectorXd values(nodes.count);
    for (Index i = 0; i < nodes.count; ++i) values[i] = field(nodes.positions[i]);
    return values;
}

}  // namespace saddlebench::elements
