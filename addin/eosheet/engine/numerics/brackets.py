"""Roots of a function of one variable, always inside a bracket.

These stand in for SciPy's solvers, whose import would take longer than everything else on the way
to a first answer, and which make no use of a known slope inside a bracket.
"""

import math
from collections.abc import Callable

import numpy as np

from eosheet.engine.numerics.elementary import Value
from eosheet.engine.numerics.iterations import iteration_log
from eosheet.errors import NoSolution, NotConverged

TOLERANCE = 2e-15  # relative error of a root: about ten times the spacing of floats
MAX_STEPS = 400  # far more than bisection needs to get there
SLOW_AFTER = 20  # Newton's method may be going round in circles after this many steps
WIDE_BRACKET = 16  # with a larger ratio between its ends, a bracket is halved in ln x

MAX_ARRAY_STEPS = 30
ARRAY_TOLERANCE = 1e-9  # Newton's step of this relative size leaves an error of about its square
STRAGGLERS = 0.5  # when only this part of the elements is still moving, the others are set aside
FLAT_SLOPE = 1e-3  # below this, as near a critical point, a small step does not mean a small error
STEEP_SLOPE = 1e5  # nor does it above this, as near the pole at a model's density limit

MAX_EXPANSIONS = 400  # steps taken in search of a bracket
WIDE_SEARCH = 100  # only a search that has covered this ratio in x may say that it found no root
EDGE_TOLERANCE = 1e-13  # how closely the edge of a function's domain is approached
HASTE = 4  # how many times longer the steps become while the root is out of reach
REFINEMENT = 8  # how many times shorter the steps become when a function turns back

Function = Callable[[float], float]


def is_moderate(slope: Value) -> Value:
    """Whether a shortcut may trust its last small step, on an isotherm with this (∂P/∂ρ)/RT."""
    return (slope > FLAT_SLOPE) & (slope < STEEP_SLOPE)


def newton(
    f: Callable[[float], tuple[float, ...]],
    target: float,
    low: float,
    high: float,
    x: float,
    floor: float = 0.0,
) -> float:
    """Where f, which rises from `low` to `high`, equals `target`. f gives its value and its slope.

    This is Newton's method, with bisection whenever a step would leave the bracket (the idea of
    `rtsafe` in Press et al., Numerical Recipes). The tolerance is relative to |x| + `floor`.
    """
    log = iteration_log("Newton's method")
    if not low < x < high:
        x = (low + high) / 2
    for count in range(MAX_STEPS):
        value, slope = f(x)[:2]
        if log:
            log(x=x, residual=value - target)
        if value < target:
            low = x
        elif value > target:
            high = x
        elif value == target:
            return x
        else:  # NaN
            break
        step = (target - value) / slope if slope > 0 else math.inf
        tolerance = TOLERANCE * (abs(x) + floor)
        if abs(step) <= 4 * tolerance or high - low <= tolerance:
            return min(max(x + step, low), high)
        x += step
        if not low < x < high or (count > SLOW_AFTER and count % 2):
            x = math.sqrt(low * high) if 0 < WIDE_BRACKET * low < high else (low + high) / 2
    raise NotConverged("the search for a root did not converge")


def newton_on_floats(
    f: Callable[[float], tuple[float, ...]], target: float, low: float, high: float, x: float
) -> float:
    """A shortcut for `newton`, for a positive root that need not lie in the bracket.

    It gives NaN if it has not converged, or if the slope is extreme. That says nothing about
    whether there is a root. Each step starts from a rounded x, so even the last digit of the root
    does not depend on the first guess.
    """
    log = iteration_log("Newton's method")
    for _ in range(MAX_ARRAY_STEPS):
        x = half_precision(x if low < x < high else (low + high) / 2)
        value, slope = f(x)
        if log:
            log(x=x, residual=value - target)
        root = x + (target - value) / slope
        if half_precision(root) == x:
            return root if is_moderate(slope) else math.nan
        low, high, x = (x, high, root) if value < target else (low, x, root)
    return math.nan


def half_precision(x: float) -> float:
    """Rounded to 26 bits (Dekker, 1971). One step of Newton's method restores the rest."""
    scaled = x * (2.0**27 + 1)
    return scaled - (scaled - x)


