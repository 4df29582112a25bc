"""A walk along a curve of tie lines, as far as its caller's rule says, and what it has passed.

Envelopes, their stable outlines, binary diagrams and lines of constant Q differ only in that rule.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from eosheet.engine.mixtures.boundaries.continuation import Segment, follow
from eosheet.engine.mixtures.boundaries.specifications import Quantity, Specification
from eosheet.engine.mixtures.boundaries.tie_line import MAX_PACKING, TieLine
from eosheet.engine.mixtures.equation.as_fluid import warn_if_outside
from eosheet.engine.mixtures.equation.mixture import Mixture
from eosheet.errors import NotConverged, collect_warnings, warn

# A curve runs on towards zero T and P. It is cut at this multiple of the lowest Tc, or where
# the vapor is an ideal gas, so that a sweep or Wilson's K easily finds a point further on.
COLDEST_TR, MIN_PACKING = 0.1, 1e-4
# Boundaries are sought up to these multiples of the highest Tc and the mean Pc. Beyond the first
# only dense gases fail to mix, and the second is about a gigapascal, where real liquids freeze.
HOTTEST_TR, HIGHEST_PR = 1.5, 300.0


class End(NamedTuple):
    """Why a walk stops, and at which s of its last segment, if not at that segment's end."""

    why: str
    s: float | None = None


class Stretch(NamedTuple):
    """A segment, from its start to s = `length`."""

    segment: Segment
    length: float

    @property
    def ends(self) -> tuple[TieLine, TieLine]:
        return self.segment.start.tie, self.segment.at(self.length)

    def at(self, share: float) -> TieLine:
        return self.segment.at(min(max(share, 0.0), 1.0) * self.length)

    def near(self, share: float) -> TieLine:
        """`at`, or the nearer end where two curves all but cross in between."""
        try:
            return self.at(share)
        except NotConverged:
            return self.ends[share > 0.5]

    @property
    def critical(self) -> float | None:
        """The share of the way at which it passes a critical point, if it does."""
        s = self.segment.critical() if self.segment.is_critical else None
        return s / self.length if s is not None and s <= self.length else None

    def peak(self, quantity: Quantity) -> TieLine | None:
        """Where a quantity stops rising, and turns back."""
        segment = self.segment
        s = segment.turn(quantity) if segment.slopes(quantity)[0] > 0 else None
        return segment.at(s) if s is not None and s < self.length else None


class Path(list[Stretch]):
    """`last` is the tie line at which the latest walk stopped, or was lost."""

    last: TieLine

    def walk(
        self,
        start: TieLine,
        held: Specification,
        onward: np.ndarray,
        rule: Callable[[Segment], End | None],
    ) -> str:
        """Add a curve until the rule ends it, and say why: "cusp" if it ran out by itself."""
        self.last = start
        for segment in follow(start, held, onward):
            why, s = rule(segment) or End("")
            if length := segment.length if s is None else s:
                self.append(Stretch(segment, length))
                self.last = segment.at(length)
            if why:
                return why
        return "cusp"

    def crossings(self, goal: Specification) -> Iterator[TieLine]:
        """Of its segments, each taken whole."""
        return (tie for segment, _ in self for tie in segment.crossings(*goal))

    def turned_round(self) -> "Path":
        """Its segments, each taken whole, from the last to the first."""
        segments = (segment.reversed() for segment, _ in reversed(self))
        return Path(Stretch(segment, segment.length) for segment in segments)


def evenly(lengths: Sequence[float] | np.ndarray, count: int) -> list[tuple[int, float]]:
    """Places at equal distances along stretches of these lengths: an index, and a share of that."""
    travelled = np.append(0.0, np.cumsum(lengths))
    places = np.interp(np.linspace(0, travelled[-1], count), travelled, range(len(travelled)))
    indices = np.clip(np.ceil(places) - 1, 0, len(lengths) - 1).astype(int)
    return list(zip(indices.tolist(), (places - indices).tolist(), strict=True))


def warn_of_range(stretches: Iterable[Stretch]) -> None:
    """Of the first point outside the model's range, and not of them all."""
    for tie in (stretch.segment.start.tie for stretch in stretches):
        with collect_warnings() as messages:
            for x, rho in zip(tie.x, tie.rho, strict=True):
                warn_if_outside(tie.at, tie.P, x, rho)
        if messages:
            warn(messages[0])
            break


def at_critical_point(segment: Segment) -> End | None:
    return End("critical", segment.critical()) if segment.is_critical else None


def at_extreme(segment: Segment) -> End | None:
    """Where a curve is on its way to zero or infinite pressure."""
    before, after = segment.start.tie, segment.end.tie
    if not after.P > 0:
        return End("tension", 0.0)
    is_extreme = min(after.packing) < MIN_PACKING or max(after.packing) > MAX_PACKING
    is_returning = min(after.packing) > min(before.packing) and max(after.packing) < max(
        before.packing
    )
    is_over = after.T < coldest(after.mixture) or (is_extreme and not is_returning)
    return End("extreme") if is_over else None


def coldest(mixture: Mixture) -> float:
    return COLDEST_TR * min((float(Tc) for Tc in mixture.critical_points[0] if Tc), default=0.0)


def hottest(mixture: Mixture) -> float:
    return HOTTEST_TR * float(mixture.critical_points[0].max())


def highest(mixture: Mixture, z: np.ndarray) -> float:
    return HIGHEST_PR * float(z @ mixture.critical_points[1])
