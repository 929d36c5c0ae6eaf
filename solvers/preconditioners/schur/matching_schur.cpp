#include <saddlebench/solvers/preconditioners/schur/matching_schur.hpp>

#include <cmath>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/solvers/fields/field.hpp>
#include <saddlebench/solvers/kernels/matrix_products.hpp>
#include <saddlebench/solvers/kernels/row_builder.hpp>

namespace saddlebench {
namespace {

/// E, whose entry for a state is ±1 in the user's units. So C E is in the units of the multipliers, and
/// multigrid knows its smooth vector.
SparseMatrix joining(const System& system, const States& states) {
    const ConstSpan units = view(system.scaling.columns);
    return build_rows(system.n(), system.m(), [&](Index j, RowAccumulator& row) {
        const int k = states.constraint_of[j];
        if (k < 0) return;
        const int state = states.of_constraint[k];
        const double unit = units.empty() ? 1 : units[system.n() + k] / units[state];
        const double size = unit * std::sqrt(system.A.coeff(state, state) / system.A.coeff(j, j));
        row.add(k, std::copysign(size, system.Bt.coeff(j, k)));
    });
}

}  // namespace

MatchingSchur::MatchingSchur(Setup& setup) : work_(setup.second_work()) {
    const System& system = setup.system();
    const States& states = setup.structure().states;
    if (!states.exist()) {
        throw SolverError(
            "schur=matching needs an A like a mass matrix, and constraints that are each the differential "
            "equation of one unknown; take another `schur`");
    }
    const SparseMatrix& E = setup.keep(joining(system, states));
    const SparseMatrix& Et = setup.keep(transposed(E));
    // D holds the rows of prescribed multipliers, on which Ŝ is then D·D⁻¹·D.
    forward_ =
        &setup.inner({.name = "C·E", .M = setup.D(), .L = &system.C, .R = &E, .unknowns = Unknowns::second});
    energy_ = &setup.keep(triple_product(Et, system.A, E) + system.D);
    adjoint_ = &setup.inner(
        {.name = "Eᵀ·Bᵀ", .M = setup.D(), .L = &Et, .R = &system.Bt, .unknowns = Unknowns::second});
}

void MatchingSchur::operator()(ConstSpan r, Span z) const {
    forward_->solve(r, z);
    multiply(1, *energy_, z, work_);
    adjoint_->solve(work_, z);
}

}  // namespace saddlebench
