"""Each limit gives a clear refusal under a cap on memory and time, and the service goes on."""

import gzip
import io
import os
import re
import resource
import zipfile

import numpy as np
import psutil
import pytest
from brepd_training.service import Service
from load import Crowd
from plate_step import plate
from shapes import assert_problem, box, step

BOX = step(box())
CAD_ROUTES = ["features", "segment", "mesh", "subdivide", "complex", "attributes"]
TRIANGLE = b"v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n"


@pytest.fixture(scope="module")
def capped():
    with Service("--workers", "1", "--timeout", "60", "--worker-memory", "512MiB") as service:
        resource.prlimit(service.process.pid, resource.RLIMIT_DATA, (3 << 30, 3 << 30))
        yield service
        assert service.post("features", BOX).status_code == 200


def with_entities(text, entities):
    end = text.rindex(b"ENDSEC;")
    return text[:end] + "".join(f"{entity};\n" for entity in entities).encode() + text[end:]


def assembly(levels, copies, *, cyclic=False):
    """Each level holds `copies` instances of the one below, and the lowest is the box."""
    found = re.search(
        rb"(#\d+) = ADVANCED_BREP_SHAPE_REPRESENTATION\('',\((#\d+),.*?(#\d+)\);", BOX
    )
    brep, axes, context = (group.decode() for group in found.groups())
    top, entities = 1000 * levels, []
    for base in range(1000, top + 1, 1000):
        below = f"#{base - 1000}" if base > 1000 else f"#{top}" if cyclic else brep
        entities.append(f"#{base + 1}=REPRESENTATION_MAP({axes},{below})")
        items = range(base + 10, base + 10 + 3 * copies, 3)
        for item in items:
            entities.append(f"#{item}=MAPPED_ITEM('',#{base + 1},#{item + 1})")
            entities.append(f"#{item + 1}=AXIS2_PLACEMENT_3D('',#{item + 2},$,$)")
            entities.append(f"#{item + 2}=CARTESIAN_POINT('',({20 * (item - base)}.,{base}.,0.))")
        listed = ",".join(f"#{item}" for item in items)
        entities.append(f"#{base}=SHAPE_REPRESENTATION('',({listed}),{context})")
    root = rb"(SHAPE_DEFINITION_REPRESENTATION\(#\d+,)#\d+"
    return with_entities(re.sub(root, rb"\1#%d" % top, BOX), entities)


def test_a_small_assembly_is_expanded(capped):
    assert len(capped.post("segment", assembly(1, 5)).json()["labels"]) == 30


@pytest.mark.parametrize("route", CAD_ROUTES)
def test_faces_are_counted_with_instances_expanded(capped, route):
    assert_problem(capped.post(route, assembly(8, 10)), 413, "limit_exceeded", "200000")


def test_an_assembly_that_holds_itself_is_refused(capped):
    response = capped.post("features", assembly(3, 2, cyclic=True))
    assert response.status_code == 422, response.text


def test_deep_lists_and_deep_packing(capped):
    deep = with_entities(BOX, [f"#9000=A({'(' * 100_000}{')' * 100_000})"])
    assert_problem(capped.post("features", deep), 413, "limit_exceeded", "64 deep")
    packed = BOX
    for _ in range(5):
        packed = gzip.compress(packed)
    assert_problem(capped.post("features", packed), 413, "limit_exceeded", "packed more than")


def test_packed_files_share_one_limit(capped):
    hundred_mebibytes = gzip.compress(b" " * (1 << 20)) * 100
    bomb = hundred_mebibytes * 100
    assert_problem(capped.post("features", bomb), 413, "limit_exceeded", "128 MiB")
    padded = gzip.compress(BOX) + hundred_mebibytes
    response = capped.client.post("/v1/boolean?op=cut", files={"object": padded, "tool": padded})
    assert_problem(response, 413, "limit_exceeded", "tool")


@pytest.mark.parametrize("member", ["part.step", "corners_position.npy"])
def test_a_zip_bomb(capped, member):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr(member, bytes(130 << 20))
    assert_problem(capped.post("complex", packed.getvalue()), 413, "limit_exceeded", "128 MiB")


def test_patches(capped):
    assert_problem(capped.post("complex", plate(2000)), 413, "limit_exceeded", "2006 faces")


def test_triangles_and_points(capped):
    assert_problem(capped.post("subdivide", TRIANGLE, levels=30), 413, "limit_exceeded", "12")
    assert_problem(capped.post("mesh", BOX, mesh_size=1e-4), 413, "limit_exceeded", "triangles")
    np.save(cloud := io.BytesIO(), np.zeros((5_000_001, 3), np.uint8))
    assert_problem(capped.post("complex", cloud.getvalue()), 413, "limit_exceeded", "5000000")


@pytest.mark.parametrize(
    "header",
    [
        b"OFF\n4000000000 4000000000 0\n0 0 0\n",
        b"ply\nformat binary_little_endian 1.0\nelement vertex 4000000000\nproperty float x\n"
        b"property float y\nproperty float z\nend_header\n" + bytes(12),
    ],
)
@pytest.mark.parametrize("route", ["subdivide", "complex"])
def test_a_count_in_a_header_reserves_no_memory(capped, route, header):
    assert capped.post(route, header).json()["code"] in ("truncated_file", "limit_exceeded")


@pytest.mark.parametrize("route", CAD_ROUTES)
def test_a_file_that_an_upload_names_is_never_opened(capped, route, tmp_path):
    # Opening a pipe that nothing writes to would block until the deadline.
    os.mkfifo(pipe := tmp_path / "other.step")
    named = [f"#9000=DOCUMENT_FILE('{pipe}','','',#9001,'','')", "#9001=DOCUMENT_TYPE('')"]
    warnings = capped.post(route, with_entities(BOX, named)).json()["warnings"]
    assert any("refers to other files" in warning for warning in warnings)


def test_a_deadline_stops_our_own_loops():
    np.save(noise := io.BytesIO(), np.random.default_rng(1).random((300_000, 3)))
    with Service("--workers", "1", "--queue", "0", "--timeout", "0.2") as service:
        response = service.post("complex", noise.getvalue(), sample=200_000)
        assert_problem(response, 504, "deadline_exceeded")
        service.wait_until_idle()
        assert service.post("subdivide", TRIANGLE).status_code == 200


def test_no_file_is_written(tmp_path):
    with Service(env={"TMPDIR": str(tmp_path / "absent"), "HOME": str(tmp_path)}) as service:
        assert Crowd(service).answers
        workers = psutil.Process(service.process.pid).children()
        assert [file for worker in workers for file in worker.open_files()] == []
    assert list(tmp_path.iterdir()) == []


def test_the_kernel_starts_no_thread():
    """Its reference counts are not atomic. A worker has its reader, its task and one of rayon's."""
    with Service("--workers", "1", env={"RAYON_NUM_THREADS": "1"}) as service:
        assert Crowd(service).answers
        (worker,) = psutil.Process(service.process.pid).children()
        assert worker.num_threads() <= 3


def test_a_crowd_gets_right_answers_or_is_told_to_wait():
    with Service("--workers", "2", "--queue", "8") as service:
        tally = Crowd(service).send(200, seed=1)
    assert set(tally) == {"right", "busy"}
