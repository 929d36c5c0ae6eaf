#pragma once

#include <pybind11/pybind11.h>

#include <saddlebench/solvers/solver.hpp>

namespace saddlebench::python {

/// From the dictionary that `_settings.py` has checked.
Settings settings_from(const pybind11::dict& given);

/// Under the names that the program's records have.
pybind11::dict record_of(const Result& result);

}  // namespace saddlebench::python
