#pragma once

// A problem's formula as a generator.

#include <saddlebench/matrices/generator.hpp>
#include <saddlebench/matrices/structure/complex.hpp>

namespace saddlebench {

/// The parameters are numbers, and come with their defaults. One that draws random numbers also has `seed`.
/// Throws an InputError with a caret at a mistake.
GeneratorEntry generator_for_formula(std::string name, const std::string& text,
                                     std::vector<OptionSpec> parameters);

/// The matrices that its preconditioners can name, as the formula makes them.
std::map<std::string, ComplexSparse> named_matrices_of(const GeneratorEntry& generator,
                                                       const Options& options);

}  // namespace saddlebench
