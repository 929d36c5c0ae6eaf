#include "tools/harness/methods/spelling.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include <saddlebench/matrices/support/text.hpp>
#include <saddlebench/solvers/formula/language/checking.hpp>
#include <saddlebench/solvers/formula/language/tokens.hpp>

namespace saddlebench::harness {
namespace {

/// With one place for all of it, since a line of text has no line numbers.
Node placed_at(const Node& node, const std::string& where) {
    if (node.is_scalar() || node.is_null() || node.is_empty_list()) return node.under(node.key(), where);
    std::vector<Node> parts = node.is_list() ? node.items() : node.entries();
    for (Node& part : parts) part = placed_at(part, where);
    return (node.is_list() ? Node::list(parts) : Node::map(parts, {})).under(node.key(), where);
}

/// The commas within the parentheses of a formula do not end an option.
std::vector<std::string> options_in(std::string_view text) {
    std::vector<std::string> options;
    for (const std::string& piece : split_at_commas(text)) {
        const auto count = [&](char bracket) {
            return std::count(options.back().begin(), options.back().end(), bracket);
        };
        if (options.empty() || count('(') <= count(')')) {
            options.push_back(piece);
        } else {
            options.back() += ", " + piece;
        }
    }
    return options;
}

double number_of(const Node& node, const OptionSpec& spec) {
    const double value = node.number();
    node.under({}, node.where()).checked([&] { spec.check(value); });
    return value;
}

}  // namespace

std::vector<std::string> split_at_commas(std::string_view text) {
    std::vector<std::string> pieces;
    for (std::size_t start = 0; start <= text.size();) {
        const std::size_t end = std::min(text.find(',', start), text.size());
        pieces.emplace_back(trimmed(text.substr(start, end - start)));
        start = end + 1;
    }
    return pieces;
}

Node with_flow_style_read(const Node& node) {
    if (!node.is_scalar() || node.key() == "formula") return node;
    const std::string text(trimmed(node.text()));
    if (!text.starts_with('{') && !text.starts_with('[')) return node;
    return placed_at(parse_yaml(text, node.where()), node.where()).under(node.key(), node.where());
}

Node with_options(const Node& text, const std::string& name_key) {
    const auto colon = text.text().find(':');
    Node map = Node::map(text.where());
    map.set(name_key, Node::scalar(std::string(trimmed(text.text().substr(0, colon))), text.where()));
    if (colon == std::string::npos) return map;
    for (const std::string& piece : options_in(text.text().substr(colon + 1))) {
        if (piece.empty()) continue;
        const auto equals = piece.find('=');
        if (equals == std::string::npos) {
            text.fail(fmt::format("expected NAME:KEY=VALUE,KEY=VALUE, but {} has no '='", excerpt(piece)));
        }
        const std::string key(trimmed(std::string_view(piece).substr(0, equals)));
        if (map.find(key)) text.fail(excerpt(key) + " is given twice");
        map.set(key, Node::scalar(std::string(trimmed(piece.substr(equals + 1))), text.where()));
    }
    return map;
}

Parameter read_parameter(const Node& node, const OptionSpec& spec) {
    const std::string word = lower_case(trimmed(node.text()));
    if (word == "auto") return {};
    if (word == "tune") return Parameter::tune();
    if (word == "est") return Parameter::estimate();

    const auto part = [&](std::string_view text) {
        return Node::scalar(std::string(trimmed(text))).under(node.key(), node.where());
    };
    const auto star = word.find('*');
    const Node left = part(word.substr(0, star));
    const Node right = part(word.substr(star + 1));
    const auto is_number = [](const Node& side) { return parse_number(side.text()).has_value(); };
    if (left.text() == "est" && is_number(right)) return Parameter::estimate(right.positive_number());
    if (right.text() == "est" && is_number(left)) return Parameter::estimate(left.positive_number());
    const bool is_any_positive = spec.kind == OptionSpec::Kind::number && spec.above == 0 &&
                                 !spec.may_equal_above && std::isinf(spec.below);
    // A word by itself is more likely a misspelt rule than another parameter's name.
    const bool is_a_word = word.find_first_not_of("abcdefghijklmnopqrstuvwxyz_ ") == std::string::npos;
    if (is_a_word && word.size() > 1 && formula::greek_letter(word).empty()) {
        node.fail(fmt::format("must be a number{}, est, NUMBER*est, tune, auto or a formula, but is {}",
                              is_any_positive ? " greater than 0" : "", excerpt(node.text())));
    }
    const bool is_meant_as_a_number = word.find_first_of("0123456789+-.") == 0 &&
                                      (word.find_first_not_of("0123456789+-.,e_") == std::string::npos ||
                                       word.ends_with(".nan") || word.ends_with(".inf"));
    if (!is_meant_as_a_number && !parse_number(word)) {
        std::string text(trimmed(node.text()));
        node.checked([&] { formula::check(formula::parse(text), formula::Meant::number); });
        return Parameter::formula(std::move(text));
    }
    return Parameter::fixed(spec.name == "alpha" && is_any_positive ? part(node.text()).positive_number()
                                                                    : number_of(part(node.text()), spec));
}

Value parameter_value(const Parameter& parameter) {
    switch (parameter.rule) {
        case Parameter::Rule::fixed: return parameter.value;
        case Parameter::Rule::estimate:
            return parameter.value == 1 ? "est" : to_text(parameter.value) + "*est";
        case Parameter::Rule::tune: return "tune";
        case Parameter::Rule::formula: return parameter.text;
        case Parameter::Rule::automatic: break;
    }
    return "auto";
}

OptionValue read_option(const Node& node, const OptionSpec& spec, const Paths& paths) {
    if (spec.kind == OptionSpec::Kind::file) return to_string(paths.existing_file(node));
    if (spec.kind != OptionSpec::Kind::choice) return number_of(node, spec);
    // YAML and Python have other words for on and off.
    const std::string word = lower_case(node.text());
    const std::string meant = word == "true" || word == "yes"   ? "on"
                              : word == "false" || word == "no" ? "off"
                                                                : "";
    if (std::count(spec.choices.begin(), spec.choices.end(), meant) > 0 && !meant.empty()) return meant;
    return node.choice(spec.name, spec.choices);
}

Value key_value(const Node& node, const OptionSpec& spec, const Paths& paths) {
    return spec.kind == OptionSpec::Kind::file ? portable_name(node.text(), paths.absolute)
                                               : read_option(node, spec, paths);
}

}  // namespace saddlebench::harness
