#pragma once

#include <saddlebench/matrices/generators/elements/assembly.hpp>

namespace saddlebench::elements {

/// Lowest-order Raviart-Thomas elements on simplices, with a constant pressure in each cell. An unknown is
/// the flux through a face, out of the first cell that has it. The mesh outlives them.
class RaviartThomas {
  public:
    explicit RaviartThomas(const Mesh& mesh);

    [[nodiscard]] const Mesh& mesh() const { return mesh_; }
    /// A cell's face number a is opposite its corner number a.
    [[nodiscard]] const Points& faces() const { return faces_; }
    [[nodiscard]] Point centre(Index cell) const;
    [[nodiscard]] double volume(Index cell) const;

    /// The shape function of a cell's face, at x.
    [[nodiscard]] Point shape(Index cell, int face, const Point& x) const;
    /// The fluxes of a field, from its values at the centres of the faces.
    [[nodiscard]] Vector interpolate(const VectorField& field) const;
    /// (c u, v), with c = 1 if it is empty.
    [[nodiscard]] SparseMatrix mass(const ScalarField& c = {}) const;
    /// -(q, div u)
    [[nodiscard]] SparseMatrix negative_divergence() const;
    /// (p, q)
    [[nodiscard]] SparseMatrix pressure_mass() const;

  private:
    [[nodiscard]] double sign(Index cell, int face) const {
        return first_cell_[faces_(cell, face)] == cell ? 1 : -1;
    }

    const Mesh& mesh_;
    Points faces_;
    Numbering cells_;
    std::vector<Index> first_cell_;
};

}  // namespace saddlebench::elements
