#include <saddlebench/solvers/preconditioners/formulas.hpp>

#include <fmt/format.h>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/matrices/support/text.hpp>
#include <saddlebench/solvers/formula/language/units.hpp>
#include <saddlebench/solvers/preconditioners/native_engine.hpp>
#include <saddlebench/solvers/settings/tree.hpp>

namespace saddlebench {

class FormulaPreconditioner : public Preconditioner {
  public:
    FormulaPreconditioner(Setup& setup, const std::string& text) : engine_(setup) {
        formula::ParameterValues values{{"alpha", setup.alpha()}};
        for (const auto& [name, value] : setup.options()) {
            if (const auto* number = std::get_if<double>(&value)) values[name] = *number;
        }
        formula::Compiled compiled = formula::compile(formula::parse(text), engine_, std::move(values));
        apply_ = std::move(compiled.apply);
        setup.derivation_ = {std::move(compiled.given), std::move(compiled.negated),
                             std::move(compiled.steps), std::move(compiled.latex_steps)};
    }

    void apply(ConstBlocks r, Blocks z) override {
        const std::size_t size = r.first.size() + r.second.size();
        if (r.first.data() + r.first.size() == r.second.data() &&
            z.first.data() + z.first.size() == z.second.data())
            return apply_({r.first.data(), size}, {z.first.data(), size});
        // A plugin that holds this one may keep the two blocks apart.
        r_.resize(size);
        z_.resize(size);
        std::ranges::copy(r.second, std::ranges::copy(r.first, r_.begin()).out);
        apply_(r_, z_);
        scale(1, ConstSpan(z_).first(z.first.size()), z.first);
        scale(1, ConstSpan(z_).last(z.second.size()), z.second);
    }

  private:
    NativeEngine engine_;
    formula::Map apply_;
    std::vector<double> r_, z_;
};

PreconditionerEntry entry_for_formula(std::string name, const std::string& text,
                                      std::map<std::string, Parameter, std::less<>> default_parameters) {
    const formula::Formula P = formula::parse(text);
    formula::check(P, formula::Meant::preconditioner);
    PreconditionerEntry entry{
        .name = std::move(name),
        .description = text,
        .make = [text](Setup& setup) { return std::make_unique<FormulaPreconditioner>(setup, text); },
        .uses_alpha = false,
        .needs_split = P.form != formula::Form::users,
        .on_petsc = true,
        .stationary_step = 1,
        .formula = text,
        .default_parameters = std::move(default_parameters),
        .under_scaling = under_scaling(P)};
    for (const std::string& parameter : P.parameters) {
        if (parameter == "type" || parameter == "formula" || parameter == "title")
            throw InputError(fmt::format(
                "'{}' describes a preconditioner, and so cannot be the name of a parameter", parameter));
        entry.uses_alpha = entry.uses_alpha || parameter == "alpha";
        if (parameter == "alpha") continue;
        OptionSpec& spec =
            entry.options.emplace_back(OptionSpec{.name = parameter,
                                                  .description = "a parameter of the formula",
                                                  .above = -std::numeric_limits<double>::infinity()});
        const auto usual = entry.default_parameters.find(parameter);
        if (usual != entry.default_parameters.end() && usual->second.rule == Parameter::Rule::fixed &&
            usual->second.value > 0)
            spec.typical = usual->second.value;
    }
    for (const auto& [parameter, rule] : entry.default_parameters) {
        if (std::ranges::count(P.parameters, parameter) == 0)
            throw InputError(fmt::format("the formula has no parameter '{}'", parameter));
    }
    for (const std::string& matrix : P.matrices) {
        const bool is_of_K =
            matrix == "K" || formula::Blocks(P).named(matrix) || formula::named_matrix(matrix) != nullptr;
        if (!is_of_K && std::ranges::count(P.optional_matrices, matrix) == 0)
            entry.auxiliary.push_back(matrix);
    }
    return entry;
}

PreconditionerEntry entry_from(const CatalogueEntry& listed) {
    std::map<std::string, Parameter, std::less<>> defaults;
    for (const auto& [name, text] : listed.parameters) {
        const std::optional<double> number = parse_number(text);
        defaults[name] = number           ? Parameter::fixed(*number)
                         : text == "auto" ? Parameter()
                         : text == "est"  ? Parameter::estimate()
                                          : Parameter::formula(text);
    }
    PreconditionerEntry entry = entry_for_formula(listed.name, listed.text({}), std::move(defaults));
    entry.title = listed.title;
    entry.description = listed.description + (listed.options.empty() ? ": " + listed.formula : "");
    entry.make = [&listed](Setup& setup) {
        return std::make_unique<FormulaPreconditioner>(setup, listed.text(setup.options()));
    };
    for (const CatalogueOption& option : listed.options) entry.options.push_back(option.spec);
    entry.tends_to_system = listed.tends_to_system;
    if (!listed.disc.empty()) entry.spectrum = {listed.disc.at(0), listed.disc.at(1)};
    entry.gives_way = !listed.is_reserved;
    entry.stationary_step = listed.step;
    entry.compared = listed.is_compared;
    entry.listed = &listed;
    return entry;
}

MethodChoice by_formula(const std::string& text) {
    return {.name = "formula",
            .definition = std::make_shared<const PreconditionerEntry>(entry_for_formula("formula", text))};
}

std::string formula_of(const MethodChoice& preconditioner) {
    const PreconditionerEntry& entry = entry_of(preconditioner);
    return entry.listed != nullptr ? entry.listed->text(preconditioner.options) : entry.formula;
}

formula::Formula number_formula(const MethodChoice& preconditioner, const std::string& text) {
    const std::string P = formula_of(preconditioner);
    return parse_beside(formula::parse(P.empty() ? std::string(formula::usual_pattern) : P), text);
}

double number_on(const System& system, const formula::Formula& number, formula::ParameterValues parameters,
                 Notes& notes) {
    EngineApart apart(system);
    const double value = formula::evaluate(number, apart.engine, std::move(parameters));
    const Notes said = apart.engine.notes();
    notes.insert(notes.end(), said.begin(), said.end());
    return value;
}

std::map<std::string, SparseMatrix> found_matrices(const System& system,
                                                   const std::function<const FieldStructure&()>& structure,
                                                   const Options& options,
                                                   const std::vector<std::string>& names) {
    EngineApart apart(system, "amg", options, structure);
    std::map<std::string, SparseMatrix> found;
    for (const std::string& name : names) {
        const formula::NamedMatrix* named = formula::named_matrix(name);
        if (named != nullptr && named->needs_the_analysis && !system.auxiliary.contains(name))
            found[name] = NativeEngine::entries_of(*apart.engine.found(name));
    }
    return found;
}

std::vector<int> components_of(const System& system) {
    return EngineApart(system).engine.components();
}

formula::Outline outline_of(const System& system) {
    EngineApart apart(system);
    formula::Formula of_all{
        .form = formula::Form::usual, .matrices = apart.engine.auxiliary_names(), .has_blocks = true};
    // Finding components takes a look at all of A, so only those that are given count here.
    const bool has_components = !system.components.empty() && system.field_count() <= 2;
    if (has_components) of_all.matrices.emplace_back("A11");
    formula::Outline outline = formula::Operands(apart.engine, of_all).outline();
    outline.is_complete = has_components;
    return outline;
}

}  // namespace saddlebench
