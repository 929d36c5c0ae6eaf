#pragma once

#include <functional>
#include <string>
#include <vector>

#include <saddlebench/matrices/options.hpp>
#include <saddlebench/matrices/span.hpp>

namespace saddlebench {

struct System;

/// A family of problems. Its functions get the options with their defaults filled in.
struct GeneratorEntry {
    struct Size {
        Index n = 0;
        Index m = 0;
    };

    std::string name;
    std::string description;
    std::function<System(const Options&)> make;
    std::vector<OptionSpec> options = {};
    /// The size without building the system. It throws InputError for options that do not fit together.
    std::function<Size(const Options&)> size = {};
    /// `make` sets a right-hand side of the problem's own, which `rhs: included` takes.
    bool has_rhs = false;
    bool on_petsc = false;  ///< the PETSc engine has it too, so that each rank makes its own rows
    /// The program makes it once for all of its cells, outside their time limits and their peak memory.
    bool is_slow = false;
    std::vector<std::string> auxiliary = {};  ///< the names of the auxiliary matrices that it makes
    /// It was built in after plugins could have its name, and so a plugin's entry takes its place.
    bool gives_way = false;
    /// Of a problem that a user has written. Its own right-hand side is then the default, and its `size` has
    /// all unknowns as n.
    std::string formula = {};
    std::string origin = {};  ///< the file and line of that formula, for messages
    std::string file = {};    ///< that `--problems` has read it from
    /// Those that a preconditioner's formula can name. Without this they are its numeric options.
    std::function<std::map<std::string, double>(const Options&)> numbers = {};
};

}  // namespace saddlebench
