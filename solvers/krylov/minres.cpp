// Preconditioned MINRES: Paige and Saunders, "Solution of sparse indefinite systems of linear equations"
// (1975).
//
// It works on the symmetric J·K, where J negates the constraint rows, and minimises the residual in the norm
// of P⁻¹. It can stop on that norm, as IFISS does, or on the 2-norm, for which it carries the residual along.

#include <cmath>

#include <saddlebench/matrices/system.hpp>
#include <saddlebench/solvers/kernels/machine/memory.hpp>
#include <saddlebench/solvers/kernels/machine/team.hpp>
#include <saddlebench/solvers/kernels/vector_ops.hpp>
#include <saddlebench/solvers/krylov/fgmres.hpp>
#include <saddlebench/solvers/krylov/restarts.hpp>
#include <saddlebench/solvers/krylov/symmetry.hpp>
#include <saddlebench/solvers/registry.hpp>

namespace saddlebench {
namespace {

class Minres : public OuterSolver {
  public:
    explicit Minres(const OuterSetup& setup)
        : setup_(setup),
          stops_in_its_own_norm_(setup.options.contains("norm") && text(setup.options, "norm") != "2") {
        require_symmetry(setup, "minres");
        for (Buffer<double>* vector : {&x_, &r_, &q_, &v_, &v_old_, &z_, &w_, &w_old_})
            *vector = Buffer<double>(setup.size);
    }

    /// Only a recomputed residual counts. If that is larger than the recurrence's, it starts again from
    /// there.
    Outcome solve(ConstSpan f, Span x, Stopping stopping, const Monitor& monitor) override {
        set_zero(x);
        set_zero(x_);
        copy(f, r_);
        negate_constraints(r_);
        const double f_norm = stops_in_its_own_norm_ ? preconditioned_norm() : norm(f);
        Outcome outcome{.residual = 1};
        while (true) {
            iterate(f_norm, stopping, monitor, outcome);
            const bool is_trusted = outcome.status == Status::converged &&
                                    trusted_residual(setup_.options) == Trusted::recurrence;
            setup_.K(x_, r_);
            const double squares = combine(1, f, -1, r_, r_);  // r = f - K x
            negate_constraints(r_);
            const double residual =
                (stops_in_its_own_norm_ ? preconditioned_norm() : std::sqrt(squares)) / f_norm;
            const bool gained = residual < least_gain_of_a_restart * outcome.residual;
            if (residual < outcome.residual) {
                outcome.residual = residual;
                copy(x_, x);
            }
            if (residual <= stopping.tolerance || is_trusted)
                return {Status::converged, outcome.iterations, residual};
            if (outcome.status != Status::converged) return outcome;
            if (!gained) {
                return {Status::breakdown, outcome.iterations, outcome.residual,
                        "rounding errors keep the residual above the tolerance"};
            }
        }
    }

    [[nodiscard]] bool negates_the_constraints() const override { return true; }
    [[nodiscard]] bool preconditions_its_residual() const override { return stops_in_its_own_norm_; }

  private:
    struct Rotation {
        double c = 1;
        double s = 0;
    };

    void negate_constraints(Span y) const { scale(-1, y.last(setup_.system.m()), y.last(setup_.system.m())); }

    /// √(rᵀP⁻¹r)
    double preconditioned_norm() {
        setup_.preconditioner(r_, z_);
        return std::sqrt(std::abs(dot(r_, z_)));
    }

    /// Improves x, whose residual is r. Leaves the status at `converged` where the recurrence has ended.
    void iterate(double f_norm, Stopping stopping, const Monitor& monitor, Outcome& outcome) {
        const auto end = [&](Status status, const char* cause = "") {
            outcome.status = status;
            outcome.cause = cause;
        };
        for (const Span vector : {Span(v_old_), Span(w_), Span(w_old_)}) set_zero(vector);
        copy(r_, v_);
        setup_.preconditioner(v_, z_);
        double gamma = std::sqrt(dot(v_, z_));  // the Lanczos vectors are v/γ, and z = P⁻¹v
        double gamma_old = 1;
        double eta = gamma;  // ± the residual in the norm of P⁻¹
        Rotation last, before_last;
        while (outcome.iterations < stopping.max_iterations) {
            setup_.K(z_, q_);
            negate_constraints(q_);  // q = J K z
            const double delta = dot(q_, z_) / (gamma * gamma);
            for_each_row(setup_.size, [&, a = 1 / gamma, b = delta / gamma, c = gamma / gamma_old](Index i) {
                v_old_[i] = a * q_[i] - b * v_[i] - c * v_old_[i];
            });
            std::swap(v_, v_old_);
            setup_.preconditioner(v_, q_);
            const double gamma_next = std::sqrt(dot(v_, q_));
            if (std::isnan(gamma_next))
                return end(Status::breakdown, "the preconditioner is not positive definite");

            // The new column (γ, δ, γ_next) of the tridiagonal matrix, after the rotations.
            const double unrotated = last.c * delta - before_last.c * last.s * gamma;
            const double diagonal = std::hypot(unrotated, gamma_next);
            const double above = last.s * delta + before_last.c * last.c * gamma;
            const double two_above = before_last.s * gamma;
            if (!std::isnormal(diagonal))
                return end(Status::breakdown, "the matrix is singular to working precision");
            before_last = std::exchange(last, {unrotated / diagonal, gamma_next / diagonal});

            const double step = last.c * eta;
            for_each_row(setup_.size, [&, a = 1 / (gamma * diagonal), b = above / diagonal,
                                       c = two_above / diagonal](Index i) {
                w_old_[i] = a * z_[i] - b * w_[i] - c * w_old_[i];
                x_[i] += step * w_old_[i];
            });
            std::swap(w_, w_old_);
            std::swap(z_, q_);
            eta *= -last.s;
            const double residual =
                (stops_in_its_own_norm_ ? std::abs(eta)
                                        : std::sqrt(combine(last.s * last.s, r_, -step / diagonal, v_, r_))) /
                f_norm;
            gamma_old = std::exchange(gamma, gamma_next);

            ++outcome.iterations;
            if (!monitor(residual, [&](Span out) { copy(x_, out); })) return end(Status::stopped);
            if (residual <= stopping.tolerance || gamma == 0) return;
        }
        end(Status::max_iterations);
    }

    const OuterSetup& setup_;
    bool stops_in_its_own_norm_;
    Buffer<double> x_, r_, q_, v_, v_old_, z_, w_, w_old_;
};

}  // namespace

OuterMethodEntry minres_method() {
    return {.name = "minres",
            .description = "MINRES, for a symmetric system with a symmetric positive definite preconditioner",
            .make = [](const OuterSetup& setup) { return std::make_unique<Minres>(setup); },
            .options = {{.name = "norm",
                         .kind = OptionSpec::Kind::choice,
                         .description = "of the residual that must meet the tolerance: the 2-norm, unless "
                                        "told to take that of P⁻¹",
                         .choices = {"2", "preconditioned"}},
                        trusted_residual_option()},
            .title = "MINRES",
            .splitting = "block-diagonal",
            .keeps_basis = false,
            .needs_symmetry = true};
}

}  // namespace saddlebench
