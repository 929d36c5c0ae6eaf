#include "tools/report/data/row.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <iterator>
#include <set>
#include <utility>

#include <saddlebench/solvers/notes.hpp>

namespace saddlebench::report {

std::optional<double> as_number(const Value& value) {
    const auto* number = std::get_if<double>(&value);
    return number ? std::optional(*number) : std::nullopt;
}

std::string as_text(const Value& value) {
    if (const auto number = as_number(value)) return fmt::format("{}", *number);
    return absent(value) ? "" : std::get<std::string>(value);
}

const Value& Row::operator[](std::string_view field) const {
    static const Value nothing;
    const auto found = fields.find(field);
    return found == fields.end() ? nothing : found->second;
}

std::optional<double> Row::number(std::string_view field) const {
    return as_number((*this)[field]);
}

std::string Row::text(std::string_view field) const {
    return as_text((*this)[field]);
}

bool Row::has_warning() const {
    return std::ranges::any_of(note_codes, is_warning);
}

bool tied(const Row& a, const Row& b, std::string_view field) {
    const auto x = a.number(field);
    const auto y = b.number(field);
    if (!x || !y) return false;
    const bool is_time = field.find("seconds") != std::string_view::npos;
    return std::abs(*x - *y) <= (is_time ? *x * a.noise + *y * b.noise : 0);
}

bool matches(const Row& row, const harness::Filter& filter) {
    return filter.matches([&](std::string_view field) {
        const auto number = row.number(field);
        return number ? harness::Value(*number) : harness::Value(row.text(field));
    });
}

Rows select(const Rows& rows, const harness::Filter& filter) {
    Rows chosen;
    std::ranges::copy_if(rows, std::back_inserter(chosen),
                         [&](const Row& row) { return matches(row, filter); });
    return chosen;
}

Rows unfold(const Rows& rows, std::string_view list) {
    Rows unfolded;
    for (const Row& row : rows) {
        const Row cell{row.fields,     {},        row.outcome, row.agreement, row.kept,
                       row.note_codes, row.noise, row.problem};
        if (!row.ran()) unfolded.push_back(cell);
        const auto elements = row.lists.find(list);
        if (!row.ran() || elements == row.lists.end()) continue;
        for (const Row& element : elements->second) {
            Row& joined = unfolded.emplace_back(cell);
            for (const auto& [name, value] : element.fields) joined.fields[name] = value;
            joined.outcome = element.outcome;
            joined.agreement = Agreement::unchecked;
        }
    }
    return unfolded;
}

std::vector<Group> group_by(const Rows& rows, const std::vector<std::string>& fields) {
    std::vector<Group> groups;
    std::map<std::vector<Value>, std::size_t> places;
    for (const Row& row : rows) {
        std::vector<Value> key;
        key.reserve(fields.size());
        for (const std::string& field : fields) key.push_back(row[field]);
        const auto [place, is_new] = places.try_emplace(key, groups.size());
        if (is_new) groups.push_back({std::move(key), {}});
        groups[place->second].rows.push_back(row);
    }
    return groups;
}

std::vector<Group> nested_groups(const Rows& rows, const std::vector<std::string>& fields) {
    std::vector<Group> groups = group_by(rows, {});
    for (const std::string& field : fields) {
        for (const Group& outer : std::exchange(groups, {})) {
            for (Group& inner : group_by(outer.rows, {field})) {
                inner.key.insert(inner.key.begin(), outer.key.begin(), outer.key.end());
                groups.push_back(std::move(inner));
            }
        }
    }
    return groups;
}

std::vector<std::string> varying(const Rows& rows, const std::vector<std::string>& fields) {
    std::vector<std::string> found;
    for (const std::string& field : fields) {
        std::set<Value> values;
        for (const Row& row : rows)
            if (!absent(row[field])) values.insert(row[field]);
        if (values.size() > 1) found.push_back(field);
    }
    return found;
}

bool any_has(const Rows& rows, std::string_view field) {
    return std::ranges::any_of(rows, [&](const Row& row) { return !absent(row[field]); });
}

}  // namespace saddlebench::report
