#include <saddlebench/solvers/krylov/stationary.hpp>

#include <cmath>

#include <saddlebench/solvers/kernels/vector_ops.hpp>
#include <saddlebench/solvers/machine/memory.hpp>

namespace saddlebench {

Outcome stationary_iteration(const LinearMap& K, const LinearMap& preconditioner, ConstSpan f, Span x,
                             Stopping stopping, const Monitor& monitor) {
    set_zero(x);
    const double f_norm = norm(f);
    if (f_norm == 0) return {};

    const Buffer<double> iterate(std::ssize(f));
    const Buffer<double> r(std::ssize(f));
    const Buffer<double> z(std::ssize(f));
    set_zero(iterate);
    copy(f, r);
    double least = 1;
    for (int step = 1; step <= stopping.max_iterations; ++step) {
        if (preconditioner) preconditioner(r, z);
        combine(1, iterate, 2, preconditioner ? z : r, iterate);  // x += 2 P⁻¹r
        K(iterate, r);
        const double residual = std::sqrt(combine(1, f, -1, r, r)) / f_norm;  // r = f - K x
        if (!std::isfinite(residual)) return {Status::breakdown, step - 1, least, "the iteration diverged"};
        if (residual < least) {
            least = residual;
            copy(iterate, x);
        }
        const bool go_on = !monitor || monitor(residual, [&](Span out) { copy(iterate, out); });
        if (least <= stopping.tolerance) return {Status::converged, step, least};
        if (!go_on) return {Status::time_limit, step, least};
    }
    return {Status::max_iterations, stopping.max_iterations, least};
}

}  // namespace saddlebench
