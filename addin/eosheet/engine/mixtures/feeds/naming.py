"""What one phase of a feed is called. That depends on its envelope, which is slow to trace."""

import math

import numpy as np

from eosheet.engine.mixtures.boundaries.outline import outline_of
from eosheet.engine.mixtures.boundaries.saturation import plain_saturation
from eosheet.engine.mixtures.boundaries.specifications import Given
from eosheet.engine.mixtures.boundaries.tie_line import is_liquid_root
from eosheet.engine.mixtures.equation.isothermal import GAS_PACKING, GAS_Z, Isothermal, MixtureRoot
from eosheet.engine.pure.shortcuts.policy import shortcut
from eosheet.errors import or_none

SURELY_SUBCRITICAL = 0.9  # of the lowest Tc: no mixture's critical point is colder
STRIDE, STIFF = 0.04, 0.05  # over this step in packing, the eigenvalue sags by far less than this


def name_of(at: Isothermal, P: float, root: MixtureRoot) -> str:
    """It is supercritical where no change of P can split it, or if it is hot and dense."""
    mixture, outline, critical = at.mixture, None, None
    if at.T > SURELY_SUBCRITICAL * mixture.critical_points[0].min():
        if name := shortcut(by_saturation, at, P, root):
            return name
        outline = or_none(outline_of, mixture, tuple(root.x.tolist()))
        critical = outline and or_none(getattr, outline, "critical")
    if not (outline and critical):
        return "liquid" if is_liquid_root(at, P, root) else "vapor"
    hottest = outline.greatest("T")
    if hottest and at.T > hottest.T:
        return "supercritical"
    if 1 / (root.rho * mixture.scale.rho) > critical.V:
        return "vapor"
    return "liquid" if at.T < critical.T else "supercritical"


def is_plain_gas(at: Isothermal, P: float, root: MixtureRoot) -> bool:
    return root.packing < GAS_PACKING and P > GAS_Z * root.rho * at.pressure_unit


def by_saturation(at: Isothermal, P: float, root: MixtureRoot) -> str | None:
    """A gas that can condense is a vapor, and a liquid that boils plainly is a liquid."""
    given = Given("T", at.T)
    if is_plain_gas(at, P, root):
        return "vapor" if plain_saturation(at.mixture, root.x, given, "dew") else None
    tie = is_liquid_root(at, P, root) and plain_saturation(at.mixture, root.x, given, "bubble")
    return "liquid" if tie and tie.P < P and min(tie.packing) < max(tie.packing) / 2 else None


def is_surely_no_liquid(at: Isothermal, P: float, root: MixtureRoot) -> bool:
    """A liquid is colder and denser than the critical point, so expanding it meets a spinodal.

    There the Hessian of the Helmholtz energy has an eigenvalue of 0, as in `critical.py`.
    """
    if is_plain_gas(at, P, root):
        return True
    weights, steps = np.sqrt(np.outer(root.x, root.x)), math.ceil(root.packing / STRIDE)
    hessians = (at.derivatives(root.x, root.rho * k / steps).by_amount for k in range(steps, 0, -1))
    return all(1 + np.linalg.eigvalsh(weights * each)[0] > STIFF for each in hessians)
