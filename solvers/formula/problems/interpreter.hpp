#pragma once

#include <saddlebench/solvers/formula/problems/blocks.hpp>
#include <saddlebench/solvers/formula/problems/script.hpp>

namespace saddlebench::formula {

/// What a script has defined.
struct Workspace {
    std::map<std::string, Array> variables;
    /// If nothing reads K after its brackets, it stays in these blocks, and its variable is a sketch.
    ArrayGrid blocks_of_K = {};
    bool is_complete = true;  ///< false where a sketch lacked the entries to go on
};

/// Throws an InputError with a caret at a mistake. K is square, and f and x are vectors as long.
Workspace run(const Script& script, const std::map<std::string, double>& parameters, Workshop& shop);

}  // namespace saddlebench::formula
