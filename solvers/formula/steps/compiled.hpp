#pragma once

#include <string>
#include <vector>

#include <saddlebench/solvers/formula/language/syntax.hpp>
#include <saddlebench/solvers/formula/steps/engine.hpp>
#include <saddlebench/solvers/formula/steps/values.hpp>

namespace saddlebench::formula {

/// A formula's P⁻¹ on one system.
struct Compiled {
    Map apply;  ///< z = P⁻¹r, in the engine's order and signs. It needs the engine to live
    std::vector<std::string> steps;
    std::vector<std::string> latex_steps;
    std::string given;          ///< the pattern of its K
    std::vector<bool> negated;  ///< the rows in which the formula's K is minus the engine's. Empty if none
};

/// Throws InputError if the formula does not fit the system, and SolverError if P is singular.
Compiled compile(const Formula& formula, Engine& engine, ParameterValues parameters);

/// P itself, as the inverse of `Compiled::apply`. It needs the engine to live.
Map product_with(const Formula& formula, Engine& engine, ParameterValues parameters);

/// The value of a formula for a number.
double evaluate(const Formula& formula, Engine& engine, ParameterValues parameters);

}  // namespace saddlebench::formula
