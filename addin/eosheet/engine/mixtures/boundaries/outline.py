"""The edge of the region of T and P in which a feed is one phase: its stable envelope.

It is traced from the dew point at a low pressure. Where a third phase appears the edge has a
corner, and goes on along that phase's curve.
"""

import math
from contextlib import suppress
from operator import attrgetter
from typing import NamedTuple

import numpy as np

from eosheet.engine.memory import kept
from eosheet.engine.mixtures.boundaries.binary_curve import HIGHEST
from eosheet.engine.mixtures.boundaries.continuation import Segment, follow, lost_near, tangent_at
from eosheet.engine.mixtures.boundaries.critical import Point, critical_point, point_of
from eosheet.engine.mixtures.boundaries.envelope import coldest
from eosheet.engine.mixtures.boundaries.saturation import saturation, with_new_phase
from eosheet.engine.mixtures.boundaries.specifications import (
    GIVEN_COMPOSITION,
    Given,
    along,
    log_P,
    log_T,
    solve_tie_line,
)
from eosheet.engine.mixtures.boundaries.tie_line import DISTINCT, MAX_PACKING, TieLine
from eosheet.engine.mixtures.equation.mixture import Mixture
from eosheet.engine.numerics.brackets import bracketed
from eosheet.errors import NoSolution, NotConverged, or_none, warn

# The outline starts at about an atmosphere, or at this share of the mean Pc if that is lower.
LOWEST_P, LOWEST_SHARE = 0.1, 0.05
MAX_CORNERS = 8
CORNER_BISECTIONS = 24  # a corner is then as sharp as the stability test can tell
# Steps along a new curve, to see on which side of the corner it is stable. The long ones are for
# a third phase that is nearly critical with the second, since their curves are then nearly alike.
SIDE_STEPS = (1e-4, 1e-3, 1e-2, 0.1, 0.3)


class Stretch(NamedTuple):
    """A segment, from its start to s = `length`."""

    segment: Segment
    length: float

    @property
    def ends(self) -> tuple[TieLine, TieLine]:
        return self.segment.start.tie, self.segment.at(self.length)

    def near(self, share: float) -> TieLine:
        """The point so far along, or the nearer end where two curves all but cross in between."""
        try:
            return self.segment.at(min(max(share, 0.0), 1.0) * self.length)
        except NotConverged:
            return self.ends[share > 0.5]


class Branch:
    """The edge from one of its ends at the `lowest` pressure, as far as it goes.

    `stretches` has those parts that divide a liquid from a vapor. `open_ends` are the points from
    which the edge goes on without them: out of the range, or between two liquids.
    """

    def __init__(self, start: TieLine, lowest: float) -> None:
        self.range = lowest, highest_pressure(start.mixture)
        self.stretches: list[Stretch] = []
        self.open_ends: list[TieLine] = []
        self.cusp: TieLine | None = None
        self.has_returned = self.is_liquid_liquid = self.has_two_liquids = False
        turn: tuple[TieLine, np.ndarray] | None = start, log_P(start)[1]
        for _ in range(MAX_CORNERS):
            if not (turn := turn and self.trace(*turn)):
                return
        raise lost_near(start)

    def trace(self, tie: TieLine, onward: np.ndarray) -> tuple[TieLine, np.ndarray] | None:
        """Add one curve. If it ends at a corner, give the start of the next, and its direction."""
        for segment in follow(tie, GIVEN_COMPOSITION, onward):
            tie, length = segment.end.tie, segment.length
            limit = min(max(tie.P, self.range[0]), self.range[1])
            if is_cut := limit != tie.P:
                length = where_pressure_is(limit, segment)
                tie = segment.at(length)
            if not is_stable(tie):
                length, beyond = last_stable(segment, length)
                self.add(Stretch(segment, length))
                return around_corner(beyond)
            self.add(Stretch(segment, length))
            if is_cut or tie.T < coldest(tie.mixture) or max(tie.packing) > MAX_PACKING:
                self.has_returned = limit == self.range[0]
                self.open_ends += [tie] * (not self.is_liquid_liquid)
                return None
        self.cusp = tie
        return None

    def add(self, stretch: Stretch) -> None:
        first, last = stretch.ends
        if last.separation > DISTINCT:  # any closer, and the phases are still what they were
            if last.is_liquid_liquid and not self.is_liquid_liquid:
                self.has_two_liquids = True
                self.open_ends += [first] * any(
                    each.segment.end.tie is first for each in self.stretches
                )
            self.is_liquid_liquid = last.is_liquid_liquid
        if not self.is_liquid_liquid:
            self.stretches.append(stretch)


