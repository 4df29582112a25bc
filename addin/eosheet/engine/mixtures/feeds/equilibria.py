"""Equilibria of any composition, in the caller's units. Absent components are set aside."""

import numpy as np

from eosheet.engine.mixtures.boundaries.critical import Point
from eosheet.engine.mixtures.boundaries.outline import lowest_pressure, outline_of
from eosheet.engine.mixtures.boundaries.quick_bubble import quick_bubble
from eosheet.engine.mixtures.boundaries.saturation import saturation
from eosheet.engine.mixtures.boundaries.specifications import Given
from eosheet.engine.mixtures.boundaries.tie_line import Kind
from eosheet.engine.mixtures.equation.isothermal import Isothermal, Shares
from eosheet.engine.mixtures.equation.mixture import Mixture
from eosheet.engine.mixtures.equation.single_phase import warn_if_outside
from eosheet.engine.mixtures.flash.stable_phases import flash
from eosheet.engine.numerics.attempts import attempt
from eosheet.engine.pure.validity import warn_outside
from eosheet.errors import NoSolution

ABSENT = 1e-200  # below this, a product of two fractions is not far from underflow
MAX_PHASES = 3  # sheets leave room for three rows


def restored(x: np.ndarray, is_present: np.ndarray) -> np.ndarray:
    if len(x) == len(is_present):
        return x
    whole = np.zeros(len(is_present))
    whole[is_present] = x
    return whole


def check_phases(at: Isothermal, P: float, phases: Shares) -> None:
    if len(phases) > MAX_PHASES:
        raise NoSolution(f"a fourth phase would form at {at.where(P)}, and the limit is three")
    for _, phase in phases:
        warn_if_outside(at, P, phase.x, phase.rho)


def phases_formed(
    mixture: Mixture, T: float, P: float, z: np.ndarray
) -> list[tuple[float, float, np.ndarray]]:
    """The share of the moles, V and composition of each phase, thinnest first."""
    is_present = z > ABSENT
    at = Isothermal(mixture.among(is_present), T)
    phases = flash(at, P, z[is_present])
    check_phases(at, P, phases)
    return [
        (share, 1 / (phase.rho * mixture.scale.rho), restored(phase.x, is_present))
        for share, phase in phases
    ]


def condensing(mixture: Mixture, z: np.ndarray, what: str) -> tuple[Mixture, np.ndarray]:
    """The mixture of the components that are present, and which those are."""
    if not mixture.model.condenses:
        raise NoSolution(f"{mixture.model.name} has no liquid, and so no {what}")
    return mixture.among(z > ABSENT), z > ABSENT


def saturation_point(
    mixture: Mixture,
    z: np.ndarray,
    given: Given,
    kind: Kind,
    ignores_split: bool = False,
    is_last: bool = False,
) -> tuple[float, np.ndarray]:
    """P or T, whichever is not given, and the composition of the new phase."""
    mixture, is_present = condensing(mixture, z, f"{kind} point")
    if mixture.size == 1:
        (pure,) = mixture.pure
        T = given.value if given.name == "T" else pure.boiling_temperature(given.value)
        P = pure.saturated(T)
        warn_outside(pure, {}, T, P)
        return P if given.name == "T" else T, restored(np.ones(1), is_present)
    z = z[is_present]
    has_shortcut = kind == "bubble" and given.name == "T" and not is_last
    quick = attempt(quick_bubble, mixture, z, given.value) if has_shortcut else None
    point = quick or saturation(mixture, z, given, kind, ignores_split, is_last)
    for phase in point.phases:
        warn_if_outside(point.at, point.P, phase.x, phase.rho)
    return point.P if given.name == "T" else point.at.T, restored(point.phases[1].x, is_present)


def landmark(mixture: Mixture, z: np.ndarray, name: str) -> Point:
    """The "critical" point, the "cricondentherm" or the "cricondenbar"."""
    mixture, is_present = condensing(mixture, z, "critical point")
    if mixture.size == 1:
        critical = mixture.pure[0].critical
        return Point(critical.T, critical.P, 1 / critical.rho)
    outline = outline_of(mixture, tuple(z[is_present].tolist()))
    if name == "critical":
        point = outline.critical
    else:
        point = outline.greatest("T" if name == "cricondentherm" else "P")
    at, rho = Isothermal(mixture, point.T), 1 / (point.V * mixture.scale.rho)
    warn_if_outside(at, point.P, z[is_present], rho)
    return point


def envelope_rows(mixture: Mixture, z: np.ndarray, count: int) -> list[tuple[float, float, str]]:
    """T, P and the kind of point, from the dew point at a low pressure onwards."""
    mixture, is_present = condensing(mixture, z, "envelope")
    if mixture.size > 1:
        return outline_of(mixture, tuple(z[is_present].tolist())).rows(count)
    (pure,) = mixture.pure  # its vapor-pressure curve, up and down again
    lowest, critical = (
        pure.boiling_temperature(lowest_pressure(mixture, z[is_present])),
        pure.critical,
    )
    dew, bubble = (
        [
            (T, pure.saturated(T), kind)
            for T in np.linspace(lowest, critical.T, rows, False).tolist()
        ]
        for kind, rows in (("dew", count // 2), ("bubble", (count - 1) // 2))
    )
    return [*dew, (critical.T, critical.P, "critical"), *bubble[::-1]]
