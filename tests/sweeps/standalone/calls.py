"""Seeded calls of each function that a standalone workbook has."""

import math
import random
from functools import cache
from itertools import combinations
from typing import NamedTuple

from eosheet import Substance
from eosheet.errors import CellError
from eosheet.functions.calls import evaluate
from eosheet.functions.catalogue import catalogue
from eosheet.hosts.standalone.starter import starter
from eosheet.lambdas.any_model import OF_A_MIXTURE, mixes
from eosheet.lambdas.library import takes_chosen_fluids
from eosheet.lambdas.properties import KIND_OF, KINDS, PAIRS
from eosheet.lambdas.selection import library_for
from eosheet.registry import registry

CHOSEN = ["methane"]  # for the models that have parameters, and are no cubics
NOT_COVERED = ["LK"]
COLDEST, HOTTEST = 0.21, 90  # T/Tc, just inside what the formulas cover
AT_T_AND_P = ["Z", "V", "RHO", "FUG", "HDEP", "SDEP"]
PHASES = [None, None, "liquid", "vapor"]


class Call(NamedTuple):
    """`is_usual` says that the state lies in the range that the manual promises."""

    name: str
    arguments: list
    is_usual: bool

    @property
    def formula(self):
        return f"={self.name}({','.join(map(typed, self.arguments)).rstrip(',')})"


def typed(cell):
    if isinstance(cell, list):
        return "{" + ";".join(",".join(map(typed, row)) for row in cell) + "}"
    return f'"{cell}"' if isinstance(cell, str) else "" if cell is None else repr(cell).upper()


def short(number):
    return float(f"{number:.12g}")


def log_uniform(rng, low, high):
    return math.exp(rng.uniform(math.log(low), math.log(high)))


def a_fluid(model, rng):
    """The model's parameters as a sheet gives them, and the same fluid for `Substance`."""
    names = list(model.parameter_names)
    if model.units == "own" or takes_chosen_fluids(model):
        name = rng.choice(fluids_of(model))
        return [name] + [None] * (len(catalogue()[f"{model.name}_B2"].arguments) - 2), name
    if model.units == "reduced":
        names = ["epsk", "sigma"]
        if rng.random() < 0.6:
            return [None, None], None
    needed = {each.name for each in model.parameters if not each.optional}
    if names and needed <= {"Tc", "Pc", "w"} and rng.random() < 0.25:
        name = rng.choice(registry().fluids.fluids).name
        return [name] + [None] * (len(names) - 1), name
    ranges = {"Tc": (5, 900), "Pc": (0.2, 25), "w": (-0.3, 1.2), "epsk": (10, 600), "sigma": (2, 7)}
    values = [short(rng.uniform(*ranges.get(name, (-0.05, 0.1)))) for name in names]
    return values, dict(zip(names, values, strict=True)) or None


@cache
def fluids_of(model):
    return library_for([], [], [model.name], chosen_for([model.name]))[0].members[model]


def a_state(model, rng):
    """The model's parameters, the fluid, and then T/Tc, Tc, T, P and V."""
    parameters, fluid = a_fluid(model, rng)
    Tc, Pc, Vc = 1.0, 0.1, 3.0
    if model.condenses:
        critical = Substance(model, fluid).critical
        Tc, Pc, Vc = critical.T, critical.P, critical.V
    elif fluid or model.units == "laboratory":
        Tc, Pc, Vc = 300.0, 5.0, 100.0
    Tr = rng.choices(
        [
            rng.uniform(0.45, 1),
            rng.uniform(COLDEST, 0.45),
            1 + rng.choice([-1, 1]) * log_uniform(rng, 1e-5, 0.05),
            log_uniform(rng, 1, 5),
            log_uniform(rng, 5, HOTTEST),
        ],
        [9, 2, 3, 5, 1],
    )[0]
    T, P = short(Tr * Tc), short(Pc * log_uniform(rng, *rng.choice([(1e-12, 1), (0.01, 100)])))
    if model.condenses and isinstance(
        Psat := evaluate(function(model, "PSAT"), [T, *parameters]), float
    ):
        P = (
            short(Psat * (1 + rng.uniform(-1, 1) * rng.choice([1, 0.1, 1e-3, 1e-6])))
            if rng.random() < 0.5
            else P
        )
    return parameters, fluid, Tr, Tc, T, P, short(Vc * log_uniform(rng, 0.35, 1e4))


def a_call(model, rng):
    parameters, _, Tr, Tc, T, P, V = a_state(model, rng)
    states = {
        **{suffix: [T, P] for suffix in [*AT_T_AND_P, "ROOTS"]},
        **{"P": [T, V], "ZRHO": [T, short(1 / V)], "B2": [T]},
        **({"PSAT": [T], "SAT": [T], "TSAT": [P], "CRIT": []} if model.condenses else {}),
    }
    suffix = rng.choices(list(states), [0.2 if each == "CRIT" else 1 for each in states])[0]
    arguments = [*states[suffix], *parameters, *[rng.choice(PHASES)] * (suffix in AT_T_AND_P)]
    if suffix == "TSAT":
        boiling = evaluate(function(model, suffix), arguments)
        Tr = boiling / Tc if isinstance(boiling, float) else 1
    return Call(f"{model.name}_{suffix}", arguments, is_usual(model, Tr))


def is_usual(model, Tr):
    stated = [each.low for each in model.valid if each.name == "T"]
    return bool(model.cubic) or Tr > max([0.45, *(T / Substance(model).critical.T for T in stated)])


