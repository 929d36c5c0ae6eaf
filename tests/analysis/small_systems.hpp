#pragma once

#include <saddlebench/matrices/system.hpp>

namespace saddlebench::testing {

/// K = [A Bᵀ; -C 0] exactly as given, with no signs normalised, and f = K·1.
inline System system_of(const Eigen::MatrixXd& A, const Eigen::MatrixXd& B, const Eigen::MatrixXd& C) {
    const auto sparse = [](const Eigen::MatrixXd& M) { return SparseMatrix(M.sparseView()); };
    System system{.A = sparse(A), .Bt = sparse(B.transpose()), .C = sparse(C), .D = {B.rows(), B.rows()}};
    use_unit_solution(system);
    return system;
}

inline Eigen::MatrixXd scalar(double value) {
    return Eigen::MatrixXd::Constant(1, 1, value);
}

inline Eigen::MatrixXd identity(Index size) {
    return Eigen::MatrixXd::Identity(size, size);
}

}  // namespace saddlebench::testing
