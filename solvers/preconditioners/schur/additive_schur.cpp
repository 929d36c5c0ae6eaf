#include <saddlebench/solvers/preconditioners/schur/additive_schur.hpp>

#include <saddlebench/solvers/fields/field.hpp>
#include <saddlebench/solvers/kernels/matrix_products.hpp>
#include <saddlebench/solvers/kernels/row_builder.hpp>
#include <saddlebench/solvers/kernels/vector_ops.hpp>
#include <saddlebench/solvers/structure/sampling.hpp>

namespace saddlebench {
namespace {

/// diag(A)⁻¹·(A - Aᵀ)/2, on the entries that A has.
SparseMatrix divided_skew_part(const SparseMatrix& A, const std::vector<double>& diagonal) {
    const auto fill = [&](Index i, RowAccumulator& row) {
        for_each_entry(A, i, [&](int j, double value) {
            // The column of a prescribed unknown is no convection.
            if (A.outerIndexPtr()[j + 1] - A.outerIndexPtr()[j] > 1)
                row.add(j, (value - A.coeff(j, i)) / (2 * diagonal[i]));
        });
    };
    return build_rows(A.rows(), A.rows(), fill, 4 * A.nonZeros());
}

/// The diagonal matrix that A equals on the smooth force m = |Bᵀ|·1, which is m/A⁻¹m. It is at most diag(A).
std::vector<double> resistance(const System& system, InnerSolver& A, const std::vector<double>& diagonal) {
    const Index n = system.n();
    const ConstSpan units = view(system.scaling.columns);
    const Buffer<double> force(n);
    for_each_row(rows_of(system.Bt), [&](Index i) {
        force[i] = 0;
        for_each_entry(system.Bt, i, [&](int k, double b) {
            force[i] += std::abs(b) / (units.empty() ? 1 : units[n + k]);
        });
    });
    std::vector<double> found(n);
    A.solve(force, found);
    for_each_row(n, [&](Index i) {
        const double ratio = force[i] / found[i];
        found[i] = ratio > 0 && ratio < diagonal[i] ? ratio : diagonal[i];
    });
    return found;
}

/// The usual aᵢᵢ over the resistance is the square of the cells across the flow, times a constant. This is
/// its share of the square of the cells along a cube with as many nodes. It is 0.1 or more for a box.
double bulkiness(const FieldStructure& field, const std::vector<double>& diagonal,
                 const std::vector<double>& resistances) {
    const auto squared_cells = [&](Index i) {
        return resistances[i] < diagonal[i] ? std::optional(diagonal[i] / resistances[i]) : std::nullopt;
    };
    return quantile(sampled_values(std::ssize(diagonal), squared_cells), 0.5) /
           std::pow(field.nodes_across(), 2);
}

/// Below this the term in L saves more steps than it costs. A pipe of 31 bores has 0.03.
constexpr double slender = 0.05;

}  // namespace

AdditiveSchur::AdditiveSchur(Setup& setup, InnerSolver& A, const std::vector<double>& of_A)
    : W_(setup.system(), A, of_A) {
    const System& system = setup.system();
    const FieldStructure& field = setup.structure();
    const bool convects = field.is_convective();
    std::vector<double> diagonal = of_A;
    if (field.character.kind != Character::Kind::diffusion) {
        epsilon_ = 1;
    } else if (convects) {
        // diag(A)⁻¹ is far less than A⁻¹ on smooth vectors, so L falls short of C A⁻¹Bᵀ.
        constexpr double shortfall = 2.5;
        epsilon_ = shortfall * field.character.reaction;
    } else {
        diagonal = resistance(system, A, of_A);
        if (bulkiness(field, of_A, diagonal) > slender) return;
        epsilon_ = 1;
    }
    const SparseMatrix& gradient = setup.keep(divided_rows(system.Bt, diagonal));
    L_ = &setup.inner({.name = "C·diag(A)⁻¹·Bᵀ",
                       .M = setup.D(),
                       .L = &system.C,
                       .R = &gradient,
                       .unknowns = Unknowns::second});
    if (convects) M_ = &setup.keep(triple_product(system.C, divided_skew_part(system.A, diagonal), gradient));
    work_ = setup.second_work();
}

void AdditiveSchur::operator()(ConstSpan r, Span z) const {
    if (L_ == nullptr) return W_.solve(r, z);
    scale(epsilon_, r, work_);
    if (M_ != nullptr) {
        L_->solve(r, z);
        multiply_add(1, *M_, z, work_, work_);
    }
    L_->solve(work_, z);
    W_.solve(r, work_);
    combine(1, z, 1, work_, z);
}

}  // namespace saddlebench
