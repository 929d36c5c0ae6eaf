#include <iostream>

#include <saddlebench/saddlebench.hpp>

int main() {
    // K = [A Bᵀ; -C 0], from any sparse Eigen matrices.
    const Eigen::SparseMatrix<double> A = Eigen::MatrixXd{{4, -1, 0}, {-1, 4, -1}, {0, -1, 4}}.sparseView();
    const Eigen::SparseMatrix<double> B = Eigen::MatrixXd{{1, 1, 1}}.sparseView();
    const Eigen::SparseMatrix<double> C = 2 * B;

    const saddlebench::System system = saddlebench::make_system(A, B, C);
    saddlebench::Solver solver(system, {.tolerance = 1e-12});  // chooses a method and sets it up, once

    for (const Eigen::Vector4d& f : {Eigen::Vector4d(4, 3, 4, -6), Eigen::Vector4d(6, 8, 14, -12)}) {
        const saddlebench::Result result = solver.solve(f);
        if (!result.converged()) return 1;
        std::cout << result.solution.transpose() << '\n';
    }
}
