#include <saddlebench/matrices/make_system.hpp>
#include <saddlebench/solvers/outer_solver.hpp>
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

/// A generator: Darcy flow u/κ + p' = 0, u' = 0 along a line, from p = 1 at one end to p = 0 at the other.
System darcy_line(const Options& options) {
    const auto cells = static_cast<Index>(number(options, "intervals"));
    const double h = 1.0 / static_cast<double>(cells);
    const double permeability = number(options, "permeability");
    SparseMatrix A(cells + 1, cells + 1);  // a flux at each end of a cell
    SparseMatrix B(cells, cells + 1);      // a pressure in each cell
    SparseMatrix Mp(cells, cells);
    for (Index k = 0; k < cells; ++k) {
        for (const Index end : {k, k + 1}) A.coeffRef(end, end) += h / (2 * permeability);
        B.insert(k, k) = 1;
        B.insert(k, k + 1) = -1;
        Mp.insert(k, k) = h;
    }
    System system = make_system(A, B, B);
    set_auxiliary(system, "Mp", Mp);
    set_rhs(system, Vector::Unit(system.size(), 0));

    Vector exact(system.size());  // where it is known, the records show the error
    exact << Vector::Constant(cells + 1, permeability), Vector::LinSpaced(cells, 1 - h / 2, h / 2);
    system.solution = exact;
    return system;
}

/// An outer method: generalised conjugate residuals, which lets P change from step to step.
class Gcr : public OuterSolver {
  public:
    explicit Gcr(const OuterSetup& setup) : setup_(setup) {}

    Outcome solve(ConstSpan rhs, Span solution, Stopping stopping, const Monitor& monitor) override {
        const Eigen::Map<const Vector> f(rhs.data(), setup_.size);
        Eigen::Map<Vector> x(solution.data(), setup_.size);
        x.setZero();
        Vector r = f;
        std::vector<std::pair<Vector, Vector>> directions;  // z and K z, with the K z orthonormal
        for (int step = 1;; ++step) {
            Vector z(f.size());
            Vector Kz(f.size());
            setup_.preconditioner(view(r), view(z));
            setup_.K(view(z), view(Kz));
            for (const auto& [earlier_z, earlier_Kz] : directions) {
                z -= Kz.dot(earlier_Kz) * earlier_z;
                Kz -= Kz.dot(earlier_Kz) * earlier_Kz;
            }
            if (!(Kz.norm() > 0)) return {Status::breakdown, step - 1, r.norm() / f.norm(), "K z is zero"};
            const auto& [new_z, new_Kz] = directions.emplace_back(z / Kz.norm(), Kz / Kz.norm());
            x += r.dot(new_Kz) * new_z;
            r -= r.dot(new_Kz) * new_Kz;

            const double residual = r.norm() / f.norm();
            const bool go_on = monitor(residual, [&](Span out) { scale(1, solution, out); });
            if (residual <= stopping.tolerance) return {Status::converged, step, residual};
            if (!go_on) return {Status::stopped, step, residual};
            if (step == stopping.max_iterations) return {Status::max_iterations, step, residual};
        }
    }

  private:
    const OuterSetup& setup_;
};

extern "C" void saddlebench_register(Registry& registry) {
    registry.add(PreconditionerEntry{"upper", "block triangular, [A, Bᵀ; 0, αI]", make<Upper>});
    registry.add(BackendEntry{
        .name = "gauss-seidel",
        .description = "Gauss-Seidel sweeps",
        .make = [](const auto& S, const auto& options) { return std::make_unique<GaussSeidel>(S, options); },
        .options = {{"sweeps", OptionSpec::Kind::integer, "sweeps in each solve", 10.0}},
    });
    registry.add(GeneratorEntry{
        .name = "darcy-line",
        .description = "Darcy flow along a line",
        .make = darcy_line,
        .options = {{"intervals", OptionSpec::Kind::integer, "cells of the mesh", 16.0},
                    {"permeability", OptionSpec::Kind::number, "over the viscosity", 1.0}},
        .has_rhs = true,
    });
    registry.add(OuterMethodEntry{"gcr", "generalised conjugate residuals",
                                  [](const OuterSetup& setup) { return std::make_unique<Gcr>(setup); }});
}