def lowest_pressure(mixture: Mixture, z: np.ndarray) -> float:
    return min(LOWEST_P, LOWEST_SHARE * float(z @ mixture.critical_points[1]))


def highest_pressure(mixture: Mixture) -> float:
    return HIGHEST * float(mixture.critical_points[1].max())


def is_stable(tie: TieLine) -> bool:
    return tie.is_physical and not tie.third_phase()


def where_pressure_is(P: float, segment: Segment) -> float:
    def miss(s: float) -> float:
        return round(segment.at(s).P / P - 1, 10)

    return bracketed(miss, 0.0, segment.length, miss(0), miss(segment.length))


def last_stable(segment: Segment, unstable: float) -> tuple[float, TieLine]:
    """The s at which a third phase appears, and a tie line just beyond."""
    stable = 0.0
    for _ in range(CORNER_BISECTIONS):
        middle = (stable + unstable) / 2
        stable, unstable = (middle, unstable) if is_stable(segment.at(middle)) else (stable, middle)
    return stable, segment.at(unstable)


def around_corner(corner: TieLine) -> tuple[TieLine, np.ndarray]:
    """The third phase's own tie line, and the direction in which that is stable."""
    if trial := corner.third_phase():
        start = with_new_phase(corner, trial.phase)
        tangent = tangent_at(start, GIVEN_COMPOSITION[0], log_P(start)[1])
        for step in SIDE_STEPS:
            sides = []
            for onward in (tangent, -tangent):
                X = start.X + step * onward
                abreast = along(onward), float(onward @ X)
                with suppress(NotConverged):  # a longer step is tried, and then the curve is lost
                    sides.append((solve_tie_line(start, X, [GIVEN_COMPOSITION, abreast]), onward))
            if len(sides) == 2 and len(stable := [s for s in sides if is_stable(s[0])]) == 1:
                return stable[0]
    raise lost_near(corner)


