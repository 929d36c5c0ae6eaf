#include <saddlebench/solvers/krylov/fgmres.hpp>

#include <cmath>

#include <saddlebench/solvers/kernels/vector_ops.hpp>
#include <saddlebench/solvers/krylov/complex_arnoldi.hpp>
#include <saddlebench/solvers/krylov/restarts.hpp>
#include <saddlebench/solvers/registry.hpp>

namespace saddlebench {

OptionSpec trusted_residual_option() {
    return {.name = "residual",
            .kind = OptionSpec::Kind::choice,
            .description =
                "which must meet the tolerance: the recomputed one, unless told to trust the recurrence",
            .choices = {"recomputed", "recurrence"}};
}

Trusted trusted_residual(const Options& options) {
    const auto given = options.find("residual");
    return given != options.end() && given->second == OptionValue("recurrence") ? Trusted::recurrence
                                                                                : Trusted::recomputed;
}

Fgmres::Fgmres(Index size, LinearMap K, LinearMap preconditioner, int restart, PreconditionedOn side,
               Trusted trusted, const ImaginaryUnit* i)
    : K_(std::move(K)), restart_(restart), trusted_(trusted), Z_(size), r_(size), candidate_(size) {
    (side == PreconditionedOn::left ? left_ : right_) = std::move(preconditioner);
    if (i == nullptr) arnoldi_ = std::make_unique<Arnoldi>(size);
    if (i != nullptr) arnoldi_ = std::make_unique<ComplexArnoldi>(*i, right_ != nullptr);
    if (left_) product_ = Buffer<double>(size);
}

Outcome Fgmres::solve(ConstSpan f, Span x, Stopping stopping, const Monitor& monitor) {
    set_zero(x);
    if (left_) left_(f, r_);
    const ConstSpan first_residual = left_ ? ConstSpan(r_) : f;
    const double f_norm = norm(first_residual);
    if (left_ && !std::isnormal(f_norm))
        return {Status::breakdown, 0, 1, "the preconditioner returned zero, NaN or Inf"};
    if (f_norm == 0) return {};
    if (!std::isfinite(f_norm)) return {Status::breakdown, 0, 1, "the right-hand side is not finite"};

    int iterations = 0;
    double r_norm = f_norm;
    for (ConstSpan r = first_residual;; r = r_) {
        arnoldi_->start(r, r_norm);
        const CycleEnd end = run_cycle(f_norm, x, stopping, monitor, iterations);
        const double before = std::exchange(r_norm, improve(f, x, r_norm));

        const auto stop = [&](Status status, const char* cause = "") {
            return Outcome{status, iterations, r_norm / f_norm, cause};
        };
        const bool is_trusted = trusted_ == Trusted::recurrence && end == CycleEnd::estimate_met;
        if (r_norm <= stopping.tolerance * f_norm || is_trusted) return stop(Status::converged);
        if (end == CycleEnd::not_finite)
            return stop(Status::breakdown, "the preconditioner returned NaN or Inf");
        if (end == CycleEnd::interrupted) return stop(Status::stopped);
        if (iterations >= stopping.max_iterations) return stop(Status::max_iterations);
        // A restart that found nothing would repeat itself. One that rounding forced must earn the next.
        if (r_norm >= (end == CycleEnd::full ? before : least_gain_of_a_restart * before)) {
            if (end == CycleEnd::estimate_met) {
                return stop(Status::breakdown, "rounding errors keep the residual above the tolerance");
            }
            return stop(Status::breakdown,
                        end == CycleEnd::closed
                            ? "the matrix or the preconditioner is singular to working precision"
                            : "a whole restart cycle did not reduce the residual");
        }
        arnoldi_->drop();
    }
}

void Fgmres::keep_space() {
    if (right_ && restart_ == 0) arnoldi_->keep();
}

Fgmres::CycleEnd Fgmres::run_cycle(double f_norm, ConstSpan x, Stopping stopping, const Monitor& monitor,
                                   int& iterations) {
    while (iterations < stopping.max_iterations && (restart_ == 0 || arnoldi_->steps() < restart_)) {
        const int j = arnoldi_->steps();
        if (!arnoldi_->reserve_step() || (right_ && !Z_.grow_to(j + 1))) {
            memory_restart_ = restart_ = j;
            break;
        }
        if (left_ || right_) arnoldi_->normalise();
        if (right_) right_(arnoldi_->newest(), Z_[j]);  // zⱼ = P⁻¹vⱼ
        K_(right_ ? Z_[j] : arnoldi_->newest(), left_ ? Span(product_) : arnoldi_->next());  // w = K zⱼ
        if (left_) left_(product_, arnoldi_->next());  // or w = P⁻¹K vⱼ
        const KrylovSpace::Step step = arnoldi_->extend();
        ++iterations;

        const double estimate = arnoldi_->residual_norm() / f_norm;
        const bool go_on = !monitor || monitor(estimate, [&](Span out) { form(x, arnoldi_->steps(), out); });
        if (step == KrylovSpace::Step::not_finite) return CycleEnd::not_finite;
        if (!go_on) return CycleEnd::interrupted;
        if (estimate <= stopping.tolerance) return CycleEnd::estimate_met;
        if (step != KrylovSpace::Step::extended) return CycleEnd::closed;
    }
    return CycleEnd::full;
}

double Fgmres::form(ConstSpan x, int steps, Span out) {
    if (steps == 0) return combine(1, x, 0, x, out);
    return arnoldi_->add_minimiser(right_ ? &Z_ : nullptr, steps, x, out);
}

/// x += Z y where that lowers ‖f - K x‖, which is returned. Near a singular H the last columns of Z
/// can ruin x, so fewer are tried before giving up.
double Fgmres::improve(ConstSpan f, Span x, double r_norm) {
    for (int steps = arnoldi_->steps(); steps > 0; steps /= 2) {
        const double xx = form(x, steps, candidate_);
        const double candidate_norm = recompute_residual(f, candidate_);
        if (std::isfinite(xx) && candidate_norm < r_norm) {
            copy(candidate_, x);
            return candidate_norm;
        }
    }
    return r_norm;
}

double Fgmres::recompute_residual(ConstSpan f, ConstSpan x) {
    const Span r = left_ ? product_ : r_;
    K_(x, r);
    const double squares = combine(1, f, -1, r, r);  // r = f - K x
    if (!left_) return std::sqrt(squares);
    left_(r, r_);
    return norm(r_);
}

std::vector<std::string> Fgmres::notes() const {
    return memory_restart_notes(left_ ? "GMRES" : "FGMRES", memory_restart_);
}

std::vector<std::string> memory_restart_notes(const std::string& method, int steps) {
    if (steps == 0) return {};
    return {method + " restarts every " + std::to_string(steps) + " steps: memory allows no longer basis"};
}

namespace {

std::unique_ptr<OuterSolver> gmres_on(PreconditionedOn side, const OuterSetup& setup) {
    return std::make_unique<Fgmres>(
        setup.size, setup.K, setup.has_preconditioner ? setup.preconditioner : LinearMap(), setup.restart,
        side, trusted_residual(setup.options), setup.imaginary_unit);
}

}  // namespace

OuterMethodEntry fgmres_method() {
    return {.name = "fgmres",
            .description = "flexible GMRES, preconditioned on the right",
            .make = [](const OuterSetup& setup) { return gmres_on(PreconditionedOn::right, setup); },
            .title = "FGMRES",
            .has_complex_arithmetic = true};
}

OuterMethodEntry gmres_method() {
    const auto make = [](const OuterSetup& setup) {
        const bool left = text(setup.options, "side") == "left";
        return gmres_on(left ? PreconditionedOn::left : PreconditionedOn::right, setup);
    };
    return {.name = "gmres",
            .description = "GMRES, preconditioned on either side",
            .make = make,
            .options = {{"side",
                         OptionSpec::Kind::choice,
                         "on the right it is fgmres; on the left it stops on the preconditioned residual, as "
                         "MATLAB's does",
                         "right",
                         {"right", "left"}},
                        trusted_residual_option()},
            .title = "GMRES",
            .gives_way = true,
            .has_complex_arithmetic = true};
}

}  // namespace saddlebench
