#pragma once

// Linear elasticity on a box of trilinear cubes, without any support.

#include "tests/solvers/dense.hpp"

namespace saddlebench::testing {

/// The unknowns are numbered node by node, and the nodes with the last axis fastest.
struct ElasticBox {
    explicit ElasticBox(const Eigen::Array3i& cells) : nodes(cells + 1), positions(nodes.prod(), 3) {
        const Dense element = cube();
        std::vector<Eigen::Triplet<double>> entries;
        for (int node = 0; node < nodes.prod(); ++node) {
            const Eigen::Array3i at{node / (nodes[1] * nodes[2]), node / nodes[2] % nodes[1],
                                    node % nodes[2]};
            positions.row(node) = at.cast<double>();
            if ((at >= cells).any()) continue;
            const auto unknown = [&](int k) {
                const Eigen::Array3i to = at + corner(k / 3);
                return 3 * ((to[0] * nodes[1] + to[1]) * nodes[2] + to[2]) + k % 3;
            };
            for (int k = 0; k < element.size(); ++k)
                entries.emplace_back(unknown(k / 24), unknown(k % 24), element(k / 24, k % 24));
        }
        A.resize(3 * positions.rows(), 3 * positions.rows());
        A.setFromTriplets(entries.begin(), entries.end());
    }

    /// The first so many unknowns lie on the face x = 0.
    [[nodiscard]] Index on_the_first_face() const { return Index{3} * nodes[1] * nodes[2]; }

    /// Of the unknowns that a clamp on that face leaves.
    [[nodiscard]] SparseMatrix clamped() const {
        const Index free = A.rows() - on_the_first_face();
        return A.bottomRightCorner(free, free);
    }

    /// For each axis, with an entry for each of the last so many nodes, or for each of their unknowns.
    [[nodiscard]] std::vector<Vector> coordinates(Index unknowns, bool of_each_unknown) const {
        std::vector<Vector> axes;
        for (int axis = 0; axis < 3; ++axis) {
            const Dense repeated =
                positions.col(axis).tail(unknowns / 3).transpose().replicate(of_each_unknown ? 3 : 1, 1);
            axes.emplace_back(repeated.reshaped());
        }
        return axes;
    }

    Eigen::Array3i nodes;
    Dense positions;
    SparseMatrix A;

  private:
    static Eigen::Array3i corner(int k) { return {k / 4, k / 2 % 2, k % 2}; }

    /// With λ = 1.5 and μ = 1, by Gauss's rule.
    static Dense cube() {
        Dense element = Dense::Zero(24, 24);
        for (int point = 0; point < 8; ++point) {
            const Eigen::Array3d x = 0.5 + (corner(point).cast<double>() - 0.5) / std::sqrt(3.0);
            Dense gradients(3, 8);
            for (int k = 0; k < 8; ++k) {
                const Eigen::Array3d slopes = 2 * corner(k).cast<double>() - 1;
                const Eigen::Array3d factors = 0.5 + slopes * (x - 0.5);
                gradients.col(k) = slopes * factors.prod() / factors;
            }
            for (Index k = 0; k < 64; ++k) {
                const Dense outer = gradients.col(k / 8) * gradients.col(k % 8).transpose();
                element.block<3, 3>(3 * (k / 8), 3 * (k % 8)) +=
                    (1.5 * outer + outer.transpose() + outer.trace() * identity(3)) / 8;
            }
        }
        return element;
    }
};

}  // namespace saddlebench::testing
