// The classical block preconditioners, with Ŝ in place of the Schur complement D + CA⁻¹Bᵀ.

#include <optional>

#include <saddlebench/solvers/kernels/row_builder.hpp>
#include <saddlebench/solvers/preconditioners/block_triangular.hpp>
#include <saddlebench/solvers/preconditioners/diagonals.hpp>
#include <saddlebench/solvers/preconditioners/schur/additive_schur.hpp>
#include <saddlebench/solvers/preconditioners/schur/matching_schur.hpp>
#include <saddlebench/solvers/preconditioners/schur/summed_schur.hpp>

namespace saddlebench {
namespace {

/// z = Ŝ⁻¹r, for the Ŝ that the options ask for.
class SchurSolve {
  public:
    SchurSolve(Setup& setup, InnerSolver& A) {
        const System& system = setup.system();
        const std::string& kind = text(setup.options(), "schur");
        if (setup.options().contains("schur_matrix")) {
            const auto& S = setup.matrix_option("schur_matrix", AuxiliaryMatrix::Field::second);
            solver_ =
                &setup.inner({.name = "the given Schur complement", .M = &S, .unknowns = Unknowns::second});
        } else if (kind == "mass") {
            solver_ = &setup.inner({.name = "Mp", .M = &setup.auxiliary("Mp"), .unknowns = Unknowns::second});
        } else if (kind == "additive") {
            additive_.emplace(setup, A, invertible_diagonal(system.A, remedy));
        } else if (kind == "matching") {
            matching_.emplace(setup);
        } else if (kind == "summed") {
            solver_ = &summed_schur(setup, A, invertible_diagonal(system.A, remedy));
        } else if (kind == "full") {
            const auto& R = setup.keep(divided_rows(system.Bt, invertible_diagonal(system.A, remedy)));
            solver_ = &setup.inner({.name = "C·diag(A)⁻¹·Bᵀ",
                                    .M = setup.D(),
                                    .L = &system.C,
                                    .R = &R,
                                    .unknowns = Unknowns::second});
        } else {
            inverse_diagonal_ = kind == "diagonal"
                                    ? schur_diagonal(system, invertible_diagonal(system.A, remedy))
                                    : auxiliary_diagonal(system, "Mp");
            for (double& entry : inverse_diagonal_) entry = 1 / entry;
        }
    }

    void operator()(ConstSpan r, Span z) const {
        if (additive_) return (*additive_)(r, z);
        if (matching_) return (*matching_)(r, z);
        if (solver_ != nullptr) return solver_->solve(r, z);
        for_each_row(std::ssize(r), [&](Index i) { z[i] = inverse_diagonal_[i] * r[i]; });
    }

  private:
    static constexpr const char* remedy = "give schur_matrix";

    std::optional<AdditiveSchur> additive_;
    std::optional<MatchingSchur> matching_;
    InnerSolver* solver_ = nullptr;
    std::vector<double> inverse_diagonal_;
};

/// P = [A, 0; 0, Ŝ]
class BlockDiagonal : public Preconditioner {
  public:
    explicit BlockDiagonal(Setup& setup)
        : A_(setup.inner({.name = "A", .M = &setup.A(), .unknowns = Unknowns::first})), schur_(setup, A_) {}

    void apply(ConstBlocks r, Blocks z) override {
        A_.solve(r.first, z.first);
        schur_(r.second, z.second);
    }

  private:
    InnerSolver& A_;
    SchurSolve schur_;
};

std::vector<OptionSpec> schur_options() {
    return {{"schur",
             OptionSpec::Kind::choice,
             "Ŝ is the diagonal of D + C·diag(A)⁻¹·Bᵀ, all of it, the auxiliary matrix Mp, Mp's diagonal, "
             "has an inverse with a term for each of diffusion, a time step and convection, "
             "is that of optimal control, or is a sum over a diffusion and a mass matrix in A",
             "diagonal",
             {"diagonal", "full", "mass", "mass-diagonal", "additive", "matching", "summed"}},
            {"schur_matrix", OptionSpec::Kind::file, "a file with Ŝ itself"}};
}

}  // namespace

PreconditionerEntry block_diagonal() {
    return {.name = "block-diagonal",
            .description = "[A, 0; 0, Ŝ], with Ŝ ≈ CA⁻¹Bᵀ",
            .make = make<BlockDiagonal>,
            .options = schur_options(),
            .uses_alpha = false,
            .title = "Block diagonal",
            .stationary_step = 1};
}

PreconditionerEntry block_triangular() {
    return {.name = "block-triangular",
            .description = "[A, Bᵀ; 0, Ŝ], with Ŝ ≈ CA⁻¹Bᵀ",
            .make = make<BlockTriangular<SchurSolve>>,
            .options = schur_options(),
            .uses_alpha = false,
            .title = "Block triangular",
            .stationary_step = 1};
}

}  // namespace saddlebench
