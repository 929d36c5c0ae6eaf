#include <saddlebench/solvers/multigrid/cycle.hpp>

#include <cmath>

#include <saddlebench/solvers/kernels/row_builder.hpp>
#include <saddlebench/solvers/kernels/vector_ops.hpp>
#include <saddlebench/solvers/multigrid/interpolation.hpp>
#include <saddlebench/solvers/multigrid/strength.hpp>

namespace saddlebench {
namespace {

constexpr Index coarsest_rows = 12;
constexpr int coarsest_degree = 8;

/// Without columns where A is not worth coarsening.
SparseMatrix coarse_space(const SparseMatrix& A, double strength) {
    if (A.rows() <= coarsest_rows) return {};
    const Buffer<bool> strong = strong_connections(A, strength);
    const Coarsening coarsening = coarsen(A, strong);
    if (coarsening.coarse_count > 0.85 * static_cast<double>(A.rows())) return {};
    return interpolation(A, strong, coarsening);
}

}  // namespace

Multigrid::Multigrid(SparseMatrix A, const MultigridOptions& options) {
    unit_ = unit_scale(norm({A.valuePtr(), static_cast<std::size_t>(A.nonZeros())}));
    for (bool coarsest = false; !coarsest;) {
        const SparseMatrix P = coarse_space(A, options.strength);
        coarsest = P.cols() == 0;
        const int degree = A.rows() <= coarsest_rows ? coarsest_degree : options.smoother_degree;
        Level& level = levels_.emplace_back(Level{Smoother(A, unit_, degree), Buffer<float>(A.rows()),
                                                  Buffer<float>(A.rows()), Buffer<float>(A.rows())});
        entries_ += A.nonZeros() + P.nonZeros();
        if (coarsest) break;
        const SparseMatrix R = transposed(P);
        level.P = SlicedMatrix<float>(P);
        level.R = SlicedMatrix<float>(R);
        A = product(A, P);
        A = product(R, A);  // Pᵀ A P
    }
}

void Multigrid::cycle(ConstSpan b, Span x) {
    const double b_unit = unit_scale(norm(b));
    convert(b_unit, b, levels_[0].b);
    descend(0);
    convert(unit_ / b_unit, levels_[0].x, x);
}

void Multigrid::descend(std::size_t depth) {
    const auto& [smoother, b, x, work, P, R] = levels_[depth];
    smoother.before(b, x, work);
    if (depth + 1 == levels_.size()) return;
    const Level& coarse = levels_[depth + 1];
    R.multiply(work, coarse.b);
    descend(depth + 1);
    P.multiply_add(1, coarse.x, x, smoother.start(x, work));
    smoother.after(b, x, work);
}

}  // namespace saddlebench
