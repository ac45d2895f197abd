"""Rounds and chamfers, which come last."""

from dataclasses import replace
from random import Random

from ..blend import Edge, blend, edges_of, parallel_sets, rim_sets
from ..body import Body, Label, RejectedError
from .features import Feature
from .sites import SMALLEST
from .workpiece import Workpiece

SMALLEST_BLEND = 0.1


def blend_any_edge(rng: Random, piece: Workpiece, feature: Feature) -> None:
    """One edge, convex or concave, with whatever edges continue it smoothly."""
    edges = edges_of(piece.body)
    for edge in rng.sample(edges, min(len(edges), 6)):
        if not edge.is_sharp(piece.body):
            continue
        if feature is Feature.CHAMFER:
            sizes = [SMALLEST_BLEND + 3.9 * rng.random() ** 1.4, SMALLEST_BLEND]
        elif edge.length() >= SMALLEST:
            sizes = [rng.uniform(SMALLEST_BLEND, min(5, edge.length() / 10))]
        else:
            continue
        if any(_apply(piece, feature, [edge], size) for size in sizes):
            return


def blend_edge_set(rng: Random, piece: Workpiece, feature: Feature) -> None:
    """The corners of a plate or a pocket, a circular edge, or the rim of a face."""
    body, edges, style = piece.body, edges_of(piece.body), rng.random()
    sets = [found for found in parallel_sets(body, edges) if len(found) > 1]
    if style < 0.45 or not sets:
        sets = [[edge] for edge in edges if edge.is_circular()]
    if style > 0.85 or not sets:
        sets = [rim for rim in rim_sets(body, edges) if len(rim) <= 8]
    for chosen in rng.sample(sets, min(len(sets), 3)):
        sharp = [edge for edge in chosen if edge.is_sharp(body)]
        touched = {face for edge in sharp for face in edge.faces}
        nearby = [edge.length() for edge in edges if touched.intersection(edge.faces)]
        if not sharp:
            continue
        size = min(min(nearby) * rng.uniform(0.1, 0.45), sharp[0].length() * rng.uniform(0.02, 0.5))
        if len(sharp) == 1:
            size = min(size, sharp[0].length() * rng.uniform(0.008, 0.04))
        if _apply(piece, feature, sharp, max(size, SMALLEST_BLEND)):
            return


def _apply(piece: Workpiece, feature: Feature, edges: list[Edge], size: float) -> bool:
    label = piece.new_label(feature)
    try:
        body = blend(piece.body, edges, size, label, rounded=feature is Feature.ROUND)
    except RejectedError:
        return False
    piece.replace(body if len(edges) == 1 else _split_instance(piece, body, label))
    return True


def _split_instance(piece: Workpiece, body: Body, label: Label) -> Body:
    """Blends made together are separate instances unless they touch."""
    labels = [piece.new_label(Feature(old.kind)) if old == label else old for old in body.labels]
    for edge in edges_of(body):
        if all(body.labels[face] == label for face in edge.faces):
            kept, dropped = (labels[face] for face in edge.faces)
            labels = [kept if old == dropped else old for old in labels]
    return replace(body, labels=labels)
