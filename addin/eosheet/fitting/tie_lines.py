"""A binary's measured bubble points and pairs of liquids, and the model's beside them.

A state is the logarithm of each component's concentration, ci = ρ xi, in each of two phases. The
engine's `TieLine` has the same equations for any number of components and any T, but takes three
times as long over a step. So it is left to confirm the last one.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import compress
from typing import Any

import numpy as np

from eosheet.engine.memory import kept
from eosheet.engine.mixtures.boundaries.direct_saturation import direct_saturation, is_normal
from eosheet.engine.mixtures.boundaries.saturation import saturation
from eosheet.engine.mixtures.boundaries.specifications import Given
from eosheet.engine.mixtures.boundaries.tie_line import TieLine, unknowns
from eosheet.engine.mixtures.equation.as_fluid import warn_if_outside
from eosheet.engine.mixtures.equation.isothermal import (
    LIQUID_LIKE,
    VAPOR_LIKE,
    Isothermal,
    MixtureRoot,
)
from eosheet.engine.mixtures.equation.mixture import Mixture
from eosheet.engine.numerics.attempts import attempt
from eosheet.errors import NoSolution, warn
from eosheet.fitting.fitter import Solution

MAX_STEPS = 30
LAST_STEP = 1e-6  # one this small leaves an error of its square
TRACE = 1e-3  # of one component in a first guess at a liquid
ALIKE = 1e-3  # phases that are this close in ln c are falling into one

isothermal = kept(8)(Isothermal)  # most tables have many rows at each T


def newton_step(at: Isothermal, log_c: list[float], P: float | None) -> tuple[list[float], float]:
    """Towards equal fugacities and pressures, at this P or else at the first phase's composition.

    It gives the step in each ln c, and the second phase's pressure after it.
    """
    phases = []
    for log_c1, log_c2 in (log_c[:2], log_c[2:]):
        rho = math.exp(log_c1) + math.exp(log_c2)
        x1, x2 = math.exp(log_c1) / rho, math.exp(log_c2) / rho
        found = at.derivatives(np.array([x1, x2]), rho)
        (mu1, mu2), ((a, b), (c, d)) = found.mu.tolist(), found.by_amount.tolist()
        p_by_1, p_by_2 = rho * x1 * (1 + a * x1 + b * x2), rho * x2 * (1 + c * x1 + d * x2)
        if not p_by_1 + p_by_2 > 0:
            raise NoSolution("a phase is inside its isotherm's loop")
        phases.append(  # ln f1, ln f2 and P/RT, each with its slopes by ln c1 and ln c2
            [
                (log_c1 + mu1, 1 + a * x1, b * x2),
                (log_c2 + mu2, c * x1, 1 + d * x2),
                (rho * float(found.Z), p_by_1, p_by_2),
            ]
        )
    rows = [(a, b, -c, -d, g - f) for (f, a, b), (g, c, d) in zip(*phases, strict=True)]
    p, p_by_1, p_by_2 = phases[1][2]
    rows.append((0, 0, p_by_1, p_by_2, P / at.pressure_unit - p) if P else (1, -1, 0, 0, 0))
    system = np.array(rows)
    step = np.linalg.solve(system[:, :4], system[:, 4]).tolist()
    return step, (p + p_by_1 * step[2] + p_by_2 * step[3]) * at.pressure_unit


def converge(
    at: Isothermal, log_c: list[float], P: float | None, is_nudge: bool
) -> tuple[list[float], float] | None:
    """After a nudge, one step is exact to first order, which is all that a slope needs."""
    apart = log_c[2] - log_c[0], log_c[3] - log_c[1]
    for _ in range(MAX_STEPS):
        step, pressure = newton_step(at, log_c, P)
        size = max(map(abs, step))
        log_c = [each + change / max(1.0, size) for each, change in zip(log_c, step, strict=True)]
        separation = (log_c[2] - log_c[0]) * apart[0] + (log_c[3] - log_c[1]) * apart[1]
        if not separation > ALIKE * math.hypot(*apart):  # or they have changed places
            break
        if is_nudge or size < LAST_STEP:
            return (log_c, pressure) if pressure > 0 else None
    return None


def follow_tie_lines(
    mixture: Mixture, solved: dict[Any, Solution], is_nudge: bool
) -> Iterator[Solution]:
    return (each.follow(mixture, last.state, is_nudge) for each, last in solved.items())


def state_of(phases: list[MixtureRoot]) -> list[float]:
    return [math.log(phase.rho * x) for phase in phases for x in phase.x.tolist()]


def fractions_in(log_c: list[float]) -> list[tuple[float, float]]:
    """x1 and x2 of each phase."""
    ratios = math.exp(log_c[1] - log_c[0]), math.exp(log_c[3] - log_c[2])
    return [(1 / (1 + ratio), ratio / (1 + ratio)) for ratio in ratios]


def tie_line(mixture: Mixture, T: float, log_c: list[float]) -> TieLine:
    c = np.exp(log_c).reshape(2, 2)
    first, second = c.sum(axis=1).tolist()
    log_K = np.log(c[1] / c[0] * first / second)
    return TieLine(mixture, c[0] / first, unknowns(log_K, first, second, T, 0.0))


def distance(phase: MixtureRoot, other: MixtureRoot) -> float:
    """Of a phase from the other's tangent plane, which is 0 if they are in equilibrium."""
    return float(phase.x @ (np.log(phase.x / other.x) + phase.log_phi - other.log_phi))


