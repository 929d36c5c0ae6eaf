#include "tools/harness/experiments/alphas.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>

#include <saddlebench/matrices/support/text.hpp>

#include "tools/harness/experiments/sweep.hpp"
#include "tools/harness/records/key_names.hpp"

namespace saddlebench::harness {
namespace {

Alpha read_alpha(const Node& node) {
    std::string word = lower_case(trimmed(node.text()));
    if (word == "auto") return {};
    if (word == "tune") return Alpha::tune();
    if (word == "est") return Alpha::estimate();

    const auto star = word.find('*');
    if (star != std::string::npos) {
        std::string factor(trimmed(word.substr(0, star)));
        std::string other(trimmed(word.substr(star + 1)));
        if (factor == "est") std::swap(factor, other);
        if (other == "est") {
            return Alpha::estimate(Node::scalar(factor).under(node.key(), node.where()).positive_number());
        }
    }
    if (star != std::string::npos || word.find_first_of("0123456789+-.") != 0) {
        node.fail("must be a number greater than 0, est, NUMBER*est, tune or auto, but is " +
                  excerpt(node.text()));
    }
    return Alpha::fixed(node.positive_number());
}

struct LogRange {
    Alpha from;
    Alpha to;
    int count = 0;

    /// To six digits, so that the keys are short and the same on every machine.
    [[nodiscard]] Alpha at(int i) const {
        if (i == 0 || i == count - 1) return i == 0 ? from : to;
        const double exponent = std::lerp(std::log(from.value), std::log(to.value), i / (count - 1.0));
        return {from.rule, parse_number(fmt::format("{:.6g}", std::exp(exponent))).value_or(from.value)};
    }
};

LogRange read_range(const Node& node) {
    node.allow({"from", "to", "count", "by", "values"});
    const LogRange range{read_alpha(node.at("from")), read_alpha(node.at("to")), node.at("count").integer(2)};
    const Alpha::Rule rule = range.from.rule;
    if (rule != range.to.rule || rule == Alpha::Rule::automatic || rule == Alpha::Rule::tune) {
        node.fail("`from` and `to` must both be numbers, or both multiples of est");
    }
    return range;
}

bool is_table(const Node& node) {
    return node.is_map() && (node.find("by") || node.find("values"));
}

Node pick(const Node& table, const Keys& cell) {
    const std::string key = table.at("by").text();
    const Node values = table.at("values");
    if (cell.find(key) == nullptr)
        table.fail(fmt::format("`by: {0}`, but a cell of {1} has no {0}", key, cell.text("problem")));
    for (const Node& entry : values.entries()) {
        if (same(entry.key(), cell.text(key))) return entry.under("alpha", entry.where());
    }
    values.fail(fmt::format("has no alpha for {} = {}", key, cell.text(key)));
}

}  // namespace

double check_alphas(const Node& node) {
    double count = 0;
    if (node.is_list()) {
        for (const Node& item : node.items()) count += check_alphas(item);
    } else if (is_table(node)) {
        node.allow({"by", "values"});
        require_key(node.at("by").text(), node.at("by"));
        const Node values = node.at("values");
        std::map<std::string, std::string> places;
        for (const Node& entry : values.entries()) {
            const auto [first, fresh] = places.emplace(canonical(entry.key()), entry.where());
            if (!fresh) entry.fail("is given twice: also at " + first->second);
            count = std::max(count, check_alphas(entry.under("alpha", entry.where())));
        }
    } else if (node.is_map()) {
        count = read_range(node).count;
    } else {
        read_alpha(node);
        count = 1;
    }
    check_cell_count(count, node);
    return count;
}

std::vector<Alpha> read_alphas(const Node& node, const Keys& cell) {
    if (is_table(node)) return read_alphas(pick(node, cell), cell);
    std::vector<Alpha> alphas;
    if (node.is_list()) {
        for (const Node& item : node.items()) {
            for (const Alpha& alpha : read_alphas(item, cell)) alphas.push_back(alpha);
        }
    } else if (node.is_map()) {
        const LogRange range = read_range(node);
        for (int i = 0; i < range.count; ++i) alphas.push_back(range.at(i));
    } else {
        alphas.push_back(read_alpha(node));
    }
    return alphas;
}

}  // namespace saddlebench::harness
