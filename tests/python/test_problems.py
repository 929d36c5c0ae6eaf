import numpy as np
import pytest
import scipy.sparse as sp

import saddlebench

CHAIN = "L = tridiag(-1, 2, -1, s); B = kron(eye(s/2), [1, 2]); K = [nu*L, B'; -B, 0]"


@pytest.fixture(autouse=True)
def in_a_folder_of_its_own(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def chain(s, nu=1.0):
    L = sp.diags([-1, 2, -1], [-1, 0, 1], shape=(s, s))
    B = sp.kron(sp.eye(s // 2), [[1, 2]])
    return sp.bmat([[nu * L, B.T], [-B, None]]).tocsr()


def test_a_formula_is_the_matrix_that_scipy_builds_and_lends_its_names():
    saddlebench.define_problem("chain", CHAIN, parameters={"s": 4, "nu": 1})
    problem = saddlebench.generate("chain", s=10, nu=0.5)
    assert abs(problem.K - chain(10, 0.5)).max() == 0
    assert saddlebench.solve(problem, formula="[nu*L, B'; -B, 0]", inner="direct", tolerance=1e-10).iterations == 1


def test_a_complex_formula_gives_a_complex_problem():
    saddlebench.define_problem("waves", "W = tridiag(-1, 3, -1, 6); K = W + 2i*I; x = (1:6)' - i")
    problem = saddlebench.generate("waves")
    assert np.allclose(problem.K.toarray(), sp.diags([-1, 3 + 2j, -1], [-1, 0, 1], shape=(6, 6)).toarray())
    assert np.allclose(saddlebench.solve(problem, formula="W + i*I").x, np.arange(1, 7) - 1j)


def test_a_function_a_formula_and_matrices_with_keys_give_one_table():
    saddlebench.define_problem("chain", CHAIN, parameters={"s": 4, "nu": 1})
    sweep = {"s": [8, 12], "nu": [1, 0.01]}
    matrices = [{"K": chain(s, nu), "keys": {"s": s, "nu": nu}} for s in sweep["s"] for nu in sweep["nu"]]
    report = {"figures": "none", "tables": [{"rows": "s", "columns": "nu", "values": "iterations"}]}
    methods = [{"formula": "[A, B'; 0, I/nu]", "inner": "direct", "tolerance": 1e-6}]
    counts = []
    for problem in ({"generator": "chain", **sweep}, {"generator": chain, **sweep}, matrices):
        frame = saddlebench.run({"problem": problem, "methods": methods, "report": report}).frame()
        counts.append(frame.set_index(["s", "nu"])["iterations"].to_dict())
    assert len(counts[0]) == 4
    assert counts[0] == counts[1] == counts[2]


def test_a_matrix_may_have_a_solution_of_its_own():
    K, x = chain(8), np.arange(1.0, 13)
    problem = {"K": K, "f": K @ x, "solution": 2 * x}
    frame = saddlebench.run({"problem": problem, "report": {"figures": "none"}}).frame(all_fields=True)
    assert frame["relative_error"][0] == pytest.approx(0.5)


def test_a_counterexample_is_an_experiment_that_refutes_the_claim():
    claims = [{"name": "Guess", "if": "spd(A)", "then": "lmax(A) < 2*lmin(A)"}, {"then": "lmin(A) <= lmax(A)"}]
    experiment = {"kind": "properties", "problem": {"generator": "stokes", "s": 1}, "claims": claims}
    found = saddlebench.refute(experiment, systems=60)
    assert list(found.counterexamples) == ["Guess"]
    assert "refuted" in str(saddlebench.run(found.counterexamples["Guess"]).tables["claims"])
