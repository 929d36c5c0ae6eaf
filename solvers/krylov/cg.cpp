#include <saddlebench/solvers/krylov/cg.hpp>

#include <cmath>

#include <saddlebench/solvers/kernels/vector_ops.hpp>

namespace saddlebench {

ConjugateGradient::ConjugateGradient(Index size, Product S, LinearMap preconditioner)
    : S_(std::move(S)),
      preconditioner_(std::move(preconditioner)),
      r_(size),
      p_(size),
      q_(size),
      spare_x_(size) {}

Outcome ConjugateGradient::solve(ConstSpan b, Span x, Stopping stopping, CappedIterate capped) {
    set_zero(x);
    const double bb = combine(1, b, 0, b, r_);  // r = b
    if (bb == 0) return {};

    // z = P⁻¹r borrows q, which is free by then. Returns r·z.
    const ConstSpan z = preconditioner_ ? q_ : r_;
    const auto precondition = [&](double rr) {
        if (!preconditioner_) return rr;
        preconditioner_(r_, q_);
        return dot(r_, z);
    };
    double rho = precondition(bb);
    copy(z, p_);

    // The iterate moves to the other buffer only when it would overwrite the best, so no copy is made.
    Span iterate = x;
    Span kept = x;
    double kept_rr = bb;
    const double target = stopping.tolerance * stopping.tolerance * bb;
    Outcome outcome{.status = Status::max_iterations};
    while (outcome.iterations < stopping.max_iterations) {
        const double a = rho / S_(p_, q_);  // q = S p, a = r·z / p·q
        if (!(a > 0 && rho > 0 && std::isfinite(a))) {
            outcome.status = Status::breakdown;
            outcome.cause = "the matrix is not positive definite";
            break;
        }
        const double rr = combine(1, r_, -a, q_, r_);  // r -= a q
        ++outcome.iterations;
        const bool met = rr <= target;
        const bool last = met || outcome.iterations == stopping.max_iterations;
        const double next_rho = last ? 0 : precondition(rr);

        const bool keep = rr < kept_rr || (capped == CappedIterate::last && std::isfinite(rr));
        Span next = iterate;
        if (!keep && iterate.data() == kept.data()) next = iterate.data() == x.data() ? Span(spare_x_) : x;
        advance_and_redirect(a, next_rho / rho, iterate, z, p_, next);  // x += a p, p = z + β p
        iterate = next;
        rho = next_rho;
        if (keep) {
            kept = iterate;
            kept_rr = rr;
        }
        if (!met) continue;

        S_(iterate, q_);
        kept_rr = combine(1, b, -1, q_, r_);  // r = b - S x
        if (kept_rr <= target) {
            outcome.status = Status::converged;
            break;
        }
        // The recurrence had drifted, so start again from the true residual.
        rho = precondition(kept_rr);
        copy(z, p_);
    }
    if (kept.data() != x.data()) copy(kept, x);
    outcome.residual = std::sqrt(kept_rr / bb);
    return outcome;
}

}  // namespace saddlebench