class Outline:
    """One branch from the dew point and, unless that comes back down, one from the bubble point."""

    def __init__(self, mixture: Mixture, z: np.ndarray) -> None:
        self.mixture, self.lowest = mixture, lowest_pressure(mixture, z)
        given = Given("P", self.lowest)
        self.branches = [Branch(saturation(mixture, z, given, "dew"), self.lowest)]
        if not self.branches[0].has_returned:
            start = or_none(saturation, mixture, z, given, "bubble")
            self.branches += [Branch(start, self.lowest)] if start else []
        self.stretches = [stretch for branch in self.branches for stretch in branch.stretches]
        self.critical_points = {
            index: critical_point(segment.at(segment.critical()))
            for index, (segment, length) in enumerate(self.stretches)
            if segment.is_critical and segment.critical() <= length
        }
        if cusp := self.branches[0].cusp:
            self.critical_points[len(self.branches[0].stretches) - 1] = critical_point(cusp)

    @property
    def critical(self) -> Point:
        if not self.critical_points:
            raise NoSolution(
                "this mixture has no critical point on the edge of its one-phase region: "
                "MIX_ENVELOPE shows that edge"
            )
        return max(self.critical_points.values())

    def greatest(self, name: str) -> Point | None:
        """The cricondentherm for "T", or the cricondenbar for "P". None if the edge rises on."""
        ends = [point_of(tie) for stretch in self.stretches for tie in stretch.ends]
        best = max([*ends, *self.peaks(name), *self.critical_points.values()], key=attrgetter(name))
        is_open = any(
            math.isclose(getattr(end, name), getattr(best, name)) for end in self.open_ends
        )
        return None if is_open else best

    def peaks(self, name: str) -> list[Point]:
        """Where T or P stops rising, and turns back."""
        quantity, found = log_T if name == "T" else log_P, []
        for segment, length in self.stretches:
            turn = segment.turn(quantity) if segment.slopes(quantity)[0] > 0 else None
            if turn is not None and turn < length:
                found.append(point_of(segment.at(turn)))
        return found

    @property
    def open_ends(self) -> list[TieLine]:
        return [end for branch in self.branches for end in branch.open_ends]

    def highest(self, name: str) -> Point:
        """A trace of water gives a gas an edge that rises for ever, beside its own peak."""
        if best := self.greatest(name):
            return best
        end = max(self.open_ends, key=attrgetter(name))
        index = int((end.x[1] - end.x[0]).argmax())
        culprit = self.mixture.names[index] or f"component {self.mixture.places[index] + 1}"
        rising = f"it is still rising at {end.at.where(end.P)}, where {culprit} separates"
        if peaks := self.peaks(name):
            warn(f"this is the peak of one curve, and the envelope has no highest {name}: {rising}")
            return max(peaks, key=attrgetter(name))
        raise NoSolution(
            f"this mixture's envelope has no highest {name}: {rising}. "
            f"For the envelope of the others, give {culprit} a fraction of 0"
        )

    def rows(self, count: int) -> list[tuple[float, float, str]]:
        """Evenly spaced along the curve as a chart shows it, with the critical points put in."""
        self.warn_of_gaps()
        ends = np.array([[(tie.T, tie.P) for tie in stretch.ends] for stretch in self.stretches])
        lengths = np.hypot(*((ends[:, 1] - ends[:, 0]) / np.ptp(ends, axis=(0, 1))).T)
        critical = list(self.critical_points.items())[: count - 2]
        # A place is a stretch's index, plus the share of it that has been covered.
        travelled, places = np.append(0.0, lengths.cumsum()), np.arange(len(lengths) + 1.0)
        split = len(self.branches[0].stretches)
        covered = np.linspace(0, travelled[-1], count - len(critical))
        is_first = (covered <= travelled[split]) | (split == len(lengths))
        covered = np.where(is_first, covered, travelled[-1] + travelled[split] - covered)
        rows = []
        for place, on_first in zip(
            np.interp(covered, travelled, places).tolist(), is_first, strict=True
        ):
            index = (
                min(int(place), split - 1)
                if on_first
                else min(max(int(place), split), len(lengths) - 1)
            )
            tie = self.stretches[index].near(place - index)
            rows.append(
                (place if on_first else 3 * len(lengths) - place, (tie.T, tie.P, str(tie.kind)))
            )
        for index, (T, P, _) in critical:
            segment, length = self.stretches[index]
            place = index + (segment.critical() / length if segment.is_critical else 1.0)
            rows.append((place if index < split else 3 * len(lengths) - place, (T, P, "critical")))
        return [row for _, row in sorted(rows, key=lambda each: each[0])]

    def warn_of_gaps(self) -> None:
        highest = highest_pressure(self.mixture)
        if any(branch.has_two_liquids for branch in self.branches):
            warn("the part of the envelope at which a liquid splits into two liquids is left out")
        elif any(math.isclose(end.P, highest) for end in self.open_ends):
            warn(f"the envelope does not close, and is cut at {self.mixture.show('P', highest)}")


@kept(32)
def outline_of(mixture: Mixture, composition: tuple[float, ...]) -> Outline:
    return Outline(mixture, np.array(composition))
