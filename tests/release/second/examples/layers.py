import numpy as np
import saddlebench
from scipy import sparse

# Water flows along x through 50 layers of rock in a square of 100 m. All is in SI units.
cells, h, viscosity, drop = 50, 2.0, 1e-3, 1e5
permeability = 1e-13 * 10 ** np.sin(np.arange(cells))
half = viscosity * h / (2 * permeability)  # the resistance of half a cell
along = np.append(half, 0) + np.append(0, half)  # of each face across x
identity = sparse.identity(cells)
difference = sparse.diags([1.0, -1.0], [0, 1], shape=(cells, cells + 1)).tocsc()

A = sparse.diags(np.append(np.tile(along, cells), np.tile(2 * half, cells - 1)))
B = sparse.hstack([sparse.kron(identity, difference), sparse.kron(difference[:, 1:-1], identity)])
K = sparse.bmat([[A, B.T], [B, None]])
f = np.zeros(K.shape[0])
f[: cells * (cells + 1): cells + 1] = drop  # the pressure at x = 0

result = saddlebench.solve(K, f)
print(result.status, "with", result.preconditioner, "and an estimated error of", result.error_estimate)

# Resistances in series give the true velocity.
velocity = drop / along.sum()
print("right:", np.allclose(result.x[: cells * (cells + 1)], velocity, rtol=1e-6, atol=0))

closer = saddlebench.solve(K, f, accuracy=1e-9)
for field in (~result.is_constraint, result.is_constraint):
    print("confirmed:", np.linalg.norm(result.x[field] - closer.x[field]) < 1e-6 * np.linalg.norm(closer.x[field]))

rough = saddlebench.solve(K, f, preconditioner="aug", inner="direct", tolerance=1e-4)
print(rough.status, "at a residual of", rough.residual)
print("right:", np.allclose(rough.x[: cells * (cells + 1)], velocity, rtol=1e-2, atol=0))

sparse.save_npz("build/K.npz", K)
np.save("build/f.npy", f)
