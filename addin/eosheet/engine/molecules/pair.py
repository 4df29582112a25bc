"""A pair energy u(r), with the hard core and the steps that a scan of it finds."""

from collections.abc import Callable
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from eosheet.engine.memory import kept
from eosheet.engine.numerics.quadrature import Pieces, nodes_between, resolve
from eosheet.engine.potential import Potential
from eosheet.errors import (
    EosError,
    InputError,
    NoSolution,
    NotConverged,
    suppress_no_solution,
)

IMPENETRABLE = 1e30  # an energy that no temperature overcomes
NEAREST, FARTHEST = 2.0**-30, 2.0**60  # the distances that are examined, in σ
OCTAVES = 2.0 ** np.arange(-30, 61)
GRID = np.union1d(OCTAVES, 2.0 ** np.arange(-3, 5, 1 / 128))  # nodes at most r/1800 apart
TOLERANCE = 1e-14  # close to rounding, so that the pieces close in on every step
SMALLEST_STEP = 1e-7  # a smaller jump in u between neighboring floats is only a steep slope
SMALLEST_CORE = 1e-6  # a core beyond this, or its inverse, was not given in units of σ
STEP_ROUNDING = 1e-12  # a smaller change between two nodes is no sign of a step
BESIDE = 1e-14  # how far to either side of a threshold the formula is tried, as a fraction
MAX_TRIALS = 2000  # ends the search for thresholds in a formula that keeps making new ones


class Shape(NamedTuple):
    """Nothing gets inside `core`, and u is 0 past `cutoff`. It is smooth between `edges`."""

    core: float
    cutoff: float
    steps: tuple[float, ...]
    edges: np.ndarray


