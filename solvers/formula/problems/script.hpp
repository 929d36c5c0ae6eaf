#pragma once

// A problem's formula is a list of assignments, without loops or conditions.

#include <map>
#include <set>

#include <saddlebench/solvers/formula/language/syntax.hpp>

namespace saddlebench::formula {

inline constexpr std::size_t longest_problem = 20'000;  ///< bytes

/// The name of the parameter that `rand` and `randn` start from.
inline constexpr const char* seed_name = "seed";

struct Assignment {
    Syntax target;  ///< a name, perhaps with subscripts
    Syntax value;
};

struct Script {
    std::string text;
    std::vector<Assignment> assignments = {};
    std::map<std::string, std::size_t> last_use = {};  ///< the last assignment that reads or sets each name

    [[nodiscard]] bool is_random() const { return last_use.contains("rand") || last_use.contains("randn"); }
};

/// Throws an InputError with a caret at a mistake.
Script parse_script(std::string text);

}  // namespace saddlebench::formula
