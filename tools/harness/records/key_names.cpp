#include "tools/harness/records/key_names.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include <saddlebench/matrices/support/spelling.hpp>
#include <saddlebench/solvers/registry.hpp>
#include <saddlebench/solvers/settings/tree.hpp>

#include "tools/harness/methods/definitions.hpp"
#include "tools/harness/records/fields.hpp"

namespace saddlebench::harness {
namespace {

constexpr std::string_view auxiliary_prefix = "aux.";

std::vector<std::string> declared_keys;
std::set<std::string> declared_quantities;

bool is_taken(const std::string& name) {
    // These stand beside the options in a `problem`, or beside the keys in the `cells` of a finding.
    constexpr std::array<std::string_view, 4> neighbours = {"aux", "each", "least", "most"};
    return find_field(name) != nullptr || name.starts_with(published_prefix) ||
           name.find('.') != std::string::npos || std::ranges::count(neighbours, name) > 0;
}

template <class Entries>
void add_option_names(const Entries& entries, const std::string& prefix, std::vector<std::string>& names) {
    for (const auto& entry : entries) {
        for (const OptionSpec& option : entry.options) {
            std::string key = prefix + option.name;
            if (std::count(names.begin(), names.end(), key) == 0) names.push_back(std::move(key));
        }
    }
}

/// Whether some entry has this option, or holds a backend that has the rest of the path.
template <class Entries>
bool is_option_path(const Entries& entries, std::string_view path, bool has_selectors) {
    const std::string_view first = path.substr(0, path.find('.'));
    bool is_option = has_selectors && is_selector(first);
    bool holds_a_backend = is_option;
    for (const auto& entry : entries) {
        for (const OptionSpec& option : entry.options) {
            is_option = is_option || option.name == first;
            holds_a_backend =
                holds_a_backend || (option.name == first && option.kind == OptionSpec::Kind::backend);
        }
    }
    if (first == path) return is_option;
    return holds_a_backend && is_option_path(registry().backends(), path.substr(first.size() + 1), false);
}

}  // namespace

std::vector<std::string> plain_key_names() {
    std::vector<std::string> names;
    for (const Field& field : fields()) {
        if (field.is_key()) names.emplace_back(field.name);
        if (field.name != "generator") continue;
        names.insert(names.end(), declared_keys.begin(), declared_keys.end());
        add_option_names(registry().generators(), "", names);
    }
    return names;
}

std::vector<std::string> key_names() {
    std::vector<std::string> names = plain_key_names();
    add_option_names(registry().outer_methods(), "method.", names);
    add_option_names(registry().preconditioners(), "preconditioner.", names);
    for (const std::string& parameter : parameters_read()) names.push_back("preconditioner." + parameter);
    add_option_names(registry().backends(), "inner.", names);
    return names;
}

bool has_key_prefix(std::string_view name) {
    return name.starts_with(auxiliary_prefix) || name.starts_with("method.") || name.starts_with("inner.") ||
           name.starts_with("preconditioner.");
}

bool is_key(std::string_view name) {
    if (name.starts_with(auxiliary_prefix)) return name != auxiliary_prefix;
    const std::vector<std::string> names = key_names();
    if (std::count(names.begin(), names.end(), name) > 0) return true;
    const auto below = [&](std::string_view root, const auto& entries) {
        return name.starts_with(root) && is_option_path(entries, name.substr(root.size()), root == "inner.");
    };
    return below("method.", registry().outer_methods()) ||
           below("preconditioner.", registry().preconditioners()) || below("inner.", registry().backends());
}

void require_key(const std::string& name, const Node& place) {
    if (!is_key(name)) place.fail(unknown_name("key", name, key_names()));
}

bool is_problem_key(std::string_view name) {
    if (const Field* field = find_field(name))
        return field->role == Role::problem_key || is_size_of_a_block(name);
    return name.starts_with(auxiliary_prefix) || name.find('.') == std::string_view::npos;
}

void check_option_names(const GeneratorEntry& generator) {
    for (const OptionSpec& option : generator.options) {
        if (is_taken(option.name)) {
            throw InputError(
                fmt::format("the option '{}' of the generator '{}' collides with another key or field; give "
                            "it another name",
                            option.name, generator.name));
        }
    }
}

void declare_problem_key(const std::string& name, const Node& place) {
    if (is_taken(name) && !is_size_of_a_block(name))
        place.fail(fmt::format("'{}' is a key or a field of every cell; give it another name", name));
    if (std::ranges::count(declared_keys, name) == 0) declared_keys.push_back(name);
}

bool is_size_of_a_block(std::string_view name) {
    return name == "n" || name == "m";
}

void declare_quantity(const std::string& name) {
    declared_quantities.insert(name);
}

const std::set<std::string>& quantities_declared() {
    return declared_quantities;
}

}  // namespace saddlebench::harness
