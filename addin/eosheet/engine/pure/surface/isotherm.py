"""One isotherm, p = P/RT against density: its branches, and the roots on them."""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from eosheet.engine.derivatives import Term
from eosheet.engine.memory import lazy
from eosheet.engine.numerics.attempts import attempt
from eosheet.engine.numerics.brackets import bracketed, newton, newton_on_floats
from eosheet.engine.pure.surface.residuals import Residuals
from eosheet.errors import NoSolution

PRESSURE: tuple[Term, ...] = (("p", 0, 0), ("p", 0, 1))
SHAPE: tuple[Term, ...] = (*PRESSURE, ("p", 0, 2))

# Fractions of the density limit. They crowd at the ends, as the spinodals do at low T.
FRACTIONS = np.concatenate(
    [
        np.geomspace(1e-9, 1 / 128, 24, endpoint=False),
        np.arange(1, 128) / 128,
        1 - np.geomspace(1 / 256, 1e-12, 10),
    ]
)
UNBOUNDED = np.geomspace(1e-15, 1e15, 200)  # the densities to scan if a model has no limit
VERY_FLAT = 1e-4  # a step of the scan with a smaller ∂p/∂ρ at both ends is cut into eight
SUBDIVISIONS = np.arange(1, 8) / 8

NEAR_LIMIT = 0.9  # above this part of the limit, an overflow comes from the pole at the limit
SMALLEST_DROP = 1e-6  # a larger relative fall in p, where the slope is positive, is a pole or jump
SLOPE_ROUNDING = 4e-15  # a smaller ∂p/∂ρ is zero, as on the critical isotherm
NEARLY_IDEAL = 0.01  # below this part of the vapor's branch, the ideal gas is the best first guess
ROOT_TOLERANCE = 1e-9  # a root that misses p by more than this has been caught in a jump
TRIPLE_ROOT_SLOPE = 1e-8  # a root with a smaller ∂p/∂ρ may be the triple root of the critical point
ROOT_ROUNDING = 1e-11  # roots that differ by a smaller fraction differ by rounding
PRESSURE_ROUNDING = 3e-15  # pressures that differ by a smaller fraction are equal


# The end of a branch: a density, or two densities around a spinodal, followed by their slopes.
BranchEnd = float | tuple[float, float, float, float]


class Branch(NamedTuple):
    """A stretch of densities over which the pressure rises, from `p_low` to `p_high`."""

    low: float
    high: float
    p_low: float
    p_high: float


def densities_below(limit: float) -> np.ndarray:
    return UNBOUNDED if limit == math.inf else FRACTIONS * limit


