"""The phase envelope: all the dew and bubble points of one composition (Michelsen, 1980).

It is traced both ways from a point that is easy to find. Parts of it may not be stable.
"""

import numpy as np

from eosheet.engine.memory import kept
from eosheet.engine.mixtures.boundaries.continuation import Segment, follow
from eosheet.engine.mixtures.boundaries.direct_saturation import direct_saturation
from eosheet.engine.mixtures.boundaries.specifications import GIVEN_COMPOSITION, Given, log_P, log_T
from eosheet.engine.mixtures.boundaries.tie_line import LOG_T, MAX_PACKING, Kind, TieLine
from eosheet.engine.mixtures.equation.mixture import Mixture
from eosheet.errors import NotConverged

# Where a first point is sought, as multiples of the mean Tc, the likeliest first.
START_TEMPERATURES = (0.7, 0.8, 0.6, 0.9, 0.5, 1.0, 1.2, 1.5)
SAME_POINT = 1e-6  # in X
# A curve runs on towards zero T and P. It is cut at this multiple of the lowest Tc, or where
# the vapor is an ideal gas, so that a sweep or Wilson's K easily finds a point further on.
COLDEST, MIN_PACKING = 0.1, 1e-4
# Boundaries are sought up to these multiples of the highest Tc and the mean Pc. Beyond the first
# only dense gases fail to mix, and the second is about a gigapascal, where real liquids freeze.
HOTTEST, HIGHEST_P = 1.5, 300.0


class Envelope:
    """The dew curve and, unless that leads to it through a critical point, the bubble curve.

    `failure` says why a curve was lost where it was stable. Where it is not, it bounds nothing,
    and often has no end but the edge of the model's domain.
    """

    def __init__(self, mixture: Mixture, z: np.ndarray) -> None:
        self.mixture, self.z = mixture, z
        self.segments: list[Segment] = []
        self.failure: NotConverged | None = None
        self.trace_curve("dew")
        self.trace_curve("bubble")

    def trace_curve(self, kind: Kind) -> None:
        """Add the curve of one kind, if a first point is found. There may be none to find."""
        mean_Tc = float(self.z @ self.mixture.critical_points[0])
        for ratio in START_TEMPERATURES:
            try:
                start = direct_saturation(self.mixture, self.z, Given("T", mean_Tc * ratio), kind)
            except NotConverged:  # the sweep of each isotherm or isobar stands in
                continue
            if start:
                if not self.passes_through(start):
                    self.trace_from(start, 1)
                    self.trace_from(start, -1)
                return

    def passes_through(self, point: TieLine) -> bool:
        ties = (tie for each in self.segments for tie in each.crossings(log_T, point.X[LOG_T]))
        return any(abs(tie.X - point.X).max() < SAME_POINT for tie in ties)

    def trace_from(self, start: TieLine, sign: int) -> None:
        """Add the curve from a tie line, towards higher or lower pressure at first."""
        end = start
        try:
            for segment in follow(start, GIVEN_COMPOSITION, sign * log_P(start)[1]):
                end = segment.end.tie
                if not end.P > 0:
                    return
                self.segments.append(segment)
                is_extreme = min(end.packing) < MIN_PACKING or max(end.packing) > MAX_PACKING
                if end.T < coldest(self.mixture) or (
                    is_extreme and not are_phases_approaching(segment)
                ):
                    return
        except NotConverged as error:
            is_in_range = end.T < hottest(self.mixture) and end.P < highest(self.mixture, self.z)
            if is_in_range and end.is_physical and not end.third_phase():
                self.failure = error.with_traceback(None)

    def crossings(self, given: Given) -> list[TieLine]:
        def relative_P(tie: TieLine) -> tuple[float, np.ndarray]:
            """Not ln P, since a curve that is not stable may dip below zero between two nodes."""
            p, gradient = tie.pressures[tie.thinner]
            gradient = gradient + p * log_T(tie)[1]
            return tie.P / given.value, gradient * tie.at.pressure_unit / given.value

        goal = given.specification if given.name == "T" else (relative_P, 1.0)
        return [tie for each in self.segments for tie in each.crossings(*goal)]

    def points(self, kind: Kind) -> list[TieLine]:
        """The ends of the segments that are of one kind, and the critical points."""
        ends = [each.end.tie for each in self.segments if each.end.tie.kind == kind]
        return ends + [each.at(each.critical()) for each in self.segments if each.is_critical]


def coldest(mixture: Mixture) -> float:
    return COLDEST * min((float(Tc) for Tc in mixture.critical_points[0] if Tc), default=0.0)


def hottest(mixture: Mixture) -> float:
    return HOTTEST * float(mixture.critical_points[0].max())


def highest(mixture: Mixture, z: np.ndarray) -> float:
    return HIGHEST_P * float(z @ mixture.critical_points[1])


def are_phases_approaching(segment: Segment) -> bool:
    """Whether the dense phase is thinning and the thin one thickening, as on heating."""
    before, after = segment.start.tie.packing, segment.end.tie.packing
    return min(after) > min(before) and max(after) < max(before)


@kept(32)
def envelope_of(mixture: Mixture, composition: tuple[float, ...]) -> Envelope:
    return Envelope(mixture, np.array(composition))
