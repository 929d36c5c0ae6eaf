#pragma once

#include <deque>
#include <functional>
#include <memory>
#include <vector>

#include <saddlebench/matrices/options.hpp>
#include <saddlebench/matrices/system.hpp>
#include <saddlebench/solvers/inner_solver.hpp>

namespace saddlebench {

/// A vector seen as its parts of length n and m.
struct Blocks {
    Span first;
    Span second;
};
struct ConstBlocks {
    ConstSpan first;
    ConstSpan second;
};

class Preconditioner {
  public:
    virtual ~Preconditioner() = default;
    /// z = P⁻¹ r. They do not overlap.
    virtual void apply(ConstBlocks r, Blocks z) = 0;
};

/// out = y + a·M·x. `out` may be y.
void multiply_add(double a, const SparseMatrix& M, ConstSpan x, ConstSpan y, Span out);
/// out = a·M·x
void multiply(double a, const SparseMatrix& M, ConstSpan x, Span out);
/// out = a·x. `out` may be x.
void scale(double a, ConstSpan x, Span out);

/// W⁻¹ for W = shift·I + D, and Bᵀ W⁻¹ C as the product `scale`·Bᵀ·`R` of a subsystem.
/// Blocks of D with up to 16 rows are inverted exactly. A larger one stands as its diagonal, and the result
/// then has a note with the code `stand_in`.
struct Weight {
    double scale = 1;
    const SparseMatrix* R = nullptr;
    const SparseMatrix* inverse = nullptr;  ///< null where D = 0, so that W⁻¹ = `scale`·I

    /// out = a·W⁻¹x. They do not overlap.
    void solve(double a, ConstSpan x, Span out) const;
};

/// What a preconditioner is made from. It owns all that it hands out, and outlives the preconditioner.
class Setup {
  public:
    using InnerMaker = std::function<std::unique_ptr<InnerSolver>(const Subsystem&)>;

    using InnerSolvers = std::vector<std::unique_ptr<InnerSolver>>;

    /// `earlier` are the inner solvers of the same preconditioner on other values, which are updated where
    /// they can be. Without `structure`, that is found from `system`.
    Setup(const System& system, double alpha, Options options, InnerMaker make_inner,
          InnerSolvers earlier = {}, std::function<const FieldStructure&()> structure = {});

    [[nodiscard]] const System& system() const { return system_; }
    [[nodiscard]] const SparseMatrix& A() const { return system_.A; }
    [[nodiscard]] const SparseMatrix& Bt() const { return system_.Bt; }
    [[nodiscard]] const SparseMatrix& C() const { return system_.C; }
    /// Null where D = 0.
    [[nodiscard]] const SparseMatrix* D() const { return system_.D.nonZeros() > 0 ? &system_.D : nullptr; }
    [[nodiscard]] double alpha() const { return alpha_; }
    [[nodiscard]] const Options& options() const { return options_; }

    /// For the built-in preconditioners.
    const FieldStructure& structure();
    /// Likewise: of all of K. It may be empty.
    [[nodiscard]] const std::function<const NodeGraph&()>& graph() const { return graph_; }

    /// The auxiliary matrix of this name. Throws an InputError that says how to give it, if the system has
    /// none.
    [[nodiscard]] const SparseMatrix& auxiliary(std::string_view name) const;
    /// The m×m or n×n matrix in the file that an option names, in the units of the system. Reading it is not
    /// set-up time.
    const SparseMatrix& matrix_option(std::string_view name, AuxiliaryMatrix::Field field);

    /// A solver for the subsystem, from whichever backend the user chose.
    InnerSolver& inner(const Subsystem& subsystem);
    /// The same from a maker of the preconditioner's own.
    InnerSolver& inner(Subsystem subsystem, const InnerMaker& make);
    /// Takes over a solver made some other way, so that the record counts its work.
    InnerSolver& adopt(std::unique_ptr<InnerSolver> solver);
    const Weight& weight(double shift);
    /// The same for W = diag(`diagonal`) + D.
    const Weight& weight(const std::vector<double>& diagonal);
    /// Scratch vectors of length n and m.
    Span first_work();
    Span second_work();
    /// Keeps a matrix alive for a subsystem that points to it.
    const SparseMatrix& keep(SparseMatrix matrix);
    /// Tells the user, in each result, of a choice that the preconditioner has made.
    void note(std::string text, NoteCode code = NoteCode::other) {
        notes_.emplace_back(code, std::move(text));
    }
    /// For the built-in preconditioners: whether the user's backend takes a subsystem of `Unknowns::both`.
    [[nodiscard]] bool can_solve_both_blocks() const { return can_solve_both_blocks_; }

    [[nodiscard]] const std::vector<std::unique_ptr<InnerSolver>>& inner_solvers() const { return inner_; }

  private:
    friend class Method;
    friend class NativeEngine;
    friend class FormulaPreconditioner;

    const System& system_;
    double alpha_;
    Options options_;
    InnerMaker make_inner_;
    std::deque<SparseMatrix> matrices_;
    std::deque<Vector> vectors_;
    std::deque<Weight> weights_;
    InnerSolvers inner_;
    InnerSolvers earlier_;
    std::function<const FieldStructure&()> structure_;
    std::function<const NodeGraph&()> graph_;
    std::vector<std::pair<NoteCode, std::string>> notes_;
    std::vector<std::pair<std::string, Unknowns>> subsystems_;  ///< of each inner solver
    bool can_solve_both_blocks_ = false;
    bool has_complex_arithmetic_ = false;
    std::function<bool(Unknowns)> takes_an_operator_;
    Derivation derivation_;
    int updated_ = 0;
    double reading_seconds_ = 0;
};

}  // namespace saddlebench
