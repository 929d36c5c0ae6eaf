// The classical block preconditioners, with Ŝ in place of the Schur complement D + CA⁻¹Bᵀ.

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/solvers/kernels/row_builder.hpp>
#include <saddlebench/solvers/preconditioner.hpp>
#include <saddlebench/solvers/registry.hpp>

namespace saddlebench {
namespace {

/// diag(A)⁻¹Bᵀ
SparseMatrix jacobi_times_gradient(const System& system) {
    const Vector diagonal = system.A.diagonal();
    if ((diagonal.array() == 0).any()) {
        throw SolverError(
            "A has a zero on its diagonal, so C·diag(A)⁻¹·Bᵀ does not exist; give schur_matrix");
    }
    return build_rows(system.n(), system.m(), [&](Index i, RowAccumulator& row) {
        for_each_entry(system.Bt, i, [&](int j, double value) { row.add(j, value / diagonal[i]); });
    });
}

/// z = Ŝ⁻¹r, for the Ŝ that the options ask for.
class SchurSolve {
  public:
    explicit SchurSolve(Setup& setup) {
        const System& system = setup.system();
        const std::string& kind = text(setup.options(), "schur");
        if (setup.options().contains("schur_matrix")) {
            const auto& S = setup.matrix_option("schur_matrix", AuxiliaryMatrix::Field::second);
            solver_ = &setup.inner({.name = "the given Schur complement", .M = &S});
        } else if (kind == "mass") {
            solver_ = &setup.inner({.name = "Mp", .M = &setup.auxiliary("Mp")});
        } else if (kind == "full") {
            const auto& R = setup.keep(jacobi_times_gradient(system));
            solver_ = &setup.inner({.name = "C·diag(A)⁻¹·Bᵀ", .M = setup.D(), .L = &system.C, .R = &R});
        } else {
            const SparseMatrix R = jacobi_times_gradient(system);
            inverse_diagonal_ = build_rows(system.m(), system.m(), [&](Index i, RowAccumulator& row) {
                double entry = system.D.coeff(i, i);
                for_each_entry(system.C, i, [&](int k, double value) { entry += value * R.coeff(k, i); });
                row.add(static_cast<int>(i), entry == 0 ? 1 : 1 / entry);
            });
        }
    }

    void operator()(ConstSpan r, Span z) const {
        if (solver_ != nullptr) return solver_->solve(r, z);
        multiply(1, inverse_diagonal_, r, z);
    }

  private:
    InnerSolver* solver_ = nullptr;
    SparseMatrix inverse_diagonal_;
};

/// P = [A, 0; 0, Ŝ]
class BlockDiagonal : public Preconditioner {
  public:
    explicit BlockDiagonal(Setup& setup) : A_(setup.inner({.name = "A", .M = &setup.A()})), schur_(setup) {}

    void apply(ConstBlocks r, Blocks z) override {
        A_.solve(r.first, z.first);
        schur_(r.second, z.second);
    }

  private:
    InnerSolver& A_;
    SchurSolve schur_;
};

/// P = [A, Bᵀ; 0, Ŝ]
class BlockTriangular : public Preconditioner {
  public:
    explicit BlockTriangular(Setup& setup)
        : Bt_(setup.Bt()),
          A_(setup.inner({.name = "A", .M = &setup.A()})),
          schur_(setup),
          t_(setup.first_work()) {}

    void apply(ConstBlocks r, Blocks z) override {
        schur_(r.second, z.second);                    // z₂ = Ŝ⁻¹r₂
        multiply_add(-1, Bt_, z.second, r.first, t_);  // t  = r₁ - Bᵀz₂
        A_.solve(t_, z.first);                         // z₁ = A⁻¹t
    }

  private:
    const SparseMatrix& Bt_;
    InnerSolver& A_;
    SchurSolve schur_;
    Span t_;
};

std::vector<OptionSpec> schur_options() {
    return {{"schur",
             OptionSpec::Kind::choice,
             "Ŝ is the diagonal of D + C·diag(A)⁻¹·Bᵀ, all of it, or the auxiliary matrix Mp",
             "diagonal",
             {"diagonal", "full", "mass"}},
            {"schur_matrix", OptionSpec::Kind::file, "a file with Ŝ itself"}};
}

}  // namespace

PreconditionerEntry block_diagonal() {
    return {"block-diagonal", "[A, 0; 0, Ŝ], with Ŝ ≈ CA⁻¹Bᵀ", make<BlockDiagonal>, schur_options(), false};
}

PreconditionerEntry block_triangular() {
    return {"block-triangular", "[A, Bᵀ; 0, Ŝ], with Ŝ ≈ CA⁻¹Bᵀ", make<BlockTriangular>, schur_options(),
            false};
}

}  // namespace saddlebench
