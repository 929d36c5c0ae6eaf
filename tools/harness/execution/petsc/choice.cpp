#include "tools/harness/execution/petsc/choice.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include <saddlebench/solvers/choice/automatic.hpp>
#include <saddlebench/solvers/kernels/machine/stopwatch.hpp>
#include <saddlebench/solvers/preconditioners/formulas.hpp>
#include <saddlebench/solvers/registry.hpp>
#include <saddlebench/solvers/settings/resolution.hpp>
#include <saddlebench/solvers/settings/tree.hpp>

#include "tools/harness/execution/petsc/multigrid.hpp"

namespace saddlebench::launcher {
namespace {

bool leaves_all_to_auto(const harness::Cell& cell) {
    const Settings& settings = cell.settings;
    return cell.petsc_options.empty() && settings.preconditioner.name == "auto" &&
           settings.preconditioner.options.empty() && settings.inner.name == "auto" &&
           settings.inner.options.empty() && settings.alpha.rule == Alpha::Rule::automatic &&
           registry().outer_method(outer_choice(settings).name).splitting.empty();
}

/// A system that the ranks generate may be too large for the launcher. A factorisation only grows dearer on
/// a finer grid, so the same equations on a coarser one can stand for it.
System model_of(Source source) {
    // The native engine takes multigrid well below these sides.
    constexpr double side_of_a_square = 256;
    constexpr double side_of_a_cube = 32;
    Options& options = std::get<GeneratorSource>(source.matrix).options;
    options["s"] =
        std::min(number(options, "s"), number(options, "dim") == 3 ? side_of_a_cube : side_of_a_square);
    return load(source);
}

/// What its formula names of the matrices that only the analysis finds.
std::vector<std::string> names_of_found(const harness::Cell& cell, bool with_optional) {
    std::vector<std::string> names;
    for (const formula::Formula& one : formulas_of(resolved(cell))) {
        std::ranges::copy_if(one.matrices, std::back_inserter(names), [&](const std::string& name) {
            const formula::NamedMatrix* named = formula::named_matrix(name);
            return named != nullptr && named->needs_the_analysis &&
                   (with_optional || std::ranges::count(one.optional_matrices, name) == 0);
        });
    }
    return names;
}

/// The ranks factor only subsystems, and give them all to one backend. RSS stands in for a factorisation of
/// K.
std::vector<Candidate> planned(const harness::Cell& cell, const WorkingSystem& working) {
    const Plan native = plan(working, cell.settings, {}, unit_cost::of_mumps);
    std::vector<Candidate> candidates;
    const auto add = [&](const MethodChoice& preconditioner, const std::string& inner) {
        Settings& settings = candidates.emplace_back(Candidate{cell}).cell.settings;
        settings = ResolvedSettings(cell.settings);
        settings.presolve = cell.settings.presolve;
        settings.preconditioner = preconditioner;
        settings.inner = {inner};
    };
    for (const ResolvedSettings& attempt : std::span(native.attempts).first(native.stall_remedies)) {
        if (entry_of(attempt.preconditioner).on_petsc) add(attempt.preconditioner, attempt.inner.name);
    }
    if (candidates.empty() || candidates.back().cell.settings.inner.name != "direct") add({"rss"}, "direct");
    return candidates;
}

void require_two_blocks_and_one_load(const System& system) {
    if (!system.further_rhs.empty()) throw InputError("the PETSc engine takes one right-hand side at a time");
    if (system.m() == 0) {
        throw InputError(
            "the PETSc engine needs the two blocks of K, and no split was found. Give `split`, with the "
            "size of A or the constraint rows");
    }
}

}  // namespace

Choice choose(const harness::Cell& cell, const harness::SystemLoader& load) {
    const bool is_auto = leaves_all_to_auto(cell);
    const bool is_sent = !generator_arguments(cell.problem.source) || !names_of_found(cell, false).empty();
    Choice choice{{Candidate{cell}}, notes_on_scaling(cell.settings)};
    if (!is_sent && !is_auto) return choice;

    const System* whole = is_sent ? &load() : nullptr;
    if (whole != nullptr) require_two_blocks_and_one_load(*whole);
    ResolvedSettings settings = resolved(cell);
    settings.presolve = Presolve::off;
    if (whole != nullptr && whole->complex_form == ComplexForm::stacked &&
        std::ranges::any_of(formulas_of(settings), &formula::Formula::reads_entries))
        throw InputError(
            "the PETSc engine cannot take diagonals, traces, norms or parts of a complex matrix; use the "
            "native "
            "engine");
    const Stopwatch watch;
    const System model = is_sent ? System() : model_of(cell.problem.source);
    auto working = std::make_unique<const WorkingSystem>(is_sent ? *whole : model, settings);
    if (is_auto) choice.candidates = planned(cell, *working);
    for (Candidate& method : choice.candidates) {
        const Settings& own = method.cell.settings;
        if (is_sent)
            method.found = found_matrices(working->system(), working->structure, own.preconditioner.options,
                                          names_of_found(method.cell, true));
        if (is_auto && own.inner.name == "amg") set_multigrid(method, working->structure());
    }
    if (is_auto)
        choice.notes.push_back(
            {NoteCode::choice,
             fmt::format("chose {}, the first in the native engine's plan that is a formula",
                         describe(resolved(choice.candidates.front().cell)))});
    if (is_sent && settings.accuracy) std::ignore = working->groups();
    // A paper's protocol needs none of this, and is not charged for it.
    if (settings.accuracy || settings.scale == Scale::on || !choice.candidates.front().found.empty())
        choice.seconds = watch.seconds();
    if (is_sent) choice.working = std::move(working);
    return choice;
}

}  // namespace saddlebench::launcher
