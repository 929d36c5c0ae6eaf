// P = K, as far as a factorisation or a backend solves with it, so the outer iteration only refines.

#include <saddlebench/solvers/backends/backends.hpp>
#include <saddlebench/solvers/backends/factoring/multifrontal_solver.hpp>
#include <saddlebench/solvers/backends/factoring/mumps_solver.hpp>
#include <saddlebench/solvers/preconditioners/stabilisation.hpp>
#include <saddlebench/solvers/registry.hpp>
#include <saddlebench/solvers/structure/system_rows.hpp>

namespace saddlebench {
namespace {

std::unique_ptr<Preconditioner> factor_whole(Setup& setup, const Setup::InnerMaker& factor) {
    const SparseMatrix K = SystemRows(setup.system()).assembled();
    const Subsystem whole{.name = "K",
                          .shift = setup.options().contains("shift") ? number(setup.options(), "shift") : 0,
                          .M = &K,
                          .structure = [&]() -> const FieldStructure& { return setup.structure(); },
                          .unknowns = Unknowns::both,
                          .graph = setup.graph()};
    return std::make_unique<BorderedInverse>(setup.inner(whole, factor), K.rows());
}

std::unique_ptr<Preconditioner> by_umfpack(Setup& setup) {
    return factor_whole(setup, [](const Subsystem& whole) {
        return whole.shift == 0 ? factor_lu(*whole.M, whole.name) : factor_lu(assemble(whole), whole.name);
    });
}

template <auto Factor>
std::unique_ptr<Preconditioner> by_nodes(Setup& setup) {
    return factor_whole(setup, [&](const Subsystem& whole) {
        return Factor(whole, setup.options(), setup.system().scaling.rows.size() > 0);
    });
}

std::unique_ptr<Preconditioner> by_the_backend(Setup& setup) {
    const System& K = setup.system();
    if (K.m() > 0) return std::make_unique<BorderedInverse>(setup, "K", K);
    return std::make_unique<BorderedInverse>(setup.inner({.name = "K", .M = &K.A}), K.n());
}

std::vector<OptionSpec> with_a_shift(std::vector<OptionSpec> options) {
    options.push_back({.name = "shift", .description = "factors K + shift·I, which a singular K needs"});
    return options;
}

}  // namespace

PreconditionerEntry whole_multifrontal() {
    return {.name = "multifrontal",
            .description = "our own factorisation of all of K, as LDLᵀ where K is symmetric up to signs",
            .make = by_nodes<factor_by_fronts>,
            .options = with_a_shift(factoring_options(unit_cost::of_multifrontal, "auto")),
            .uses_alpha = false,
            .uses_inner = false,
            .needs_split = false,
            .title = "Multifrontal",
            .gives_way = true,
            .stationary_step = 1};
}

PreconditionerEntry whole_mumps() {
    return {.name = "mumps",
            .description = "MUMPS on all of K, as LDLᵀ where K is symmetric up to signs",
            .make = by_nodes<factor_by_mumps>,
            .options = with_a_shift(factoring_options(unit_cost::of_mumps, "auto")),
            .uses_alpha = false,
            .uses_inner = false,
            .needs_split = false,
            .title = "MUMPS",
            .gives_way = true,
            .stationary_step = 1};
}

PreconditionerEntry whole_lu() {
    return {.name = "lu",
            .description = "UMFPACK on all of K",
            .make = by_umfpack,
            .options = with_a_shift({}),
            .uses_alpha = false,
            .uses_inner = false,
            .needs_split = false,
            .title = "LU",
            .stationary_step = 1};
}

PreconditionerEntry whole_by_the_backend() {
    return {.name = "whole",
            .description = "the inner solver on all of K, such as multigrid on one field",
            .make = by_the_backend,
            .uses_alpha = false,
            .needs_split = false,
            .title = "Whole K",
            .gives_way = true,
            .stationary_step = 1,
            .compared = false};
}

}  // namespace saddlebench
