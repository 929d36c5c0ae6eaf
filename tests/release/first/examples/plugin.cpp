#include <saddlebench/solvers/preconditioner.hpp>
#include <saddlebench/solvers/registry.hpp>

using namespace saddlebench;

/// A preconditioner: P = [A, Bᵀ; 0, αI].
class Upper : public Preconditioner {
  public:
    explicit Upper(Setup& setup)
        : setup_(setup), A_(setup.inner({.name = "A", .M = &setup.A()})), t_(setup.first_work()) {}

    void apply(ConstBlocks r, Blocks z) override {
        scale(1 / setup_.alpha(), r.second, z.second);         // z₂ = r₂/α
        multiply_add(-1, setup_.Bt(), z.second, r.first, t_);  // t  = r₁ - Bᵀz₂
        A_.solve(t_, z.first);                                 // z₁ = A⁻¹ t
    }

  private:
    const Setup& setup_;
    InnerSolver& A_;
    Span t_;
};

/// A backend: a fixed number of Gauss-Seidel sweeps from zero.
class GaussSeidel : public InnerSolver {
  public:
    GaussSeidel(const Subsystem& subsystem, const Options& options)
        : S_(assemble(subsystem)), sweeps_(static_cast<int>(number(options, "sweeps"))) {}

    void solve(ConstSpan rhs, Span solution) override {
        const Eigen::Map<const Vector> b(rhs.data(), S_.rows());
        Eigen::Map<Vector> x(solution.data(), S_.rows());
        x.setZero();
        for (int sweep = 0; sweep < sweeps_; ++sweep) {
            for (Index i = 0; i < x.size(); ++i) x[i] += (b[i] - S_.row(i).dot(x)) / S_.coeff(i, i);
        }
        count(sweeps_, /*capped=*/false);
    }
    [[nodiscard]] std::string name() const override { return "gauss-seidel"; }

  private:
    SparseMatrix S_;
    int sweeps_;
};

extern "C" void saddlebench_register(Registry& registry) {
    registry.add(PreconditionerEntry{"upper", "block triangular, [A, Bᵀ; 0, αI]", make<Upper>});
    registry.add(BackendEntry{
        .name = "gauss-seidel",
        .description = "Gauss-Seidel sweeps",
        .make = [](const auto& S, const auto& options) { return std::make_unique<GaussSeidel>(S, options); },
        .options = {{"sweeps", OptionSpec::Kind::integer, "sweeps in each solve", 10.0}},
    });
}
