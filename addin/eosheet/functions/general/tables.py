"""What is installed: the models and the fluids."""

from typing import Any

from eosheet.cells.declarations import Function, Text
from eosheet.cells.spelling import look_up
from eosheet.cells.units import conversion, split_unit
from eosheet.engine.model import Blend, Model
from eosheet.errors import NoSolution
from eosheet.fluids.fluid import Fluid
from eosheet.registry import registry
from eosheet.substances.constants import HEAT_CAPACITY, NATIVE_UNITS, find_fluid

CATEGORY = "Fluids and models"
COLUMNS = (
    *("name", "formula", "CAS", "Tc", "Pc", "w", "Vc", "MW"),
    *(*HEAT_CAPACITY, "CpTmin", "CpTmax", "source"),
)


def entries(fluid: Fluid) -> dict[str, Any]:
    labels = {
        "name": fluid.name,
        "formula": fluid.formula,
        "CAS": fluid.cas,
        "source": fluid.source,
    }
    return dict.fromkeys([*COLUMNS, "Ttriple"], "") | labels | dict(fluid.constants)


def fluid_property(name: str, label: str) -> float | str:
    fluid, (wanted, unit) = find_fluid(name), split_unit(label)
    known = entries(fluid)
    wanted = look_up(wanted, {key: key for key in known}, "property of a fluid")
    if known[wanted] == "":
        if wanted in HEAT_CAPACITY and known["CpA"] != "":
            return 0.0
        raise NoSolution(f"the table has no {wanted} for {fluid.name}")
    if not unit:
        return known[wanted]
    native = NATIVE_UNITS.get(wanted, "")
    return conversion(unit, native, fluid.constants.get("MW")).from_native(known[wanted])


def fluids() -> list[tuple[Any, ...]]:
    rows = map(entries, registry().fluids.fluids)
    return [COLUMNS, *(tuple(row[column] for column in COLUMNS) for row in rows)]


def models() -> list[tuple[str, ...]]:
    rows = [
        (
            model.name,
            model.title,
            ", ".join(model.parameter_names),
            model.units,
            "; ".join(map(str, model.valid)),
            model.citation,
            origin.distribution,
            origin.version,
        )
        for origin, model in registry().of(Model, Blend)
    ]
    header = ("name", "title", "parameters", "units", "range", "citation", "package", "version")
    return [header, *sorted(rows)]


FUNCTIONS = [
    Function(
        "FLUID",
        fluid_property,
        "One entry of the fluid table.",
        [
            Text("fluid_name", "a name, formula, refrigerant number or CAS number"),
            Text(
                "property",
                "Tc, Ttriple (K), Pc (MPa), w, Vc (cm³/mol), MW (g/mol), name, formula, CAS, "
                "CpA to CpE, CpTmin, CpTmax or source",
            ),
        ],
        category=CATEGORY,
        example='=FLUID("CO2","Tc")',
    ),
    Function(
        "FLUIDS",
        fluids,
        "The fluid table under a header row, in the units of FLUID.",
        returns="table",
        category=CATEGORY,
        example="=FLUIDS()",
    ),
    Function(
        "EOS_MODELS",
        models,
        "The installed models under a header row, each with its citation, package and version.",
        returns="table",
        category=CATEGORY,
        example="=EOS_MODELS()",
    ),
]
