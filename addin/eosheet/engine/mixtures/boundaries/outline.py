"""The edge of the region of T and P in which a feed is one phase: its stable envelope.

It is traced from the dew point at a low pressure. Where a third phase appears the edge has a
corner, and goes on along that phase's curve.
"""

import math
from contextlib import suppress
from operator import attrgetter

import numpy as np

from eosheet.engine.memory import kept
from eosheet.engine.mixtures.boundaries.binary_curve import CUT_PR
from eosheet.engine.mixtures.boundaries.continuation import Segment, lost_near, tangent_at
from eosheet.engine.mixtures.boundaries.critical import Landmark, critical_point, point_of
from eosheet.engine.mixtures.boundaries.path import (
    End,
    Path,
    Stretch,
    coldest,
    evenly,
    warn_of_range,
)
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
FIRST_P, LOWEST_SHARE = 0.1, 0.05
MAX_CORNERS = 8
CORNER_BISECTIONS = 24  # a corner is then as sharp as the stability test can tell
# Steps along a new curve, to see on which side of the corner it is stable. The long ones are for
# a third phase that is nearly critical with the second, since their curves are then nearly alike.
SIDE_STEPS = (1e-4, 1e-3, 1e-2, 0.1, 0.3)


class Edge:
    """The edge from one of its ends at the `lowest` pressure, as far as it goes.

    `stretches` has those parts that divide a liquid from a vapor. `open_ends` are the points from
    which the edge goes on without them: out of the range, or between two liquids.
    """

    def __init__(self, start: TieLine, lowest: float) -> None:
        self.range = lowest, highest_pressure(start.mixture)
        path, tie, onward = Path(), start, log_P(start)[1]
        for _ in range(MAX_CORNERS):
            self.why = path.walk(tie, GIVEN_COMPOSITION, onward, self.end_of)
            if self.why != "corner":
                self.last = path.last
                self.leave_out_two_liquids(path)
                return
            tie, onward = around_corner(self.beyond_corner)
        raise lost_near(start)

    def end_of(self, segment: Segment) -> End | None:
        tie, s, end = segment.end.tie, segment.length, None
        if (limit := min(max(tie.P, self.range[0]), self.range[1])) != tie.P:
            s = where_pressure_is(limit, segment)
            tie, end = segment.at(s), End("returned" if limit == self.range[0] else "high", s)
        if not is_stable(tie):
            s, self.beyond_corner = last_stable(segment, s)
            return End("corner", s)
        is_extreme = tie.T < coldest(tie.mixture) or max(tie.packing) > MAX_PACKING
        return end or (End("extreme") if is_extreme else None)

    def leave_out_two_liquids(self, path: Path) -> None:
        self.stretches: list[Stretch] = []
        self.open_ends: list[TieLine] = []
        is_liquid_liquid = self.has_two_liquids = False
        for stretch in path:
            first, last = stretch.ends
            if last.separation > DISTINCT:  # any closer, and the phases are still what they were
                is_liquid_liquid = last.is_liquid_liquid
            if not is_liquid_liquid:
                self.stretches.append(stretch)
                continue
            self.has_two_liquids = True
            # With no corner before it, the vapor has turned gradually into a liquid.
            if self.stretches and self.stretches[-1].segment.end.tie is first:
                self.open_ends.append(first)
        if self.why != "cusp" and not is_liquid_liquid:
            self.open_ends.append(self.last)


def lowest_pressure(mixture: Mixture, z: np.ndarray) -> float:
    return min(FIRST_P, LOWEST_SHARE * float(z @ mixture.critical_points[1]))


def highest_pressure(mixture: Mixture) -> float:
    return CUT_PR * float(mixture.critical_points[1].max())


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
    """One edge from the dew point and, unless that comes back down, one from the bubble point."""

    def __init__(self, mixture: Mixture, z: np.ndarray) -> None:
        self.mixture, self.lowest = mixture, lowest_pressure(mixture, z)
        given = Given("P", self.lowest)
        self.edges = [Edge(saturation(mixture, z, given, "dew"), self.lowest)]
        if self.edges[0].why != "returned":
            start = or_none(saturation, mixture, z, given, "bubble")
            self.edges += [Edge(start, self.lowest)] if start else []
        # In the order of a chart's rows, in which those from the bubble point run backwards.
        self.forward, backward = self.edges[0].stretches, self.edges[1:]
        self.stretches = self.forward + [each for edge in backward for each in edge.stretches[::-1]]
        # Each by its place: a stretch's index, plus the share of it that the rows have covered.
        self.critical_points = {
            index + self.onward(index, share): critical_point(stretch.at(share))
            for index, stretch in enumerate(self.stretches)
            if (share := stretch.critical) is not None
        }
        if self.edges[0].why == "cusp":
            self.critical_points[len(self.forward)] = critical_point(self.edges[0].last)

    def onward(self, index: int, share: float) -> float:
        """A share of a stretch, from the direction of its walk to that of the rows, or back."""
        return share if index < len(self.forward) else 1 - share

    @property
    def critical(self) -> Landmark:
        if not self.critical_points:
            raise NoSolution(
                "this mixture has no critical point on the edge of its one-phase region: "
                "MIX_ENVELOPE shows that edge"
            )
        return max(self.critical_points.values())

    def greatest(self, name: str) -> Landmark | None:
        """The cricondentherm for "T", or the cricondenbar for "P". None if the edge rises on."""
        ends = [point_of(tie) for stretch in self.stretches for tie in stretch.ends]
        best = max([*ends, *self.peaks(name), *self.critical_points.values()], key=attrgetter(name))
        is_open = any(
            math.isclose(getattr(end, name), getattr(best, name)) for end in self.open_ends
        )
        return None if is_open else best

    def peaks(self, name: str) -> list[Landmark]:
        """Where T or P stops rising, and turns back."""
        ties = (stretch.peak(log_T if name == "T" else log_P) for stretch in self.stretches)
        return [point_of(tie) for tie in ties if tie]

    @property
    def open_ends(self) -> list[TieLine]:
        return [end for edge in self.edges for end in edge.open_ends]

    def highest(self, name: str) -> Landmark:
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
        warn_of_range(self.stretches)
        ends = np.array([[(tie.T, tie.P) for tie in stretch.ends] for stretch in self.stretches])
        lengths = np.hypot(*((ends[:, 1] - ends[:, 0]) / np.ptp(ends, axis=(0, 1))).T)
        critical = list(self.critical_points.items())[: count - 2]
        rows = [(place, (T, P, "critical")) for place, (T, P, _) in critical]
        for index, share in evenly(lengths, count - len(critical)):
            tie = self.stretches[index].near(self.onward(index, share))
            rows.append((index + share, (tie.T, tie.P, str(tie.kind))))
        return [row for _, row in sorted(rows, key=lambda each: each[0])]

    def warn_of_gaps(self) -> None:
        highest = highest_pressure(self.mixture)
        if any(edge.has_two_liquids for edge in self.edges):
            warn("the part of the envelope at which a liquid splits into two liquids is left out")
        elif any(math.isclose(end.P, highest) for end in self.open_ends):
            warn(f"the envelope does not close, and is cut at {self.mixture.show('P', highest)}")


@kept(32)
def outline_of(mixture: Mixture, composition: tuple[float, ...]) -> Outline:
    return Outline(mixture, np.array(composition))
