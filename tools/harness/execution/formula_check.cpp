// Refuses a formula that does not fit its system, before any cell runs.

#include <fmt/format.h>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/solvers/analysis/claims/claims.hpp>
#include <saddlebench/solvers/preconditioners/formulas.hpp>
#include <saddlebench/solvers/settings/parameters.hpp>

#include "tools/harness/execution/executor.hpp"
#include "tools/harness/execution/generation.hpp"
#include "tools/harness/experiments/claims.hpp"
#include "tools/harness/experiments/command_line.hpp"

namespace saddlebench::harness {
namespace {

/// Up to this many unknowns, generating a system only to look at it takes a moment.
constexpr Index quickly_generated = 20'000;

/// From the generator's entry alone.
formula::Outline outline_of_entry(const Source& source) {
    const auto& [generator, options] = *source.generated();
    formula::Outline outline;
    if (generator->size) {
        const auto [n, m] = generator->size(options);
        outline = {formula::Extent::whole(n), formula::Extent::whole(m)};
    }
    // A plugin's generator need not list its auxiliary matrices.
    if (generator->auxiliary.empty() && !generator->on_petsc) return outline;
    outline.auxiliary.emplace();
    for (const std::string& name : generator->auxiliary)
        outline.auxiliary->emplace_back(name, formula::Shape());
    for (const auto& [name, file] : source.auxiliary) outline.auxiliary->emplace_back(name, formula::Shape());
    return outline;
}

std::vector<std::pair<formula::Formula, formula::Meant>> formulas_of_the_method(const Cell& cell) {
    if (cell.settings.preconditioner.name == "auto") return {};
    const Settings settings = with_values_in_place(cell.settings);
    std::vector<std::pair<formula::Formula, formula::Meant>> formulas;
    // Those that every comparison has fit any system with two blocks, and fail cell by cell on another.
    const PreconditionerEntry& entry = entry_of(settings.preconditioner);
    if (!entry.formula.empty() && (entry.listed == nullptr || !entry.compared || !entry.auxiliary.empty()))
        formulas.emplace_back(formula::parse(formula_of(settings.preconditioner)),
                              formula::Meant::preconditioner);
    for (const auto& [name, parameter] : parameters_of(settings)) {
        if (parameter.rule != Parameter::Rule::formula) continue;
        formula::Formula number = number_formula(settings.preconditioner, parameter.text);
        if (!number.matrices.empty()) formulas.emplace_back(std::move(number), formula::Meant::number);
    }
    return formulas;
}

/// Runs the check, and adds to its error whose formula it is.
template <class Check>
void check_on(const Cell& cell, const std::string& origin, const std::string& name, const Check& check) {
    try {
        check();
    } catch (const InputError& error) {
        throw InputError(fmt::format("{}{} on {}: {}", origin.empty() ? "" : origin + ": ", name,
                                     cell.problem.name, error.what()));
    }
}

void check_claims(const Cell& cell, const formula::Outline& outline) {
    const formula::ClaimSetting setting = claim_setting_of(cell);
    for (const Quantity& quantity : cell.quantities)
        check_on(cell, quantity.origin, quantity.name, [&] {
            claims::check(parse_claim(quantity.formula, setting), claims::Sort::number, outline);
        });
    for (const Theorem& theorem : cell.theorems) {
        for (const std::string& text : {theorem.conditions, theorem.conclusion}) {
            if (text.empty()) continue;
            check_on(cell, theorem.origin, theorem.name,
                     [&] { claims::check(parse_claim(text, setting), claims::Sort::statement, outline); });
        }
    }
}

}  // namespace

void Executor::check_formulas(const Cell& cell) {
    const std::vector<std::pair<formula::Formula, formula::Meant>> formulas = formulas_of_the_method(cell);
    if (formulas.empty() && (!cell.has_claims() || cell.kind == Kind::theory)) return;

    const Source& source = cell.problem.source;
    const auto [known, is_new] = outlines_.try_emplace(describe_source(source));
    formula::Outline& outline = known->second;
    if (is_new && source.generated() != nullptr) {
        outline = outline_of_entry(source);
        const bool is_quick = outline.n && (*outline.n + *outline.m).global <= quickly_generated &&
                              !source.generated()->generator->is_slow;
        // Only the system itself tells a formula's blocks and matrices, and it is quickly made at any size.
        if (is_quick || !source.generated()->generator->formula.empty())
            outline = outline_of(*(is_quick ? load_shared : generate_apart)(source, context_.load));
    } else if (is_new) {
        prepare(cell);
        if (system_) outline = outline_of(*system_);
    }
    const MethodChoice& preconditioner = cell.settings.preconditioner;
    for (const auto& written : formulas) {
        const formula::Formula one = with_own_names(written.first, outline.auxiliary_names());
        check_on(cell, entry_of(preconditioner).origin, preconditioner.name,
                 [&] { formula::check(one, written.second, surroundings_of(one, outline)); });
    }
    if (cell.kind != Kind::theory) check_claims(cell, outline);
}

}  // namespace saddlebench::harness