class Isotherm:
    """The vapor is on the first branch and, if there is another, the liquid on the last."""

    samples: np.ndarray | None = None  # the first points of the scan, if worked out beforehand

    def __init__(self, residuals: Residuals, T: float, limit: float) -> None:
        self.residuals, self.T, self.limit = residuals, T, limit
        self.pressure = residuals.derivatives.kernel(PRESSURE)(T, *residuals.parameters)

    def shape(self, rho: np.ndarray) -> list[np.ndarray]:
        """p with its slope and curvature."""
        with np.errstate(all="ignore"):
            return [term + 0 * rho for term in self.residuals.terms(SHAPE, self.T, rho)]

    @lazy
    def scan(self) -> list[np.ndarray]:
        """Densities up to the limit, with `shape` at each."""
        rho = densities_below(self.limit)
        scan = np.array([rho, *self.shape(rho)]) if self.samples is None else self.samples
        is_finite = np.isfinite(scan).all(axis=0)
        count = len(rho) if is_finite.all() else int(is_finite.argmin())
        if count == 0 or rho[count - 1] < NEAR_LIMIT * rho[-1]:
            raise NoSolution("the equation has no finite value at some density below its limit")
        return list(self.refined(scan[:, :count]))

    def refined(self, scan: np.ndarray) -> np.ndarray:
        """A very flat stretch may hold several small loops, as chlorine's does close to Tc."""
        rho, is_flat = scan[0], abs(scan[2]) < VERY_FLAT
        if not (flat := np.flatnonzero(is_flat[:-1] & is_flat[1:])).size:
            return scan
        added = (rho[flat, None] + np.diff(rho)[flat, None] * SUBDIVISIONS).ravel()
        return np.insert(scan, rho.searchsorted(added), [added, *self.shape(added)], axis=1)

    def inflection(self, index: int) -> float:
        """Where the curvature is zero, between two neighbours of the scan."""
        rho, _, _, curvature = self.scan
        shape = self.residuals.derivatives.kernel(SHAPE)(self.T, *self.residuals.parameters)
        ends = [*rho[index : index + 2].tolist(), *curvature[index : index + 2].tolist()]
        return bracketed(lambda density: shape(density)[2], *ends)

    def slope(self, rho: float) -> float:
        return self.pressure(rho)[1]

    def locate_spinodals(self) -> tuple[np.ndarray, np.ndarray]:
        """Between which neighbours of the scan the slope changes sign, or may do so twice."""
        rho, p, slope, curvature = self.scan
        rises, curvature_sign = slope > 0, np.sign(curvature)
        with np.errstate(all="ignore"):
            largest_change = 2 * np.diff(rho) * np.maximum(abs(curvature[:-1]), abs(curvature[1:]))
            drops = np.diff(p) < -SMALLEST_DROP * abs(p[1:])
        # A loop narrower than the scan shows as a slope that heads for zero and turns back.
        may_hide_loop = (
            (curvature_sign[:-1] != curvature_sign[1:])
            & (slope[:-1] * curvature_sign[:-1] < 0)
            & (abs(slope[:-1]) < largest_change)
        )
        if (rises[:-1] & rises[1:] & ~may_hide_loop & drops).any():
            raise NoSolution("the equation has a pole or a jump below its density limit")
        return rises[:-1] != rises[1:], may_hide_loop

    @lazy
    def edges(self) -> list[BranchEnd]:
        """Where the branches begin and end: at spinodals, or at the ends of the isotherm."""
        rho, _, slope, _ = self.scan
        changes_sign, may_hide_loop = self.locate_spinodals()
        edges: list[BranchEnd] = [0.0]
        if slope[0] <= 0:
            edges.append((0.0, float(rho[0]), 1.0, float(slope[0])))
        for index in np.flatnonzero(changes_sign | may_hide_loop).tolist():
            points = [(float(rho[at]), float(slope[at])) for at in (index, index + 1)]
            if not changes_sign[index]:
                middle = self.inflection(index)
                if abs(self.slope(middle)) > SLOPE_ROUNDING:
                    points.insert(1, (middle, self.slope(middle)))
            for (a, at_a), (b, at_b) in pairwise(points):
                if (at_a > 0) != (at_b > 0):
                    edges.append((a, b, at_a, at_b))
        if slope[-1] > 0:
            edges.append(float(rho[-1]))
        return edges

    def between(self, edges: list[BranchEnd]) -> list[Branch]:
        ends = [bracketed(self.slope, *at) if isinstance(at, tuple) else at for at in edges]
        return [
            Branch(low, high, self.pressure(low)[0] if low else 0.0, self.pressure(high)[0])
            for low, high in zip(ends[::2], ends[1::2], strict=True)
        ]

    @lazy
    def outer_branches(self) -> list[Branch]:
        """The vapor's and, if there is one, the liquid's. Those between them are seldom needed."""
        return self.between(self.edges[:2] + self.edges[2:][-2:])

    @lazy
    def branches(self) -> list[Branch]:
        """All the mechanically stable stretches."""
        vapor, *liquid = self.outer_branches
        return [vapor, *self.between(self.edges[2:-2]), *liquid]

    def root(self, p: float, branch: Branch) -> float | None:
        """The density on a branch at this pressure, if the branch reaches it."""
        if not branch.p_low <= p <= branch.p_high:
            return None
        start = p
        if branch.low or not 0 < p < NEARLY_IDEAL * branch.high:
            rho, pressures = self.scan[:2]
            first, last = rho.searchsorted([branch.low, branch.high], side="right")
            if first < last:
                start = float(np.interp(p, pressures[first:last], rho[first:last]))
        density = newton(self.pressure, p, branch.low, branch.high, start)
        found, slope = self.pressure(density)
        if not abs(found - p) <= ROOT_TOLERANCE * (abs(p) + density * (1 + abs(slope))):
            raise NoSolution("the equation jumps across this pressure")
        if not slope > TRIPLE_ROOT_SLOPE:
            return self.triple_root(p, density)
        # End as the shortcut does, so that a cell's last digit is the same by either way.
        again = attempt(newton_on_floats, self.pressure, p, branch.low, branch.high, density)
        return again if again and abs(again - density) < ROOT_ROUNDING * density else density

    def triple_root(self, p: float, density: float) -> float:
        """At the critical point a root has only five good digits, so use the inflection instead."""
        rho, _, _, curvature = self.scan
        for index in np.flatnonzero((curvature[:-1] < 0) & (curvature[1:] >= 0)).tolist():
            if rho[index] <= density <= rho[index + 1]:
                inflection = self.inflection(index)
                if abs(self.pressure(inflection)[0] - p) <= PRESSURE_ROUNDING * p:
                    return inflection
        return density

    def outer_roots(self, p: float) -> tuple[float | None, float | None]:
        """The vapor's density and the liquid's. Without a loop, the one root comes first."""
        vapor, *others = self.outer_branches
        if len(self.edges) == 4 and vapor.p_high < p < others[0].p_low:  # a loop lost in rounding
            return vapor.high, None
        return self.root(p, vapor), self.root(p, others[-1]) if others else None

    def middle_root(self, p: float) -> float | None:
        """The unstable root, unless extra loops make several between vapor and liquid."""
        gaps = [pair for pair in pairwise(self.branches) if pair[1].p_low < p < pair[0].p_high]
        if len(gaps) != 1 or any(each.p_low < p < each.p_high for each in self.branches[1:-1]):
            return None
        ((left, right),) = gaps
        ends = left.high, right.low, left.p_high - p, right.p_low - p
        return bracketed(lambda rho: self.pressure(rho)[0] - p, *ends)

    @lazy
    def alpha(self) -> Callable[[float], tuple[float, ...]]:
        residuals, T = self.residuals, self.T
        if residuals.has_alpha:
            return residuals.derivatives.kernel((("alpha", 0, 0),))(T, *residuals.parameters)
        return lambda rho: residuals.integrate(0, T, rho)

    def log_fugacity(self, p: float, rho: float) -> float:
        """ln(f/RT) at a root."""
        return math.log(rho) + self.alpha(rho)[0] + p / rho - 1


def scan_together(isotherms: Sequence[Isotherm]) -> None:
    """Sample several isotherms of one surface. NumPy takes as long to start as to do one."""
    rho = np.array([densities_below(each.limit) for each in isotherms], ndmin=2)
    T = np.array([[each.T] for each in isotherms])
    with np.errstate(all="ignore"):
        shape = isotherms[0].residuals.terms(SHAPE, T, rho) if isotherms else ()
    samples = np.stack(np.broadcast_arrays(rho, *shape), axis=1)
    for isotherm, own in zip(isotherms, samples, strict=False):
        isotherm.samples = own
