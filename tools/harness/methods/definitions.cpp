#include "tools/harness/methods/definitions.hpp"

#include <mutex>

#include <saddlebench/matrices/support/text.hpp>
#include <saddlebench/solvers/formula/language/tokens.hpp>

#include "tools/harness/methods/spelling.hpp"

namespace saddlebench::harness {
namespace {

std::mutex reading;  // Python may read methods on several threads

std::set<std::string> read_so_far;

void remember(const PreconditionerEntry& entry) {
    const std::scoped_lock lock(reading);
    for (const OptionSpec& parameter : entry.options) read_so_far.insert(parameter.name);
}

}  // namespace

std::set<std::string> parameters_read() {
    const std::scoped_lock lock(reading);
    return read_so_far;
}

void refuse_formula_without_quotes(const Node& formula) {
    if (!formula.is_list()) return;
    for (const Node& item : formula.items()) {
        const bool is_cut = item.is_scalar() && item.text().find(';') != std::string::npos &&
                            item.text().find_first_of("[=") == std::string::npos;
        if (is_cut)
            formula.fail("put the formula in double quotes, since YAML reads square brackets as a list");
    }
}

Definition read_definition(const std::string& name, const Node& map) {
    map.allow({"formula", "title", "description", "parameters"});
    const Node formula = map.at("formula");
    refuse_formula_without_quotes(formula);
    const std::string text(trimmed(formula.text()));
    PreconditionerEntry entry = formula.checked([&] { return entry_for_formula(name, text); });

    std::map<std::string, Parameter, std::less<>> defaults;
    const Node given = map.find("parameters").value_or(Node());
    given.allow(names_in(entry.options,
                         entry.uses_alpha ? std::vector<std::string>{"alpha"} : std::vector<std::string>()));
    for (const Node& parameter : given.entries()) {
        const Parameter rule = read_parameter(
            parameter, parameter.key() == "alpha" ? OptionSpec{"alpha"} : entry.options.front());
        if (rule.rule != Parameter::Rule::automatic) defaults[parameter.key()] = rule;
    }
    entry = entry_for_formula(name, text, std::move(defaults));
    if (const auto title = map.find("title")) entry.title = title->text();
    if (const auto description = map.find("description"))
        entry.description = description->text() + ": " + text;
    entry.origin = formula.where();
    remember(entry);
    return std::make_shared<const PreconditionerEntry>(std::move(entry));
}

std::string name_of_definition(const Node& one) {
    std::string name = lower_case(one.key());
    if (name.empty() || name == "auto" ||
        name.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-_") != std::string::npos)
        one.fail("must be named with letters, digits, '-' and '_', and not auto");
    return name;
}

Node as_map_with_formula(const Node& one) {
    return one.is_map() ? one : Node::map({one.under("formula", one.where())}, one.where());
}

void require_plain_name(const std::string& name, const Node& place) {
    const std::vector<formula::Token> tokens =
        place.checked([&] { return tokens_of(name, formula::Dialect::claim); });
    if (tokens.size() != 2 || tokens.front().kind != formula::Token::Kind::name ||
        tokens.front().text != name)
        place.fail(
            "must be named as in a formula, with letters, digits and '_', and Greek letters spelt out");
    if (name == "i" || name == "pi" || name == "I" || name == "K" || name == "P" || name == "est")
        place.fail(name + " has its own meaning in formulas; give it another name");
}

Definitions read_definitions(const Node& all) {
    Definitions definitions;
    for (const Node& one : all.entries()) {
        const std::string name = name_of_definition(one);
        if (definitions.contains(name)) one.fail("is given twice");
        definitions[name] = read_definition(name, as_map_with_formula(one));
    }
    return definitions;
}

}  // namespace saddlebench::harness
