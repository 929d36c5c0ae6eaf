#include "tools/harness/records/filter.hpp"

#include <algorithm>
#include <array>

#include <saddlebench/matrices/support/spelling.hpp>
#include <saddlebench/matrices/support/text.hpp>

namespace saddlebench::harness {

const std::vector<std::string>& key_names() {
    static const std::vector<std::string> names = {"problem",
                                                   "generator",
                                                   "s",
                                                   "mu",
                                                   "k",
                                                   "contrast",
                                                   "dim",
                                                   "collection",
                                                   "file",
                                                   "A",
                                                   "B",
                                                   "C",
                                                   "D",
                                                   "split",
                                                   "rhs",
                                                   "preconditioner",
                                                   "label",
                                                   "inner",
                                                   "alpha",
                                                   "petsc_options",
                                                   "method",
                                                   "scale",
                                                   "accuracy",
                                                   "tolerance",
                                                   "max_iterations",
                                                   "restart",
                                                   "time_limit",
                                                   "repetitions",
                                                   "engine",
                                                   "ranks"};
    return names;
}

bool is_option_key(std::string_view name) {
    return name.starts_with("aux.") || name.starts_with("method.") || name.starts_with("inner.") ||
           name.starts_with("preconditioner.");
}

bool is_key(std::string_view name) {
    return is_option_key(name) || std::count(key_names().begin(), key_names().end(), name) > 0;
}

void require_key(const std::string& name, const Node& place) {
    if (!is_key(name)) place.fail(unknown_name("key", name, key_names()));
}

std::vector<std::string> split_at_commas(std::string_view text) {
    std::vector<std::string> pieces;
    for (std::size_t start = 0; start <= text.size();) {
        const std::size_t end = std::min(text.find(',', start), text.size());
        pieces.emplace_back(trimmed(text.substr(start, end - start)));
        start = end + 1;
    }
    return pieces;
}

Filter::Condition& Filter::condition(const std::string& key, Relation relation) {
    for (Condition& old : conditions_) {
        if (old.key == key && old.relation == relation && relation == Relation::equal) return old;
    }
    return conditions_.emplace_back(Condition{key, relation});
}

void Filter::add(const Node& condition_text) {
    constexpr std::array<std::string_view, 6> signs = {"=", "!=", "<=", ">=", "<", ">"};  // as in Relation
    const std::string_view text = condition_text.text();
    const std::size_t at = std::min(text.find_first_of("=!<>"), text.size());
    const auto* sign = std::find_if(signs.begin(), signs.end(),
                                    [&](std::string_view one) { return text.substr(at).starts_with(one); });
    if (sign == signs.end()) {
        condition_text.fail("expected KEY=VALUE, such as s=16, s=16,32 or 's<=64', but found " +
                            excerpt(text));
    }
    const std::string key(trimmed(text.substr(0, at)));
    const std::string value(trimmed(text.substr(at + sign->size())));
    require_key(key, condition_text);

    Condition& added = condition(key, static_cast<Relation>(sign - signs.begin()));
    if (added.relation == Relation::equal || added.relation == Relation::unequal) {
        added.values.push_back(canonical(value));  // a label may hold commas itself
        for (const auto& piece : split_at_commas(value)) added.values.push_back(canonical(piece));
    } else {
        added.bound = Node::scalar(value).under(key, condition_text.where()).number();
    }
}

void Filter::add_map(const Node& map) {
    for (const Node& entry : map.entries()) {
        require_key(entry.key(), entry);
        Condition& added = condition(entry.key(), Relation::equal);
        for (const Node& item : entry.items()) added.values.push_back(canonical(item.text()));
    }
}

bool Filter::Condition::holds(const Keys& keys) const {
    const auto listed = [&] {
        return std::count(values.begin(), values.end(), canonical(keys.text(key))) > 0;
    };
    const auto value = keys.number(key);
    switch (relation) {
        case Relation::equal: return listed();
        case Relation::unequal: return !listed();
        case Relation::at_most: return value && *value <= bound;
        case Relation::at_least: return value && *value >= bound;
        case Relation::below: return value && *value < bound;
        case Relation::above: return value && *value > bound;
    }
    return false;
}

bool Filter::matches(const Keys& keys) const {
    return std::all_of(conditions_.begin(), conditions_.end(),
                       [&](const Condition& one) { return one.holds(keys); });
}

Shard parse_shard(const Node& text) {
    const auto slash = text.text().find('/');
    if (slash == std::string::npos) text.fail("expected I/N, such as 2/8, but found " + excerpt(text.text()));
    const int count = Node::scalar(text.text().substr(slash + 1)).under("N", text.where()).integer(1);
    return {Node::scalar(text.text().substr(0, slash)).under("I", text.where()).integer(1, count), count};
}

}  // namespace saddlebench::harness
