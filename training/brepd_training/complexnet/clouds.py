"""Clouds drawn from a part: turned, noisy, and with regions missing."""

from typing import NamedTuple

import numpy as np
from numpy.random import Generator

from .parts import Floats, Indices, Part


class Cloud(NamedTuple):
    """Points in the unit cube about the origin, with their part moved to match."""

    part: Part
    points: Floats
    normals: Floats
    patches: Indices


def sample(part: Part, count: int, random: Generator) -> tuple[Floats, Floats, Indices]:
    """Points spread by area, with their normals and patches."""
    first, second, third = part.triangles.transpose(1, 0, 2)
    vectors = np.cross(second - first, third - first).astype(np.float64)
    areas = np.linalg.norm(vectors, axis=1)
    counts = random.multinomial(count, areas / areas.sum())
    weights = random.random((2, count, 1), np.float32)
    along, across = np.where(weights.sum(0) > 1, 1 - weights, weights)
    start, side, other, normals = (
        np.repeat(values, counts, 0)
        for values in (first, second - first, third - first, vectors / (areas[:, None] + 1e-30))
    )
    return start + along * side + across * other, normals, np.repeat(part.triangle_patch, counts)


def without_regions(points: Floats, share: float, regions: int, random: Generator) -> Indices:
    """The points that are left when this share goes, in balls about some of them."""
    centres = points[random.integers(len(points), size=regions)]
    squares = np.square(centres).sum(1)[:, None] - 2 * centres @ points.T
    distances = squares.min(0) + np.einsum("ij,ij->i", points, points)
    return np.flatnonzero(distances > np.quantile(distances, share))


def _turn(random: Generator) -> Floats:
    """One of the cube's 48 symmetries, a little off. The service squares a cloud up to the axes."""
    turn = np.eye(3)[random.permutation(3)] * random.choice([-1, 1], 3)
    tilt = np.cross(np.eye(3), random.normal(0, random.choice([0, 0, 0.01]), 3))
    return np.asarray(turn @ np.linalg.solve(np.eye(3) - tilt / 2, np.eye(3) + tilt / 2))


def clean(part: Part, random: Generator) -> Cloud:
    return Cloud(part, *sample(part, 10_000, random))


def augmented(part: Part, random: Generator) -> Cloud:
    part = part.moved(_turn(random))
    points, normals, patches = sample(part, int(random.integers(5_000, 16_000)), random)
    if random.random() < 0.3:
        share, regions = random.uniform(0.03, 0.25), int(random.integers(1, 7))
        kept = without_regions(points, share, regions, random)
        points, normals, patches = points[kept], normals[kept], patches[kept]
    if random.random() < 0.45:
        noise, size = random.uniform(0, 0.004), (len(points), 3)
        points = points + noise * random.standard_normal(size, np.float32)
        # Estimated normals stray with the noise, and a few of them far more.
        strays = random.uniform(20, 60) * noise + 0.5 * (random.random((len(points), 1)) < 0.03)
        normals = normals + strays * random.standard_normal(size, np.float32)
        normals /= np.sqrt(np.einsum("ij,ij->i", normals, normals))[:, None]
    columns = np.ascontiguousarray(points.T)
    low, high = columns.min(1), columns.max(1)
    scale = 1 / (high - low).max()
    shift = -scale * (low + high) / 2
    return Cloud(part.moved(scale * np.eye(3), shift), scale * points + shift, normals, patches)
