"""Labelled values: `"Tc=304.2; Pc=7.382"`, or a range of names and values either way up."""

import re
from collections.abc import Collection, Mapping

from eosheet.cells.reading import Cell, Grid, quote, read_number
from eosheet.cells.spelling import as_typed, look_up
from eosheet.cells.units import conversion, split_unit
from eosheet.errors import InputError

# A comma separates too, unless it is a decimal comma or part of a list of units.
SEPARATOR = re.compile(r"[;\n]|,\s*(?=[^\W\d][^=,;]{0,40}=)")
FIRST_LETTER = re.compile(r"[A-Z](?:$|[\s=,;\[])")  # as a name of its own
SPELLINGS = {
    "omega": "w",
    "ω": "w",
    "W": "w",
    "γ": "gamma",
    "α": "alpha",
    "σ": "sigma",
    "ε/k": "epsk",
}


def has_labels(grid: Grid) -> bool:
    """Whether a range is more than one name, or bare numbers."""
    first, *others = (cell for row in grid for cell in row if cell is not None)
    return isinstance(first, str) and ("=" in first or (bool(others) and first[0].isalpha()))


def split_title(grid: Grid) -> tuple[str, Grid]:
    """What stands before the first label, as in "propane; Tc=369.8", and then the rest."""
    cells = [cell for row in grid for cell in row if cell is not None]
    if all(isinstance(cell, str) for cell in cells):
        title, *rest = SEPARATOR.split(";".join(map(str, cells)), maxsplit=1)
        if "=" not in title and rest and "=" in rest[0]:
            return title.strip(), ((rest[0].strip(),),)
    return "", grid


def read_labels(
    grid: Grid, what: str, known: Collection[str], units: Mapping[str, str], MW: float | None = None
) -> dict[str, Cell]:
    """The values by name, without the blank ones. `units` has the native unit of some names."""
    values: dict[str, Cell] = {}
    for label, value in pairs(without_autocorrect(grid, known), what, known):
        if value is None:
            continue
        if not isinstance(label, str):
            raise InputError(f"in {what}, the value {quote(value)} has no name")
        name, unit = (label, "") if label in SPELLINGS else split_unit(label)
        name = spell(name, what, known)
        if name in values:
            raise InputError(f"{what} gives {name} twice")
        if unit and name not in units:
            raise InputError(f"in {what}, {name} cannot take the unit {quote(unit)}")
        if unit:
            value = conversion(unit, units[name], MW).to_native(read_number(value, name))
        values[name] = value
    return values


def without_autocorrect(grid: Grid, known: Collection[str]) -> Grid:
    """Calc turns a typed `a=1; b=2` into `A=1; b=2`. Longer names match in any letter case."""

    def typed(cell: Cell) -> Cell:
        if isinstance(cell, str) and FIRST_LETTER.match(cell):
            return as_typed(cell[0], known) + cell[1:]
        return cell

    return tuple(tuple(map(typed, row)) for row in grid)


def spell(name: str, what: str, known: Collection[str]) -> str:
    """Letter case is forgiven, except in single letters: a and A differ."""
    if name in known:
        return name
    if (usual := SPELLINGS.get(name) or SPELLINGS.get(name.lower())) in known:
        return str(usual)
    if len(name) == 1 and (name.swapcase() not in "TP" or name.swapcase() not in known):
        raise InputError(f"{what} takes no {name}: use {', '.join(known)}")
    return look_up(name, {each: each for each in known}, f"name in {what}")


def pairs(grid: Grid, what: str, known: Collection[str]) -> list[tuple[Cell, ...]]:
    cells = [cell for row in grid for cell in row if cell is not None]
    if all(isinstance(cell, str) for cell in cells) and any("=" in str(cell) for cell in cells):
        items = [item.strip() for cell in cells for item in SEPARATOR.split(str(cell))]
        return [assignment(item, what) for item in items if item]
    columns = [column for column in zip(*grid, strict=True) if any(c is not None for c in column)]
    rows = [row for row in zip(*columns, strict=True) if any(cell is not None for cell in row)]
    layouts = [rows] * (len(columns) == 2) + [list(zip(*rows, strict=True))] * (len(rows) == 2)
    if not layouts:
        raise InputError(
            f"{what} must be two columns or two rows, of names and values, "
            f"or text such as {quote('; '.join(f'{name}=…' for name in list(known)[:2]))}"
        )
    folded = {name.casefold() for name in [*known, *SPELLINGS]}

    def names_found(layout: list[tuple[Cell, ...]]) -> int:
        labels = (label for label, _ in layout if isinstance(label, str))
        return sum(split_unit(label)[0].casefold() in folded for label in labels)

    return max(layouts, key=names_found)


def assignment(item: str, what: str) -> tuple[str, str]:
    label, _, value = (part.strip() for part in item.partition("="))
    if not label or not value:
        raise InputError(f"in {what}, {quote(item)} is not of the form name=value")
    return label, value
