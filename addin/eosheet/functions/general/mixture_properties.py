"""Any property of a mixture at equilibrium."""

from eosheet.cells.declarations import Block, Number, Text
from eosheet.cells.reading import Grid
from eosheet.functions.general.mixtures import SYSTEM, composition, declare
from eosheet.substances.inputs import inputs_of
from eosheet.substances.mixtures import read_mixture
from eosheet.substances.property_names import parse_property
from eosheet.substances.property_values import bound_property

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
    from eosheet.substances.feeds import bind_feed

    wanted, feed = parse_property(output), bind_feed(read_mixture(model, fluids, kij), z, reference)
    bound, inputs = bound_property(wanted, feed), inputs_of(feed, name1, name2)
    return bound.of(inputs.state("stable", value1, value2))


FUNCTIONS = [
    declare(
        "MIX_PROP",
        mix_prop,
        "Any property of a feed at equilibrium, or of one of its components, from the same pairs "
        "as EOS_PROP: T-P, P-H, P-S, T-Q, P-Q and more. Any name may carry a unit.",
        [
            Text(
                "output",
                'a name or a row of names: "VF", "y(methane)", "K(2)", "H [kJ/kg]"',
                across=True,
            ),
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
