"""The shipped fluids, as scripts/extract_fluids.py wrote them."""

import csv
from functools import cache
from pathlib import Path

from eosheet.engine.states.ideal_gas import HEAT_CAPACITY, Continuation
from eosheet.fluids.fluid import KNOWN, Fluid, LaterFluid, LaterName

CONSTANTS = (*KNOWN, "Ttriple", "glide")


@cache
def shipped_fluids() -> tuple[Fluid, ...]:
    return tuple(
        (LaterFluid if row["later"] else Fluid)(
            name=row["name"],
            constants={name: float(row[name]) for name in CONSTANTS if row[name]},
            formula=row["formula"],
            cas=row["CAS"],
            synonyms=(*_items(row["synonyms"]), *map(LaterName, _items(row["REFPROP"]))),
            source=row["source"],
        )
        for row in _rows("fluids.csv")
    )


@cache
def absent_isomers() -> dict[str, tuple[str, ...]]:
    """For a shipped fluid's formula, the common substances that share it and are not shipped."""
    return {row["formula"]: _items(row["isomers"]) for row in _rows("absent_isomers.csv")}


def continuation_of(fluid: Fluid) -> Continuation | None:
    """A shipped fluid's ideal-gas Cp beyond the range of its polynomial."""
    shipped, row = _continued().get(fluid.name, (None, {}))
    if shipped is not fluid:
        return None
    below, above = (
        tuple((float(T), float(Cp)) for T, Cp in map(str.split, _items(row[side])))
        for side in ("below", "above")
    )
    coefficients = tuple(fluid.constants[name] for name in HEAT_CAPACITY)
    sourced_range = float(row["sourced below"]), float(row["sourced above"])
    return Continuation(coefficients, below, above, sourced_range)


@cache
def _continued() -> dict[str, tuple[Fluid, dict[str, str]]]:
    fluids = {fluid.name: fluid for fluid in shipped_fluids()}
    return {row["name"]: (fluids[row["name"]], row) for row in _rows("heat_capacities.csv")}


def _rows(name: str) -> list[dict[str, str]]:
    with Path(__file__).with_name(name).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def _items(text: str) -> tuple[str, ...]:
    return tuple(text.split("; ")) if text else ()
