#include <saddlebench/solvers/analysis/claims/unit_free.hpp>

#include <Eigen/SparseCholesky>
#include <utility>

namespace saddlebench::claims {
namespace {

/// Sinkhorn and Knopp's iteration. Each sweep gains a constant factor on a block that is too small.
std::pair<Vector, Vector> balancing_factors(const SparseMatrix& sizes) {
    constexpr int most_sweeps = 500;
    constexpr double settled = 1e-3;
    // Without a full diagonal in any order there is no limit, and the factors only grow.
    static constexpr double largest_factor = 1e100;
    const auto reciprocals = [](const Vector& sums, double wanted) -> Vector {
        return (sums.array() > 0)
            .select(wanted / sums.array(), 1)
            .min(largest_factor)
            .max(1 / largest_factor);
    };
    const double share = static_cast<double>(sizes.rows()) / static_cast<double>(sizes.cols());
    Vector rows = Vector::Ones(sizes.rows());
    Vector columns = Vector::Ones(sizes.cols());
    for (int sweep = 0; sweep < most_sweeps; ++sweep) {
        const Vector before = std::exchange(rows, reciprocals(sizes * columns, 1));
        columns = reciprocals(sizes.transpose() * rows, share);
        if ((rows.array() / before.array() - 1).abs().maxCoeff() < settled) break;
    }
    return {rows, columns};
}

}  // namespace

SparseMatrix balanced(const SparseMatrix& M) {
    const auto [rows, columns] = balancing_factors(M.cwiseAbs());
    return rows.asDiagonal() * M * columns.asDiagonal();
}

SparseMatrix balanced_symmetrically(const SparseMatrix& M) {
    const auto [rows, columns] = balancing_factors(M.cwiseAbs() + SparseMatrix(M.transpose()).cwiseAbs());
    const Vector both = rows.cwiseProduct(columns).cwiseSqrt();
    return both.asDiagonal() * M * both.asDiagonal();
}

double least_pivot(const SparseMatrix& M) {
    constexpr double left_by_rounding = 1e-9;  // of a zero pivot, after a million eliminations
    const Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> factors(M);
    const double least = factors.info() == Eigen::Success ? factors.vectorD().minCoeff() : 0;
    return least > left_by_rounding ? least : 0;
}

}  // namespace saddlebench::claims
