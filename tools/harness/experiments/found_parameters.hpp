#pragma once

// The values that an experiment's searches found, kept so that its cells can run again without them.

#include <array>
#include <filesystem>
#include <string>

#include <saddlebench/solvers/settings/parameters.hpp>

#include "tools/harness/experiments/experiment.hpp"

namespace saddlebench::harness {

/// In the first line of the file of found parameters.
inline constexpr const char* found_parameters_mark = "`saddlebench league --search` writes this file";

/// A line for each tuned parameter of each cell, which is told by its problem, case, mesh, preconditioner
/// and inner solver.
std::string found_parameters_csv(const Experiment& experiment, const Run& run);

/// Puts the values of such a file in place of `tune`, but not for the preconditioner `except`. The cells keep
/// their keys. Throws InputError.
void use_found_parameters(Experiment& experiment, const std::filesystem::path& file,
                          const std::string& except);

/// The same for one cell.
void use_values(Cell& cell, const ParameterValues& values);

/// A parameter's value on the third of three meshes, from those on the first two. It follows a power of the
/// number of unknowns N. The exponent stays within ±1, which is h∓² in the plane: the whole range of a
/// Laplacian's eigenvalues.
double carried_value(std::array<double, 2> values, std::array<double, 3> unknowns);

}  // namespace saddlebench::harness
