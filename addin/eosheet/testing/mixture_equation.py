"""Checks a `MixtureEquation` on mixtures of the fluid with two others that are made from it."""

import math
from collections.abc import Sequence

import numpy as np

from eosheet.engine.mixtures.equation.composition_kernels import CompositionKernels
from eosheet.engine.model import MixtureEquation, Model
from eosheet.engine.parameters import Number
from eosheet.engine.pure.surface import Surface
from eosheet.errors import NoSolution, NotConverged
from eosheet.testing.shortcuts import agree
from eosheet.testing.trials import Fault, Trial

FACTORS = (1.0, 0.93, 1.04)  # each component has the fluid's parameters times one of these
KIJ = np.array([[0, 0.02, -0.03], [0.02, 0, 0.05], [-0.03, 0.05, 0]])
PACKING = 0.5  # of the density limit


def check_mixtures(trial: Trial) -> str:
    model = trial.model
    if not (isinstance(model, Model) and isinstance(equation := model.mixing, MixtureEquation)):
        return ""
    pure, T = trial.parts[0].surface, trial.temperatures[len(trial.temperatures) // 2]
    pairs = zip(model.parameters, pure.parameters, strict=True)
    columns = np.array([varied(*pair) for pair in pairs]).reshape(-1, len(FACTORS))

    def mixture(components: list[int], x: Sequence[float]) -> Surface:
        kij = KIJ[np.ix_(components, components)]
        return Surface(
            CompositionKernels(model, equation, columns[:, components], kij).fluid, tuple(x)
        )

    mixed = mixture([0, 1, 2], [0.2, 0.3, 0.5])
    rho = PACKING * min(pure.limit(T), mixed.limit(T), 1.0)
    assert mixed.model.alphar
    direct, traced = mixed.model.alphar(T, rho, *mixed.parameters), mixed.residuals.alpha(T, rho)
    if not agree(direct, traced):
        raise Fault(
            f"for three components alphar gives {direct:.9g} when called with numbers, but "
            f"{traced:.9g} when run on symbols. It must be a plain formula, with no try, "
            "isinstance or state"
        )
    for change, before, after in [
        ("the components are put in another order", mixed, mixture([2, 0, 1], [0.5, 0.2, 0.3])),
        ("two components are added at x = 0", pure, mixture([0, 1, 2], [1.0, 0.0, 0.0])),
        ("the fluid is mixed with itself", pure, mixture([0, 0, 0], [0.2, 0.3, 0.5])),
    ]:
        found = [(each.residuals.alpha(T, rho), each.limit(T)) for each in (before, after)]
        for name, one, other in zip(("alphar", "max_density"), *found, strict=True):
            if not agree(one, other):
                raise Fault(f"{name} changes from {one:.9g} to {other:.9g} when {change}")
    check_infinite_dilution(CompositionKernels(model, equation, columns, KIJ), T, rho)
    try:
        mixed.isotherm(T).branches  # noqa: B018
    except NotConverged:
        raise
    except NoSolution as error:
        raise Fault(f"for three components at {trial.show('T', T)}, {error}") from None
    return "any order of components, one at x = 0, and the fluid with itself give what they must"


def varied(number: Number, value: float) -> list[float]:
    """Within the parameter's bounds. A whole number, such as a count of sites, stays as it is."""
    low, high = number.interval
    return [
        value if number.whole or not low < value * each < high else value * each for each in FACTORS
    ]


def check_infinite_dilution(kernels: CompositionKernels, T: float, rho: float) -> None:
    try:
        is_finite = all(map(math.isfinite, kernels.gradient(T, 1.0, 1.0, 0.0, 0.0)(rho)))
    except (ArithmeticError, ValueError):
        is_finite = False
    if not is_finite:
        raise Fault("a component at x = 0 has no fugacity: take no root or logarithm of an x")
