#pragma once

#include <map>
#include <string>

#include <saddlebench/matrices/support/random.hpp>
#include <saddlebench/solvers/formula/problems/array.hpp>

namespace saddlebench::formula {

struct Call {
    Workshop& shop;
    RandomNumbers& random;
    std::vector<Array> arguments;

    const Array& operator[](std::size_t k) const { return arguments[k]; }
    [[nodiscard]] std::size_t size() const { return arguments.size(); }
};

struct ArrayFunction {
    std::size_t least_arguments = 1;
    std::size_t most_arguments = 1;
    std::function<Array(const Call&)> apply;
};

/// Those that a problem can call, by name.
const std::map<std::string, ArrayFunction>& array_functions();

/// first:step:last
Array range_of(Workshop& shop, double first, double step, double last);

}  // namespace saddlebench::formula
