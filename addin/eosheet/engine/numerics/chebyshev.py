"""Chebyshev series for the logarithms of functions that are costly to solve for."""

from collections.abc import Callable, Sequence
from functools import cache

import numpy as np
from numpy.polynomial import chebyshev

# From x and a guess of the functions' values there, to those values.
Solver = Callable[[float, Sequence[float]], Sequence[float]]


def log_series(
    solve: Solver, low: float, high: float, at_ends: Sequence[Sequence[float]], degree: int
) -> np.ndarray:
    """A row of coefficients for each function. `at_ends` has their values at `low` and `high`.

    The last coefficients tell the error. A guess that leads `solve` astray leaves them large.
    """
    middle, half = (low + high) / 2, (high - low) / 2
    nodes, guessing, to_series = interpolation(degree)
    logs = np.empty((degree + 1, len(at_ends[0])))
    logs[:2] = np.log(at_ends)
    for count, weights in enumerate(guessing, 2):
        guess = np.exp(weights @ logs[:count]).tolist()
        logs[count] = np.log(solve(middle + half * nodes[count], guess))
    series = (to_series @ (logs - logs[2])).T  # less the middle node, to keep its digits
    series[:, 0] += logs[2]
    return series


@cache
def interpolation(degree: int) -> tuple[list[float], list[np.ndarray], np.ndarray]:
    """The nodes, the weights that guess each from those before it, and the way to a series.

    The ends come first. Then each node halves a gap, so that those before it give a close guess.
    """
    order, gaps = [0, degree], [(0, degree)]
    for low, high in gaps:
        if high - low > 1:
            order.append(middle := (low + high) // 2)
            gaps += [(low, middle), (middle, high)]
    nodes = chebyshev.chebpts2(degree + 1)[order]
    basis = chebyshev.chebvander(nodes, degree)
    guessing = [np.linalg.solve(basis[:n, :n].T, basis[n, :n]) for n in range(2, degree + 1)]
    return nodes.tolist(), guessing, np.linalg.inv(basis)
