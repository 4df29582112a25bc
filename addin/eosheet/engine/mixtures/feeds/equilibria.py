"""A feed's phases, saturation points, landmarks and envelope, as the functions give them."""

from collections.abc import Callable

import numpy as np

from eosheet.engine.mixtures.boundaries.critical import Landmark
from eosheet.engine.mixtures.boundaries.outline import lowest_pressure, outline_of
from eosheet.engine.mixtures.boundaries.saturation import saturation
from eosheet.engine.mixtures.boundaries.specifications import Given
from eosheet.engine.mixtures.boundaries.tie_line import Kind
from eosheet.engine.mixtures.equation.as_fluid import warn_if_outside
from eosheet.engine.mixtures.equation.isothermal import Isothermal
from eosheet.engine.mixtures.equation.mixture import Mixture
from eosheet.engine.mixtures.feeds.doubts import warn_of_phases
from eosheet.engine.mixtures.feeds.feed import ABSENT
from eosheet.engine.mixtures.flash.stable_phases import flash
from eosheet.engine.states.doubts import warn_of
from eosheet.errors import NoSolution

MAX_PHASES = 3  # sheets leave room for three rows


def check_count(phases: int, where: Callable[[], str]) -> None:
    if phases > MAX_PHASES:
        raise NoSolution(f"a fourth phase would form at {where()}, and the limit is three")


def phases_formed(
    mixture: Mixture, T: float, P: float, z: np.ndarray
) -> list[tuple[float, float, np.ndarray]]:
    """The share of the moles, V and composition of each phase, thinnest first."""
    mixture, z = mixture.among(z > ABSENT), z[z > ABSENT]
    at = Isothermal(mixture, T)
    shares = flash(at, P, z)
    check_count(len(shares), lambda: at.where(P))
    warn_of_phases(at, P, [root[:2] for _, root in shares], "TP")
    return [
        (share, 1 / (root.rho * mixture.scale.rho), mixture.restored(root.x))
        for share, root in shares
    ]


def condensing(mixture: Mixture, z: np.ndarray, what: str) -> tuple[Mixture, np.ndarray]:
    """The mixture of the components that are present, and their fractions."""
    if not mixture.model.condenses:
        raise NoSolution(f"{mixture.model.name} has no liquid, and so no {what}")
    return mixture.among(z > ABSENT), z[z > ABSENT]


def saturation_point(
    mixture: Mixture,
    z: np.ndarray,
    given: Given,
    kind: Kind,
    ignores_split: bool = False,
    is_last: bool = False,
) -> tuple[float, np.ndarray]:
    """P or T, whichever is not given, and the composition of the new phase."""
    mixture, z = condensing(mixture, z, f"{kind} point")
    if mixture.size == 1:
        (pure,) = mixture.pure
        T = given.value if given.name == "T" else pure.boiling_temperature(given.value)
        P = pure.saturated(T)
        warn_of(pure.doubts.of_saturation(T, P, typed=given.name))
        return P if given.name == "T" else T, mixture.restored(z)
    point = saturation(mixture, z, given, kind, ignores_split, is_last)
    warn_of_phases(point.at, point.P, [root[:2] for root in point.phases], given.name)
    return point.P if given.name == "T" else point.at.T, mixture.restored(point.phases[1].x)


def landmark(mixture: Mixture, z: np.ndarray, name: str) -> Landmark:
    """The "critical" point, the "cricondentherm" or the "cricondenbar"."""
    mixture, z = condensing(mixture, z, "critical point")
    if mixture.size == 1:
        critical = mixture.pure[0].critical
        return Landmark(critical.T, critical.P, 1 / critical.rho)
    outline = outline_of(mixture, tuple(z.tolist()))
    if name == "critical":
        point = outline.critical
    else:
        point = outline.highest("T" if name == "cricondentherm" else "P")
    warn_if_outside(Isothermal(mixture, point.T), point.P, z, 1 / (point.V * mixture.scale.rho))
    return point


def envelope_rows(mixture: Mixture, z: np.ndarray, count: int) -> list[tuple[float, float, str]]:
    """T, P and the kind of point, from the dew point at a low pressure onwards."""
    mixture, z = condensing(mixture, z, "envelope")
    if mixture.size > 1:
        return outline_of(mixture, tuple(z.tolist())).rows(count)
    (pure,) = mixture.pure  # its vapor-pressure curve, up and down again
    lowest, (Tc, Pc, _) = pure.boiling_temperature(lowest_pressure(mixture, z)), pure.critical

    def rising(kind: str, rows: int) -> list[tuple[float, float, str]]:
        temperatures = np.linspace(lowest, Tc, rows, endpoint=False).tolist()
        return [(T, pure.saturated(T), kind) for T in temperatures]

    bubble_points = reversed(rising("bubble", (count - 1) // 2))
    return [*rising("dew", count // 2), (Tc, Pc, "critical"), *bubble_points]
