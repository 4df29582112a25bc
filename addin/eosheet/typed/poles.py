"""The lowest density at which an expression divides by zero, or leaves a root or logarithm."""

import math
from collections.abc import Callable, Iterator, Mapping
from functools import partial

import numpy as np

from eosheet.engine.numerics.brackets import bracketed
from eosheet.engine.numerics.elementary import Value
from eosheet.errors import InputError
from eosheet.typed.expression import Node, apply, evaluate, number
from eosheet.typed.limits import MAX_DENOMINATORS, MAX_DENOMINATORS_SIZE

# An equation need not state its scale of density, so try them all, 12% apart.
DENSITIES = np.geomspace(1e-12, 1e12, 481)
# A sum smaller than this fraction of its terms has lost half its digits.
CANCELLED = 1e-8
CLEAR_OF_ZERO = 100 * CANCELLED  # a sum that starts from zero has a sign once it is this large
SHORT_OF_LIMIT = 1 - 1e-12  # the scan stops this close to a pole that is already known
PAST_EDGE = 1 + 1e-4  # this far on, a sum with a simple zero has clearly changed its sign
STIFFEST = 1e6  # a gas with no pole is followed until it is this much stiffer than an ideal one
# A dip between two densities of the scan may hide a double zero, so it is scanned more finely.
MAX_DIPS, MAX_ZOOMS, ZOOM_POINTS = 4, 3, 65


def denominators(expression: Node) -> list[Node]:
    """The sums whose zeros are poles or branch points, those inside others first."""
    found = list(dict.fromkeys(singular(expression)))
    if len(found) > MAX_DENOMINATORS or sum(each.size for each in found) > MAX_DENOMINATORS_SIZE:
        raise InputError(
            f"the equation has more than {MAX_DENOMINATORS} different denominators, logarithms "
            f"and roots that depend on density, or over {MAX_DENOMINATORS_SIZE:,} parts in them"
        )
    return found


def singular(node: Node) -> Iterator[Node]:
    if "rho" in node.names:
        for operand in node.operands:
            yield from singular(operand)
        if node.kind == "log" or (node.kind == "^" and not is_natural(node.operands[1].value)):
            yield from vanishing(node.operands[0])


def is_natural(exponent: float) -> bool:
    return exponent >= 0 and exponent.is_integer()


def vanishing(node: Node) -> Iterator[Node]:
    """The factors that can make an expression zero. (1 − η)² then changes sign like 1 − η."""
    if "rho" not in node.names:
        return
    if node.kind == "+":
        yield node
    elif node.kind == "log":
        yield apply("+", node.operands[0], number(-1.0))
    elif node.kind in ("*", "^"):
        for factor in node.operands[: 1 if node.kind == "^" else None]:
            yield from vanishing(factor)


def first_pole(sums: list[Node], values: Mapping[str, Value], limit: float = math.inf) -> float:
    """The first zero of any of the sums, or `limit` if none comes before it."""

    def balance(node: Node, rho: Value) -> Value:
        """The sum as a fraction of the sizes of its terms."""
        at: dict[str, Value] = {**values, "rho": rho}
        known: dict[Node, Value] = {}
        terms = [evaluate(term, at, known) for term in node.operands]
        return sum(terms) / (sum(map(abs, terms)) + np.float64(1e-300))

    with np.errstate(all="ignore"):
        for node in sums:
            limit = min(limit, first_zero(partial(balance, node), densities_below(limit)))
    return limit


def end_of_gas(slope: Callable[[Value], Value], limit: float) -> float:
    """Where the pressure stops rising. `slope` is ∂(P/RT)/∂ρ, and `limit` may be infinite."""
    if limit == math.inf:
        is_soft = abs(slope(DENSITIES)) < STIFFEST
        limit = float(DENSITIES[-1 if is_soft.all() else is_soft.argmin()])
    return min(limit, first_zero(slope, densities_below(limit)))


def densities_below(limit: float) -> np.ndarray:
    end = min(limit * SHORT_OF_LIMIT, DENSITIES[-1])
    return np.append(DENSITIES[: DENSITIES.searchsorted(end)], end)


def first_zero(balance: Callable[[Value], Value], densities: np.ndarray) -> float:
    found = balance(densities)
    start = int(np.argmax(abs(found) > CLEAR_OF_ZERO))  # a zero at ρ = 0 is no limit
    sign = math.copysign(1, found[start])
    if not abs(found[start]) > CANCELLED:
        return math.inf

    def height(rho: Value) -> Value:
        return sign * balance(rho)

    if (ends := first_fall(height, densities[start:], sign * found[start:])) is None:
        return math.inf
    low, high = ends
    at_low, at_high = (float(height(rho)) - CANCELLED for rho in ends)
    edge = bracketed(lambda rho: float(height(rho)) - CANCELLED, low, high, at_low, at_high)
    # At a multiple zero, as of 1 − 2η + η², the digits run out first, and that is the limit.
    beyond = edge * PAST_EDGE
    if not (at_beyond := float(height(beyond))) < -CANCELLED:
        return edge
    return bracketed(lambda rho: float(height(rho)), low, beyond, at_low + CANCELLED, at_beyond)


def first_fall(
    height: Callable[[Value], Value],
    densities: np.ndarray,
    heights: np.ndarray,
    zooms: int = MAX_ZOOMS,
) -> tuple[float, float] | None:
    """Two densities between which the height first falls to nothing, if only to rise again."""
    fallen = np.flatnonzero(heights[1:] <= CANCELLED)
    count = int(fallen[0]) + 1 if fallen.size else len(heights)
    before, middle, after = heights[:-2], heights[1:-1], heights[2:]
    # Within a step of a zero, a parabola is at most a quarter as high as at its higher neighbour.
    dips = (middle < before) & (middle <= after) & (2 * middle < np.maximum(before, after))
    for index in np.flatnonzero(dips[: count - 1])[:MAX_DIPS].tolist() if zooms else ():
        finer = np.linspace(densities[index], densities[index + 2], ZOOM_POINTS)
        if ends := first_fall(height, finer, height(finer), zooms - 1):
            return ends
    return (float(densities[count - 1]), float(densities[count])) if fallen.size else None
