"""The commands, on one file and on folders."""

import gzip
import json
import resource
import signal
import subprocess

import numpy as np
import pytest
from brepd_training.service import binary
from shapes import box, cylinder, step

BOX, ROD = step(box()), step(cylinder(3, 20))


@pytest.fixture
def parts(tmp_path):
    contents = {
        "a/part.step": BOX,
        "b/part.step": ROD,
        "b/part.STP": BOX,
        "b/v1.2.stp.gz": gzip.compress(ROD),
        "b/cut.step": BOX[:3000],
        "b/notes.txt": b"not a part",
    }
    for name, content in contents.items():
        (path := tmp_path / "parts" / name).parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
    return tmp_path / "parts"


def statuses(manifest):
    header, *rows = map(json.loads, manifest.read_text().splitlines())
    assert header["version"] == 1
    return {row["input"]: row["status"] for row in rows}


@pytest.mark.parametrize(("job", "kind"), [("features", "npz"), ("segment", "seg")])
def test_a_command_gives_the_bytes_of_its_route(cli, service, parts, tmp_path, job, kind):
    output = tmp_path / "new" / f"out.{kind}"
    assert cli(job, parts / "a/part.step", "-o", output).returncode == 0
    assert output.read_bytes() == service.post(job, BOX, format=kind).content
    assert cli(job, "-", input=BOX).stdout == service.post(job, BOX).content


def test_a_failure_keeps_the_old_output(cli, parts, tmp_path):
    (output := tmp_path / "out.npz").write_bytes(b"old")
    result = cli("features", parts / "b/cut.step", "-o", output)
    assert (result.returncode, output.read_bytes()) == (1, b"old")
    assert b"truncated_file" in result.stderr


def test_a_run_that_is_killed_while_writing_leaves_no_file(parts, tmp_path):
    def limit_file_size():
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))

    output = tmp_path / "out" / "part.json"
    command = [binary(), "features", parts / "a/part.step", "-o", output]
    assert subprocess.run(command, preexec_fn=limit_file_size).returncode == -signal.SIGXFSZ
    assert list(output.parent.iterdir()) == []


def test_wrong_usage_exits_with_2(cli, parts):
    part = parts / "a/part.step"
    assert cli("features", part, "-o", parts / "out.xyz").returncode == 2
    assert cli("features", part, "--grid-u", "1").returncode == 2
    assert cli("features", parts).returncode == 2
    assert cli("segment", part, "-o", part).returncode == 2
    assert part.read_bytes() == BOX


def test_a_batch_mirrors_folders_and_goes_past_a_bad_file(cli, parts, tmp_path):
    out = tmp_path / "out"
    assert cli("features", parts, "-o", out).returncode == 1
    faces = {
        str(path.relative_to(out)): len(np.load(path)["face_features"])
        for path in out.rglob("*.npz")
    }
    assert faces == {"a/part.npz": 6, "b/part.step.npz": 3, "b/part.STP.npz": 6, "b/v1.2.npz": 3}
    assert statuses(out / "manifest.jsonl")["b/cut.step"] == "failed"


def test_a_rerun_redoes_only_what_changed(cli, parts, tmp_path):
    def done(*flags):
        cli("features", parts, "-o", tmp_path / "out", *flags)
        found = statuses(tmp_path / "out/manifest.jsonl")
        return {name for name, status in found.items() if status == "done"}

    everything = done()
    assert len(everything) == 4
    assert done() == set()
    assert done("--dtype", "f32") == everything
    (parts / "b/cut.step").write_bytes(BOX)
    (parts / "a/part.step").write_bytes(ROD)
    assert done("--dtype", "f32") == {"a/part.step", "b/cut.step"}


def test_outputs_of_other_options_or_other_inputs_are_not_taken_as_done(cli, tmp_path):
    for name, content in (("train", BOX), ("val", ROD)):
        (tmp_path / name).mkdir()
        (tmp_path / name / "1.step").write_bytes(content)

    def grids(folder, *flags):
        assert cli("features", tmp_path / folder, "-o", tmp_path / "out", *flags).returncode == 0
        return np.load(tmp_path / "out/1.npz")["face_point_grids"].shape[:3]

    assert grids("train", "--shard", "0/1") == (6, 7, 10)
    assert grids("train", "--grid-u", "4") == (6, 7, 4)
    assert grids("train", "--shard", "0/1") == (6, 7, 10)
    assert grids("val") == (3, 7, 10)
    (tmp_path / "train/1.step").replace(tmp_path / "val/1.step")
    assert grids("val") == (6, 7, 10)


def test_labels_beside_their_part_are_not_replaced(cli, tmp_path):
    (tmp_path / "a.step").write_bytes(BOX)
    (labels := tmp_path / "a.seg").write_text("the truth")
    command = ("segment", tmp_path, "-o", tmp_path, "--format", "seg")
    assert b"--force" in cli(*command).stderr
    assert labels.read_text() == "the truth"
    assert cli(*command, "--force").returncode == cli(*command).returncode == 0
    assert len(labels.read_text().split()) == 6


def test_no_two_inputs_share_an_output(cli, tmp_path):
    for name in ("a.Step", "a.sTp", "a.step", "x.step", "x.stp", "x.step.step"):
        (tmp_path / name).write_bytes(BOX)
    assert cli("features", tmp_path, "-o", tmp_path / "out").returncode == 0
    assert len(list(tmp_path.glob("out/*.npz"))) == 6


def test_shards_share_the_files_out(cli, parts, tmp_path):
    shares = []
    for index in range(2):
        cli("features", parts, "-o", tmp_path / "out", "--shard", f"{index}/2")
        shares.append(set(statuses(tmp_path / f"out/manifest-{index}-of-2.jsonl")))
    assert all(shares)
    assert len(shares[0] | shares[1]) == len(shares[0]) + len(shares[1]) == 5


def test_completions_know_the_jobs(cli):
    assert b"--grid-edge" in cli("completions", "bash").stdout
