"""`brepd dataset`."""

import json
import shutil

import numpy as np
import pytest
from shapes import box, cylinder, step

TABLES = ("face_features", "edge_features", "coedge_features")
NAMES = [f"{folder}/v1.{index}" for folder in "ab" for index in range(5)]


@pytest.fixture(scope="module")
def extracted(cli, tmp_path_factory):
    root = tmp_path_factory.mktemp("dataset")
    for index, name in enumerate(NAMES):
        shape, faces = (box((5, 6, 7 + index)), 6) if index % 2 else (cylinder(3, 4 + index), 3)
        (path := root / "parts" / f"{name}.step").parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(step(shape))
        path.with_suffix(".seg").write_text("1\n" * faces, encoding="utf-16" if index else "ascii")
    assert cli("features", root / "parts", "-o", root / "out").returncode == 0
    return root


@pytest.fixture
def root(extracted, tmp_path):
    return shutil.copytree(extracted, tmp_path / "copy")


@pytest.fixture
def run(cli, root):
    def run(*flags):
        (output := root / "out/dataset.json").unlink(missing_ok=True)
        result = cli("dataset", root / "out", "--labels", root / "parts", *flags)
        return result, json.loads(output.read_text()) if output.exists() else None

    return run


def sets(dataset):
    return [dataset[f"{name}_set"] for name in ("training", "validation", "test")]


def test_the_parts_are_split_by_the_seed(run):
    first, again, other = (sets(run("--validation", 0.1, "--seed", seed)[1]) for seed in (1, 1, 2))
    assert [len(names) for names in first] == [7, 1, 2]
    assert sorted(name for names in first for name in names) == NAMES
    assert first == again != other


def test_the_training_set_alone_sets_the_standardization(run, root):
    result, dataset = run()
    for key in TABLES:
        rows = np.vstack([np.load(root / f"out/{name}.npz")[key] for name in sets(dataset)[0]])
        columns = dataset["feature_standardization"][key]
        deviations = np.where(rows.std(axis=0) > 1e-7, rows.std(axis=0), 1)
        assert [column["mean"] for column in columns] == pytest.approx(rows.mean(axis=0))
        assert [column["standard_deviation"] for column in columns] == pytest.approx(deviations)
    assert b"face_features[2]" in result.stderr


def test_a_given_split_is_kept(run, root):
    (root / "split.json").write_text(json.dumps({"train": NAMES[:6], "test": NAMES[7:]}))
    result, dataset = run("--train-test", root / "split.json")
    training, validation, test = sets(dataset)
    assert (sorted(training + validation), test) == (NAMES[:6], NAMES[7:])
    assert NAMES[6].encode() in result.stderr


def test_every_bad_part_is_named_and_nothing_is_written(run, root):
    (root / "parts/a/v1.0.seg").write_text("1\n1\n")
    (root / "parts/a/v1.1.seg").unlink()
    (root / "parts/a/v1.2.seg").write_text("1\nslot\n1\n")
    (root / "out/a/v1.3.npz").write_bytes(b"PK")
    result, dataset = run()
    assert (result.returncode, dataset) == (1, None)
    for words in (b"3 faces, but", b"v1.1.seg", b"Line 2", b"v1.3.npz", b"4 of 10"):
        assert words in result.stderr
    assert sorted(name for names in sets(run("--skip-bad")[1]) for name in names) == NAMES[4:]


@pytest.mark.parametrize("share", ["0.9", "nan"])
def test_shares_must_leave_a_training_set(run, share):
    assert run("--validation", share)[0].returncode == 2
