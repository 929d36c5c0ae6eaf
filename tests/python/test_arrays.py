"""Arrays on their way into the compiled module and out of it."""

import dataclasses
import gc
import subprocess
import sys

import numpy as np
import pytest
import scipy.io
import scipy.sparse

import saddlebench

K = np.array([[2.0, 0, 1], [0, 2, 1], [1, 1, 0]])
X = np.array([1.0, 2, 3])


def test_every_array_that_comes_back_has_its_own_entries(tmp_path):
    steps = []
    solver = saddlebench.Solver(K, preconditioner="lu")
    result = solver.solve(K @ X, callback=lambda step: steps.append(step.x))
    scipy.io.savemat(tmp_path / "K.mat", {"K": K, "f": K @ X})
    matrix, f = saddlebench.read_matrix(tmp_path / "K.mat"), saddlebench.read_vector(tmp_path / "K.mat", "f")
    preconditioned = solver.preconditioner() @ (K @ X)
    del solver
    gc.collect()

    for x in (result.x, steps[-1], preconditioned):
        assert type(x) is np.ndarray and x.flags.writeable and x == pytest.approx(X)
    assert result.is_constraint.dtype == bool and result.is_constraint.tolist() == [False, False, True]
    assert matrix.toarray().tolist() == K.tolist() and f.tolist() == [5, 7, 3]


def test_a_matrix_without_entries_comes_back(tmp_path):
    scipy.sparse.save_npz(tmp_path / "M", scipy.sparse.csr_matrix((2, 3)))
    assert saddlebench.read_matrix(tmp_path / "M.npz").toarray().tolist() == [[0, 0, 0], [0, 0, 0]]


def unaligned(array):
    return np.frombuffer(b"." + array.tobytes(), array.dtype, offset=1)


def swapped(array):
    return array.astype(array.dtype.newbyteorder())


def swapped_back(array):
    return swapped(swapped(array))


def strided(array):
    return np.repeat(array, 2)[::2]


def backwards(array):
    return array[::-1].copy()[::-1]


@pytest.mark.parametrize("stored", [unaligned, swapped, swapped_back, strided, backwards])
def test_takes_arrays_however_they_lie_in_memory(stored):
    rows = scipy.sparse.csr_matrix(K)
    rows.data, rows.indices, rows.indptr = stored(rows.data), stored(rows.indices), stored(rows.indptr)
    solver = saddlebench.Solver(rows, stored(K @ X), preconditioner="lu")
    solver.update(rows)
    assert solver.solve().x == pytest.approx(X)
    assert solver.solve(stored(K @ X), x0=stored(X + 1)).x == pytest.approx(X)
    assert solver.preconditioner() @ stored(K @ X) == pytest.approx(X)


def test_the_compiled_module_needs_none_of_numpys_c_interface():
    # That interface is what differs between NumPy 1 and 2, and pybind11 would fetch it at the first array.
    script = """
import sys, saddlebench
for name in ("numpy.core.multiarray", "numpy._core.multiarray"):
    if name in sys.modules:
        vars(sys.modules[name]).pop("_ARRAY_API", None)
print(saddlebench.solve([[2, 0, 1], [0, 2, 1], [1, 1, 0]], [5, 7, 3]).x.round(4))
"""
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "[1. 2. 3.]\n"


@pytest.mark.parametrize("name", ["f", "solution", "components"])
@pytest.mark.parametrize("length", [0, 5, 1000])
def test_refuses_a_problem_with_a_vector_of_another_length(name, length):
    problem = dataclasses.replace(saddlebench.generate("stokes", s=4), **{name: np.ones(length)})
    with pytest.raises(saddlebench.InputError, match=f"{name.rstrip('s')} .*48 rows"):
        saddlebench.solve(problem)


def test_refuses_a_problem_with_a_complex_solution():
    problem = saddlebench.generate("stokes", s=4)
    with pytest.raises(saddlebench.InputError, match="solution is complex"):
        saddlebench.solve(dataclasses.replace(problem, solution=1j * problem.solution))
