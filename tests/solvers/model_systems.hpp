#pragma once

// Small dense systems of the kinds that users bring, in units of order 1, and their solutions in long double.

#include <cmath>
#include <numeric>

#include "tests/solvers/dense.hpp"

namespace saddlebench::testing {

/// K x = f with the first n unknowns in A.
struct Model {
    Dense K;
    Index n = 0;
    Vector f = random_vector(K.rows(), 7);

    [[nodiscard]] Index m() const { return K.rows() - n; }

    [[nodiscard]] Vector solution() const {
        using Long = Eigen::Matrix<long double, Eigen::Dynamic, Eigen::Dynamic>;
        const Long matrix = K.cast<long double>();
        const Eigen::FullPivLU<Long> lu(matrix);
        Long x = lu.solve(f.cast<long double>());
        x += lu.solve(f.cast<long double>() - matrix * x);
        return x.cast<double>();
    }
};

/// Example 1 with a convection along its first direction, and a stabilisation that couples the pressures.
inline Model flow_model(int s, double convection = 0, double stabilisation = 0, double contrast = 1) {
    const System system = stokes({.s = s, .contrast = contrast});
    Dense K = dense(assemble(system)) / (s + 1);
    for (Index i = 0; i + 1 < system.n(); ++i) {
        if (K(i, i + 1) == 0) continue;
        K(i, i + 1) += convection;
        K(i + 1, i) -= convection;
    }
    K.bottomRightCorner(system.m(), system.m()) =
        stabilisation * dense(system.A).topLeftCorner(system.m(), system.m());
    return {K, system.n()};
}

/// Mixed elements on a line, in layers of three cells whose permeabilities differ by up to `contrast`.
inline Model darcy_model(Index cells, double contrast, unsigned seed) {
    const Vector exponents = random_vector(cells, seed);
    Dense A = Dense::Zero(cells + 1, cells + 1);
    Dense B = Dense::Zero(cells, cells + 1);
    for (Index k = 0; k < cells; ++k) {
        A.block(k, k, 2, 2) += std::pow(contrast, exponents[k / 3] / 2) * Dense{{2, 1}, {1, 2}};
        B.block(k, k, 1, 2) = Dense{{1, -1}};
    }
    return {blocks(A, B.transpose(), B, Dense::Zero(cells, cells)), cells + 1};
}

/// An optimisation problem whose Hessian is this diagonal. Constraint k holds unknowns 2k and 2k + 1 and some
/// others.
inline Model optimisation_model(const Vector& diagonal, unsigned seed) {
    const Index m = diagonal.size() / 2;
    Dense B = random_dense(m, diagonal.size(), seed, 0.05);
    for (Index k = 0; k < m; ++k) B.block(k, 2 * k, 1, 2) = Dense{{2, -3}};
    return {blocks(diagonal.asDiagonal(), B.transpose(), B, Dense::Zero(m, m)), diagonal.size()};
}

/// A model as a user might have it: with rows and columns in other units, and in another order.
struct Disguise {
    Vector rows;
    Vector columns;
    std::vector<int> order;  ///< position i holds the model's unknown order[i]

    explicit Disguise(Index size) : rows(Vector::Ones(size)), columns(rows), order(size) {
        std::iota(order.begin(), order.end(), 0);
    }

    [[nodiscard]] System system(const Model& model) const {
        const Dense K = rows.asDiagonal() * model.K * columns.asDiagonal();
        ConstraintRows constraints;
        for (int i = 0; i < K.rows(); ++i) {
            if (order[i] >= model.n) constraints.rows.push_back(i);
        }
        System made = make_system(sparse(K(order, order)), constraints);
        set_rhs(made, Vector(rows.cwiseProduct(model.f))(order));
        return made;
    }

    /// The relative error of the less accurate field, in the user's units.
    [[nodiscard]] double error(const Model& model, const Vector& exact, const Vector& found) const {
        const Vector x = exact.cwiseQuotient(columns);
        Vector e = -x;
        e(order) += found;
        return std::max(e.head(model.n).norm() / x.head(model.n).norm(),
                        e.tail(model.m()).norm() / x.tail(model.m()).norm());
    }
};

}  // namespace saddlebench::testing
