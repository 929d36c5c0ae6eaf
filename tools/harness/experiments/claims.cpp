#include "tools/harness/experiments/claims.hpp"

#include <fmt/format.h>

#include <algorithm>

#include <saddlebench/matrices/support/spelling.hpp>
#include <saddlebench/matrices/support/text.hpp>
#include <saddlebench/solvers/analysis/claims/claims.hpp>
#include <saddlebench/solvers/formula/language/tokens.hpp>
#include <saddlebench/solvers/preconditioners/formulas.hpp>
#include <saddlebench/solvers/settings/parameters.hpp>

#include "tools/harness/methods/definitions.hpp"
#include "tools/harness/records/fields.hpp"
#include "tools/harness/records/filter.hpp"
#include "tools/harness/records/key_names.hpp"

namespace saddlebench::harness {
namespace {

constexpr const char* papers_theory =
#include "theory.inc"
    ;

/// A list is statements that must all hold.
std::string text_of(const Node& node) {
    if (node.is_null()) node.fail("is empty");
    if (!node.is_list()) return std::string(trimmed(node.text()));
    std::string text;
    for (const Node& item : node.items())
        text += fmt::format("{}({})", text.empty() ? "" : " and ", trimmed(item.text()));
    return text;
}

/// One formula of the file, and whether it fits a cell.
class Stated {
  public:
    Stated(Node node, claims::Sort sort) : text(text_of(node)), node_(std::move(node)), sort_(sort) {}

    /// False where the cell lacks a number that it names.
    bool fits(const Cell& cell) {
        const formula::ClaimSetting setting = claim_setting_of(cell);
        const auto [known, is_new] = verdicts_.try_emplace({setting.preconditioner, setting.numbers});
        if (is_new) known->second = node_.checked([&] { return has_all_names(setting); });
        return known->second;
    }

    /// Fails at the first name that no cell has had.
    void require_use() const {
        if (!verdicts_.empty() && std::ranges::none_of(verdicts_, [](const auto& one) { return one.second; }))
            node_.fail(first_lack_);
    }

    const std::string text;

  private:
    bool has_all_names(const formula::ClaimSetting& setting) {
        const formula::Formula parsed = parse_claim(text, setting);
        claims::check(parsed, sort_);
        std::vector<std::string> known = claims::built_in_names();
        known.insert(known.end(), setting.numbers.begin(), setting.numbers.end());
        const auto lacking = std::ranges::find_if(
            parsed.parameters, [&](const std::string& name) { return std::ranges::count(known, name) == 0; });
        if (lacking == parsed.parameters.end()) return true;
        const std::vector<formula::Token> tokens = tokens_of(text, formula::Dialect::claim);
        const auto token = std::ranges::find(tokens, *lacking, &formula::Token::text);
        if (first_lack_.empty())
            first_lack_ = with_caret(text, token != tokens.end() ? token->place : formula::Place(),
                                     unknown_name("name", *lacking, known));
        return false;
    }

