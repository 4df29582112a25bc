"""Checks that a model's cubic form and its mixing rule agree with its own equation."""

from types import SimpleNamespace
from typing import Any

import numpy as np

from eosheet.engine.mixtures.equation.kernels import kernels_of
from eosheet.engine.model import Mixing, Model
from eosheet.engine.pairs import Pair
from eosheet.engine.pure.equation import LIQUID, P_SAT, VAPOR
from eosheet.engine.pure.surface import Surface
from eosheet.engine.pure.surface.coexistence import find_coexistence
from eosheet.testing.trials import Fault, Trial

AGREEMENT = 1e-8  # well above rounding, and well below the effect of a mistyped constant
PACKINGS = (0.01, 0.2, 0.6)  # fractions of the density limit
PRESSURES = (1e-6, 0.003, 0.05, 0.5, 10)  # as bP/RT
MOLECULE = {"epsk": 1.3, "sigma": 1.1}  # not 1, so that a wrong power of either shows


def agree(first: Any, second: Any) -> bool:
    """Numbers, or sequences of them in which None is a missing root."""
    first, second = (np.array(each, dtype=float) for each in (first, second))
    return np.allclose(first, second, rtol=AGREEMENT, atol=0, equal_nan=True)


def check_cubic(trial: Trial) -> str:
    if not (isinstance(trial.model, Model) and trial.model.cubic):
        return ""
    cubic, fast, (general,) = trial.model.cubic, trial.equation, trial.parts
    for T in trial.temperatures:
        at = f"at {trial.show('T', T)}"
        limit, stated = cubic.max_density(T, *fast.parameters), general.surface.limit(T)
        for rho in (packing * min(limit, stated) for packing in PACKINGS):
            pair = cubic.alphar(T, rho, *fast.parameters), general.surface.residuals.alpha(T, rho)
            if not agree(*pair):
                raise Fault(
                    f"{at} and {trial.show('rho', rho)}, the cubic's form and coefficients make "
                    f"alphar {pair[0]:.12g}, but the model's own equation makes it {pair[1]:.12g}"
                )
        if not agree(limit, stated):
            raise Fault(f"{at}, max_density is {stated:.12g}, but the cubic's 1/b is {limit:.12g}")
        for P in (B * limit * fast.R * T for B in PRESSURES):
            if not agree(*(roots := [each.outer_roots(T, P) for each in (fast, general)])):
                raise Fault(
                    f"{at} and {trial.show('P', P)}, the cubic's vapor and liquid densities are "
                    f"{roots[0]}, but the general path finds {roots[1]}"
                )
        if len(general.branches(T)) > 1 and not fast.is_supercritical(T):
            p, liquid, vapor = find_coexistence(general.isotherm(T))
            found = [fast.saturated(T, which) for which in (P_SAT, LIQUID, VAPOR)]
            if not agree(found, [p * fast.R * T, liquid, vapor]):
                raise Fault(f"{at}, the cubic's saturated states are not the general path's")
    return "its roots and saturation curve are those of the general path"


def shifted(pair: Pair, shift: float) -> float:
    """A value to try: off the default, if the bounds allow that."""
    low, high = pair.interval
    return pair.default + shift if low < pair.default + shift < high else pair.default


def check_mixing(trial: Trial) -> str:
    if not (isinstance(trial.model, Model) and isinstance(rule := trial.model.mixing, Mixing)):
        return ""
    pure = trial.parts[0].surface
    molecule = MOLECULE if trial.model.units == "reduced" else {}
    epsk, volume = molecule.get("epsk", 1), molecule.get("sigma", 1) ** 3
    constants = trial.given | molecule
    pairs = trial.model.pairs
    kernels_of(rule, tuple(constants), len(pairs))
    defaults = [float(pair.default) for pair in pairs]
    # Where each order has a value of its own, only the default is sure to be the same for both.
    values = [shifted(pair, 0.05 * pair.symmetric) for pair in pairs]
    mirrored = [(pair.reverse or float)(value) for pair, value in zip(pairs, values, strict=True)]
    one = SimpleNamespace(**constants)
    other = SimpleNamespace(**{name: 1.1 * value + 0.01 for name, value in constants.items()})
    for T in (T / trial.equation.scale.T for T in trial.temperatures):
        if not agree(
            rule.pair(T * epsk, one, other, *values), rule.pair(T * epsk, other, one, *mirrored)
        ):
            raise Fault("pair must give the same values when i and j change places")
        mixed = Surface(rule.fluid, tuple(map(float, rule.pair(T * epsk, one, one, *defaults))))
        limits = pure.limit(T), mixed.limit(T * epsk) * volume
        for rho in (packing * min(*limits, 1e3) for packing in PACKINGS):
            pair = pure.residuals.alpha(T, rho), mixed.residuals.alpha(T * epsk, rho / volume)
            if not agree(*pair):
                raise Fault(
                    f"a mixture of one component has alphar = {pair[1]:.9g} where the pure fluid "
                    f"has {pair[0]:.9g}. pair(T, i, i, 0) must give the pure fluid's values"
                )
        if not agree(*limits):
            raise Fault("a mixture of one component has another max_density than the pure fluid")
    return "is symmetric, and gives the pure fluid for one component"
