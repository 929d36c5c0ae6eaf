#pragma once

// Between NumPy's arrays and ours. All of these need the GIL.
//
// Arrays pass through Python's buffer protocol. <pybind11/numpy.h> reads NumPy's own structures instead, and
// before pybind11 2.12 it silently misreads those of NumPy 2.

#include <pybind11/pybind11.h>

#include <vector>

#include <saddlebench/matrices/types.hpp>

namespace saddlebench::python {

/// From ((data, indices, indptr), shape), as `as_rows` gives them. A row's indices may be in any order, and
/// repeated.
SparseMatrix from_scipy(const pybind11::handle& rows);
/// ((data, indices, indptr), shape), as csr_matrix takes them. The arrays own the matrix.
pybind11::tuple to_scipy(SparseMatrix matrix);

/// From a contiguous array of doubles, as `columns_of` gives them.
Vector from_numpy(const pybind11::handle& values);
pybind11::object to_numpy(Vector vector);
pybind11::object to_numpy(const std::vector<bool>& mask);

/// Adds the type that owns the memory of the arrays above.
void define_array_memory(pybind11::module_& module);

}  // namespace saddlebench::python