    Node node_;
    claims::Sort sort_;
    std::map<std::pair<std::string, std::set<std::string>>, bool> verdicts_;
    std::string first_lack_;
};

std::vector<Cell*> cells_where(const Node& entry, std::vector<Cell>& cells) {
    Filter where;
    if (const auto given = entry.find("where")) where.add_map(*given);
    std::vector<Cell*> chosen;
    for (Cell& cell : cells) {
        if (where.matches(cell.keys)) chosen.push_back(&cell);
    }
    if (chosen.empty()) entry.at("where").fail("matches none of the cells");
    return chosen;
}

void read_quantity(const Node& given, std::vector<Cell>& cells) {
    const std::string& name = given.key();
    require_plain_name(name, given);
    const Node entry = as_map_with_formula(given);
    entry.allow({"formula", "where"});
    if (find_field(name) != nullptr || std::ranges::count(claims::built_in_names(), name) > 0)
        given.fail("is the name of a value that cells have by themselves; give it another");
    Stated quantity(entry.at("formula").under(name, entry.at("formula").where()), claims::Sort::number);
    for (Cell* cell : cells_where(entry, cells)) {
        if (cell->keys.find(name) != nullptr || claim_setting_of(*cell).numbers.contains(name))
            given.fail("is the name of a number of the problem or the method; give it another");
        if (quantity.fits(*cell)) cell->quantities.push_back({name, quantity.text, given.where()});
    }
    quantity.require_use();
    declare_quantity(name);
}

void read_claim(const Node& entry, const std::string& name, std::vector<Cell>& cells) {
    std::optional<Stated> conditions;
    if (const auto given = entry.find("if")) conditions.emplace(*given, claims::Sort::statement);
    Stated conclusion(entry.at("then"), claims::Sort::statement);
    const auto statement = entry.find("statement");
    bool is_used = false;
    for (Cell* cell : cells_where(entry, cells)) {
        const bool conditions_fit = !conditions || conditions->fits(*cell);
        if (!conclusion.fits(*cell) || !conditions_fit) continue;
        cell->theorems.push_back({name, statement ? statement->text() : conclusion.text,
                                  conditions ? conditions->text : "", conclusion.text, entry.where()});
        is_used = true;
    }
    if (conditions) conditions->require_use();
    conclusion.require_use();
    if (!is_used) entry.fail("no cell has all the names of both `if` and `then`");
}

}  // namespace

formula::ClaimSetting claim_setting_of(const Cell& cell) {
    formula::ClaimSetting setting;
    for (const auto& [name, value] : cell.problem.numbers) setting.numbers.insert(name);
    for (const Quantity& quantity : cell.quantities) setting.numbers.insert(quantity.name);
    if (cell.kind == Kind::solve) setting.numbers.insert("iterations");
    if (cell.kind == Kind::properties || cell.settings.preconditioner.name == "auto") return setting;
    const PreconditionerEntry& entry = entry_of(cell.settings.preconditioner);
    setting.preconditioner = entry.is_identity ? "I" : formula_of(cell.settings.preconditioner);
    setting.shares_definitions = entry.listed == nullptr;
    if (entry.uses_alpha) setting.numbers.emplace(alpha_name);
    for (const OptionSpec& spec : entry.options) {
        if (spec.kind == OptionSpec::Kind::number || spec.kind == OptionSpec::Kind::integer)
            setting.numbers.insert(spec.name);
    }
    return setting;
}

void read_claims(const Node& root, std::vector<Cell>& cells, Description& description) {
    const Node quantities = root.find("quantities").value_or(Node());
    for (const Node& quantity : quantities.entries()) {
        read_quantity(quantity, cells);
        description.quantities.push_back(quantity.key());
    }
    std::optional<Node> all = root.find("claims");
    if (!all && description.kind == Kind::theory) all = parse_yaml(papers_theory, "theory.yaml").at("claims");
    std::set<std::string> names(description.quantities.begin(), description.quantities.end());
    int number = 0;
    for (const Node& given : all ? all->items() : std::vector<Node>()) {
        const Node entry =
            given.is_map() ? given : Node::map({given.under("then", given.where())}, given.where());
        entry.allow({"name", "statement", "if", "then", "where"});
        const Node name =
            entry.find("name").value_or(Node::scalar(fmt::format("Claim {}", ++number), entry.where()));
        if (trimmed(name.text()).empty()) name.fail("is empty");
        if (!names.insert(name.text()).second || find_field(name.text()) != nullptr || is_key(name.text()))
            name.fail(excerpt(name.text()) + " is taken by another claim, a quantity, a key or a field");
        read_claim(entry, name.text(), cells);
    }
}

std::string claims_text(const Cell& cell) {
    std::string text;
    for (const Quantity& quantity : cell.quantities) text += quantity.name + '\0' + quantity.formula + '\0';
    for (const Theorem& one : cell.theorems)
        text += one.name + '\0' + one.statement + '\0' + one.conditions + '\0' + one.conclusion + '\0';
    // They may name the problem's numbers, of which its `keys` are in no other fingerprint.
    for (const auto& [name, value] : text.empty() ? Numbers() : cell.problem.numbers)
        text += fmt::format("{}={};", name, value);
    return text;
}

}  // namespace saddlebench::harness
