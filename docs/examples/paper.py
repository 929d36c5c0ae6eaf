import saddlebench

saddlebench.define_problem("upwind", """
    h = 1/(s + 1); E = eye(s); T = nu/h^2*tridiag(-1, 2, -1, s); F = tridiag(-1, 1, 0, s)/h
    L = kron(E, T) + kron(T, E); B = [kron(E, F); kron(F, E)]'
    K = [blkdiag(L, L), B'; -B, 0]""", parameters={"s": 16, "nu": 1})
saddlebench.define("mine", "[A, (1 + beta)*B'; -C, alpha*I]", title="Mine")
sweep = {"from": 1e-3, "to": 10, "count": 9}

theorem = {"name": "theorem", "kind": "spectrum", "problem": {"generator": "upwind", "s": 8, "nu": [1, 0.1]},
           "methods": [{"preconditioner": "mine", "alpha": [0.1, 1, 10], "parameters": {"beta": 0.5}}],
           "quantities": {"least": "lmin(C*inv(A)*B')"},
           "claims": [{"name": "Theorem 1", "if": "spd(A) and proportional(C, B) and least > 0",
                       "then": "lambda >= least/(alpha + (1 + beta)*least) and lambda <= 1"}]}
shifts = {"name": "shifts", "problem": "upwind", "solver": {"tolerance": 1e-7},
          "methods": [{"preconditioner": "mine", "alpha": sweep, "parameters": {"beta": sweep}, "inner": "iterative"}]}
table = {"rows": "preconditioner", "columns": "s", "values": ["alpha", "iterations", "seconds", "field_error"],
         "caption": r"Five preconditioners at their best $\alpha$, to an error of $10^{-6}$", "label": "tab:rivals",
         "formats": {"alpha": ".2g"}, "best": ["iterations", "seconds"]}
rivals = {"name": "rivals", "problem": {"generator": "upwind", "s": [16, 32]}, "repetitions": 3,
          "methods": [{"preconditioner": ["mine", "ss", "rss", "rdpss", "mgss"], "alpha": "tune",
                       "parameters": {"beta": "tune"}, "inner": "iterative", "accuracy": 1e-6}],
          "report": {"math": True, "tables": [table]}}

print(saddlebench.refute(theorem, systems=300))
results = saddlebench.run([theorem, shifts, rivals], out="results")
results.figures["theorem/spectrum"].save("spectra.pdf")
results.figures["shifts/map"].save("map.pdf")
print(results.tables["theorem/claims"], results.tables["rivals/table"])
results.bundle("referee")
