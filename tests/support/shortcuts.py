"""Compares the shortcuts, for arrays and for single cells, with the engine's general path."""

import re
import warnings
from collections import Counter
from dataclasses import dataclass, field, replace
from functools import cache

import numpy as np

from eosheet import EosWarning, NoSolution, Substance
from eosheet.engine.pure.shortcuts.policy import switched_off
from eosheet.errors import CellError, collect_warnings
from eosheet.functions.calls import evaluate
from eosheet.functions.catalogue import catalogue
from eosheet.substances.property_names import NAMES

PAIRS = [
    *["T P", "T Q", "Q P", "P H", "S P", "T V", "rho T"],
    *["P U", "P V", "T S", "U V", "V H", "rho S", "H S"],
    *["T H", "U T", "Q H", "S Q"],
]
OUTPUTS = [*NAMES, "d(P)/d(T)|V", "d(Cp)/d(P)|T"]
TOLERANCE = 1e-9
NUMBER = re.compile(r"\d+\.\d+(e[-+]\d+)?")


@dataclass
class Report:
    checked: Counter = field(default_factory=Counter)
    faults: list = field(default_factory=list)


def draw(substance, random, count):
    """Ordinary states, wet ones, and those near saturation, the critical point or far outside."""
    try:
        Tc, Pc = substance.critical.T, substance.critical.P
    except NoSolution:
        Tc, Pc = (1.0, 0.1) if substance._equation.is_reduced else (300.0, 5.0)

    def near():
        return 1 + random.choice([-1, 1]) * 10 ** random.uniform(-9, -1)

    def inputs():
        T, kind = Tc * random.uniform(0.45, 1), random.random()
        if kind < 0.4:
            return {"T": Tc * random.uniform(0.45, 2), "P": Pc * 10 ** random.uniform(-3, 1)}
        if kind < 0.6:
            return {"T": T, "Q": random.choice([0, 1, random.random()], p=[0.1, 0.1, 0.8])}
        if kind < 0.7:
            return {"T": T, "P": substance.state(T=T, Q=0).P * near()}
        if kind < 0.75:
            return {"T": Tc * min(near(), 1 - 1e-7), "Q": random.random()}
        if kind < 0.8:
            return {"T": Tc * near(), "P": Pc * near()}
        return {"T": Tc * 10 ** random.uniform(-0.8, 1.5), "P": Pc * 10 ** random.uniform(-9, 2.5)}

    states = []
    while len(states) < count:
        try:
            state = substance.state(inputs())
            values = {name: state[name] for name in ("T", "P", "V", "rho", "H", "S", "U")}
        except NoSolution:
            continue
        states.append({**values, "Q": state.Q if len(state.phases) > 1 else random.random()})
    for state in states[::10]:  # and some that may have no answer
        name = random.choice(list(state))
        state[name] *= random.choice([-1.0, 0.3, 3.0, 100.0]).item()
    return states


def outcome(arguments, on_arrays=True, name="EOS_PROP"):
    """The cells, and the first warning with its numbers rounded."""
    with collect_warnings() as doubts:
        cells = evaluate(catalogue()[name] if on_arrays else one_by_one(name), arguments)
    return cells, [NUMBER.sub(lambda found: f"{float(found[0]):.4g}", each) for each in doubts[:1]]


@cache
def one_by_one(name):
    return replace(catalogue()[name], on_arrays=None)


def sizes(row, outputs, R):
    """What an error in each output is measured against, where the value itself may be near 0."""
    known = dict(zip(outputs, row, strict=True))
    T = known["T"] if isinstance(known["T"], float) else 0
    return (
        dict.fromkeys(["H", "U", "G", "A"], R * T)
        | dict.fromkeys(["Hdep", "Udep", "Gdep", "Adep"], 1e-4 * R * T)
        | {"S": R, "Sdep": 1e-4 * R, "Cvdep": 1e-4 * R, "Q": 1e-3}
    )


def differences(found, expected, outputs, R, tolerance):
    for name, one, other in zip(outputs, found, expected, strict=True):
        if isinstance(one, float) and isinstance(other, float):
            size = max(abs(other), sizes(expected, outputs, R).get(name, 0))
            if abs(one - other) > tolerance * size:
                yield f"{name} is {one!r}, not {other!r} ({abs(one - other) / size:.0e})"
        elif one != other or getattr(one, "reason", "")[:25] != getattr(other, "reason", "")[:25]:
            yield f"{name} is {one!r}, not {other!r}"


def sweep(names, count, seed=1, pairs=PAIRS, outputs=OUTPUTS, phase=None, general=1.0):
    """`general` is the part of the states that also takes the general path, which is slow."""
    report, substance = Report(), Substance(*names)
    R, fluid = substance._equation.R, (*names, None)[:2]
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", EosWarning)
        states = draw(substance, np.random.default_rng(seed), count)

    def arguments(pair, states):
        first, second = ([[state[name]] for state in states] for name in pair)
        return [[list(outputs)], pair[0], first, pair[1], second, *fluid, phase]

    pairs = [pair.split() for pair in pairs]
    with switched_off():
        some = states[: max(2, int(general * count))]
        general_rows = [outcome(arguments(pair, some), False)[0] for pair in pairs]
    for pair, slow in zip(pairs, general_rows, strict=True):
        (array, warning), (cells, expected) = (
            outcome(arguments(pair, states), on) for on in (True, False)
        )
        if warning != expected:
            report.faults.append(f"{names} {pair}: warns {warning}, not {expected}")
        for what, rows, rights in (("array", array, cells), ("shortcut", cells, slow)):
            for state, row, right in zip(states, rows, rights, strict=False):
                report.checked[what] += 1
                tolerance = TOLERANCE * sensitivity(right, outputs, pair, what)
                if faults := list(differences(row, right, outputs, R, tolerance)):
                    given = {name: state[name] for name in pair}
                    report.faults.append(f"{what}, {names} at {given}: {'; '.join(faults[:3])}")
        report.checked["errors"] += sum(isinstance(row[0], CellError) for row in cells)
    return report


def sensitivity(row, outputs, pair, what):
    """How much more than the tolerance a state's rounding may come to, by two different methods.

    The last digit of P moves V much where the isotherm is flat. Where it is steep, as in a liquid,
    the last digit of V moves P much.
    """
    known = dict(zip(outputs, row, strict=True))
    if what == "array" or not all(isinstance(known[name], float) for name in ("kappaT", "P", "Z")):
        return 1
    compression = abs(known["kappaT"] * known["P"])
    return 1 + 1e-3 * compression + ("P" not in pair) * 1e-3 / compression
