"""Bubble and dew points, with no guess.

Far from a critical point, an estimate from Wilson's K leads straight to the answer. Otherwise the
composition's envelope is traced and crossed at the given T or P, and that isotherm or isobar is
swept for any curve that the tracing missed. A point counts only if it passes the stability test.
"""

import math
from contextlib import suppress

import numpy as np

from eosheet.engine.memory import kept
from eosheet.engine.mixtures.boundaries.direct_saturation import (
    direct_saturation,
    is_normal,
    solve_saturation,
)
from eosheet.engine.mixtures.boundaries.envelope import envelope_of
from eosheet.engine.mixtures.boundaries.specifications import Given
from eosheet.engine.mixtures.boundaries.sweep import Sweep
from eosheet.engine.mixtures.boundaries.tie_line import DISTINCT, LOG_K, LOG_RHO_Y, Kind, TieLine
from eosheet.engine.mixtures.equation.isothermal import TINY, MixtureRoot
from eosheet.engine.mixtures.equation.mixture import Mixture
from eosheet.engine.pure.shortcuts.policy import shortcut
from eosheet.errors import NoSolution, NotConverged, warn

MAX_CONDENSATES = 4  # liquids that are tried in turn as the first to condense
SAME_POINT = 1e-6  # relative, in T or P


class Crossings:
    """All the points at which one isotherm or isobar meets a feed's phase boundaries."""

    def __init__(self, mixture: Mixture, z: np.ndarray, given: Given) -> None:
        self.given, self.envelope = given, envelope_of(mixture, tuple(z.tolist()))
        if self.envelope.failure:
            raise NotConverged(str(self.envelope.failure))
        self.stable: list[TieLine] = []
        self.unstable: list[TieLine] = []
        for tie in self.envelope.path.crossings(given.crossing):
            if tie.is_physical:
                (self.unstable if tie.third_phase() else self.stable).append(tie)
        self.sweep = Sweep(mixture, z, given)
        self.stable += self.sweep.boundaries(self.stable)

    def points(self, kind: Kind) -> list[TieLine]:
        """Those between a liquid and a vapor, in the order of preference."""
        return in_order_of_preference(self.stable, self.given, kind)

    def unsplit_bubble_points(self) -> list[TieLine]:
        """Those of a liquid that would rather be two."""
        ties = list(self.unstable)
        with suppress(NotConverged):  # it only adds to them, where the envelope has no such curve
            direct = direct_saturation(self.envelope.mixture, self.envelope.z, self.given, "bubble")
            ties += [direct] if direct else []
        return in_order_of_preference(ties, self.given, "bubble")

    def why_none(self, kind: Kind) -> str:
        if kind == "bubble" and self.unsplit_bubble_points():
            return "it splits into two liquids first, so that a third phase would form"
        if kind == "bubble" and self.sweep.is_always_split and self.points("dew"):
            return "once it has begun to condense it is never one phase, and so never one liquid"
        mixture, name = self.envelope.mixture, self.given.name
        ties = [tie for tie in self.envelope.points(kind) if not tie.is_liquid_liquid]
        highest = max((getattr(tie, name) for tie in ties), default=math.inf)
        splits = any(tie.is_liquid_liquid for tie in self.stable)
        if self.given.value > highest:
            end = f"they end near {mixture.show(name, float(f'{highest:.4g}'))}"
            return end + ", and beyond that it only splits into two liquids" * splits
        if splits:
            return "it splits into two liquids, but forms no vapor"
        return f"{mixture.model.name} gives it no such boundary between liquid and vapor there"


@kept(32)  # a sheet asks twice, for the result and for EOS_WHY
def crossings_of(mixture: Mixture, composition: tuple[float, ...], given: Given) -> Crossings:
    return Crossings(mixture, np.array(composition), given)


def saturation(
    mixture: Mixture,
    z: np.ndarray,
    given: Given,
    kind: Kind,
    ignores_split: bool = False,
    is_last: bool = False,
) -> TieLine:
    """The first point in the order of preference, or else that of the other branch."""
    if not is_last and (point := shortcut(plain_saturation, mixture, z, given, kind)):
        return point
    where = mixture.show(*given)
    try:
        crossings = crossings_of(mixture, tuple(z.tolist()), given)
    except NotConverged as error:
        message = f"no {kind} point was found at {where}, but there may be one: {error}"
        raise NotConverged(message) from None
    if points := crossings.points(kind):
        return other_branch(points, given) if is_last else points[0]
    if ignores_split and (unstable := crossings.unsplit_bubble_points()):
        warn("the liquid is not stable: it would split into two")
        return unstable[0]
    raise NoSolution(f"this mixture has no {kind} point at {where}: {crossings.why_none(kind)}")


def other_branch(points: list[TieLine], given: Given) -> TieLine:
    """The last retrograde point. Beyond it, a gas may split again under enormous pressure."""
    point = next((tie for tie in reversed(points) if not is_normal(tie, given)), points[-1])
    if (count := sum(tie.P < 10 * point.P for tie in points)) > 2:
        warn(f"this mixture has {count} {point.kind} points at {point.mixture.show(*given)}")
    if math.isclose(given.other(point), given.other(points[0]), rel_tol=SAME_POINT):
        warn(f"this mixture has only one {point.kind} point at {point.mixture.show(*given)}")
    return point


def in_order_of_preference(ties: list[TieLine], given: Given, kind: Kind) -> list[TieLine]:
    """The lowest in P; or the hottest, preferring a bubble that forms on heating."""
    found = [tie for tie in ties if tie.kind == kind and not tie.is_liquid_liquid]
    found.sort(key=lambda tie: tie.P if given.name == "T" else -tie.T)
    if given.name == "P" and kind == "bubble":
        found.sort(key=lambda tie: not is_normal(tie, given))
    return found


def plain_saturation(mixture: Mixture, z: np.ndarray, given: Given, kind: Kind) -> TieLine | None:
    """A shortcut: the stable and normal point that Wilson's K lead to, if they lead to one."""
    tie = direct_saturation(mixture, z, given, kind)
    if tie and kind == "dew":
        tie = first_condensate(tie, given)
    elif tie:
        tie.at.like_liquid = max(tie.packing)
        tie = None if tie.third_phase() else tie
    return tie if tie and not tie.is_liquid_liquid else None


def first_condensate(tie: TieLine, given: Given) -> TieLine | None:
    """This dew point or, if another liquid would condense before it, that liquid's."""
    for _ in range(MAX_CONDENSATES):
        if (other := tie.third_phase()) is None:
            return tie
        start = with_new_phase(tie, other.phase)
        try:
            found = direct_saturation(tie.mixture, tie.z, given, "dew", start)
        except NotConverged:
            found = None
        tie = found or solve_saturation(start, given)
        is_dew = tie.separation > DISTINCT and tie.kind == "dew" and tie.is_physical
        if not (is_dew and is_normal(tie, given)):
            return None
    raise NotConverged("the search for the first liquid to condense did not converge")


def with_new_phase(tie: TieLine, phase: MixtureRoot) -> TieLine:
    X = tie.X.copy()
    X[LOG_K], X[LOG_RHO_Y] = np.log((phase.x + TINY) / tie.z), math.log(phase.rho)
    return tie.moved(X)
