#pragma once

#include <string>
#include <vector>

#include <saddlebench/matrices/sources/source.hpp>
#include <saddlebench/solvers/settings.hpp>

#include "tools/harness/methods/problem_definitions.hpp"
#include "tools/harness/records/record.hpp"

namespace saddlebench::harness {

struct Problem {
    Source source;
    std::string name;             ///< its `label:`, or else the name of its generator or matrix
    Keys parameters;              ///< as in YAML, with files as they were written there
    std::string arguments;        ///< the same on the command line
    bool needs_its_file = false;  ///< the command line cannot say all of it
    Numbers numbers = {};         ///< that formulas can name
    Node node = {};               ///< as it was written, without sweeps
};

struct Quantity {
    std::string name;
    std::string formula;
    std::string origin;  ///< its file and line
};

/// A claim as it was stated.
struct Theorem {
    std::string name;
    std::string statement;
    std::string conditions;  ///< may be empty
    std::string conclusion;
    std::string origin;
};

enum class Engine { native, petsc };

/// What keys and records have for a preconditioner where stock PETSc is the method.
inline constexpr const char* stock_petsc = "petsc";

/// One computation: a problem and a method, with nothing left to sweep.
struct Cell {
    Kind kind = Kind::solve;
    Problem problem;
    /// Validated, with the options as given and files as full paths. `time_limit` is infinite if not set.
    Settings settings;
    Engine engine = Engine::native;
    int ranks = 1;
    std::string petsc_options;  ///< where it is not empty, stock PETSc is the method
    int repetitions = 1;
    std::string label;
    Keys keys;
    std::string command;  ///< the command line that repeats it
    std::vector<Quantity> quantities = {};
    std::vector<Theorem> theorems = {};

    [[nodiscard]] bool has_claims() const { return !quantities.empty() || !theorems.empty(); }
};

}  // namespace saddlebench::harness
