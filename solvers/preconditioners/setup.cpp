#include <saddlebench/solvers/preconditioner.hpp>

#include <fmt/format.h>

#include <Eigen/LU>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/matrices/formats/matrix_file.hpp>
#include <saddlebench/matrices/io.hpp>
#include <saddlebench/solvers/kernels/matrix_products.hpp>
#include <saddlebench/solvers/kernels/row_builder.hpp>
#include <saddlebench/solvers/machine/stopwatch.hpp>
#include <saddlebench/solvers/preconditioners/diagonals.hpp>
#include <saddlebench/solvers/structure/field.hpp>
#include <saddlebench/solvers/structure/graph.hpp>
#include <saddlebench/solvers/structure/scaling.hpp>

namespace saddlebench {
namespace {

/// (diag(shift) + D)⁻¹, with each connected block of D that is too large to invert replaced by its diagonal.
SparseMatrix inverse_by_blocks(ConstSpan shift, const SparseMatrix& D) {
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
            for (Index b = 0; b < size; ++b)
                Wt(b, a) = D.coeff(block[a], block[b]) + (a == b ? shift[block[a]] : 0);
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

Setup::Setup(const System& system, double alpha, Options options, InnerMaker make_inner, InnerSolvers earlier,
             std::function<const FieldStructure&()> structure)
    : system_(system),
      alpha_(alpha),
      options_(std::move(options)),
      make_inner_(std::move(make_inner)),
      earlier_(std::move(earlier)),
      structure_(structure ? std::move(structure) : structure_on_demand(system)) {}

const FieldStructure& Setup::structure() {
    return structure_();
}

const SparseMatrix& Setup::auxiliary(std::string_view name) const {
    return required_auxiliary(system_, name);
}

const SparseMatrix& Setup::matrix_option(std::string_view name, AuxiliaryMatrix::Field field) {
    const Stopwatch watch;
    const MatrixFile file = parse_matrix_file(text(options_, name));
    AuxiliaryMatrix given{field, read_matrix(file.path, file.variable)};
    reading_seconds_ += watch.seconds();
    const Index rows = field == AuxiliaryMatrix::Field::first ? system_.n() : system_.m();
    if (given.matrix.rows() != rows || given.matrix.cols() != rows) {
        throw InputError(fmt::format("{0}: {1} must be {2}×{2}, but is {3}×{4}", to_string(file), name, rows,
                                     given.matrix.rows(), given.matrix.cols()));
    }
    return keep(system_.scaling.rows.size() > 0 ? scaled(given, system_) : std::move(given.matrix));
}

InnerSolver& Setup::inner(const Subsystem& subsystem) {
    return inner(subsystem, make_inner_);
}

InnerSolver& Setup::inner(Subsystem subsystem, const InnerMaker& make) {
    const Index n = system_.n();
    const Index m = system_.m();
    const bool on_first = size(subsystem) == n && (n != m || subsystem.M == &A() || subsystem.L == &Bt());
    if (const ConstSpan units = view(system_.scaling.columns); !units.empty() && subsystem.units.empty())
        subsystem.units = on_first ? units.first(n) : size(subsystem) == m ? units.last(m) : ConstSpan();
    if (on_first && subsystem.components.empty()) {
        if (std::ssize(system_.components) == n) subsystem.components = system_.components;
        subsystem.structure = structure_;
    }
    if (!on_first && size(subsystem) == m) subsystem.is_scalar = true;

    if (inner_.size() < earlier_.size()) {
        if (auto solver = std::move(earlier_[inner_.size()]); solver->update(subsystem)) {
            ++updated_;
            return adopt(std::move(solver));
        }
    }
    return adopt(make(subsystem));
}

InnerSolver& Setup::adopt(std::unique_ptr<InnerSolver> solver) {
    if (!solver) throw SolverError("a backend's maker returned no solver");
    return *inner_.emplace_back(std::move(solver));
}

const Weight& Setup::weight(double shift) {
    if (D() == nullptr) return weights_.emplace_back(Weight{.scale = 1 / shift, .R = &C()});
    return weight(std::vector(system_.m(), shift));
}

const Weight& Setup::weight(const std::vector<double>& diagonal) {
    if (std::ssize(diagonal) != system_.m()) throw InputError("a weight needs an entry for each constraint");
    const SparseMatrix& inverse = keep(inverse_by_blocks(diagonal, system_.D));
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
