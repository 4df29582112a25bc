"""Where a feed stops being one phase along an isotherm or an isobar, by the stability test alone.

Tracing finds only the curves that it starts on, and each liquid that may condense has its own.
A sweep finds them all, but may step over a narrow band. So each makes up for the other.
"""

import math
from collections.abc import Iterator
from contextlib import suppress
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from eosheet.engine.mixtures.boundaries.direct_saturation import solve_saturation
from eosheet.engine.mixtures.boundaries.path import coldest, highest, hottest
from eosheet.engine.mixtures.boundaries.specifications import Given
from eosheet.engine.mixtures.boundaries.tie_line import MAX_PACKING, TieLine, unknowns
from eosheet.engine.mixtures.equation.as_fluid import as_fluid
from eosheet.engine.mixtures.equation.isothermal import TINY, Isothermal, MixtureRoot
from eosheet.engine.mixtures.equation.mixture import Mixture
from eosheet.engine.mixtures.flash.gibbs import SAME_PHASE, unlike
from eosheet.engine.mixtures.flash.stability import FEED_TOLERANCE, TangentPlane, TrialPhase
from eosheet.engine.mixtures.flash.stable_phases import ON_BOUNDARY
from eosheet.engine.numerics.iterations import iteration_log
from eosheet.engine.states.doubts import any_holds
from eosheet.errors import NotConverged, or_none

SPACING = {"T": 1.08, "P": 2.0}  # between the states that are tested
# Below this packing the feed is an ideal gas, in which a liquid that has formed stays on
# compression. So longer steps miss nothing.
IDEAL_GAS, IDEAL_GAS_FACTOR = 1e-3, 1e4
LEAST_DEW_P = 1e-100  # a lower dew pressure is still found from Wilson's K
# Where the feed's packing changes by more, there may be a narrow band of two phases in between.
PACKING_STEP = 0.05
# How far, in ln T or ln P, such a step is halved: if the feed is stable at both ends, and if not.
NARROWEST, NARROWEST_WHERE_SPLIT = 1e-9, 0.01
WIDTHS_FOR_NEWTON = (3e-3, 1e-4, 1e-6, 1e-9)  # bisection narrows a bracket to each in turn
FAR_BELOW = -0.1  # a trial with this tm is too far from a boundary to be worth improving
STEEPEST = 1000.0  # of tm against ln T or ln P. That is ΔH/RT or ΔZ, so any more is a jump
OUTSIDE = 1e-6  # so far beyond a bracket, the stability test cannot tell the sides apart


class Probe(NamedTuple):
    """The feed at one T or P, and the phase that would form from it, if any."""

    value: float
    feed: MixtureRoot
    trial: TrialPhase | None


