#pragma once

#include <pybind11/pybind11.h>

#include <saddlebench/matrices/sources/source.hpp>
#include <saddlebench/solvers/registry.hpp>
#include <saddlebench/solvers/solver.hpp>

namespace saddlebench::python {

/// By the program's own parser, from a dictionary of texts and further dictionaries.
Settings settings_from(const pybind11::dict& given);

/// Throws what an experiment's `preconditioners:` would.
void check_definitions(const pybind11::dict& definitions);

/// The same for its `problems:`.
void check_problems(const pybind11::dict& definitions);

/// The generator that a name such as "stokes:s=16" and further options describe, with its defaults filled in.
/// It may be one of the `problems`, which are as under that key of an experiment.
GeneratorSource generator_from(const std::string& name, const pybind11::dict& options,
                               const pybind11::dict& problems);

/// The help for each keyword of the table of settings.
pybind11::dict described_settings();

/// The fields of the program's record.
pybind11::dict record_of(const Result& result);

}  // namespace saddlebench::python
