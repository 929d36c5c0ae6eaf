#pragma once

// Preconditioners that are defined by a formula, where they are used or under `preconditioners:`.

#include <map>
#include <memory>
#include <set>
#include <string>

#include <saddlebench/solvers/registry.hpp>

#include "tools/support/node.hpp"

namespace saddlebench::harness {

using Definition = std::shared_ptr<const PreconditionerEntry>;
using Definitions = std::map<std::string, Definition>;

/// From a map with `formula`, and perhaps `title`, `description` and the default `parameters`.
Definition read_definition(const std::string& name, const Node& map);

/// From a map of those by name, or of formulas alone. One may take the name of a built-in method.
Definitions read_definitions(const Node& all);

/// The parameters of all formulas that have been read. They are keys, as a plugin's options are once it is
/// loaded.
std::set<std::string> parameters_read();

/// The key of a preconditioner's or a problem's definition, in lower case.
std::string name_of_definition(const Node& one);
/// A formula by itself as a map with the key `formula`.
Node as_map_with_formula(const Node& one);
/// Fails at `place` unless a formula can spell the name.
void require_plain_name(const std::string& name, const Node& place);

/// YAML reads a block matrix without quotes as a list. This fails for one, and passes a true list of
/// formulas.
void refuse_formula_without_quotes(const Node& formula);

}  // namespace saddlebench::harness
