"""updates.py THREADS FILE...   Solves stored systems with one Solver, and prints what that took as JSON."""

import json
import resource
import sys

import numpy as np
from scipy.io import loadmat

import saddlebench


def main() -> None:
    saddlebench.set_threads(int(sys.argv[1]))
    solver = None
    seconds, steps, errors, methods = 0.0, 0, [], []
    for file in sys.argv[2:]:
        stored = loadmat(file)
        if solver is None:
            solver = saddlebench.Solver(stored["K"])
        else:
            solver.update(stored["K"])
        result = solver.solve(stored["f"].ravel())
        seconds += result.setup_seconds + result.solve_seconds
        steps += result.iterations
        methods.append("multigrid" if result.inner == "amg" else f"`{result.preconditioner}`")
        exact, fields = stored["x"].ravel(), stored["fields"].ravel()
        errors += [float(np.linalg.norm((result.x - exact)[fields == field]) / np.linalg.norm(exact[fields == field]))
                   for field in np.unique(fields)]
    json.dump({"seconds": seconds, "error": max(errors), "steps": steps, "method": " and ".join(dict.fromkeys(methods)),
               "megabytes": resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024 / 1e6}, sys.stdout)


if __name__ == "__main__":
    main()
