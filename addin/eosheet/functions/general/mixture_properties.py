"""Any property of a mixture at equilibrium."""

from eosheet.cells.declarations import Block, Number, Text
from eosheet.cells.reading import Grid
from eosheet.functions.general.mixtures import SYSTEM, composition, declare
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
]
