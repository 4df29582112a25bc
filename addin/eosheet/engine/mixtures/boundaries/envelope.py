"""The phase envelope: all the dew and bubble points of one composition (Michelsen, 1980).

It is traced both ways from a point that is easy to find. Parts of it may not be stable.
"""

import numpy as np

from eosheet.engine.memory import kept
from eosheet.engine.mixtures.boundaries.direct_saturation import direct_saturation
from eosheet.engine.mixtures.boundaries.path import Path, at_extreme, highest, hottest
from eosheet.engine.mixtures.boundaries.specifications import GIVEN_COMPOSITION, Given, log_P, log_T
from eosheet.engine.mixtures.boundaries.tie_line import LOG_T, Kind, TieLine
from eosheet.engine.mixtures.equation.mixture import Mixture
from eosheet.errors import NotConverged

# Where a first point is sought, as multiples of the mean Tc, the likeliest first.
START_TEMPERATURES = (0.7, 0.8, 0.6, 0.9, 0.5, 1.0, 1.2, 1.5)
SAME_X = 1e-6


class Envelope:
    """The dew curve and, unless that leads to it through a critical point, the bubble curve.

    `failure` says why a curve was lost where it was stable. Where it is not, it bounds nothing,
    and often has no end but the edge of the model's domain.
    """

    def __init__(self, mixture: Mixture, z: np.ndarray) -> None:
        self.mixture, self.z = mixture, z
        self.path = Path()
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
        ties = self.path.crossings((log_T, point.X[LOG_T]))
        return any(abs(tie.X - point.X).max() < SAME_X for tie in ties)

    def trace_from(self, start: TieLine, sign: int) -> None:
        """Add the curve from a tie line, towards higher or lower pressure at first."""
        try:
            self.path.walk(start, GIVEN_COMPOSITION, sign * log_P(start)[1], at_extreme)
        except NotConverged as error:
            end = self.path.last
            is_in_range = end.T < hottest(self.mixture) and end.P < highest(self.mixture, self.z)
            if is_in_range and end.is_physical and not end.third_phase():
                self.failure = error.with_traceback(None)

    def points(self, kind: Kind) -> list[TieLine]:
        """The ends of the stretches that are of one kind, and the critical points."""
        ends = [each.ends[1] for each in self.path if each.ends[1].kind == kind]
        return ends + [each.at(each.critical) for each in self.path if each.critical is not None]


@kept(32)
def envelope_of(mixture: Mixture, composition: tuple[float, ...]) -> Envelope:
    return Envelope(mixture, np.array(composition))
