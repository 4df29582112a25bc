"""A property of one phase of a feed, for arrays of T and P."""

import numpy as np

from eosheet.engine.mixtures.equation.isotherms import Isotherms, brackets
from eosheet.engine.mixtures.feeds.doubts import may_warn
from eosheet.engine.mixtures.feeds.feed import Feed, MixturePhase
from eosheet.engine.numerics.elementary import Value
from eosheet.engine.states.flash import PhaseChoice

# The most states, and pairs in them, at once. More would not stay in the processor's cache.
STATES, PAIRS = 512, 2**16


def on_arrays(feed: Feed, name: str, T: Value, P: Value, wanted: PhaseChoice) -> np.ndarray:
    """NaN for each state that must be solved alone, as one that may draw a warning must."""
    (T, P), mixture, z = np.broadcast_arrays(T, P), feed.mixture, feed.z
    known = None if mixture.cubic else brackets(mixture, z, T, P)
    values, count = np.full(len(T), np.nan), min(STATES, PAIRS // mixture.size**2)
    for start in range(0, len(T), count):
        at = np.arange(start, min(start + count, len(T)))
        if known is None:
            rho = Isotherms(mixture, T[at]).cubic_densities(P[at], z, wanted)
        else:
            rho = Isotherms(mixture, T[at]).densities(P[at], z, wanted, known[:, at])
        is_sure = (rho > 0) & ~may_warn(Isotherms(mixture, T[at]), P[at], z, rho)
        if (at := at[is_sure]).size:
            phase = MixturePhase(feed, Isotherms(mixture, T[at]), P[at], rho[is_sure])
            values[at] = getattr(phase, name)
    return values
