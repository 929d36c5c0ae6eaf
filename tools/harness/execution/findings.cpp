#include "tools/harness/execution/findings.hpp"

#include <fmt/format.h>

#include <algorithm>

#include <saddlebench/solvers/formula/language/tokens.hpp>
#include <saddlebench/solvers/kernels/machine/memory.hpp>
#include <saddlebench/solvers/settings/parameters.hpp>

#include "tools/harness/experiments/claims.hpp"

namespace saddlebench::harness {
namespace {

Claim recorded(const Theorem& theorem, const claims::Implication& found) {
    Claim claim{.name = theorem.name,
                .statement = theorem.statement,
                .conditions_hold = found.conditions.holds,
                .conclusion_holds = found.conclusion.holds,
                .condition_margin = found.conditions.margin,
                .margin = found.conclusion.margin,
                .detail = found.conditions.detail + (theorem.conditions.empty() ? "" : "; ") +
                          found.conclusion.detail,
                .is_undecided = found.conclusion.is_undecided};
    for (const auto& [centre, radius, from, to] : found.regions)
        claim.regions.push_back({centre, radius, from, to});
    return claim;
}

bool names_any(const std::string& text, const std::vector<std::string>& names) {
    return std::ranges::any_of(tokens_of(text, formula::Dialect::claim), [&](const formula::Token& token) {
        return std::ranges::count(names, token.text) > 0;
    });
}

}  // namespace

claims::Inquiry inquiry_into(const Cell& cell, const System& system, const Record& record,
                             const Spectrum* known) {
    ParameterValues found;
    for (const auto& [name, value] : record.parameters) found[name] = std::get<double>(value);
    if (record.alpha) found[std::string(alpha_name)] = *record.alpha;
    Numbers numbers = found;
    numbers.insert(cell.problem.numbers.begin(), cell.problem.numbers.end());
    if (cell.kind == Kind::solve) numbers["iterations"] = record.iterations;

    Settings settings = with_values_in_place(cell.settings);
    take_tuned_values(settings, record.alpha, found);
    if (cell.kind == Kind::properties) settings.preconditioner = {"none"};
    return {system, claim_setting_of(cell), numbers, [&system, settings, known] {
                return known != nullptr ? *known : spectrum(system, settings, EigenvalueErrors::wanted);
            }};
}

void add_findings(const Cell& cell, claims::Inquiry& inquiry, Record& record) {
    // Whatever rests on a quantity without a value is left out too.
    std::vector<std::string> lacking;
    const auto evaluate = [&](const std::string& name, const std::string& text, const auto& action) {
        std::string cause = "a quantity in it has none";
        try {
            if (!names_any(text, lacking)) return action();
        } catch (const MemoryShortage&) {
            throw;
        } catch (const SolverError& error) {
            cause = error.what();
        } catch (const claims::TooLarge& error) {
            cause = error.what();
        }
        lacking.push_back(name);
        add_notes(record, {{NoteCode::other, fmt::format("{} is left out here: {}", name, cause)}});
    };
    for (const Quantity& quantity : cell.quantities)
        evaluate(quantity.name, quantity.formula,
                 [&] { record.values.set(quantity.name, inquiry.define(quantity.name, quantity.formula)); });
    for (const Theorem& theorem : cell.theorems)
        evaluate(theorem.name, theorem.conditions + '\n' + theorem.conclusion, [&] {
            record.claims.push_back(recorded(theorem, inquiry.test(theorem.conditions, theorem.conclusion)));
        });
    add_notes(record, inquiry.notes());
}

bool speaks_of_eigenvalues(const Cell& cell) {
    const auto does = [](const std::string& text) {
        return names_any(text, {"lambda", "radius", "condition", "multiplicity"});
    };
    return std::ranges::any_of(cell.quantities, does, &Quantity::formula) ||
           std::ranges::any_of(cell.theorems, does, &Theorem::conditions) ||
           std::ranges::any_of(cell.theorems, does, &Theorem::conclusion);
}

}  // namespace saddlebench::harness
