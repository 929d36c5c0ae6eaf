#include <saddlebench/solvers/settings.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/solvers/formula/language/checking.hpp>
#include <saddlebench/solvers/formula/language/tokens.hpp>
#include <saddlebench/solvers/preconditioners/formulas.hpp>
#include <saddlebench/solvers/registry.hpp>
#include <saddlebench/solvers/settings/parameters.hpp>
#include <saddlebench/solvers/settings/resolution.hpp>

namespace saddlebench {

namespace {

/// A user's formula has no alpha of `auto`'s choosing, since nothing says what its alpha does.
void require_values_for_the_formula(const Settings& settings) {
    const PreconditionerEntry& entry = entry_of(settings.preconditioner);
    if (entry.formula.empty()) return;
    const auto refuse = [](std::string_view name, std::string_view how) {
        throw InputError(fmt::format(
            "the parameter '{}' of the formula has no value. Give a number, est, tune or a formula as {}",
            name, how));
    };
    if (entry.uses_alpha && settings.alpha.rule == Parameter::Rule::automatic &&
        !entry.default_parameters.contains(alpha_name))
        refuse(alpha_name, "`alpha`");
    for (const OptionSpec& spec : entry.options) {
        if (spec.kind == OptionSpec::Kind::number && !settings.preconditioner.options.contains(spec.name) &&
            !settings.parameters.contains(spec.name))
            refuse(spec.name,
                   fmt::format("`parameters` {{{0}: VALUE}}, or by --parameter {0}=VALUE", spec.name));
    }
}

/// A formula for a number may name only parameters that get a value without it.
void check_formulas_of_parameters(const Settings& settings) {
    ParameterValues known = known_values(settings);
    std::map<std::string, std::vector<std::string>> waiting;
    for (const auto& [name, parameter] : parameters_of(settings)) {
        if (parameter.rule != Parameter::Rule::formula) {
            known[name] = 0;
            continue;
        }
        const formula::Formula number = number_formula(settings.preconditioner, parameter.text);
        formula::check(number, formula::Meant::number);
        waiting[name] = number.parameters;
    }
    const auto is_known = [&](const std::string& name) { return known.contains(name); };
    while (!waiting.empty()) {
        const auto ready = std::find_if(waiting.begin(), waiting.end(), [&](const auto& one) {
            return std::all_of(one.second.begin(), one.second.end(), is_known);
        });
        if (ready == waiting.end()) {
            const auto& [name, needed] = *waiting.begin();
            const std::string& missing = *std::find_if_not(needed.begin(), needed.end(), is_known);
            throw InputError(fmt::format(
                "the formula for {} needs '{}', which {}", name, missing,
                waiting.contains(missing) ? "is not known before it" : "is no parameter with a value"));
        }
        known[ready->first] = 0;
        waiting.erase(ready);
    }
}

/// Whether P is another matrix if it is built from the equilibrated K, and not by shifting that.
bool scaling_would_change_P(const Settings& placed) {
    if (placed.preconditioner.name == "auto") return false;
    const UnderScaling effect = entry_of(placed.preconditioner).under_scaling;
    const auto measures_K = [&](const NamedParameter& parameter) {
        const Parameter& rule = parameter.rule;
        return rule.rule == Parameter::Rule::estimate ||
               (rule.rule == Parameter::Rule::formula &&
                (std::ranges::count(formula::tokens_of(rule.text, formula::Dialect::preconditioner), "est",
                                    &formula::Token::text) > 0 ||
                 !number_formula(placed.preconditioner, rule.text).matrices.empty()));
    };
    return effect == UnderScaling::another_matrix ||
           (effect == UnderScaling::same && std::ranges::any_of(parameters_of(placed), measures_K));
}

}  // namespace

void validate(const Settings& settings) {
    nodes_of(settings);  // which checks each
    for (const auto& [name, rule] : settings.parameters) {
        const OptionSpec spec = parameter_spec(settings, name);
        (rule.rule == Parameter::Rule::fixed ? spec : OptionSpec{name}).check(rule.value);
    }

    const Settings placed = with_values_in_place(settings);
    if (placed.preconditioner.name != "auto") {
        require_values_for_the_formula(placed);
        check_formulas_of_parameters(placed);
    } else if (placed.alpha.rule == Parameter::Rule::formula) {
        throw InputError("a formula for alpha needs its preconditioner named, and not left to auto");
    }

    using enum OptionSpec::Kind;
    OptionSpec{"alpha"}.check(settings.alpha.value);
    if (settings.tolerance) OptionSpec{.name = "tolerance", .below = 1}.check(*settings.tolerance);
    if (settings.accuracy) OptionSpec{.name = "accuracy", .below = 1}.check(*settings.accuracy);
    OptionSpec{"max_iterations", integer}.check(static_cast<double>(settings.max_iterations.value_or(1)));
    OptionSpec{"solves", integer}.check(static_cast<double>(settings.solves.value_or(1)));
    if (settings.presolve == Presolve::on &&
        registry().outer_method(outer_choice(settings).name).needs_symmetry)
        throw InputError(settings.outer.name + " needs a definite P, which a presolve does not give");
    if (settings.restart < 0) throw InputError("restart must be a number of steps, or 0 for never");
    if (!(settings.time_limit > 0)) throw InputError("time_limit must be a number of seconds above 0");
}

ResolvedSettings::ResolvedSettings(const Settings& asked) : Settings(with_values_in_place(asked)) {
    if (scale == Scale::automatic) scale = preconditioner.name == "auto" ? Scale::on : Scale::off;
    if (scale == Scale::on && scaling_would_change_P(*this)) scale = Scale::off;
    if (!accuracy && !tolerance) accuracy = default_accuracy;
    outer = outer_choice(asked);
    if (presolve == Presolve::automatic) presolve = leaves_outer_open(asked) ? Presolve::on : Presolve::off;
}

Notes notes_on_scaling(const Settings& asked) {
    if (asked.scale != Scale::on || ResolvedSettings(asked).scale == Scale::on) return {};
    return {{NoteCode::choice,
             "K is not scaled, since that would change this formula: P is of K in your own units"}};
}

double stationary_step(const Settings& settings) {
    const MethodChoice outer = outer_choice(settings);
    return outer.name == "stationary" && outer.options.contains("step")
               ? number(outer.options, "step")
               : entry_of(settings.preconditioner).stationary_step;
}

}  // namespace saddlebench