def newton_on_arrays(
    family: Callable[[np.ndarray], Callable[[np.ndarray], tuple[np.ndarray, ...]]],
    constant: np.ndarray,
    target: np.ndarray,
    low: np.ndarray,
    high: np.ndarray,
    x: np.ndarray,
) -> np.ndarray:
    """Likewise for many roots at once, of the functions `family(constant)`."""
    log = iteration_log("Newton's method on arrays")
    roots, places, f = np.full_like(x, np.nan), np.arange(x.size), family(constant)
    is_moving = np.ones(x.size, dtype=bool)
    for _ in range(MAX_ARRAY_STEPS):
        x = np.where(is_moving & ~((low < x) & (x < high)), (low + high) / 2, x)
        value, slope = f(x)
        is_below = value < target
        low, high = np.where(is_below, x, low), np.where(is_below, high, x)
        step = (target - value) / slope
        is_moving = np.abs(step) > ARRAY_TOLERANCE * x
        x = x + step
        moving = np.count_nonzero(is_moving)
        if log:
            log(elements=x.size, unconverged=moving)
        if moving <= x.size * STRAGGLERS:
            roots[places] = np.where(~is_moving & is_moderate(slope), x, np.nan)
            if not moving:
                break
            places, constant, target, low, high, x, is_moving = (
                each[is_moving] for each in (places, constant, target, low, high, x, is_moving)
            )
            f = family(constant)
    return roots


def bracketed(f: Function, a: float, b: float, fa: float, fb: float) -> float:
    """The root between a and b, where fa and fb differ in sign.

    The method is Chandrupatla's (1997): inverse quadratic interpolation where the last three
    points allow it, and bisection where they do not. The next point is a + fraction (b − a).
    """
    if fa == 0 or fb == 0:
        return b if fa else a
    log = iteration_log("Chandrupatla's method")
    fraction = min(max(fa / (fa - fb), 0.01), 0.99)  # the secant's root, kept clear of the ends
    for _ in range(MAX_STEPS):
        x = a + fraction * (b - a)
        fx = f(x)
        if log:
            log(x=x, residual=fx)
        if math.isnan(fx):
            break
        if (fx > 0) == (fa > 0):
            c, fc = a, fa
        else:
            c, fc, b, fb = b, fb, a, fa
        a, fa = x, fx
        best = a if abs(fa) < abs(fb) else b
        if fa == 0 or abs(b - a) <= TOLERANCE * abs(best):
            return best
        xi, phi = (a - b) / (c - b), (fa - fb) / (fc - fb)
        fraction = 0.5
        if phi**2 < xi and (1 - phi) ** 2 < 1 - xi:  # an inverse parabola fits the three points
            fraction = fa / (fb - fa) * fc / (fb - fc)
            fraction += (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
        margin = min(TOLERANCE * abs(best) / abs(b - a) / 2, 0.5)
        fraction = min(max(fraction, margin), 1 - margin)
    raise NotConverged("the search for a root did not converge")


def bracket_and_solve(
    f: Function,
    x: float,
    factor: float,
    ceiling: float = math.inf,
    floor: float = 0.0,
    reach: float = math.inf,
) -> float:
    """The root of a rising f of a positive variable, with no bracket given.

    x is multiplied or divided by `factor` until f changes sign. Where f has no value the steps
    shrink, so a root close to the edge of its domain is still found. The first time that f turns
    away from zero, as a fitted equation may, the last stretch is walked again in shorter steps.

    A tamer f needs no such care, and has a `reach`: no step changes it by so many times more than
    the last. A root beyond that is not sought at an edge, and elsewhere is sought in longer steps.
    """
    log = iteration_log("search for a bracket")
    if not (fx := f(x)):
        return x
    factor = factor if fx < 0 else 1 / factor
    start, before, has_turned, usual = x, (x, fx), False, factor
    for _ in range(MAX_EXPANSIONS):
        y = max(min(x * factor, ceiling), floor)
        try:
            fy = f(y)
            if log:
                log(x=y, residual=fy)
            if fy == 0 or (fx < 0) != (fy < 0):
                return bracketed(f, x, y, fx, fy)
        except NoSolution:
            # A shorter step may also get round a NotConverged. If none does, that is the error.
            factor = math.sqrt(factor)
            slope = (fx - before[1]) / math.log(x / before[0]) if x != before[0] else math.inf
            if abs(factor - 1) < EDGE_TOLERANCE or abs(fx) > reach * abs(slope * math.log(y / x)):
                raise
            continue
        if y == x:  # at the ceiling or the floor
            break
        if abs(fy) > abs(fx) and not has_turned and reach == math.inf:
            (x, fx), factor, has_turned = before, factor ** (1 / REFINEMENT), True
        else:
            before, x, fx = (x, fx), y, fy
            if reach < math.inf and abs(math.log(factor)) >= abs(math.log(usual)):
                factor = usual**HASTE if abs(fx) > reach * abs(fx - before[1]) else usual
    else:
        if start / WIDE_SEARCH < x < start * WIDE_SEARCH:
            raise NotConverged("the search for a bracket did not converge")
    raise NoSolution("the search found no root")