def warn_of_range(tie: TieLine) -> None:
    for x, rho in zip(tie.x, tie.rho, strict=True):
        warn_if_outside(tie.at, tie.P, x, rho)


def pair(x1: float) -> np.ndarray:
    return np.array([x1, 1 - x1])


@dataclass(frozen=True, eq=False)
class BubblePoint:
    """At the measured T and x1, the model's P and y1 are compared."""

    compares = "P and any y1 at given T and x1"
    row: int
    T: float
    P: float
    x1: float
    y1: float | None

    def fractions(self) -> list[float]:
        return [self.x1] if self.y1 is None else [self.x1, self.y1]

    def as_measured(self, mixture: Mixture) -> list[MixtureRoot]:
        at, x = isothermal(mixture, self.T), pair(self.x1)
        has_y = self.y1 is not None and 0 < self.y1 < 1
        y = pair(self.y1 or 0) if has_y else x * np.exp(mixture.wilson_log_K(self.T, self.P))
        return [at.phase(self.P, x, LIQUID_LIKE), at.phase(self.P, y / y.sum(), VAPOR_LIKE)]

    def imbalance(self, mixture: Mixture) -> list[float]:
        liquid, vapor = self.as_measured(mixture)
        return [distance(vapor, liquid)]

    def compared(self, log_c: list[float], P: float) -> Solution:
        misses = [] if self.y1 is None else [fractions_in(log_c)[1][0] - self.y1]
        return Solution(log_c, [P / self.P], misses)

    def solve(self, mixture: Mixture, others: dict[Any, Solution]) -> Solution:
        """From the measured phases, or from the nearest point, or else from Wilson's estimate."""
        if found := attempt(lambda: self.follow(mixture, state_of(self.as_measured(mixture)))):
            return found
        if solved := [each for each in others if isinstance(each, BubblePoint)]:
            near = min(solved, key=lambda o: math.hypot(o.x1 - self.x1, math.log(o.T / self.T)))
            with_its_K = others[near].state + np.tile(np.log(pair(self.x1) / pair(near.x1)), 2)
            if found := attempt(self.follow, mixture, with_its_K.tolist()):
                return found
        if tie := direct_saturation(mixture, pair(self.x1), Given("T", self.T), "bubble"):
            return self.compared(state_of(tie.phases), tie.P)
        raise NoSolution("no bubble point was found")

    def follow(self, mixture: Mixture, log_c: list[float], is_nudge: bool = False) -> Solution:
        found = attempt(converge, isothermal(mixture, self.T), log_c, None, is_nudge)
        if not found:
            raise NoSolution("its bubble point vanishes, as one does at a critical point")
        return self.compared(*found)

    def confirm(self, mixture: Mixture, last: Solution | None) -> Solution:
        tie = tie_line(mixture, self.T, last.state) if last else None
        given = Given("T", self.T)
        is_bubble = tie and tie.kind == "bubble" and tie.is_physical and is_normal(tie, given)
        if not tie or not is_bubble or tie.is_liquid_liquid:
            tie = saturation(mixture, pair(self.x1), given, "bubble", ignores_split=True)
        elif tie.third_phase():
            warn("the liquid is not stable: it would split into two")
        warn_of_range(tie)
        return self.compared(state_of(tie.phases), tie.P)


@dataclass(frozen=True, eq=False)
class TwoLiquids:
    """At the measured T and P, each liquid's fraction of its scarcer component is compared.

    `x1` has the liquid that is poorer in the first component first. One may not be measured.
    """

    compares = "two liquids' compositions at given T and P"
    row: int
    T: float
    P: float
    x1: Sequence[float | None]

    def fractions(self) -> list[float]:
        return [x1 for x1 in self.x1 if x1]

    def liquids(self, mixture: Mixture, x1: Sequence[float | None]) -> list[MixtureRoot]:
        at, both = isothermal(mixture, self.T), (x1[0] or TRACE, x1[1] or 1 - TRACE)
        return [at.phase(self.P, pair(each), LIQUID_LIKE) for each in both]

    def imbalance(self, mixture: Mixture) -> list[float]:
        poor, rich = self.liquids(mixture, self.x1)
        return list(compress([distance(rich, poor), distance(poor, rich)], self.x1))

    def solve(self, mixture: Mixture, others: object = None) -> Solution:
        """From the measured liquids, or else from nearly pure ones."""
        found = attempt(self.follow, mixture, state_of(self.liquids(mixture, self.x1)))
        return found or self.follow(mixture, state_of(self.liquids(mixture, (None, None))))

    def follow(self, mixture: Mixture, log_c: list[float], is_nudge: bool = False) -> Solution:
        found = attempt(converge, isothermal(mixture, self.T), log_c, self.P, is_nudge)
        if not found:
            raise NoSolution("no two liquids were found there")
        ratios = [
            x[0] / x1 if x1 < 0.5 else x[1] / (1 - x1)
            for x, x1 in zip(sorted(fractions_in(found[0])), self.x1, strict=True)
            if x1
        ]
        return Solution(found[0], ratios)

    def confirm(self, mixture: Mixture, last: Solution | None) -> Solution:
        found = last or self.solve(mixture)
        tie = tie_line(mixture, self.T, found.state)
        if not (tie.is_physical and tie.branch(tie.thinner) == 1):
            raise NoSolution("the model's two phases there are not both liquids")
        if tie.third_phase():
            warn("the two liquids are not stable: a third phase would form")
        warn_of_range(tie)
        return found
