#include <saddlebench/solvers/preconditioner.hpp>
#include <saddlebench/solvers/preconditioners/shift_splitting.hpp>
#include <saddlebench/solvers/registry.hpp>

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
        .options = {{.name = "beta", .description = "the shift of the second block; alpha where not given"}},
        .tends_to_system = true,
        .title = "GSS"};
}

}  // namespace saddlebench
