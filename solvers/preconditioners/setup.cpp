#include <saddlebench/solvers/preconditioner.hpp>

#include <Eigen/LU>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/solvers/kernels/row_builder.hpp>
#include <saddlebench/solvers/multigrid/components.hpp>

namespace saddlebench {
namespace {

/// (shift·I + D)⁻¹, with each connected block of D that is too large to invert replaced by its diagonal.
SparseMatrix inverse_by_blocks(double shift, const SparseMatrix& D) {
    constexpr std::size_t largest_block = 16;
    const std::vector<int> label = graph_components(D);
    std::vector<std::vector<int>> blocks(D.rows());
    for (int i = 0; i < D.rows(); ++i) blocks[label[i]].push_back(i);

    return build_rows(D.rows(), D.rows(), [&](Index i, RowAccumulator& row) {
        const int self = static_cast<int>(i);
        std::span<const int> block = blocks[label[i]];
        if (block.size() > largest_block) block = {&self, 1};
        // Row i of W⁻¹ solves Wᵀw = eᵢ.
        const Index size = std::ssize(block);
        Eigen::MatrixXd Wt(size, size);
        Vector unit(size);
        for (Index a = 0; a < size; ++a) {
            for (Index b = 0; b < size; ++b) Wt(b, a) = D.coeff(block[a], block[b]) + (a == b ? shift : 0);
            unit[a] = block[a] == i ? 1 : 0;
        }
        const Vector w = Wt.partialPivLu().solve(unit);
        if (!w.allFinite()) throw SolverError("αI + D is singular; choose another alpha");
        for (Index a = 0; a < size; ++a) row.add(block[a], w[a]);
    });
}

Span new_work(std::deque<Vector>& vectors, Index size) {
    const Span work = view(vectors.emplace_back(size));
    prefer_huge_pages(work.data(), work.size_bytes());
    std::fill(work.begin(), work.end(), 0.0);
    return work;
}

}  // namespace

void Weight::solve(double a, ConstSpan x, Span out) const {
    if (inverse != nullptr) return multiply(a, *inverse, x, out);
    saddlebench::scale(a * scale, x, out);
}

Setup::Setup(const System& system, double alpha, Options options, InnerMaker make_inner)
    : system_(system), alpha_(alpha), options_(std::move(options)), make_inner_(std::move(make_inner)) {}

InnerSolver& Setup::inner(const Subsystem& subsystem) {
    const ConstSpan units = view(system_.scaling.columns);
    if (units.empty() || !subsystem.units.empty()) return adopt(make_inner_(subsystem));
    Subsystem with_units = subsystem;
    const bool like_A = system_.n() != system_.m() || subsystem.M == &A() || subsystem.L == &Bt();
    if (size(subsystem) == system_.m()) with_units.units = units.last(system_.m());
    if (size(subsystem) == system_.n() && like_A) with_units.units = units.first(system_.n());
    return adopt(make_inner_(with_units));
}

InnerSolver& Setup::adopt(std::unique_ptr<InnerSolver> solver) {
    if (!solver) throw SolverError("a backend's maker returned no solver");
    return *inner_.emplace_back(std::move(solver));
}

const Weight& Setup::weight(double shift) {
    if (D() == nullptr) return weights_.emplace_back(Weight{.scale = 1 / shift, .R = &C()});
    const SparseMatrix& inverse = keep(inverse_by_blocks(shift, system_.D));
    return weights_.emplace_back(Weight{.R = &keep(product(inverse, C())), .inverse = &inverse});
}

Span Setup::first_work() {
    return new_work(vectors_, system_.n());
}

Span Setup::second_work() {
    return new_work(vectors_, system_.m());
}

const SparseMatrix& Setup::keep(SparseMatrix matrix) {
    return matrices_.emplace_back(std::move(matrix));
}

}  // namespace saddlebench
