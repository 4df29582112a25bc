"""Checks an equation of any composition, on mixtures of the fluid with two others."""

import math
from collections.abc import Sequence
from itertools import combinations, cycle, islice

from eosheet.engine.mixtures.equation.mixture import Mixture, subset
from eosheet.engine.model import MixtureEquation, Model, MultiFluid
from eosheet.engine.pairs import PairValues
from eosheet.engine.parameters import Number
from eosheet.engine.pure.equation import Equation
from eosheet.engine.pure.surface import Surface
from eosheet.errors import NoSolution, NotConverged
from eosheet.substances.own_fluids import equation_of
from eosheet.substances.pair_values import put_published
from eosheet.testing.isotherms import LOWEST_END
from eosheet.testing.shortcuts import agree, shifted
from eosheet.testing.trials import Fault, Trial

FACTORS = (1.0, 0.93, 1.04)  # each component has the fluid's parameters times one of these
SHIFTS = (0.1, 0.06, 0.13, 0.08, 0.15)  # of the pair parameters from their defaults, in turn
X = (0.2, 0.3, 0.5)
PACKING = 0.5  # of the density limit


def check_mixtures(trial: Trial) -> str:
    model = trial.family
    if not (isinstance(model, Model) and isinstance(model.mixing, MixtureEquation | MultiFluid)):
        return ""
    pure, T = trial.parts[0].surface, trial.temperatures[len(trial.temperatures) // 2]
    ternary = with_two_others(trial, model, 1)
    if trial.own:  # the others may be far heavier
        T = max(T, float(ternary.critical_points[0].max()))

    def mixture(components: tuple[int, ...], x: Sequence[float]) -> Surface:
        return Surface(subset(ternary, components).fluid, tuple(x))

    mixed = mixture((0, 1, 2), X)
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
        ("the components are put in another order", mixed, mixture((2, 0, 1), X[2:] + X[:2])),
        ("two components are added at x = 0", pure, mixture((0, 1, 2), [1.0, 0.0, 0.0])),
        ("the fluid is mixed with itself", pure, mixture((0, 0, 0), X)),
    ]:
        found = [(each.residuals.alpha(T, rho), each.limit(T)) for each in (before, after)]
        for name, one, other in zip(("alphar", "max_density"), *found, strict=True):
            if not agree(one, other):
                raise Fault(f"{name} changes from {one:.9g} to {other:.9g} when {change}")
    check_infinite_dilution(ternary, T, rho)
    for each in (ternary, with_two_others(trial, model, -1)):
        check_density_limit(trial, Surface(each.fluid, X), T)
    return "any order of components, one at x = 0, and the fluid with itself give what they must"


def with_two_others(trial: Trial, model: Model, sign: int) -> Mixture:
    """The others are the model's next fluids, or else are made from this one."""
    pairs, names = PairValues(model.pairs, len(X)), [""] * len(X)
    pure: list[Equation]
    constants: list[dict[str, float]]
    if trial.own:
        start = list(model.fluids).index(trial.own.fluid)
        names = list(islice(cycle(model.fluids), start, start + len(X)))
        pure, constants = [equation_of(model, name) for name in names], [{}] * len(X)
        put_published(pairs, model, names)
    else:
        pure = [trial.equation] * len(X)
        constants = [
            {each.name: varied(each, trial.given[each.name], factor) for each in model.parameters}
            for factor in FACTORS
        ]
    shifts = cycle(SHIFTS)
    for i, j in combinations(range(len(X)), 2):
        labels = model.pair_labels.items()
        pairs.put(i, j, {label: shifted(pair, sign * next(shifts)) for label, pair in labels})
    return Mixture(model, pure, constants, pairs, trial.equation.scale, names)


def varied(number: Number, value: float, factor: float) -> float:
    """Within the parameter's bounds. A whole number, such as a count of sites, stays as it is."""
    low, high = number.interval
    return value if number.whole or not low < value * factor < high else value * factor


def check_infinite_dilution(ternary: Mixture, T: float, rho: float) -> None:
    try:
        is_finite = all(map(math.isfinite, ternary.kernels.gradient(T, 1.0, 0.0, 0.0)(rho)))
    except (ArithmeticError, ValueError):
        is_finite = False
    if not is_finite:
        raise Fault("a component at x = 0 has no fugacity: take no root or logarithm of an x")


def check_density_limit(trial: Trial, mixed: Surface, T: float) -> None:
    where = f"for three components at {trial.show('T', T)}, with pair parameters of either sign"
    advice = "If the limit depends on them, max_density must take them after x, as alphar does"
    try:
        highest = max(branch.p_high for branch in mixed.isotherm(T).branches)
    except NotConverged:
        raise
    except NoSolution as error:
        raise Fault(f"{where}, {error}. {advice}") from None
    critical = trial.parts[0].critical_or_none
    is_cut_off = critical and highest * trial.equation.R * T < LOWEST_END * critical.P
    if is_cut_off and mixed.limit(T) < math.inf and not trial.own:
        raise Fault(f"{where}, max_density cuts off the liquid. {advice}")
