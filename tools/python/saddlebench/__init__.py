"""Solves saddle point systems K x = f, with K = [A Bᵀ; -C D] in any order of its unknowns and in any units.

>>> import saddlebench
>>> problem = saddlebench.generate("stokes", s=16)
>>> saddlebench.solve(problem.K, problem.f).status
'converged'
"""

from ._core import InputError, SolverError, set_threads, threads, version as __version__
from ._experiments import Refutation, league, refute, run
from ._files import read_matrix, read_records, read_vector
from ._formulas import define, define_problem
from ._outputs import Figure, Results, Table
from ._problems import Problem, catalogue, generate
from ._program import CellWarning
from ._result import ConvergenceWarning, Result, Step
from ._solver import Solver, solve
from ._spectrum import EstimateWarning, spectrum

__all__ = [
    "CellWarning",
    "ConvergenceWarning",
    "EstimateWarning",
    "Figure",
    "InputError",
    "Problem",
    "Refutation",
    "Result",
    "Results",
    "Solver",
    "SolverError",
    "Step",
    "Table",
    "__version__",
    "catalogue",
    "define",
    "define_problem",
    "generate",
    "league",
    "read_matrix",
    "read_records",
    "read_vector",
    "refute",
    "run",
    "set_threads",
    "solve",
    "spectrum",
    "threads",
]
