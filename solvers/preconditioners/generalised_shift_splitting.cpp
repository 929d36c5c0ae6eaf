#include <saddlebench/solvers/preconditioner.hpp>
#include <saddlebench/solvers/preconditioners/baselines.hpp>
#include <saddlebench/solvers/preconditioners/shift_splitting.hpp>

namespace saddlebench {

PreconditionerEntry generalised_shift_splitting() {
    const auto make = [](Setup& setup) {
        const double beta =
            setup.options().contains("beta") ? number(setup.options(), "beta") : setup.alpha();
        return std::make_unique<TwoShiftSplitting<Setup>>(setup, setup.alpha(), beta);
    };
    return {
        .name = "gss",
        .description = "two-parameter shift-splitting: [αI + A, Bᵀ; -C, βI]",
        .make = make,
        .options = {{.name = "beta", .description = "the shift of the second block; alpha where not given"}}};
}

}  // namespace saddlebench
