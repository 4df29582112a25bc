"""The vapor's or the liquid's root, by Newton's method from its own end of the isotherm.

A flash needs dozens of roots, and a scan of the whole isotherm for each would take most of its
time. A vapor's branch curves downward and a liquid's upward, so Newton's method closes in from the
outside and never passes the root. Where that is in doubt, the caller must scan after all.
"""

from collections.abc import Callable
from contextlib import suppress

from eosheet.engine.numerics.brackets import is_moderate

Pressure = Callable[[float], tuple[float, ...]]  # P/RT and its slope, from the density
RootSearch = Callable[[float], float | None]  # of that, p and the density limit

STRIDE = 1 / 16  # of the density limit: too short to step over the gap to an equation's extra loop
STEEP_LIQUID = 5.0  # with a steeper slope it is far from its spinodal, so strides miss nothing
LIQUID_SIDE = 0.3  # of the limit: a known root above this is a start for the next one
LAST_STEP = 1e-8  # relative. It leaves an error of about its square
MAX_STEPS = 40


class InDoubt(ArithmeticError):
    """The isotherm does not have the usual shape."""


def vapor_root(pressure: Pressure, p: float, limit: float) -> float | None:
    return march(pressure, p, limit, min(p, STRIDE * limit), 1)


def liquid_root(pressure: Pressure, p: float, limit: float, near: float = 1.0) -> float | None:
    """`near` is the packing of a like liquid, if one is known."""
    if LIQUID_SIDE < near < 1 and (start := pressure(near * limit))[1] > STEEP_LIQUID:
        step = min(max((p - start[0]) / start[1] / limit, -STRIDE), STRIDE, (1 - near) / 2)
        with suppress(InDoubt):
            return march(pressure, p, limit, (near + step) * limit, -1)
    stride = STRIDE * limit
    rho = limit - stride
    if not pressure(rho)[1] > 0:
        raise InDoubt
    while rho > 2 * stride and (below := pressure(rho - stride))[0] > p and below[1] > STEEP_LIQUID:
        rho -= stride
    return march(pressure, p, limit, rho, -1)


def march(pressure: Pressure, p: float, limit: float, rho: float, onward: int) -> float | None:
    """None if the branch ends before it reaches p. `onward` is 1 towards higher densities."""
    stride, has_passed = STRIDE * limit, False
    for _ in range(MAX_STEPS):
        value, slope = pressure(rho)
        has_passed = has_passed or (value - p) * onward > 0
        if slope <= 0 and not has_passed:
            return None
        if not slope > 0:
            break
        step = (p - value) / slope
        if abs(step) < LAST_STEP * rho and is_moderate(slope):
            return rho + step
        rho += min(max(step, -stride), stride)
        if rho <= 0 and not has_passed:  # all the way down, and so no liquid
            return None
        if not 0 < rho < limit:
            break
    raise InDoubt
