"""Any property of a mixture at equilibrium, and the kij that fits a binary's measurements."""

from typing import Any

from eosheet.cells.declarations import Block, Number, Text
from eosheet.cells.reading import Grid
from eosheet.engine.memory import remembered
from eosheet.functions.common import MODEL
from eosheet.functions.general.fitting import deadline
from eosheet.functions.general.mixtures import FLUIDS, SYSTEM, composition, declare
from eosheet.substances.mixtures import read_mixture
from eosheet.substances.property_names import parse_property

# The solvers are imported on first use, to keep them off every start-up.


def mix_prop(
    output: str,
    name1: str,
    value1: float,
    name2: str,
    value2: float,
    z: Grid,
    model: Grid,
    fluids: Grid,
    kij: Grid | None,
    reference: Grid | None,
) -> float | str:
    from eosheet.substances.feeds import BoundFeed

    wanted, feed = parse_property(output), BoundFeed(read_mixture(model, fluids, kij), z, reference)
    return feed.value(wanted, feed.state((name1, value1), (name2, value2)))


@remembered
def mix_fit(data: Grid, model: Grid, fluids: Grid) -> list[tuple[str, Any]]:
    from eosheet.fitting.interaction import fit_kij

    time_limit = deadline("use fewer points")
    return fit_kij(read_mixture(model, fluids, None), data, time_limit)


FUNCTIONS = [
    declare(
        "MIX_PROP",
        mix_prop,
        "Any property of a feed at equilibrium, in however many phases, from T-P, P-H, P-S, T-V, "
        "U-V, T-Q or P-Q. Any name may carry a unit.",
        [
            Text("output", 'a name or a row of names: "T", "H [kJ/kg]", "Q", "phase"', across=True),
            Text("name1", 'the first input, such as "P" or "P [bar]"'),
            Number("value1", "its value: K, MPa, cm³/mol or J/mol unless the name has a unit"),
            Text(
                "name2", 'the second input, such as "H". Q is the share of the moles in the vapor'
            ),
            Number("value2", "its value"),
            composition("z", "the feed"),
            *SYSTEM,
            Block("reference", "as in EOS_PROP, for each pure component", default=None),
        ],
        '"H [kJ/kg]","T [degC]",-20,"P [bar]",20,{0.5,0.5},…',
        "value",
    ),
    declare(
        "MIX_FIT",
        mix_fit,
        "The kij that best fits a binary's measured bubble points. Name and value rows: kij, "
        "standard error, AAD % in P, points.",
        [
            Block("data", 'columns T, x1, P and perhaps y1, under a header if any: "P [bar]"'),
            MODEL,
            FLUIDS,
        ],
        "{250,0.1,1.35;250,0.3,3.8;250,0.5,6.2},…",
        "table",
    ),
]
