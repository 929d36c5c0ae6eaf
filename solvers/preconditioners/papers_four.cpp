// The entries of Wu and Salkuyeh's preconditioners. Their algebra is in templates, which the PETSc engine
// shares.

#include <saddlebench/solvers/preconditioner.hpp>
#include <saddlebench/solvers/preconditioners/augmentation.hpp>
#include <saddlebench/solvers/preconditioners/ppss.hpp>
#include <saddlebench/solvers/preconditioners/shift_splitting.hpp>
#include <saddlebench/solvers/registry.hpp>

namespace saddlebench {

PreconditionerEntry shift_splitting() {
    return {.name = "ss",
            .description = "shift-splitting: [αI + A, Bᵀ; -C, αI]",
            .make = make<ShiftSplitting<Setup>>,
            .tends_to_system = true,
            .on_petsc = true,
            .title = "SS",
            .spectrum = {{0.5, 0.5}}};  // Theorem 3
}

PreconditionerEntry relaxed_shift_splitting() {
    return {.name = "rss",
            .description = "relaxed shift-splitting: [A, Bᵀ; -C, αI]",
            .make = make<RelaxedShiftSplitting<Setup>>,
            .tends_to_system = true,
            .on_petsc = true,
            .title = "RSS"};
}

PreconditionerEntry positive_definite_and_skew_splitting() {
    return {.name = "ppss",
            .description = "positive-definite and skew splitting: (αI + H)(αI + S)/(2α)",
            .make = make<Ppss<Setup>>,
            .on_petsc = true,
            .title = "PPSS"};
}

PreconditionerEntry augmentation() {
    return {.name = "aug",
            .description = "augmentation block triangular: [A + BᵀC/α, Bᵀ; 0, -αI]",
            .make = make<Augmentation<Setup>>,
            .on_petsc = true,
            .title = "Aug"};
}

}  // namespace saddlebench