def a_property_call(model, rng):
    """A state that exists, and is then given by any pair, in any units."""
    _, fluid, Tr, _, T, P, V = a_state(model, rng)
    is_real = fluid is not None or model.units != "reduced"
    if isinstance(fluid, dict) or (is_real and not fluid):
        Cp = {"CpA": rng.uniform(25, 90), "CpB": rng.uniform(0, 0.2), "MW": rng.uniform(2, 200)}
        fluid = "; ".join(f"{name}={short(x)}" for name, x in ((fluid or {}) | Cp).items())
    reference = rng.choice([None] * 4 + ["IIR", "ASHRAE", "NBP", "triple"])
    rest = [model.name, fluid, None, reference if model.cubic or model.by_fluid else None]
    if isinstance(add_in("EOS_PROP", "Z", "T", T, "P", P, *rest), CellError):
        rest[-1] = None  # the fluid has no such reference state
    state = rng.choices(
        [["T", T, "P", P], ["T", T, "Q", rng.choice([0.0, 1.0, rng.random()])], ["T", T, "V", V]],
        [6, 3 * (Tr < 1), 1],
    )[0]
    return Call("EOS_PROP", restated("EOS_PROP", state, rest, is_real, rng), is_usual(model, Tr))


def a_steam_call(rng):
    T = rng.choice([rng.uniform(0.01, 373.9), rng.uniform(0.01, 1000), rng.uniform(370, 380)])
    P = rng.choice([log_uniform(rng, 1e-4, 100), rng.uniform(21, 24)])
    second = (
        ["P", P] if T > 373.9 or rng.random() < 0.6 else ["x", rng.choice([0, 1, rng.random()])]
    )
    return Call("STEAM", restated("STEAM", ["T", T, *second], [], True, rng), True)


def restated(function, state, rest, has_units, rng):
    def with_unit(name):
        units = KINDS[KIND_OF[name]].units.split()
        has_unit = has_units and units and rng.random() < 0.5
        return f"{name} [{rng.choice(units)}]" if has_unit else name

    pair = [rng.choice(["V", "rho"]) if x == "V" else x for x in rng.choice(PAIRS).split("-")]
    given = [(label, add_in(function, label, *state, *rest)) for label in map(with_unit, pair)]
    rng.shuffle(given)
    if all(isinstance(value, float) for _, value in given):
        state = [each for label, value in given for each in (label, short(value))]
    return [with_unit(rng.choice(list(KIND_OF))), *state, *rest]


def a_mixture_call(function, model, rng):
    size = rng.choice([1, 2, 2, 3, 5])
    if rng.random() < 0.5:
        fluids = [[each.name] for each in rng.sample(registry().fluids.fluids, size)]
    else:
        ranges = {"Tc": (30, 700), "Pc": (1, 22), "w": (-0.2, 0.6)}
        spans = [ranges.get(name, (-0.05, 0.1)) for name in model.parameter_names]
        fluids = [[short(rng.uniform(*span)) for span in spans] for _ in range(size)]
    kij = [[0.0] * size for _ in range(size)]
    for i, j in combinations(range(size), 2):
        kij[i][j] = kij[j][i] = round(rng.uniform(-0.1, 0.3), 4)
    kij = rng.choice([kij, kij, None, kij[0][1] if size == 2 else None])
    x = [[rng.choice([0.0, 1.0, 1e-6, short(rng.random())]) if at else 0.5 for at in range(size)]]
    T, P = short(log_uniform(rng, 100, 900)), short(log_uniform(rng, 1e-4, 100))
    return Call(function, [T, P, x, model.name, fluids, kij, rng.choice(PHASES)], True)


def add_in(function, *arguments):
    return evaluate(catalogue()[function], arguments)


def a_call_of_a_potential(potential, rng):
    epsk, sigma = rng.choice(
        [(None, None), (short(rng.uniform(10, 600)), short(rng.uniform(2, 7)))]
    )
    T, r = (
        short(log_uniform(rng, 0.1, 1000) * (epsk or 1)),
        short(rng.uniform(0.7, 4) * (sigma or 1)),
    )
    suffix, state = rng.choice([("B2", [T]), ("B2", [T]), ("U", [r]), ("G0", [r, T])])
    return Call(f"{potential.name}_{suffix}", [*state, epsk, sigma], True)


def function(model, suffix):
    return catalogue()[f"{model.name}_{suffix}"]


def seeded_calls(name, count):
    """By what they try: `count` of the family's functions and of STEAM, and a fifth as many of each
    function that other models share.
    """
    rng, few = random.Random(name), range(-(-count // 5))
    if name not in registry().models:
        potential = registry().potentials[name]
        return {"family": [a_call_of_a_potential(potential, rng) for _ in range(count)]}
    model = registry().models[name]
    calls = {"family": [a_call(model, rng) for _ in range(count)]}
    calls["EOS_PROP"] = [a_property_call(model, rng) for _ in few]
    for each in OF_A_MIXTURE if mixes(model) else ():
        calls[each] = [a_mixture_call(each, model, rng) for _ in few]
    if name == "HEOS":
        calls["STEAM"] = [a_steam_call(rng) for _ in range(count)]
    return calls


def covered():
    """The names of the models and potentials that the manual says are covered."""
    models = [
        name for name in registry().models if f"{name}_Z" in catalogue() and name not in NOT_COVERED
    ]
    return [*models, *(name for name, each in registry().potentials.items() if not each.parameters)]


def chosen_for(names):
    """Not for HEOS, whose equations are slow to write: water stands for its fluids."""
    models = [registry().models.get(name) for name in names]
    return CHOSEN * any(takes_chosen_fluids(each) and not each.by_fluid for each in models)


def workbook(*names):
    return starter(names, chosen_for(names)).result.content