class Sweep:
    """`probes` are in the order of rising P at a given T, or of rising T at a given P."""

    def __init__(self, mixture: Mixture, z: np.ndarray, given: Given) -> None:
        self.mixture, self.z, self.given = mixture, z, given
        self.log = iteration_log("sweep")
        coarse = sorted(
            self.isotherm() if given.name == "T" else self.isobar(), key=lambda p: p.value
        )
        self.probes = coarse[:1] + [new for pair in pairwise(coarse) for new in self.refined(*pair)]

    def probe(self, value: float) -> Probe | None:
        """None where the model has no state or no meaning, or the feed is all but close-packed."""
        T, P = self.given.state(value)
        at = Isothermal(self.mixture, T)
        if (feed := or_none(at.phase, P, self.z)) is None or feed.packing > MAX_PACKING:
            return None
        try:
            trial = TangentPlane(at, P, [feed], FEED_TOLERANCE).minimize_tpd(FAR_BELOW)
        except NotConverged:
            if is_outside_range(at, P, feed):
                return None
            raise
        if trial and trial.value > -ON_BOUNDARY and unlike(trial.phase, feed) < SAME_PHASE:
            trial = None  # the feed itself, below its own plane by rounding
        if self.log:
            self.log(T=T, P=P, packing=feed.packing, stable=not trial)
        return Probe(value, feed, trial)

    def onward(self, value: float, factor: float, low: float, high: float) -> Iterator[Probe]:
        """Until the model has no more states. It may lack one between a vapor and a liquid."""
        misses = 0
        while low < value < high and misses < 2:
            misses += 1
            if probe := self.probe(value):
                misses = 0
                yield probe
            value *= factor

    def isobar(self) -> Iterator[Probe]:
        mixture = self.mixture
        return self.onward(hottest(mixture), 1 / SPACING["T"], coldest(mixture), math.inf)

    def isotherm(self) -> Iterator[Probe]:
        """Up from a typical Pc to the highest P, and down to an ideal gas that is stable."""
        typical = float(self.z @ self.mixture.critical_points[1])
        yield from self.onward(typical, SPACING["P"], 0.0, highest(self.mixture, self.z))
        P, has_vapor = typical / SPACING["P"], False
        while P > LEAST_DEW_P:
            if probe := self.probe(P):
                yield probe
                has_vapor = probe.feed.packing < IDEAL_GAS
                if has_vapor and not probe.trial:
                    return
            P /= IDEAL_GAS_FACTOR if has_vapor or P < IDEAL_GAS**2 * typical else SPACING["P"]

    def between(self, first: Probe, second: Probe) -> Probe | None:
        """Halfway, or beside that if the feed has no root there."""
        values = (first.value**share * second.value ** (1 - share) for share in (0.5, 0.25, 0.75))
        return next(filter(None, map(self.probe, values)), None)

    def refined(self, first: Probe, second: Probe) -> list[Probe]:
        """The probes after the first, up to the second."""
        finest = NARROWEST_WHERE_SPLIT if first.trial or second.trial else NARROWEST
        is_steep = abs(first.feed.packing - second.feed.packing) > PACKING_STEP
        if is_steep and width(first, second) > finest and (middle := self.between(first, second)):
            return self.refined(first, middle) + self.refined(middle, second)
        return [second]

    @property
    def is_always_split(self) -> bool:
        """Whether the feed, once it has begun to condense, is never one phase again."""
        thin_to_dense = self.probes if self.given.name == "T" else self.probes[::-1]
        is_split = [probe.trial is not None for probe in thin_to_dense]
        return any(is_split) and all(is_split[is_split.index(True) :])

    def boundaries(self, known: list[TieLine]) -> list[TieLine]:
        """A stable tie line wherever the feed's stability changes, unless one is `known` there."""
        values = list(map(self.given.other, known))
        found = (
            self.boundary(*((second, first) if first.trial else (first, second)))
            for first, second in pairwise(self.probes)
            if bool(first.trial) != bool(second.trial)
            and not any(first.value <= value <= second.value for value in values)
        )
        return list(filter(None, found))

    def boundary(self, stable: Probe, split: Probe) -> TieLine | None:
        """Bisection, until Newton's method from the trial phase ends inside the bracket.

        None where a liquid simply ceases to exist, as it may at the model's density limit, or
        outside its stated range.
        """
        for goal in WIDTHS_FOR_NEWTON:
            while width(stable, split) > goal and (middle := self.between(stable, split)):
                stable, split = (stable, middle) if middle.trial else (middle, split)
            assert split.trial
            plane, new = split.trial.plane, split.trial.phase
            is_outside = is_outside_range(plane.at, plane.P, split.feed)
            jumps = split.trial.value < -STEEPEST * goal
            if jumps and (is_outside or is_outside_range(plane.at, plane.P, new)):
                return None
            low, high = sorted((stable.value, split.value))
            feed = plane.at.phase(plane.P, self.z, stable.feed.packing)  # in its stable root
            X = unknowns(np.log((new.x + TINY) / self.z), feed.rho, new.rho, plane.at.T, 0.0)
            start = TieLine(self.mixture, self.z, X)
            with suppress(NotConverged):  # a narrower bracket gives a better start
                tie = solve_saturation(start, self.given)
                is_inside = low * (1 - OUTSIDE) < self.given.other(tie) < high * (1 + OUTSIDE)
                is_alike = abs(tie.separation / start.separation - 1) < 1 / 2  # and so not trivial
                if is_inside and is_alike and tie.is_physical and not tie.third_phase():
                    return tie
        if start.is_solved and start.is_physical:  # beside a critical point, where Newton's fails
            return start
        if max(start.packing) > MAX_PACKING or is_outside:
            return None
        where = start.at.where(start.P)
        raise NotConverged(f"the search for the phase boundary did not converge near {where}")


def is_outside_range(at: Isothermal, P: float, phase: MixtureRoot) -> bool:
    limits = as_fluid(at, phase.x).doubts.limits
    return any_holds(limits.exceeded(at.T, P, phase.rho * at.mixture.scale.rho))


def width(first: Probe, second: Probe) -> float:
    return abs(math.log(first.value / second.value))
