"""Why a split into phases failed."""

from collections.abc import Sequence

import numpy as np

from eosheet.engine.mixtures.equation.as_fluid import warn_if_outside
from eosheet.engine.mixtures.equation.isothermal import Isothermal, MixtureRoot
from eosheet.errors import NotConverged, collect_warnings

# A root ends here if so small a relative change in one fraction moves its packing by this much.
SMALL_CHANGE, LARGE_MOVE = 0.003, 0.02


class EndOfLiquid(NotConverged):
    """The Gibbs energy was still falling where the model's liquid root came to an end."""


def not_converged(at: Isothermal, P: float, phases: Sequence[MixtureRoot] = ()) -> NotConverged:
    """A fitted equation may have no liquid at all when it is much colder than its stated range."""
    for phase in phases:
        if phase.rho > 0 and is_at_end_of_root(at, P, phase):
            with collect_warnings() as doubts:
                warn_if_outside(at, P, phase.x, phase.rho)
            if doubts:
                return EndOfLiquid(
                    f"at {at.where(P)} a liquid would form that {at.mixture.model.name} cannot "
                    f"describe, since its root comes to an end: {doubts[0]}"
                )
    return NotConverged(f"the split into phases did not converge at {at.where(P)}")


def is_at_end_of_root(at: Isothermal, P: float, phase: MixtureRoot) -> bool:
    changes = SMALL_CHANGE * np.eye(len(phase.x))
    for x in phase.x * (1 + np.vstack([changes, -changes])):
        packing = at.root(P, x / x.sum(), phase.packing).packing
        if not abs(packing / phase.packing - 1) < LARGE_MOVE:
            return True
    return False
