"""One set-up, for any number of solves."""

from __future__ import annotations

import math
import threading
import warnings
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy.sparse import bmat
from scipy.sparse.linalg import LinearOperator

from . import _arguments as arguments
from . import _blocks, _core
from ._arguments import Choice, Matrix, Vector
from ._formulas import definitions
from ._interruption import interruptibly
from ._objects import Objects
from ._problems import Problem
from ._result import ConvergenceWarning, Result, Step, recorded_names

Callback = Callable[[Step], object]
Operator = Callable[[Any], Any]  # such as a LinearOperator


class Solver:
    """Finds the blocks of K, chooses a method unless one is named, and sets it up.

    Parameters
    ----------
    K
        Any SciPy sparse matrix or array, a dense one, a `Problem`, or the blocks of [A Bᵀ; -C D] as {"A": A, "B": B},
        with "C" and "D" if there are any. It is copied. If K or f is complex, the system W + iT is stored in its real
        form [W, -T; T, W], and so `modes` and `preconditioner()` are for that. GMRES has complex coefficients unless
        `arithmetic="real"`.
    f
        The right-hand side that `solve()` takes by default, and that "tune" tunes on. Without one it is K·1.
    preconditioner, inner, method
        The preconditioner, the backend of its subsystems, and the outer iteration. Each is a name from `catalogue()`,
        with options as "gss:beta=0.1" or {"type": "gss", "beta": 0.1}. They nest, as in
        {"type": "cg", "preconditioner": "ichol"}, and `inner={"A": "amg", "schur": "cholmod"}` gives each subsystem
        its own backend. The preconditioner may also be a LinearOperator or a function that applies P⁻¹. An inner
        solver may be a function that gets the subsystem's matrix and returns one of those, a factorisation such as
        `splu`'s or a solver of PyAMG's. A LinearOperator is taken as the inner solver itself.
    formula
        P as in MATLAB, such as "[alpha*I + A, B'; -C, beta*Mp]", in place of a preconditioner's name.
    alpha
        The shift: a number, "est", "0.01*est", "tune" or a formula such as "sqrt(lmin(A)*lmax(A))".
    parameters
        The method's other numbers by name, in any of those forms, such as {"beta": "tune"}.
    accuracy
        Stop when the estimated relative error of each field is below this. It is 1e-6 unless a tolerance is given.
    tolerance
        Stop when ‖f - K x‖ ≤ tolerance·‖f‖, as papers do. That can leave a large error.
    scale
        Whether to equilibrate K first. "auto" does so unless a preconditioner is named.
    max_iterations, restart, time_limit
        Limits on the outer steps, on the steps between restarts (0 is none), and on the seconds of set-up and solve.
        Without a limit on the steps it is 1000, after which "auto" tries another method.
    form
        For blocks without C: "symmetric" is [A Bᵀ; B -D], and "asymmetric" is [A Bᵀ; -B D]. It is needed unless the
        second part of f is zero.
    split
        The size of a leading block A, the constraint rows counted from 0, or a mask of them. By default they are found.
    fields
        The sizes of consecutive fields, or the field of each unknown. The error is then estimated for each of them.
    aux
        The matrices that a preconditioner or a formula names, such as {"Mp": pressure_mass_matrix}.
    components
        For each unknown of A, which component of a vector field it is. By default they are found.
    modes
        Vectors that K annihilates or nearly so, such as rigid motions, as columns. Most are found without this.
    coordinates
        The position of each unknown of A, or of each node, in its rows. They give multigrid the rigid motions.
    further_settings
        Any other of `catalogue()["settings"]`, such as `tune_for="seconds"`.

    Raises `InputError`, a ValueError, for wrong input, and `SolverError` if the method cannot be set up.
    """

    def __init__(
        self,
        K: Matrix | Problem,
        f: ArrayLike | None = None,
        *,
        preconditioner: Choice | Operator = "auto",
        formula: str | None = None,
        inner: Choice | Operator = "auto",
        method: Choice = "auto",
        alpha: float | str = "auto",
        parameters: Mapping[str, float | str] | None = None,
        accuracy: float | None = None,
        tolerance: float | None = None,
        scale: bool | str = "auto",
        max_iterations: int | None = None,
        restart: int = 0,
        time_limit: float = math.inf,
        form: str | None = None,
        split: int | ArrayLike | None = None,
        fields: ArrayLike | None = None,
        aux: Mapping[str, Matrix] | None = None,
        components: ArrayLike | None = None,
        modes: ArrayLike | None = None,
        coordinates: ArrayLike | None = None,
        **further_settings: float | str,
    ) -> None:
        solution, numbers, named = None, None, {}
        if isinstance(K, Problem):
            f, solution = (K.f, K.solution) if f is None else (f, None)
            split = K.constraints if split is None and len(K.constraints) > 0 else split
            fields = K.fields if fields is None else fields
            named = {name: K.aux[name] for name in K._named & K.aux.keys() - (aux or {}).keys()}
            aux = {name: matrix for name, matrix in {**K.aux, **(aux or {})}.items() if name not in named}
            numbers = K.parameters
            components = K.components if components is None else components
            K = K.K
        self._form = form
        self._unsigned_from: int | None = None  # the first row whose sign nobody has stated
        blocks = _blocks.blocks_in(K, form)
        self._block_names = sorted(blocks or ())
        if blocks:
            if split is not None:
                raise _core.InputError("the blocks A and B need no split")
            K, split = _blocks.joined(blocks, form), np.shape(blocks["A"])[0]
            if form is None and "C" not in blocks:
                self._unsigned_from = split
        self._is_complex = np.iscomplexobj(K) or (f is not None and np.iscomplexobj(f))
        real, imaginary = arguments.real_and_imaginary(K) if self._is_complex else (K, None)
        rows = arguments.as_rows("K", real)
        _, shape = rows
        self._size = shape[0]
        if shape[1] != self._size:
            raise _core.InputError(f"K must be square, but has the shape {shape}")
        own = None if f is None else self._as_rhs(f)
        known = None if solution is None else self._as_real("the solution", solution)
        self._own_columns = own.copy() if own is not None and own.ndim == 2 else None
        system = {
            "K": rows,
            "imaginary": None if imaginary is None else arguments.as_rows("K", imaginary),
            "f": None if own is None else arguments.columns_of(own)[0],
            "solution": None if known is None else arguments.columns_of(known)[0],
            "split": arguments.as_split(split, self._size),
            "fields": [] if fields is None else arguments.as_whole_numbers("fields", fields),
            "aux": {name: arguments.as_complex_rows(name, matrix) for name, matrix in (aux or {}).items()},
            "named": {name: arguments.as_complex_rows(name, matrix) for name, matrix in named.items()},
            "components": None if components is None else arguments.as_whole_numbers("components", components),
            "modes": [] if modes is None else arguments.columns_of(arguments.as_array("modes", modes)),
            "coordinates": [] if coordinates is None else
            arguments.columns_of(arguments.as_array("coordinates", coordinates)),
        }
        unknown = sorted(further_settings.keys() - _core.catalogue()["settings"].keys()) if further_settings else []
        if unknown:
            raise TypeError(f"Solver() got an unexpected keyword argument {unknown[0]!r}")
        self._objects = Objects()
        given = {
            "preconditioners": dict(definitions),
            "numbers": numbers,
            "preconditioner": arguments.unless_auto(self._objects.named(preconditioner)),
            "formula": formula,
            "inner": arguments.unless_auto(self._objects.named(inner)),
            "method": method,
            "alpha": arguments.unless_auto(alpha),
            "parameters": parameters,
            "accuracy": accuracy,
            "tolerance": tolerance,
            "scale": bool(scale) if scale in (0, 1) else scale,
            "max_iterations": None if max_iterations is None else arguments.as_count(max_iterations),
            "restart": arguments.as_count(restart),
            "time_limit": None if time_limit == math.inf else time_limit,
            "solves": None if self._own_columns is None else self._own_columns.shape[1],
            **further_settings,
        }
        settings = {key: arguments.as_text(key, value) for key, value in given.items() if value is not None}
        self._lock = threading.Lock()
        self._solving_thread: int | None = None
        self._set_up(system, settings)

    def _set_up(self, system: dict[str, Any], settings: dict[str, Any]) -> None:
        self._compiled = interruptibly(lambda _: _core.Solver(system, settings))
        self._is_constraint = self._compiled.is_constraint()[: self._size]

    def _as_real(self, name: str, vectors: ArrayLike) -> Vector:
        if self._is_complex:
            return arguments.as_parts(name, vectors, self._size)
        return arguments.as_array(name, vectors, self._size)

    def _as_rhs(self, f: ArrayLike) -> Vector:
        rhs = self._as_real("f", f)
        if (n := self._unsigned_from) is not None:
            _blocks.require_zero(self._as_given(rhs)[n:])
        return rhs

    def _as_given(self, vectors: Vector) -> Vector:
        return arguments.from_parts(vectors) if self._is_complex else vectors

    def solve(
        self, f: ArrayLike | None = None, x0: ArrayLike | None = None, callback: Callback | None = None
    ) -> Result:
        """Solves for f, or for each of its columns, from the guess `x0` or else from zero.

        `callback` gets a `Step` after each outer iteration. It ends the solve by returning False or by raising.
        A solve that does not converge warns with `ConvergenceWarning`, and returns the best solution that it found. So
        does one that stops on the residual while its solution is probably far off.
        """
        return self._solve(f, x0, callback)

    def update(self, K: Matrix) -> None:
        """Sets up for new values of K, or of its blocks. `auto` chooses anew, and a pattern keeps its orderings."""
        if blocks := _blocks.blocks_in(K, None):
            if sorted(blocks) != self._block_names:
                raise _core.InputError("an update needs the whole K, or the same blocks that the solver was made of")
            K = _blocks.joined(blocks, self._form)
        if self._is_complex:
            W, T = arguments.real_and_imaginary(K)
            K = bmat([[W, -T], [T, W]])
        rows = arguments.as_rows("K", K)

        def work(_: _core.Interruption) -> None:
            with self._alone() as compiled:
                compiled.update(rows)

        self._refuse_from_callback()
        interruptibly(work)

    def preconditioner(self) -> LinearOperator:
        """P⁻¹ in the order and signs of K, for the argument `M` of SciPy's solvers. It follows each `update`.

        SciPy's `gmres` needs a fixed operator. `inner="direct"` gives one, and "amg" gives one to single precision.
        Iterative inner solves do not, and need a flexible method such as `gcrotmk`.

        For a symmetric K, "block-diagonal" and "none" are positive definite, as SciPy's `minres` needs.
        """
        size = 2 * self._size if self._is_complex else self._size

        def apply(r: ArrayLike) -> Vector:
            (vector,) = arguments.columns_of(arguments.as_array("the vector", r, size))
            with self._alone() as compiled:
                return compiled.precondition(vector)

        return LinearOperator((size, size), matvec=apply, dtype=np.float64)

    def _refuse_from_callback(self) -> None:
        if self._solving_thread == threading.get_ident():
            raise RuntimeError("a solver cannot be used from its own callback")

    @contextmanager
    def _alone(self) -> Iterator[_core.Solver]:
        """The threads that share a solver take turns."""
        self._refuse_from_callback()
        with self._lock:
            self._solving_thread = threading.get_ident()
            try:
                yield self._compiled
            finally:
                self._solving_thread = None

    def _solve(self, f: ArrayLike | None, x0: ArrayLike | None, callback: Callback | None) -> Result:
        rhs = self._own_columns if f is None else self._as_rhs(f)
        columns = [] if rhs is None else arguments.columns_of(rhs)
        guesses = [] if x0 is None else arguments.columns_of(self._as_real("x0", x0))
        if guesses and len(guesses) != max(len(columns), 1):
            raise _core.InputError(f"x0 has {len(guesses)} columns, and f has {max(len(columns), 1)}")

        def work(interruption: _core.Interruption) -> tuple[list[Vector], dict[str, Any]]:
            relay = None if callback is None else _relay(callback, self._as_given)
            with self._alone() as compiled:
                return compiled.solve(columns, guesses, relay, interruption)

        self._refuse_from_callback()
        # A callback stays in the caller's thread, where it also lets Python see Ctrl-C.
        solutions, record = interruptibly(work) if callback is None else work(_core.Interruption())
        x = self._as_given(solutions[0] if rhs is None or rhs.ndim == 1 else np.column_stack(solutions))
        result = Result(x, self._is_constraint.copy(), **{name: record[name] for name in recorded_names()})
        if result.status not in ("converged", "stopped"):
            warnings.warn(f"the solve did not converge: {result.message}", ConvergenceWarning, stacklevel=3)
        for code, note in zip(result.note_codes, result.notes):
            if code in ("far_off", "unresolved"):
                warnings.warn(note.removeprefix("warning: "), ConvergenceWarning, stacklevel=3)
        return result


def _relay(
    callback: Callback, as_given: Callable[[Vector], Vector]
) -> Callable[[int, float, Callable[[], Vector]], bool]:
    def go_on(iteration: int, residual: float, form: Callable[[], Vector]) -> bool:
        step = Step(iteration, residual, lambda: as_given(form()))
        try:
            answer = callback(step)
        finally:
            step._form = None
        return answer is not False and answer is not np.False_

    return go_on


def solve(
    K: Matrix | Problem,
    f: ArrayLike | None = None,
    *,
    x0: ArrayLike | None = None,
    callback: Callback | None = None,
    **settings: Any,
) -> Result:
    """Solves K x = f until the estimated relative error of each field is below 1e-6.

    The `settings` are those of `Solver`, and `x0` and `callback` those of `Solver.solve`.

    >>> solve([[2, 0, 1], [0, 2, 1], [1, 1, 0]], [5, 7, 3]).x.round(6)
    array([1., 2., 3.])
    """
    return Solver(K, f, **settings)._solve(None, x0, callback)
