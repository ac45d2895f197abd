"""Curves and grids as short series: Legendre polynomials if open, and Fourier terms if closed."""

from functools import cache

import numpy as np

from .parts import CURVE_POINTS, GRID_SIDE, Floats


def _line(points: int, terms: int, closed: bool) -> Floats:
    if not closed:
        return np.polynomial.legendre.legvander(np.linspace(-1, 1, points), terms - 1)
    term = np.arange(terms)
    angles = np.outer(np.arange(points) * 2 * np.pi / points, (term + 1) // 2)
    return np.where((term % 2 == 0) & (term > 0), np.sin(angles), np.cos(angles))


@cache
def basis(path: int, terms: tuple[int, int], closed: bool) -> Floats:
    """Points × terms, for corners (0), curves (1) or patches (2). The first term is constant."""
    if path == 0:
        return np.ones((1, 1))
    if path == 1:
        return _line(CURVE_POINTS, terms[0], closed)
    return np.kron(_line(GRID_SIDE, terms[0], closed), _line(GRID_SIDE, terms[1], False))


ORDERS = 40
"""The most orders that one element's points are tried in."""


@cache
def fitting(path: int, terms: tuple[int, int], closed: bool, flat: bool) -> Floats:
    """(40 · terms) × points: gives an element's series in each order that its points could take."""
    series = np.linalg.pinv(basis(path, terms, closed))
    grid = np.arange(series.shape[1]).reshape(-1, GRID_SIDE if path == 2 else 1)
    orders = [grid[::down, ::across] for down in (1, -1) for across in (1, -1)[: 1 + (path == 2)]]
    if closed:
        starts = np.linspace(0, len(grid), ORDERS // len(orders), endpoint=False).astype(int)
        orders = [np.roll(order, start, 0) for order in orders for start in starts]
    elif flat:
        orders += [order.T for order in orders]
    matrices = [series[:, order.flatten().argsort()] for order in orders]
    return np.vstack([matrices[at % len(matrices)] for at in range(ORDERS)]).astype(np.float32)
