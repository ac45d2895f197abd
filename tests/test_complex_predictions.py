"""`/v1/complex` on predictions: suppression, extraction, and the three file formats."""

import json
import os
import pickle

import numpy as np
import pytest
import shapes
from shapes import assert_problem, box
from test_complex import assert_solid, block, cases, complex_of


@pytest.fixture(scope="module")
def exact(service):
    return complex_of(service, shapes.step(block()))


@pytest.fixture(scope="module")
def arrays(exact):
    return cases.synthetic_prediction(exact, 0)[0]


def as_json(arrays):
    return json.dumps({key: array.tolist() for key, array in arrays.items()})


@pytest.mark.parametrize("seed", range(4))
def test_the_truth_is_extracted_from_a_spoilt_prediction(service, exact, seed):
    arrays, origins = cases.synthetic_prediction(exact, seed)
    result = complex_of(service, cases.npz(arrays), stage="extract")
    assert (result["report"]["status"], result["report"]["gap"]) == ("optimal", 0)
    for kind, origin in origins.items():
        assert cases.selection_f1(result["selected"][kind], origin) == 1
    first = result["selected"]["curves"][0]
    assert result["curves"][0]["pts"] == arrays["curves_points"][first].ravel().tolist()


def test_a_prediction_is_refined_into_a_solid(service, arrays):
    residuals = complex_of(service, cases.npz(arrays))["report"]["residuals"]
    assert residuals["after"]["curves"] < 1e-6 < 1e-3 < residuals["before"]["curves"]
    assert_solid(service, cases.npz(arrays), cases.volume(block()) / 40**3, 0.05)


@pytest.mark.parametrize("seed", range(3))
def test_pruning_keeps_the_optimum_of_the_whole_program(service, seed):
    arrays, _ = cases.synthetic_prediction(complex_of(service, shapes.step(box())), seed)
    # Strays could only join far from where they lie, which is what pruning forbids.
    for kind, count in [("corners", 8), ("curves", 12), ("patches", 6)]:
        arrays[f"{kind}_valid_prob"][count + count // 5 :] = 0.31
    pruned = complex_of(service, cases.npz(arrays), stage="extract")
    whole = complex_of(
        service, cases.npz(arrays), stage="extract", cutoff=1000, neighbours=1000, time_limit=500
    )
    assert whole["report"]["status"] == "optimal"
    assert pruned["selected"] == whole["selected"]
    assert pruned["report"]["objective"] == pytest.approx(whole["report"]["objective"])


def test_at_the_time_limit_the_greedy_complex_is_given_with_its_gap(service, arrays):
    result = complex_of(service, cases.npz(arrays), stage="extract", time_limit=0)
    best = complex_of(service, cases.npz(arrays), stage="extract")
    assert result["report"]["status"] == "time_limit" and result["report"]["gap"] > 0
    assert result["report"]["objective"] >= best["report"]["objective"] - 1e-9


def test_every_file_format_gives_the_same_bytes(service, cli, arrays):
    arrays = {key: array.astype(np.float32).astype(float) for key, array in arrays.items()}
    nested = {key: array for key, array in arrays.items() if key.endswith("similarity")}
    for key in arrays.keys() - nested.keys():
        kind, name = key.split("_", 1)
        nested.setdefault(kind, {"prediction": {}})["prediction"][name] = arrays[key]
    expected = (
        service.post("complex", cases.npz(arrays), stage="extract").raise_for_status().content
    )
    for saved in [
        cases.npz({key: np.asfortranarray(array, np.float32) for key, array in arrays.items()}),
        cases.npz({key: array.astype(">f8") for key, array in arrays.items()}),
        as_json(arrays).encode("utf-8-sig"),
        as_json(arrays).replace("], ", "],\r\n").encode("utf-16"),
        pickle.dumps(nested, 2),
        pickle.dumps(nested, 5),
    ]:
        assert service.post("complex", saved, stage="extract").content == expected
    # Nothing of the solver's may reach standard output.
    assert (
        cli("complex", "-", "-o", "-", "--stage", "extract", input=cases.npz(arrays)).stdout
        == expected
    )


def test_a_pickle_is_never_run(service, tmp_path):
    class MakesAFolder:
        def __reduce__(self):
            return os.mkdir, (str(tmp_path / "made"),)

    assert_problem(service.post("complex", pickle.dumps(MakesAFolder())), 422, "unsafe_pickle")
    assert not (tmp_path / "made").exists()


@pytest.mark.parametrize(
    ("key", "spoil", "words"),
    [
        ("patch_curve_similarity", lambda array: array.T, "shape"),
        ("curves_points", lambda array: array[:, :30], "shape"),
        ("corners_valid_prob", lambda array: array + 1, "from 0 to 1"),
        ("curves_type_prob", lambda array: array - 1, "from 0 to 1"),
        ("patches_points", lambda array: array * np.nan, "NaN at [0, 0, 0]"),
    ],
)
def test_a_bad_array_is_named(service, arrays, key, spoil, words):
    spoilt = {**arrays, key: spoil(arrays[key])}
    for body in (cases.npz(spoilt), as_json(spoilt).encode()):
        assert_problem(service.post("complex", body), 422, "bad_prediction", key, words)


def test_missing_arrays_and_too_many_candidates_are_refused(service, arrays):
    fewer = {key: array for key, array in arrays.items() if key != "curves_points"}
    assert_problem(
        service.post("complex", cases.npz(fewer)), 422, "bad_prediction", "no array `curves_points`"
    )
    many = {**arrays, "corners_valid_prob": np.ones(2001)}
    assert_problem(service.post("complex", cases.npz(many)), 413, "limit_exceeded", "2001")


def test_the_empty_complex_is_refused_with_the_reason(service, arrays):
    no_patches = {**arrays, "patches_valid_prob": 0 * arrays["patches_valid_prob"]}
    assert_problem(service.post("complex", cases.npz(no_patches)), 422, "empty_complex", "0 patch")


def test_faces_that_make_no_solid_are_given_only_on_request(service):
    arrays, _ = cases.synthetic_prediction(complex_of(service, shapes.step(box())), 0)
    # One side lies farther from its edges than refinement moves anything.
    grid = arrays["patches_points"][0]
    normal = np.linalg.svd(grid - grid.mean(0))[2][2]
    arrays["patches_points"][0] += 0.3 * normal
    arrays["patches_valid_prob"][:] = [1] * 6 + [0]
    body = cases.npz(arrays)
    report = complex_of(service, body, cutoff=1)["report"]
    assert report["solid"] is False and "volume" not in report
    assert_problem(
        service.post("complex", body, format="step", cutoff=1), 422, "no_solid", report["reason"]
    )
    faces = service.post("complex", body, format="step", cutoff=1, open_faces="true")
    # The reader may cut the stray face in two.
    assert len(cases.faces(cases.read_step(faces.content))) in (6, 7)
    assert b"MANIFOLD_SOLID_BREP" not in faces.content


def test_the_reference_predictions(service, reference):
    scores = []
    for path in sorted((reference / "complex").glob("*.prediction.npz")):
        selected = complex_of(service, path, stage="extract")["selected"]
        truth = np.load(str(path).replace("prediction", "truth"))
        kinds = {"corners": "corner", "curves": "curve", "patches": "patch"}
        scores.append(
            [
                cases.selection_f1(selected[kind], truth[f"{one}_origin"])
                for kind, one in kinds.items()
            ]
        )
    assert np.mean(scores, axis=0).min() >= 0.99
