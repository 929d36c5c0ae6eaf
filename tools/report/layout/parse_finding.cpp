#include <algorithm>
#include <array>

#include <saddlebench/matrices/support/text.hpp>

#include "tools/report/layout/finding.hpp"

namespace saddlebench::report {
namespace {

/// The cells that a finding's quantities may name.
struct Picks {
    const std::map<std::string, Pick>& by_name;
    Spelling spelling;
};

std::string checked_field(const harness::Node& node, std::string_view field, Spelling spelling) {
    if (spelling == Spelling::checked) require_field(field, node);
    return std::string(field);
}

Value number_or_text(std::string_view text) {
    const auto number = parse_number(text);
    return number ? Value(*number) : Value(std::string(text));
}

/// CELL.FIELD, a number, or a word.
Term parse_term(const harness::Node& node, std::string_view text, const Picks& cells) {
    text = trimmed(text);
    if (text.empty()) node.fail("a quantity is missing: write CELL.FIELD or a number");
    const std::size_t dot = text.find('.');
    if (dot == std::string_view::npos || parse_number(text)) return {"", "", number_or_text(text)};
    const std::string cell(text.substr(0, dot));
    if (!cells.by_name.contains(cell)) node.fail(excerpt(cell) + " is not one of the finding's `cells`");
    return {cell, checked_field(node, text.substr(dot + 1), cells.spelling)};
}

Quantity parse_quantity(const harness::Node& node, std::string_view text, const Picks& cells) {
    const std::size_t slash = text.find('/');
    Quantity quantity{parse_term(node, text.substr(0, slash), cells)};
    if (slash != std::string_view::npos) quantity.divisor = parse_term(node, text.substr(slash + 1), cells);
    return quantity;
}

Condition parse_condition(const harness::Node& node, const Picks& cells) {
    using enum Condition::Relation;
    constexpr std::array<std::pair<std::string_view, Condition::Relation>, 6> relations = {
        {{"<=", at_most}, {">=", at_least}, {"<", less}, {">", greater}, {"==", equal}, {"=", equal}}};
    const std::string_view text = node.text();
    for (const auto& [symbol, relation] : relations)
        if (const std::size_t at = text.find(symbol); at != std::string_view::npos)
            return {node.text(), parse_quantity(node, text.substr(0, at), cells), relation,
                    parse_quantity(node, text.substr(at + symbol.size()), cells)};
    node.fail("a condition compares two quantities with <, <=, =, >= or >");
}

std::vector<Piece> parse_pieces(const harness::Node& node, const Picks& cells) {
    std::vector<Piece> pieces;
    std::string_view text = node.text();
    for (std::size_t open = text.find('{'); open != std::string_view::npos; open = text.find('{')) {
        const std::size_t close = text.find('}', open);
        if (close == std::string_view::npos) node.fail("a { is never closed");
        const std::string_view inside = text.substr(open + 1, close - open - 1);
        Quantity quantity = parse_quantity(node, inside, cells);
        if (quantity.term.cell.empty() && !quantity.divisor)
            node.fail("braces hold CELL.FIELD or a ratio, not " + excerpt(inside));
        pieces.push_back({std::string(text.substr(0, open)), std::move(quantity)});
        text.remove_prefix(close + 1);
    }
    pieces.push_back({std::string(text)});
    return pieces;
}

Pick parse_pick(const harness::Node& node, Spelling spelling) {
    Pick pick{parse_selector(node, spelling, {"each", "least", "most"})};
    if (const auto each = node.find("each")) pick.each = parse_list_name(*each);
    if (const auto least = node.find("least")) pick.least = parse_field(*least, spelling);
    if (const auto most = node.find("most")) pick.most = parse_field(*most, spelling);
    if (!pick.least.empty() && !pick.most.empty()) node.fail("give `least` or `most`, not both");
    return pick;
}

}  // namespace

std::string parse_field(const harness::Node& node, Spelling spelling) {
    return checked_field(node, node.text(), spelling);
}

std::string parse_list_name(const harness::Node& node) {
    return node.choice("list", {"claims", "eigenvalues", "history", "trials"});
}

harness::Filter parse_selector(const harness::Node& node, Spelling spelling,
                               const std::vector<std::string>& reserved) {
    harness::Filter selector;
    for (const harness::Node& entry : node.entries()) {
        if (std::count(reserved.begin(), reserved.end(), entry.key()) > 0) continue;
        checked_field(entry, entry.key(), spelling);
        selector.add_entry(entry);
    }
    return selector;
}

FindingLayout parse_finding(const harness::Node& node, Spelling spelling) {
    node.allow({"topic", "title", "cells", "if", "text", "command"});
    FindingLayout finding;
    if (const auto topic = node.find("topic")) finding.topic = topic->text();
    finding.title = node.at("title").text();
    const harness::Node cells = node.at("cells");
    for (const harness::Node& cell : cells.entries()) finding.cells[cell.key()] = parse_pick(cell, spelling);
    if (const auto conditions = node.find("if"))
        for (const harness::Node& item : conditions->items())
            finding.conditions.push_back(parse_condition(item, {finding.cells, spelling}));
    finding.text = parse_pieces(node.at("text"), {finding.cells, spelling});
    if (const auto command = node.find("command")) {
        if (!finding.cells.contains(command->text()))
            command->fail(excerpt(command->text()) + " is not one of the finding's `cells`");
        finding.command = command->text();
    }
    return finding;
}

}  // namespace saddlebench::report
