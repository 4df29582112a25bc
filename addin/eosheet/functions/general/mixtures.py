"""Mixtures, for any model that has a mixing rule."""

from collections.abc import Callable
from functools import cache, partial
from typing import TYPE_CHECKING, Any, Literal

import numpy as np

from eosheet.cells.declarations import Block, Choice, Function, Rows
from eosheet.cells.reading import Grid
from eosheet.engine.numerics.attempts import but_the_first
from eosheet.engine.numerics.deadline import Deadline
from eosheet.engine.numerics.elementary import Value
from eosheet.engine.pure.equation import PhaseChoice
from eosheet.engine.pure.shortcuts.policy import shortcut
from eosheet.errors import InputError, collect_warnings
from eosheet.functions.common import MODEL, PHASE, POINTS, P, T
from eosheet.functions.results import or_error
from eosheet.substances.mixtures import read_composition, read_mixture

if TYPE_CHECKING:
    from eosheet.engine.mixtures.feeds.feed import Feed

CATEGORY = "Mixtures"
FLUIDS = Block("fluids", "a list of names, or a table with a row of parameters for each component")
KIJ = Block(
    "kij",
    'a number or a matrix; labelled values; a table of pairs; or "published". 0 by default',
    default=None,
)
SPLIT = Choice(
    "split",
    'if the liquid would split in two: "error" (default), or "ignore" to go on with one',
    default="error",
    options={"error": "error", "ignore": "ignore"},
)
LANDMARK = Choice(
    "point",
    '"critical" (default), "cricondentherm" or "cricondenbar"',
    default="critical",
    options={name: name for name in ("critical", "cricondentherm", "cricondenbar")},
)
SYSTEM = [MODEL, FLUIDS, KIJ]
EXAMPLE = '"{model}",{"methane","propane"}'


def in_time(compute: Callable[..., Any], *arguments: Any) -> Any:
    with Deadline():
        return compute(*arguments)


# The solvers are imported on first use, to keep them off every start-up.


@cache
def feed_class() -> type["Feed"]:
    """An import statement would take a tenth of a cell's time."""
    from eosheet.engine.mixtures.feeds.feed import Feed

    return Feed


def one_phase(
    name: str, T: float, P: float, x: Grid, model: Grid, fluids: Grid, kij: Grid, phase: PhaseChoice
) -> Any:
    mixture = read_mixture(model, fluids, kij)
    feed = feed_class()(mixture, read_composition(x, "x", mixture.size))
    found = feed.one_phase(T, P, phase, with_phi=name == "phi")
    found.warn()
    if name != "phi":
        return getattr(found, name)
    if plain := found.phis():
        return plain
    row = [or_error(found.phi_of, i) for i in range(mixture.size)]
    return row if any(type(phi) is float for phi in row) else found.phi_of(0)  # which raises


def one_phase_on_arrays(
    name: str, T: Value, P: Value, x: Grid, model: Grid, fluids: Grid, kij: Grid, phase: PhaseChoice
) -> np.ndarray | None:
    from eosheet.engine.mixtures.feeds.arrays import on_arrays

    with collect_warnings() as doubts:
        mixture = read_mixture(model, fluids, kij)
    feed = feed_class()(mixture, read_composition(x, "x", mixture.size))
    values = shortcut(on_arrays, feed, name, T, P, phase)
    return but_the_first(True, values) if doubts and values is not None else values


def flash(T: float, P: float, z: Grid, model: Grid, fluids: Grid, kij: Grid) -> list[list[float]]:
    from eosheet.engine.mixtures.feeds.equilibria import phases_formed

    mixture = read_mixture(model, fluids, kij)
    phases = phases_formed(mixture, T, P, read_composition(z, "z", mixture.size))
    return [[fraction, V, *x.tolist()] for fraction, V, x in phases]


def saturation(
    kind: Any,
    name: Any,
    value: float,
    x: Grid,
    model: Grid,
    fluids: Grid,
    kij: Grid,
    option: str,
) -> list[float]:
    from eosheet.engine.mixtures.boundaries.specifications import Given
    from eosheet.engine.mixtures.feeds.equilibria import saturation_point

    mixture = read_mixture(model, fluids, kij)
    z = read_composition(x, "x" if kind == "bubble" else "y", mixture.size)
    is_last = option == ("upper" if name == "T" else "lower")
    found, other = saturation_point(
        mixture, z, Given(name, value), kind, option == "ignore", is_last
    )
    return [found, *other.tolist()]


def binary_diagram(
    name: Any, value: float, model: Grid, fluids: Grid, kij: Grid, points: int, split: str
) -> list[Any]:
    from eosheet.engine.mixtures.boundaries.binary_curve import Request
    from eosheet.engine.mixtures.boundaries.diagrams import diagram
    from eosheet.engine.mixtures.boundaries.specifications import Given

    mixture = read_mixture(model, fluids, kij)
    if mixture.size != 2:
        raise InputError(f"a diagram needs 2 components, but fluids has {mixture.size}")
    return diagram(mixture, Request(Given(name, value), split == "ignore"), points)


