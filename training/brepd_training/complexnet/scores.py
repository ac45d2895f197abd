"""F1 of found corners, curves and patches against a part's own."""

from collections.abc import Mapping, Sequence

import numpy as np
from scipy.optimize import linear_sum_assignment
from scipy.spatial import KDTree

from .parts import CURVE_POINTS, Floats, Indices, Json, Part
from .shape import PATHS

NEAR = 0.03
"""The chamfer distance within which a corner or a curve is the true one, for a side of 1."""
GRID_NEAR = 0.1
"""The same for the untrimmed grids of a bare prediction, whose outlines are open to choice."""


def matching_f1(found: Sequence[Floats] | Floats, true: Floats, near: float) -> float:
    """Each element is a set of points. Found and true ones are paired one to one."""
    if not len(found) or not len(true):
        return float(len(found) == len(true))
    rows, columns = ([KDTree(own.reshape(-1, 3)) for own in side] for side in (found, true))
    distances = np.array(
        [[a.query(b.data)[0].mean() + b.query(a.data)[0].mean() for b in columns] for a in rows]
    )
    is_near = distances / 2 < near
    matches = is_near[linear_sum_assignment(is_near, maximize=True)].sum()
    return float(2 * matches / (len(found) + len(true)))


def patch_f1(body: Json, truth: Indices, unseen: int = 0) -> float:
    """A found patch matches a true one where their point sets have an IoU over 0.5.

    `unseen` true patches have no point. As many found ones without a point count for nothing.
    """
    found = np.array(body["point_patch"])
    common = np.zeros((len(body["patches"]) + 1, truth.max() + 1))
    np.add.at(common, (found, truth), 1)
    union = common.sum(1, keepdims=True) + common.sum(0) - common
    matches = (2 * common > union)[:-1].sum()
    excused = min(unseen, (common[:-1].sum(1) == 0).sum())
    return float(2 * matches / (len(body["patches"]) - excused + len(np.unique(truth))))


def complex_scores(body: Json, part: Part, point_patches: Indices) -> dict[str, float]:
    """For an answer of `/v1/complex` to a cloud in the part's coordinates."""
    corners = np.array([corner["pts"] for corner in body["corners"]]).reshape(-1, 3)
    curves = np.array([curve["pts"] for curve in body["curves"]]).reshape(-1, CURVE_POINTS, 3)
    return {
        "corners": matching_f1(corners, part.corners, NEAR),
        "curves": matching_f1(curves, part.curves, NEAR),
        "patches": patch_f1(body, point_patches, len(part.grids) - len(np.unique(point_patches))),
    }


def prediction_scores(arrays: Mapping[str, Floats], part: Part) -> dict[str, float]:
    """For the candidates that are likelier than not, before suppression and extraction."""
    found = arrays["corners_position"], arrays["curves_points"], arrays["patches_points"]
    sides = zip(PATHS, found, (part.corners, part.curves, part.grids), strict=True)
    return {
        name: matching_f1(
            own[arrays[f"{name}_valid_prob"] > 0.5], true, GRID_NEAR if name == "patches" else NEAR
        )
        for name, own, true in sides
    }