class Pair:
    """`formula` takes one distance, or an array if it can. It is infinite inside `core`."""

    def __init__(self, formula: Callable[[Any], Any], core: float = 0.0) -> None:
        self.formula, self.given_core = formula, core
        self.takes_arrays = True

    def __call__(self, r: np.ndarray) -> np.ndarray:
        core, cutoff, *_ = self.shape
        u = np.where(r < core, np.inf, 0.0)
        between = (r >= core) & (r <= cutoff)
        u[between] = self.as_written(r[between])
        if np.isnan(u).any():
            where = r[np.isnan(u)].max()
            hint = ": give r in units of σ" if where < NEAREST else ""
            raise NoSolution(f"u(r) is not defined at r* = {where:.9g}{hint}")
        return u

    def energy(self, r: float) -> float:
        """At one distance. A potential that has no virial coefficients still has this."""
        u = float(self.as_written(np.array([r]))[0])
        with suppress_no_solution():
            if r < self.core() and not IMPENETRABLE <= u < np.inf:
                u = np.inf
        if not np.isfinite(u):
            raise NoSolution(f"u is {'not defined' if np.isnan(u) else 'infinite'} at r* = {r:.9g}")
        return u

    def core(self) -> float:
        try:
            return self.shape.core
        except NotConverged:  # u is too rough to resolve, but its core shows on the plain grid too
            return self.find_core(nodes_between(GRID[:-1], GRID[1:]).ravel())

    def boltzmann_factor(self, r: float, T: float) -> float:
        with np.errstate(over="ignore"):
            return float(np.exp(-self(np.array([r]))[0] / T))

    def as_written(self, r: np.ndarray) -> np.ndarray:
        """The formula's own values, with NaN wherever it has none."""
        with np.errstate(all="ignore"):
            u = None
            if self.takes_arrays:
                try:
                    u = np.broadcast_to(self.formula(r), r.shape)
                except Exception:  # it holds an `if`, or a function from `math`
                    self.takes_arrays = False
            if u is None:
                u = np.reshape([self.at(each) for each in r.flat], r.shape)
        return np.where(r < self.given_core, np.inf, np.where(u.imag == 0, u.real, np.nan))

    def at(self, r: float) -> complex:
        try:
            return complex(self.formula(r))
        except (ArithmeticError, ValueError):
            return np.nan
        except EosError:
            raise
        except Exception as error:
            raise InputError(f"u(r) fails at r* = {r:.9g}: {error}") from error

    def log_energy(self, r: np.ndarray) -> np.ndarray:
        """The energy on a logarithmic scale, on which a core is just another step."""
        u = np.nan_to_num(self.as_written(r), nan=IMPENETRABLE)
        return np.arcsinh(np.clip(u, -IMPENETRABLE, IMPENETRABLE))

    def scan(self, edges: np.ndarray) -> Pieces:
        """Energies are divided by r beyond 1, so that the tolerance is relative to distance."""
        return resolve(lambda r: self.log_energy(r) / np.hypot(1, r), edges, TOLERANCE, scale=1)

    @cached_property
    def shape(self) -> Shape:
        if self.given_core and not SMALLEST_CORE <= self.given_core <= 1 / SMALLEST_CORE:
            raise NoSolution(f"core = {self.given_core:g} is out of range: give it in units of σ")
        breakpoints = {self.given_core, *self.thresholds()}
        edges = np.union1d(GRID, [point for point in breakpoints if NEAREST < point < FARTHEST])
        cutoff = self.find_cutoff(edges)
        edges = edges[edges <= cutoff]
        core = self.find_core(self.scan(edges).nodes.ravel())
        inner = max(core, NEAREST)
        edges = np.union1d(edges[edges > inner], [inner])
        breakpoints |= set(self.find_steps(self.scan(edges)))
        steps = [r for r in sorted(breakpoints) if inner < r < cutoff and self.jumps_at(r)]
        edges = np.union1d(edges, steps)
        details = np.setdiff1d(self.scan(edges).edges, GRID)
        octaves = OCTAVES[(OCTAVES > 0.5) & (inner <= OCTAVES)]
        return Shape(core, cutoff, tuple(steps), np.union1d(details, octaves))

    def thresholds(self) -> set[float]:
        """What the formula compares r with. This finds a well too narrow for the scan."""
        found: set[float] = set()

        def noting(name: str) -> Callable[..., Any]:
            def compare(r: float, other: Any) -> Any:
                found.update(np.ravel(other).astype(float).tolist())
                return getattr(np.float64(r), name)(other)

            return compare

        methods = {name: noting(name) for name in ("__lt__", "__le__", "__gt__", "__ge__")}
        watched = type("Watched", (np.float64,), methods)
        trials = set(OCTAVES[26:36].tolist())  # from σ/16 to 32σ
        tried: set[float] = set()
        with np.errstate(all="ignore"):
            while trials and len(tried) < MAX_TRIALS:
                for r in trials:
                    if r > self.given_core:
                        self.at(watched(r))
                tried |= trials
                trials = {r * side for r in found for side in (1 - BESIDE, 1 + BESIDE)} - tried
        return found

    def find_cutoff(self, r: np.ndarray) -> float:
        """Where the formula starts to overflow, if u has vanished by then."""
        u = self.as_written(r)
        last = np.flatnonzero(np.isfinite(u)).max(initial=0)
        if last < r.size - 1 and not abs(u[last]) < 1 / IMPENETRABLE:
            raise NoSolution(f"u(r) is not finite at r* = {r[last + 1]:.9g} and beyond")
        return float(r[last])

    def find_core(self, r: np.ndarray) -> float:
        """The outermost impenetrable point. Whatever the formula gives inside it is ignored."""
        blocked = np.flatnonzero(~(self.as_written(r) < IMPENETRABLE))
        if not blocked.size:
            nearest, near = self.as_written(np.array([NEAREST, 10 * NEAREST]))
            if nearest < min(near, 0) - 1 or nearest == -np.inf:
                raise NoSolution("u(r) falls without limit at small r: it needs a hard core")
            return 0.0
        if blocked[-1] == r.size - 1:
            raise NoSolution("u(r) must vanish at large r")
        low, high = bisect(
            lambda x: not self.as_written(np.array([x]))[0] < IMPENETRABLE,
            *r[blocked[-1] :][:2],
        )
        inside, outside = self.as_written(np.array([low, high]))
        if np.isnan(inside):
            cause = "falls without limit" if outside < -IMPENETRABLE else "is not defined"
            raise NoSolution(f"u(r) {cause} at r* = {low:.9g}: does it need a hard core?")
        return high

    def find_steps(self, pieces: Pieces) -> list[float]:
        """The scan closes in on each step, leaving a piece whose whole change is in one place."""
        changes = np.abs(np.diff(pieces.values))
        is_sudden = changes.max(axis=1) > np.maximum(changes.sum(axis=1) / 2, STEP_ROUNDING)
        steps = []
        for nodes, change in zip(pieces.nodes[is_sudden], changes[is_sudden], strict=True):
            ends = nodes[change.argmax() :][:2]
            before, after = self.log_energy(ends)

            def is_before(r: float, before: float = before, after: float = after) -> bool:
                log_energy = self.log_energy(np.array([r]))[0]
                return bool(abs(log_energy - before) < abs(log_energy - after))

            steps.append(bisect(is_before, *ends)[1])
        return steps

    def jumps_at(self, r: float) -> bool:
        before, after = self.log_energy(np.nextafter(r, [0, np.inf]))
        return bool(abs(after - before) > SMALLEST_STEP)

    def sides(self, r: float) -> np.ndarray:
        """The energy just inside r, and just outside."""
        return self(np.nextafter(r, [0, np.inf]))


def bisect(is_low: Callable[[float], bool], low: float, high: float) -> tuple[float, float]:
    """The two neighboring floats between which `is_low` turns false."""
    while low < (middle := (low + high) / 2) < high:
        low, high = (middle, high) if is_low(middle) else (low, middle)
    return float(low), float(high)


@kept(256)
def pair_of(potential: Potential, parameters: tuple[float, ...]) -> Pair:
    return Pair(lambda r: potential.u(r, *parameters))
