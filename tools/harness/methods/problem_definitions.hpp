#pragma once

// Problems that are defined by a formula under `problems:`, and what they lend to a method.

#include <map>
#include <string>

#include <saddlebench/matrices/generator.hpp>
#include <saddlebench/solvers/settings.hpp>

#include "tools/support/node.hpp"

namespace saddlebench::harness {

/// The entries last as long as the program, as those of the registry do.
using ProblemDefinitions = std::map<std::string, const GeneratorEntry*>;

/// From a map by name, of formulas or of maps with `formula`, and perhaps `parameters` and a `description`.
ProblemDefinitions read_problem_definitions(const Node& all);

/// The one that `name` spells, among these or else in the registry.
const GeneratorEntry& generator_named(const Node& name, const ProblemDefinitions& own);

using Numbers = std::map<std::string, double>;

Numbers numbers_of(const GeneratorEntry& generator, const Options& options);

/// Gives the problem's numbers to those names in the method's formulas that have no value of their own.
void lend_numbers(const Numbers& numbers, Settings& settings);

}  // namespace saddlebench::harness
