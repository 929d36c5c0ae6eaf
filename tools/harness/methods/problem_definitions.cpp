#include "tools/harness/methods/problem_definitions.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <deque>
#include <mutex>

#include <saddlebench/matrices/support/text.hpp>
#include <saddlebench/solvers/preconditioners/formulas.hpp>
#include <saddlebench/solvers/problems/by_formula.hpp>
#include <saddlebench/solvers/settings/parameters.hpp>

#include "tools/harness/methods/definitions.hpp"
#include "tools/harness/methods/spelling.hpp"

namespace saddlebench::harness {
namespace {

std::mutex declaring;  // Python may read problems on several threads
std::deque<GeneratorEntry> problems_read;

std::vector<OptionSpec> read_problem_parameters(const Node& given) {
    std::vector<OptionSpec> specs;
    for (const Node& entry : given.is_list() ? given.items() : given.entries()) {
        const std::string& name = given.is_list() ? entry.text() : entry.key();
        require_plain_name(name, entry);
        OptionSpec& spec = specs.emplace_back(OptionSpec{.name = name,
                                                         .description = "a parameter of the formula",
                                                         .above = -std::numeric_limits<double>::infinity()});
        if (!given.is_list() && !entry.is_null()) spec.default_value = entry.number();
    }
    return specs;
}

const GeneratorEntry* read_problem_definition(const std::string& name, const Node& map) {
    map.allow({"formula", "parameters", "description"});
    const Node formula = map.at("formula");
    if (!formula.is_scalar()) formula.fail("must be a text; put it in double quotes, or after a |");
    const std::vector<OptionSpec> specs = read_problem_parameters(map.find("parameters").value_or(Node()));
    GeneratorEntry entry = formula.checked(
        [&] { return generator_for_formula(name, std::string(trimmed(formula.text())), specs); });
    if (const auto description = map.find("description")) entry.description = description->text();
    entry.origin = formula.where();
    const std::scoped_lock lock(declaring);
    return &problems_read.emplace_back(std::move(entry));
}

/// "nu = 0.1; " for each of the names that is among the numbers.
std::string definitions_of(const std::vector<std::string>& names, const Numbers& numbers) {
    std::string text;
    for (const std::string& name : names) {
        if (numbers.contains(name)) text += fmt::format("{} = {}; ", name, numbers.at(name));
    }
    return text;
}

/// A name with a capital is a matrix to the parser, unless the formula defines it.
void define_capitals(const Numbers& numbers, MethodChoice& preconditioner) {
    const PreconditionerEntry& own = *preconditioner.definition;
    const formula::Formula P = formula::parse(own.formula);
    std::vector<std::string> names = P.matrices;
    std::erase_if(names, [&](const std::string& name) { return formula::Blocks(P).bound(name); });
    const std::string definitions = definitions_of(names, numbers);
    if (definitions.empty()) return;
    std::string text = own.formula;
    text.insert(P.place_of_given.end, P.given.empty() ? definitions : "; " + definitions);
    PreconditionerEntry entry = entry_for_formula(own.name, text, own.default_parameters);
    entry.title = own.title;
    entry.origin = own.origin;
    preconditioner.definition = std::make_shared<const PreconditionerEntry>(std::move(entry));
}

}  // namespace

ProblemDefinitions read_problem_definitions(const Node& all) {
    ProblemDefinitions definitions;
    for (const Node& one : all.entries()) {
        const std::string name = name_of_definition(one);
        if (definitions.contains(name)) one.fail("is given twice");
        definitions[name] = read_problem_definition(name, as_map_with_formula(one));
    }
    return definitions;
}

const GeneratorEntry& generator_named(const Node& name, const ProblemDefinitions& own) {
    std::vector<std::string> known;
    for (const auto& [one, entry] : own) known.push_back(one);
    const std::string chosen = name.choice("generator", names_in(registry().generators(), known));
    return own.contains(chosen) ? *own.at(chosen) : registry().generator(chosen);
}

Numbers numbers_of(const GeneratorEntry& generator, const Options& options) {
    if (generator.numbers) return generator.numbers(options);
    Numbers numbers;
    for (const auto& [name, value] : options) {
        if (const auto* number = std::get_if<double>(&value)) numbers[name] = *number;
    }
    return numbers;
}

void lend_numbers(const Numbers& numbers, Settings& settings) {
    if (numbers.empty() || settings.preconditioner.name == "auto") return;
    if (settings.preconditioner.definition) define_capitals(numbers, settings.preconditioner);
    const PreconditionerEntry& entry = entry_of(settings.preconditioner);
    const Settings placed = with_values_in_place(settings);
    Numbers foreign = numbers;
    if (entry.uses_alpha) foreign.erase(std::string(alpha_name));
    for (const OptionSpec& spec : entry.options) {
        const bool is_open = settings.preconditioner.definition &&
                             !placed.preconditioner.options.contains(spec.name) &&
                             !placed.parameters.contains(spec.name);
        if (foreign.erase(spec.name) > 0 && is_open)
            settings.preconditioner.options[spec.name] = numbers.at(spec.name);
    }
    for (auto& [name, rule] : parameters_of(placed)) {
        if (rule.rule != Parameter::Rule::formula) continue;
        const formula::Formula number = number_formula(settings.preconditioner, rule.text);
        const std::string definitions =
            definitions_of(number.parameters, foreign) + definitions_of(number.matrices, foreign);
        if (!definitions.empty())
            (name == alpha_name ? settings.alpha : settings.parameters[name]) =
                Parameter::formula(definitions + rule.text);
    }
}

}  // namespace saddlebench::harness
