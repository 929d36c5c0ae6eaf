#include "tools/python/arrays.hpp"

#include <algorithm>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/matrices/formats/compress.hpp>
#include <saddlebench/matrices/structure/blocks.hpp>
#include <saddlebench/solvers/kernels/row_builder.hpp>

namespace saddlebench::python {
namespace {

namespace py = pybind11;

template <class Integer>
SparseMatrix copy_of_rows(Index rows, Index columns, const py::handle& csr) {
    using Integers = py::array_t<Integer, py::array::c_style | py::array::forcecast>;
    const Integers indptr(csr.attr("indptr"));
    const Integers indices(csr.attr("indices"));
    const Doubles data(csr.attr("data"));
    const Integer* start = indptr.data();
    if (indptr.size() != rows + 1 || start[0] != 0 || !std::is_sorted(start, start + rows + 1) ||
        start[rows] > std::min(indices.size(), data.size()))
        throw InputError("the sparse matrix is damaged: indptr does not fit its shape, indices and data");
    formats::check_sizes("the matrix", static_cast<double>(rows), static_cast<double>(columns),
                         static_cast<double>(start[rows]));

    const py::gil_scoped_release released;
    SparseMatrix M(rows, columns);
    reserve_entries(M, start[rows]);
    enum Fault { none, unordered, outside };
    const double worst = max_over_rows(rows, [&, column = indices.data(), value = data.data()](Index i) {
        Fault fault = none;
        M.outerIndexPtr()[i + 1] = static_cast<int>(start[i + 1]);
        for (Index k = start[i]; k < start[i + 1]; ++k) {
            if (column[k] < 0 || column[k] >= columns) return outside;
            if (k > start[i] && column[k] <= column[k - 1]) fault = unordered;
            M.innerIndexPtr()[k] = static_cast<int>(column[k]);
            M.valuePtr()[k] = value[k];
        }
        return fault;
    });
    if (worst == +outside) throw InputError("the sparse matrix is damaged: an index lies outside its shape");
    if (worst == +none) return M;
    formats::Entries entries{"the matrix", rows, columns};
    for_all_entries(M, [&](int row, int column, double value) {
        entries.list.push_back({row, column, value});
    });
    return to_matrix(entries);
}

/// The object, and a capsule that frees it when NumPy is done.
template <class Object>
std::pair<Object*, py::capsule> handed_over(Object object) {
    auto* kept = new Object(std::move(object));
    return {kept, py::capsule(kept, [](void* done) { delete static_cast<Object*>(done); })};
}

}  // namespace

SparseMatrix from_scipy(const py::handle& csr) {
    const auto [rows, columns] = csr.attr("shape").cast<std::pair<Index, Index>>();
    const bool is_narrow = py::isinstance<py::array_t<int>>(csr.attr("indices")) &&
                           py::isinstance<py::array_t<int>>(csr.attr("indptr"));
    return is_narrow ? copy_of_rows<int>(rows, columns, csr) : copy_of_rows<std::int64_t>(rows, columns, csr);
}

py::tuple to_scipy(SparseMatrix matrix) {
    const auto [M, owner] = handed_over(std::move(matrix));
    return py::make_tuple(py::make_tuple(Doubles(M->nonZeros(), M->valuePtr(), owner),
                                         py::array_t<int>(M->nonZeros(), M->innerIndexPtr(), owner),
                                         py::array_t<int>(M->rows() + 1, M->outerIndexPtr(), owner)),
                          py::make_tuple(M->rows(), M->cols()));
}

Vector from_numpy(const Doubles& values) {
    return Eigen::Map<const Vector>(values.data(), values.size());
}

py::array_t<bool> to_numpy(const std::vector<bool>& mask) {
    py::array_t<bool> array(std::ssize(mask));
    std::copy(mask.begin(), mask.end(), array.mutable_data());
    return array;
}

Doubles to_numpy(Vector vector) {
    const auto [x, owner] = handed_over(std::move(vector));
    return Doubles(x->size(), x->data(), owner);
}

}  // namespace saddlebench::python