def envelope(z: Grid, model: Grid, fluids: Grid, kij: Grid, points: int) -> list[Any]:
    from eosheet.engine.mixtures.feeds.equilibria import envelope_rows

    mixture = read_mixture(model, fluids, kij)
    return envelope_rows(mixture, read_composition(z, "z", mixture.size), points)


def critical(z: Grid, model: Grid, fluids: Grid, kij: Grid, point: str) -> tuple[float, ...]:
    from eosheet.engine.mixtures.feeds.equilibria import landmark

    mixture = read_mixture(model, fluids, kij)
    return landmark(mixture, read_composition(z, "z", mixture.size), point)


def composition(name: str, of: str, in_rows: bool = True) -> Block:
    text = f"mole fractions of {of}, as a row or a column; they are normalized"
    return (
        Rows(name, f"{text}. A table has a composition in each row")
        if in_rows
        else Block(name, text)
    )


def branch(of: str, default: str, other: str) -> Choice:
    text = f'of two dew {of}, "{default}" (default) or "{other}"'
    return Choice("branch", text, default=default, options={default: default, other: other})


def declare(
    name: str,
    compute: Callable[..., Any],
    summary: str,
    arguments: list[Any],
    example: str,
    returns: Literal["value", "row", "table"],
    searches: bool = True,
    on_arrays: Callable[..., Any] | None = None,
) -> Function:
    example = f"={name}({example.replace('…', EXAMPLE)})"
    # The solvers test for NaN and overflow themselves, so NumPy need not warn of them.
    compute = np.errstate(all="ignore")(partial(in_time, compute) if searches else compute)
    return Function(
        name,
        compute,
        summary,
        arguments,
        returns=returns,
        category=CATEGORY,
        example=example,
        on_arrays=on_arrays,
    )


def property_function(name: str, what: str) -> Function:
    return declare(
        f"MIX_{name.upper()}",
        partial(one_phase, name),
        f"{what}, for one phase of this composition. MIX_FLASH tells whether it would split.",
        [T, P, composition("x", "the phase"), *SYSTEM, PHASE],
        "300,1,{0.8,0.2},…",
        "row" if name == "phi" else "value",
        searches=False,
        on_arrays=None if name == "phi" else partial(one_phase_on_arrays, name),
    )


def saturation_function(kind: str, found: str, option: Choice) -> Function:
    given, what = (T, "pressure (MPa)") if found == "P" else (P, "temperature (K)")
    name, old, new = ("x", "liquid", "vapor") if kind == "bubble" else ("y", "vapor", "liquid")
    return declare(
        f"MIX_{kind.upper()}_{found}",
        partial(saturation, kind, given.name),
        f"A row: the {kind}-point {what}, then the mole fractions of the first {new}.",
        [given, composition(name, f"the {old}"), *SYSTEM, option],
        f"{250 if found == 'P' else 2},{{0.3,0.7}},…",
        "row",
    )


def diagram_function(found: str) -> Function:
    given, unit = (T, "MPa") if found == "P" else (P, "K")
    return declare(
        f"MIX_{found}XY",
        partial(binary_diagram, given.name),
        f"Rows for a binary's {found}-x-y chart: {found} ({unit}), x1, y1, V liquid and V vapor "
        "(cm³/mol), ending at the critical point if there is one.",
        [given, *SYSTEM, POINTS, SPLIT],
        f"{300 if found == 'P' else 2},…,0,8",
        "table",
    )


FUNCTIONS = [
    property_function("Z", "Compressibility factor"),
    property_function("V", "Molar volume, cm³/mol"),
    property_function("Hdep", "Enthalpy departure, J/mol"),
    property_function("Sdep", "Entropy departure, J/(mol K)"),
    property_function("phi", "A row of fugacity coefficients"),
    saturation_function("bubble", "P", SPLIT),
    saturation_function("bubble", "T", SPLIT),
    saturation_function("dew", "P", branch("pressures", "lower", "upper")),
    saturation_function("dew", "T", branch("temperatures", "upper", "lower")),
    declare(
        "MIX_FLASH",
        flash,
        "A row for each of up to three phases, thinnest first: its fraction of the moles, "
        "V (cm³/mol), and its mole fractions. A lone row may be a liquid: MIX_PROP gives VF.",
        [T, P, composition("z", "the feed", in_rows=False), *SYSTEM],
        "250,2,{0.5,0.5},…",
        "table",
    ),
    declare(
        "MIX_ENVELOPE",
        envelope,
        'Rows for a chart of the P-T envelope: T (K), P (MPa), and "dew", "critical" or "bubble".',
        [composition("z", "the feed", in_rows=False), *SYSTEM, POINTS],
        "{0.5,0.5},…,0,8",
        "table",
    ),
    declare(
        "MIX_CRIT",
        critical,
        "A row: T (K), P (MPa) and V (cm³/mol) at the critical point, or where the envelope has "
        "its highest T or P.",
        [composition("z", "the feed"), *SYSTEM, LANDMARK],
        "{0.5,0.5},…",
        "row",
    ),
    diagram_function("P"),
    diagram_function("T"),
]
