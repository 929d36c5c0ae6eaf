import dataclasses
import shutil

import numpy as np
import pytest
import scipy.sparse

import saddlebench

METHODS = [{"preconditioner": ["ss", "rss"], "alpha": np.array([0.1, 1.0]), "inner": "direct"}]
QUICK = {"figures": "none"}


@pytest.fixture(autouse=True)
def in_a_folder_of_its_own(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def counts(problem, **more):
    experiment = {"problem": problem, "methods": METHODS, "report": QUICK, **more}
    return sorted(saddlebench.run(experiment).frame()["iterations"])


def test_a_problem_may_be_given_in_any_form():
    problem = saddlebench.generate("step", grid=4)
    expected = sorted(
        saddlebench.solve(problem, preconditioner=name, alpha=alpha, inner="direct").iterations
        for name in ("ss", "rss")
        for alpha in (0.1, 1)
    )
    assert counts(problem) == expected
    assert counts({"generator": "step", "grid": 4, "rhs": "included"}) == expected
    assert counts({"K": problem.K, "f": problem.f, "split": problem.constraints}) == expected
    assert counts(dataclasses.replace(problem)) == expected
    scipy.sparse.save_npz("K.npz", problem.K)
    assert counts(["K.npz", problem.K]) == sorted(2 * counts({"generator": "step", "grid": 4}))


def test_a_generated_problem_that_has_changed_is_run_as_it_now_is():
    problem = saddlebench.generate("stokes", s=4)
    before = counts(problem)
    problem.K.data[:] *= 1e-3
    assert counts(problem) == counts({"K": problem.K, "f": problem.f}) != before


def test_the_frame_has_a_row_for_each_cell_and_the_figures_show():
    results = saddlebench.run({"problem": {"generator": "stokes", "s": range(3, 5)}, "methods": METHODS}, out="a b")
    frame = results.frame()
    assert len(frame) == len(results.records()) == 8
    assert list(frame.columns) == open("a b/experiment/table.csv").readline().strip().split(",")
    assert list(results.frame(all_fields=True)["n"]) == 4 * [18] + 4 * [32]
    assert "<svg" in results.figures["history"]._repr_svg_()
    assert "\\label{tab:experiment}" in results.tables["table"].latex
    assert "srcdoc" in results._repr_html_()


def test_a_parameter_has_one_column_whether_it_is_swept_tuned_or_fixed():
    def experiment(name, beta):
        method = {"preconditioner": "gss", "alpha": 1, "parameters": {"beta": beta}, "inner": "direct"}
        return {"name": name, "problem": {"generator": "stokes", "s": 3}, "methods": [method], "report": QUICK}

    results = saddlebench.run([experiment("swept", [3, 1, 2]), experiment("fixed", 5), experiment("tuned", "tune")])
    tuned = results["tuned"].records()[0]["parameters"]["beta"]
    assert list(results.frame()["parameters.beta"]) == pytest.approx([3, 1, 2, 5, tuned])


def test_a_table_of_some_cells_does_not_shorten_the_frame():
    report = {**QUICK, "tables": [{"where": {"preconditioner": "ss"}}]}
    assert len(counts({"generator": "stokes", "s": 3}, report=report)) == 4


def test_a_built_in_experiment_runs_by_its_name():
    frame = saddlebench.run("maxwell", filter="grid=4").frame()
    assert list(frame.dropna(subset="iterations")["iterations"]) == [8, 8, 7, 6]


def test_mistakes_raise_and_failed_cells_warn():
    with pytest.raises(saddlebench.InputError, match="did you mean 'rss'"):
        counts("stokes", methods=[{"preconditioner": "rsss"}])
    with pytest.raises(TypeError, match="Python object"):
        counts("stokes", methods=[{"preconditioner": lambda r: r}])
    with pytest.warns(saddlebench.CellWarning, match="singular"):
        assert len(counts({"generator": "stokes", "s": 3}, methods=[{"formula": ["K", "[A, B'; 0, 0]"]}])) == 2


def test_no_file_of_the_users_own_is_replaced(tmp_path):
    own = [tmp_path / "results" / name for name in ("inputs/experiment.yaml", "experiment/table.tex")]
    for file in own:
        file.parent.mkdir(parents=True)
        file.write_text("mine")
    with pytest.raises(saddlebench.InputError, match="table.tex"):
        counts("stokes")
    assert [file.read_text() for file in own] == ["mine", "mine"]


def test_a_bundle_has_the_matrices_and_the_defined_formulas(program, tmp_path):
    problem = saddlebench.generate("cavity", grid=4)
    saddlebench.define("upper", "[A, B'; 0, Q]", title="Upper")
    given = {"K": problem.K, "f": problem.f, "aux": {"Q": problem.aux["Mp"]}}
    results = saddlebench.run({"problem": given, "methods": [{"preconditioner": "upper"}], "report": QUICK})
    shutil.move(results.bundle("referee"), "moved")
    shutil.rmtree("results")
    assert "passed: 1 cell" in program("check", "moved")


def test_the_league_takes_a_formula():
    formula, rivals = "[A, B'; -C, beta*I]", "preconditioner=entry,multifrontal"
    results = saddlebench.league(
        formula, parameters={"beta": 1e-4}, inner="direct", filter=["generator=darcy", "mesh=coarse", rivals]
    )
    assert set(results.tables["table"].frame()["preconditioner"]) == {"entry", "multifrontal"}
    assert "place" in repr(results)

    K = saddlebench.generate("stokes", s=4).K
    results = saddlebench.league(formula, on={"problem": {"K": K, "label": "Mine"}}, filter=rivals)
    assert list(results.frame()["problem"]) == ["Mine", "Mine"]


def test_spectrum_gives_the_eigenvalues_of_dense_algebra():
    K = saddlebench.generate("stokes", s=4, convection=5).K.toarray()
    expected = np.linalg.eigvals(np.linalg.solve(K + 3 * np.eye(48), K))
    found = saddlebench.spectrum(K, preconditioner="ss", alpha=3)
    assert len(found) == 48
    assert np.abs(found[:, None] - expected).min(axis=0).max() < 1e-8


def test_a_large_spectrum_is_estimated_with_a_warning():
    # K has the blocks [a, 1; -1, 0], with the eigenvalues a/2 ± √(a²/4 - 1).
    a = np.r_[0.2, np.linspace(1, 1.9, 2998), 10]
    identity = scipy.sparse.identity(3000)
    K = scipy.sparse.bmat([[scipy.sparse.diags(a), identity], [-identity, None]])
    with pytest.warns(saddlebench.EstimateWarning, match="Arnoldi"):
        found = saddlebench.spectrum(K, preconditioner="none")
    extremes = [found.real.min(), found.real.max(), found.imag.max()]
    np.testing.assert_allclose(extremes, [0.1, 5 + 24**0.5, 0.99**0.5], rtol=1e-5)
