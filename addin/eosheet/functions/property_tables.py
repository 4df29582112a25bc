"""A function that gives one fluid's properties as a book of tables prints them."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field

import numpy as np

from eosheet.cells.declarations import Argument, Function, Number, Text
from eosheet.cells.units import conversion, split_unit
from eosheet.engine.memory import remembered
from eosheet.engine.numerics.elementary import Value
from eosheet.engine.pure.equation import Equation
from eosheet.errors import InputError
from eosheet.substances.inputs import Inputs, inputs_of
from eosheet.substances.named_blends import bind_matter
from eosheet.substances.property_arrays import property_on_arrays
from eosheet.substances.property_names import NATIVE_UNITS, Property, parse_property
from eosheet.substances.property_values import BoundProperty, bound_property

DIFFERENCES = {"degC": "K", "degF": "degR"}  # for a temperature within a derivative


@dataclass(frozen=True, eq=False, kw_only=True)
class PropertyTable:
    """`EOS_PROP` with a model, a fluid and a reference state that are fixed.

    A name with no unit of its own takes the first of `units` that fits it. `aliases` has any other
    names that the tables use. As in tables, a phase is supercritical only above both Tc and Pc.
    """

    model: str
    fluid: str
    reference: str | None = None
    units: Sequence[str] = ()
    aliases: Mapping[str, str] = field(default_factory=dict)

    def function(self, name: str, summary: str, example: str, common: bool = False) -> Function:
        units = f"in {', '.join(self.units)}, unless the name has a unit"
        arguments: list[Argument] = [
            Text("output", 'a name or a row of names: "H", "V", "T [K]", "phase"', across=True),
            Text("name1", 'the first input, such as "T" or "P [bar]"'),
            Number("value1", f"its value, {units}" if self.units else "its value"),
            Text("name2", 'the second input, such as "P", "Q" or "H"'),
            Number("value2", "its value"),
        ]
        return Function(
            name,
            self,
            summary,
            arguments,
            category=self.model,
            common=common,
            example=example,
            on_arrays=self.on_arrays,
        )

    def __call__(
        self, output: str, name1: str, value1: float, name2: str, value2: float
    ) -> float | str:
        wanted, inputs = question(self, output, name1, name2)
        value = wanted.of(state := inputs.state("stable", value1, value2))
        if value == "supercritical" and isinstance(state.matter, Equation):
            return "vapor" if state.P < state.matter.critical.P else value
        return value

    def on_arrays(
        self, output: str, name1: str, value1: Value, name2: str, value2: Value
    ) -> np.ndarray | None:
        wanted, inputs = question(self, output, name1, name2)
        values = property_on_arrays(wanted, inputs, "stable", value1, value2)
        if values is not None and wanted.attribute == "phase":
            values[values == "supercritical"] = ""  # which needs each state's P
        return values

    def unit_of(self, name: str) -> str:
        """Or "" if none of the table's units fits."""
        for unit in self.units:
            with suppress(InputError):
                conversion(unit, NATIVE_UNITS[name], molar_mass=1.0)
                return unit
        return ""


@remembered
def question(table: PropertyTable, output: str, *names: str) -> tuple[BoundProperty, Inputs]:
    reference = ((table.reference,),) if table.reference else None
    matter = bind_matter(((table.model,),), ((table.fluid,),), reference)
    wanted, *given = (in_units(table, label) for label in (output, *names))
    return bound_property(wanted, matter), inputs_of(matter, *given)


def in_units(table: PropertyTable, label: str) -> Property:
    name, unit = split_unit(label)
    if alias := table.aliases.get(name.casefold()):
        label = f"{alias} [{unit}]" if unit else alias
    wanted = parse_property(label, has_units=True)
    if wanted.unit or wanted.component:
        return wanted
    if len(wanted.names) == 1:
        return Property(wanted.names, table.unit_of(wanted.names[0]))
    units = (
        table.unit_of(each) or NATIVE_UNITS[each].strip("()") or "1" for each in wanted.names[:2]
    )
    return Property(
        wanted.names, "({})/({})".format(*(DIFFERENCES.get(each, each) for each in units))
    )
