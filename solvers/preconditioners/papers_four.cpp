// The entries of Wu and Salkuyeh's preconditioners. Their algebra is in templates, which the PETSc engine
// shares.

#include <saddlebench/solvers/preconditioner.hpp>
#include <saddlebench/solvers/preconditioners/augmentation.hpp>
#include <saddlebench/solvers/preconditioners/diagonals.hpp>
#include <saddlebench/solvers/preconditioners/ppss.hpp>
#include <saddlebench/solvers/preconditioners/shift_splitting.hpp>
#include <saddlebench/solvers/registry.hpp>

namespace saddlebench {
namespace {

OptionSpec weight_option() {
    return {
        .name = "weight",
        .kind = OptionSpec::Kind::choice,
        .description = "in the second block α multiplies I, diag(Mp), or the diagonal of D + C·diag(A)⁻¹·Bᵀ",
        .choices = {"identity", "mass", "schur"}};
}

std::vector<double> chosen_weight(const System& system, const Options& options) {
    const std::string kind = options.contains("weight") ? text(options, "weight") : "identity";
    if (kind == "identity") return {};
    if (kind == "mass") return auxiliary_diagonal(system, "Mp");
    return schur_diagonal(system, invertible_diagonal(system.A, "give another weight"));
}

/// α times the chosen weight, plus D.
const Weight& second_block(Setup& setup) {
    std::vector<double> diagonal = chosen_weight(setup.system(), setup.options());
    return diagonal.empty() ? setup.weight(setup.alpha())
                            : setup.weight(times(setup.alpha(), std::move(diagonal)));
}

}  // namespace

PreconditionerEntry shift_splitting() {
    return {.name = "ss",
            .description = "shift-splitting: [αI + A, Bᵀ; -C, αI]",
            .make =
                [](Setup& setup) {
                    return std::make_unique<TwoShiftSplitting<Setup>>(setup, setup.alpha(),
                                                                      second_block(setup));
                },
            .options = {weight_option()},
            .tends_to_system = true,
            .on_petsc = true,
            .title = "SS",
            .spectrum = {{0.5, 0.5}},  // Theorem 3
            .weight = chosen_weight};
}

PreconditionerEntry relaxed_shift_splitting() {
    return {.name = "rss",
            .description = "relaxed shift-splitting: [A, Bᵀ; -C, αI]",
            .make =
                [](Setup& setup) {
                    return std::make_unique<TwoShiftSplitting<Setup>>(setup, 0, second_block(setup));
                },
            .options = {weight_option()},
            .tends_to_system = true,
            .on_petsc = true,
            .title = "RSS",
            .weight = chosen_weight};
}

PreconditionerEntry positive_definite_and_skew_splitting() {
    return {.name = "ppss",
            .description = "positive-definite and skew splitting: (αI + H)(αI + S)/(2α)",
            .make = make<Ppss<Setup>>,
            .on_petsc = true,
            .title = "PPSS"};
}

PreconditionerEntry augmentation() {
    return {
        .name = "aug",
        .description = "augmentation block triangular: [A + BᵀC/α, Bᵀ; 0, -αI]",
        .make =
            [](Setup& setup) { return std::make_unique<Augmentation<Setup>>(setup, second_block(setup)); },
        .options = {weight_option()},
        .on_petsc = true,
        .title = "Aug",
        .weight = chosen_weight};
}

}  // namespace saddlebench
