#pragma once

// The names that a cell's keys can have: those of the table of fields, and the options of methods.

#include <set>
#include <string>
#include <string_view>
#include <vector>

#include <saddlebench/matrices/generator.hpp>

#include "tools/support/node.hpp"

namespace saddlebench::harness {

/// The table's keys with the generators' options among them, in the order of a sweep.
std::vector<std::string> plain_key_names();
/// Those, and the options of all methods, such as "inner.tolerance".
std::vector<std::string> key_names();

/// Whether the name starts with "aux.", "method.", "preconditioner." or "inner.".
bool has_key_prefix(std::string_view name);
/// An auxiliary matrix may have any name, so each "aux.NAME" is a key.
bool is_key(std::string_view name);
/// Fails at `place`, with the nearest known name, unless `name` is a key.
void require_key(const std::string& name, const Node& place);

/// Whether a cell's key says which problem it solves. It asks no registry, so that it holds for the stored
/// keys of a plugin that is not loaded.
bool is_problem_key(std::string_view name);

/// Throws InputError if an option, which becomes a key under its own name, would hide another key or field.
void check_option_names(const GeneratorEntry& generator);

/// Makes a name that an experiment gives its problems a key, for filters and tables. Fails at `place` if it
/// is taken.
void declare_problem_key(const std::string& name, const Node& place);
/// Papers often call the size of a mesh n or m. A problem's key of that name hides the field.
bool is_size_of_a_block(std::string_view name);

/// Makes the name of an experiment's quantity a field of its tables.
void declare_quantity(const std::string& name);
const std::set<std::string>& quantities_declared();

}  // namespace saddlebench::harness
