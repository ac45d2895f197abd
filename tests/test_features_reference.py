"""The features of real parts against those of the published extractor."""

import io
import json

import numpy as np
import pytest
from brepd_training.service import reference_data

FOLDER = reference_data() and reference_data() / "features"
EXPECTED = json.loads((FOLDER / "expected.json").read_text()) if FOLDER else {"absent": {}}
TOLERANCE = 1e-5
MASK_SHARE = 0.005


def singular_points(grids):
    """For each face, the positions to which a row or column of its grid collapses."""
    found = []
    for grid in grids[:, :3]:
        lines = np.concatenate([grid.transpose(1, 2, 0), grid.transpose(2, 1, 0)])
        found.append(lines[np.ptp(lines, axis=1).max(axis=1) < TOLERANCE, 0])
    return found


def is_among(positions, points):
    """`positions` has x, y and z along its first axis."""
    gaps = np.moveaxis(positions, 0, -1)[..., None, :] - points
    return (np.abs(gaps).max(axis=-1) < 10 * TOLERANCE).any(axis=-1)


def without_singular_values(arrays, truth):
    """Zeroes the normals at singular points, and the convexity of the edges that reach one."""
    arrays = {key: arrays[key].copy() for key in truth}
    singular = singular_points(truth["face_point_grids"])
    for face, points in enumerate(singular):
        at_point = is_among(truth["face_point_grids"][face, :3], points)
        arrays["face_point_grids"][face, 3:6, at_point] = 0
    for coedge, positions in enumerate(truth["coedge_point_grids"][:, :3]):
        for channel, side in ((6, coedge), (9, truth["mate"][coedge])):
            at_point = is_among(positions, singular[truth["face"][side]])
            arrays["coedge_point_grids"][coedge, channel : channel + 3, at_point] = 0
            if at_point.any():
                arrays["edge_features"][truth["edge"][coedge], :3] = 0
    return arrays


@pytest.mark.parametrize("name", EXPECTED)
def test_reference_part(service, reference, name):
    response = service.post("features", FOLDER / f"{name}.step", format="npz")
    if "refusal" in EXPECTED[name]:
        assert response.status_code == 422
        assert response.json()["code"] in EXPECTED[name]["refusal"], response.text
        return
    assert response.status_code == 200, response.text
    ours, truth = dict(np.load(io.BytesIO(response.content))), dict(np.load(FOLDER / f"{name}.npz"))
    for key, array in truth.items():
        assert (ours[key].shape, ours[key].dtype) == (array.shape, array.dtype), key
        assert np.isfinite(ours[key]).all(), key
    assert len(np.unique(ours["face_body"])) == EXPECTED[name]["solids"]

    masks = ours["face_point_grids"][:, 6], truth["face_point_grids"][:, 6]
    assert np.mean(masks[0] != masks[1]) <= MASK_SHARE
    ours, truth = without_singular_values(ours, truth), without_singular_values(truth, truth)
    ours["face_point_grids"][:, 6] = truth["face_point_grids"][:, 6]
    errors = {key: np.abs(ours[key] - array.astype(float)) for key, array in truth.items()}
    worst = {
        key: (error.max(), np.argwhere(error > TOLERANCE)[:3].tolist())
        for key, error in errors.items()
        if error.max() > TOLERANCE
    }
    assert not worst
