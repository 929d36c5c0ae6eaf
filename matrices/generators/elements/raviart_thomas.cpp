#include <saddlebench/matrices/generators/elements/raviart_thomas.hpp>

#include <numeric>

#include <saddlebench/matrices/generators/elements/forms.hpp>

namespace saddlebench::elements {
namespace {

std::vector<std::vector<int>> face_corners(int dim) {
    std::vector<std::vector<int>> faces(dim + 1);
    for (int face = 0; face <= dim; ++face) {
        for (int corner = 0; corner <= dim; ++corner) {
            if (corner != face) faces[face].push_back(corner);
        }
    }
    return faces;
}

}  // namespace

RaviartThomas::RaviartThomas(const Mesh& mesh)
    : mesh_(mesh),
      faces_(mesh.points(face_corners(mesh.dim()))),
      cells_{mesh.cells(), 1, std::vector<int>(mesh.cells())},
      first_cell_(faces_.count) {
    std::iota(cells_.of_cells.begin(), cells_.of_cells.end(), 0);
    for (Index cell = mesh.cells() - 1; cell >= 0; --cell) {
        for (int face = 0; face < faces_.per_cell; ++face) first_cell_[faces_(cell, face)] = cell;
    }
}

Point RaviartThomas::centre(Index cell) const {
    return (mesh_.corner(cell, 0) + mesh_.dim() * faces_.positions[faces_(cell, 0)]) / (mesh_.dim() + 1);
}

double RaviartThomas::volume(Index cell) const {
    return mesh_.map(cell).volume_ratio / (mesh_.dim() == 2 ? 2 : 6);
}

Point RaviartThomas::shape(Index cell, int face, const Point& x) const {
    return sign(cell, face) / (mesh_.dim() * volume(cell)) * (x - mesh_.corner(cell, face));
}

Vector RaviartThomas::interpolate(const VectorField& field) const {
    Vector fluxes(faces_.count);
    for (Index cell = 0; cell < mesh_.cells(); ++cell) {
        const Eigen::Matrix3d& inverse = mesh_.map(cell).inverse;
        for (int face = 0; face < faces_.per_cell; ++face) {
            if (sign(cell, face) < 0) continue;
            // A face's area times its outer normal is -dim·volume·∇λ, for the λ of the opposite corner.
            const Point gradient =
                face > 0 ? Point(inverse.row(face - 1)) : -inverse.topRows(mesh_.dim()).colwise().sum();
            const int i = faces_(cell, face);
            fluxes[i] = -mesh_.dim() * volume(cell) * gradient.dot(field(faces_.positions[i]));
        }
    }
    return fluxes;
}

SparseMatrix RaviartThomas::mass(const ScalarField& c) const {
    const Rule rule = quadrature(mesh_, 2);
    const Eigen::MatrixXd dx = measure(mesh_, rule, c);
    return assemble_form({faces_}, {faces_}, [&](Index cell, int a, LocalRows& rows) {
        for (int q = 0; q < rule.size(); ++q) {
            const Point x = mesh_.map(cell)(rule.points[q]);
            const Point test = dx(q, cell) * shape(cell, a, x);
            for (int b = 0; b < faces_.per_cell; ++b) rows(0, b) += test.dot(shape(cell, b, x));
        }
    });
}

SparseMatrix RaviartThomas::negative_divergence() const {
    return assemble_form({cells_}, {faces_}, [&](Index cell, int, LocalRows& rows) {
        for (int face = 0; face < faces_.per_cell; ++face) rows(0, face) = -sign(cell, face);
    });
}

SparseMatrix RaviartThomas::pressure_mass() const {
    return assemble_form({cells_}, {cells_},
                         [&](Index cell, int, LocalRows& rows) { rows(0, 0) = volume(cell); });
}

}  // namespace saddlebench::elements
