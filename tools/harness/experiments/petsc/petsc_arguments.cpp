#include "tools/harness/experiments/petsc/petsc_arguments.hpp"

#include <fmt/format.h>

#include <cmath>
#include <map>
#include <set>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/solvers/formula/language/syntax.hpp>
#include <saddlebench/solvers/preconditioners/formulas.hpp>
#include <saddlebench/solvers/registry.hpp>
#include <saddlebench/solvers/settings/parameters.hpp>
#include <saddlebench/solvers/settings/resolution.hpp>

#include "tools/harness/experiments/petsc/stock_options.hpp"
#include "tools/harness/methods/setting_table.hpp"
#include "tools/harness/methods/spelling.hpp"

namespace saddlebench::launcher {
namespace {

void add_option(Words& words, std::string name, const harness::Value& value) {
    words.push_back(std::move(name));
    const auto* number = std::get_if<double>(&value);
    words.push_back(number != nullptr ? fmt::format("{:.17g}", *number) : std::get<std::string>(value));
}

[[noreturn]] void refuse_method(std::string_view what, std::string_view instead) {
    throw InputError(fmt::format("the PETSc engine has no {}; {}", what, instead));
}

[[noreturn]] void refuse_rule(const std::string& parameter) {
    refuse_method(fmt::format("rule for '{}'", parameter), "give it a value, or use the native engine");
}

void add_inner_option(Words& words, const std::string& name, const harness::Value& value) {
    static const std::map<std::string, std::string> renamed{{"tolerance", "-pc_shiftsplit_inner_rtol"},
                                                            {"max_iterations", "-pc_shiftsplit_inner_cap"},
                                                            {"restart", "-pc_shiftsplit_inner_restart"},
                                                            {"block_size", "-pc_shiftsplit_block_size"}};
    const auto is = [&](const char* word) { return value == harness::Value(word); };
    const auto for_both_solvers = [&](const std::string& option, const harness::Value& setting) {
        add_option(words, "-shiftsplit_" + option, setting);
        add_option(words, "-shiftsplit_schur_" + option, setting);
    };
    if (renamed.contains(name)) {
        add_option(words, renamed.at(name), value);
    } else if (name == "iterate") {
        add_option(words, "-pc_shiftsplit_best_iterate", is("best") ? "true" : "false");
    } else if (name == "cap") {
        add_option(words, "-pc_shiftsplit_inner_cap_cycles", is("cycles") ? "true" : "false");
    } else if (name == "preconditioner") {
        if (is("amg")) for_both_solvers("pc_type", "hypre");
        if (!is("amg") && !is("none"))
            refuse_method(harness::to_text(value) + " inside a Krylov solver",
                          "it has amg, and petsc_options can configure the inner KSP");
    } else if (name == "strength") {
        for_both_solvers("pc_hypre_boomeramg_strong_threshold", value);
    } else {
        refuse_method(fmt::format("inner option '{}'", name), "petsc_options can configure the inner KSP");
    }
}

void add_inner(Words& words, const MethodChoice& inner, int ranks) {
    static const std::set<std::string> distributed{"direct", "iterative", "cg", "gmres", "amg"};
    if (inner.name == "cholmod" || inner.name == "umfpack") {
        if (ranks > 1)
            refuse_method(inner.name + " on several ranks", "`direct` factors by MUMPS on any number");
    } else if (!distributed.contains(inner.name)) {
        refuse_method(fmt::format("inner solver '{}'", inner.name),
                      "it has iterative, direct, cg, gmres and amg");
    }
    add_option(words, "-pc_shiftsplit_inner", inner.name);
    for (const auto& [name, value] : inner.options) add_inner_option(words, name, value);
}

void add_preconditioner(Words& words, const Settings& settings, int ranks) {
    const PreconditionerEntry& entry = entry_of(settings.preconditioner);
    if (entry.is_identity) return;
    if (entry.formula.empty())
        refuse_method(fmt::format("preconditioner '{}'", entry.name),
                      "it has the catalogue, formulas, and PETSc's own through petsc_options");
    if (settings.alpha.rule == Alpha::Rule::tune)
        refuse_method("`alpha: tune`", "tune on the native engine, or sweep a range of alphas");
    // A space keeps PETSc from taking a value that starts with a minus for an option.
    const auto add_text = [&](const std::string& option, const std::string& text) {
        add_option(words, option, ' ' + text);
    };
    add_option(words, "-pc_type", "shiftsplit");
    add_text("-pc_shiftsplit_formula", formula_of(settings.preconditioner));
    add_option(words, "-pc_shiftsplit_detect_signs", "false");  // the reader has done that
    for (const auto& [name, value] : settings.preconditioner.options) {
        if (std::holds_alternative<double>(value))
            add_text("-pc_shiftsplit_parameter_" + name, harness::to_text(value));
    }
    for (const auto& [name, rule] : parameters_of(settings)) {
        if (rule.rule == Parameter::Rule::tune || name.find('.') != std::string::npos) refuse_rule(name);
        add_text("-pc_shiftsplit_parameter_" + name, harness::to_text(harness::parameter_value(rule)));
    }
    add_inner(words, settings.inner, ranks);
}

void add_outer(Words& words, const Settings& settings) {
    const MethodChoice outer = completed(NodeRole::outer, settings.outer);
    if (outer.name == "stationary") {
        words.insert(words.end(), {"-ksp_type", "richardson", "-ksp_norm_type", "unpreconditioned"});
        add_option(words, "-ksp_richardson_scale", stationary_step(settings));
    } else if (outer.name == "gmres" && outer.options != Options{{"side", "right"}}) {
        refuse_method("GMRES on the left", "petsc_options can choose PETSc's own");
    } else if (outer.name != "fgmres" && outer.name != "gmres") {
        refuse_method(fmt::format("outer method '{}'", outer.name),
                      "petsc_options can choose one of PETSc's own");
    }
    if (settings.restart > 0) add_option(words, "-ksp_gmres_restart", static_cast<double>(settings.restart));
}

/// A setting that the worker is not told of must not pass in silence.
void refuse_other_settings(const Settings& settings) {
    static const std::set<std::string_view> passed_on{"scale",          "accuracy", "tolerance",
                                                      "max_iterations", "restart",  "time_limit"};
    for (const harness::Setting& setting : harness::setting_table()) {
        if (setting.name == "arithmetic" && settings.arithmetic == Arithmetic::real) continue;
        if (!passed_on.contains(setting.name) && !setting.is_implied(settings))
            refuse_method(fmt::format("setting `{}`", setting.name), "use the native engine");
    }
}

}  // namespace

ResolvedSettings resolved(const harness::Cell& cell) {
    Settings asked = cell.settings;
    if (!cell.petsc_options.empty()) asked.preconditioner = {"none"};  // none of ours
    ResolvedSettings settings(asked);
    const std::string& splitting = registry().outer_method(settings.outer.name).splitting;
    std::string& name = settings.preconditioner.name;
    if (name == "auto") name = splitting.empty() ? "rss" : splitting;
    if (settings.inner.name == "auto") settings.inner.name = "direct";
    if (!assignments_of(settings.inner).by_selector.empty())
        refuse_method("backend for each subsystem", "petsc_options can configure each inner KSP");
    const BackendEntry& backend = registry().backend(settings.inner.name);
    // BoomerAMG keeps its own defaults, and not those of the native multigrid.
    if (backend.name != "amg") {
        settings.inner.options = with_defaults(settings.inner.options, backend.options, backend.name);
    }
    if (settings.alpha.rule == Alpha::Rule::automatic) {
        const bool small =
            backend.exact && splitting.empty() && entry_of(settings.preconditioner).tends_to_system;
        settings.alpha = Alpha::estimate(small ? small_shift(settings.scale) : 1);
    }
    return settings;
}

Words method_arguments(const harness::Cell& cell) {
    const ResolvedSettings settings = resolved(cell);
    if (entry_of(settings.preconditioner).is_identity && !settings.parameters.empty())
        refuse_rule(settings.parameters.begin()->first);
    refuse_other_settings(cell.settings);
    Words words;
    if (settings.tolerance) add_option(words, "-job_tolerance", *settings.tolerance);
    if (settings.accuracy) add_option(words, "-job_accuracy", *settings.accuracy);
    if (settings.scale == Scale::on) add_option(words, "-job_scale", "on");
    add_option(words, "-job_max_iterations", static_cast<double>(settings.iteration_limit()));
    if (std::isfinite(settings.time_limit)) add_option(words, "-job_seconds", settings.time_limit);
    add_outer(words, settings);
    if (cell.petsc_options.empty()) {
        // With PETSc's single pass of Gram-Schmidt the basis loses its orthogonality, and PPSS stalls.
        add_option(words, "-ksp_gmres_cgs_refinement_type", "refine_ifneeded");
        add_preconditioner(words, settings, cell.ranks);
        if (settings.outer.name != "stationary" && settings.restart == 0)
            words.emplace_back("-job_plain_fgmres");
    } else {
        const Words stock = checked_stock_options(cell.petsc_options);
        words.insert(words.end(), stock.begin(), stock.end());
    }
    return words;
}

std::vector<formula::Formula> formulas_of(const ResolvedSettings& settings) {
    const std::string P = formula_of(settings.preconditioner);
    if (P.empty()) return {};
    std::vector<formula::Formula> all{formula::parse(P)};
    for (const auto& [name, parameter] : parameters_of(settings)) {
        if (parameter.rule == Parameter::Rule::formula)
            all.push_back(parse_beside(all.front(), parameter.text));
    }
    return all;
}

void validate_cell(const harness::Cell& cell) {
    if (cell.kind != harness::Kind::solve)
        throw InputError("the PETSc engine runs only experiments of the kind `solve`");
    method_arguments(cell);
}

std::optional<Words> generator_arguments(const Source& source) {
    const GeneratorSource* generated = source.generated();
    if (generated == nullptr || !generated->generator->on_petsc || source.fields || source.solution ||
        !std::holds_alternative<UnitSolution>(source.rhs))
        return std::nullopt;
    // The worker's own generator has only the paper's form of the problem, and nothing beside K.
    if (generated->options.contains("convection") || generated->options.contains("constraints") ||
        !source.auxiliary.empty())
        return std::nullopt;
    Words words;
    for (const auto& [name, value] : generated->options) add_option(words, "-job_" + name, value);
    return words;
}

}  // namespace saddlebench::launcher
