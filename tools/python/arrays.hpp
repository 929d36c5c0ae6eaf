#pragma once

// Between NumPy's arrays and ours. All of these need the GIL.

#include <pybind11/numpy.h>

#include <saddlebench/matrices/types.hpp>

namespace saddlebench::python {

using Doubles = pybind11::array_t<double, pybind11::array::c_style | pybind11::array::forcecast>;

/// From SciPy's CSR form, with indices of any width, in any order within a row, and perhaps repeated.
SparseMatrix from_scipy(const pybind11::handle& csr);
/// ((data, indices, indptr), shape), as csr_matrix takes them. The arrays own the matrix.
pybind11::tuple to_scipy(SparseMatrix matrix);

Vector from_numpy(const Doubles& values);
Doubles to_numpy(Vector vector);
pybind11::array_t<bool> to_numpy(const std::vector<bool>& mask);

}  // namespace saddlebench::python
