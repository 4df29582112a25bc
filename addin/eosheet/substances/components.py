"""A mixture's components from cells: a list of names, or a table of constants."""

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

from eosheet.cells.labels import SPELLINGS, split_title
from eosheet.cells.reading import Cell, Grid, is_number
from eosheet.cells.units import split_unit
from eosheet.engine.model import Blend, Model
from eosheet.engine.parameters import KNOWN
from eosheet.errors import InputError
from eosheet.substances.own_names import table_name

BARE_COMMA = re.compile(r"(?<!\d),|,(?!\d)")  # any that is not between two digits
NAME_LABELS = {"", "name", "fluid", "fluids", "component", "species", "compound", "substance"}
# In place of epsk and sigma, these keep a reduced model in reduced units.
RATIOS = {"eps_ratio": "epsk", "sigma_ratio": "sigma"}


class Component(NamedTuple):
    """`fluid` is as the argument of a pure fluid's function. The name may be empty."""

    name: str
    fluid: Grid


def split_components(model: Model | Blend, fluids: Grid) -> tuple[list[Component], bool]:
    """Each component, and whether the header has RATIOS."""
    columns = [column for column in zip(*fluids, strict=True) if set(column) != {None}]
    rows: Sequence[tuple[Cell, ...]] = list(zip(*columns, strict=True))
    if min(len(rows), len(columns)) == 1 and not any(is_number(c) for row in rows for c in row):
        names = listed_names([cell for row in rows for cell in row])
        cells = [((name,),) for name in names]
        return [Component(split_title(cell)[0] or str(cell[0][0]), cell) for cell in cells], False
    labels = {name.casefold() for name in [*model.parameter_names, *KNOWN, *RATIOS, *SPELLINGS]}

    def count_labels(cells: Sequence[Cell]) -> int:
        texts = [cell for cell in cells if isinstance(cell, str)]
        return sum(
            bool({text.casefold(), split_unit(text)[0].casefold()} & labels) for text in texts
        )

    if count_labels(columns[0]) > count_labels(rows[0]):  # a column for each component
        rows = columns
    header = None if any(map(is_number, rows[0])) else rows[0]
    body = rows[1:] if header else rows
    if blank := next((n for n, row in enumerate(body, 1) if set(row) == {None}), None):
        raise InputError(f"component {blank} of fluids is blank")
    if header and not count_labels(header) and not any(is_number(c) for row in body for c in row):
        raise InputError("fluids must be one row or column of names, or a table of parameters")
    header = header and tuple(str(label or "") for label in header)
    has_ratios = any(str(label).casefold() in RATIOS for label in header or ())
    if header and has_ratios and sum(str(label).casefold() in RATIOS for label in header) < 2:
        raise InputError(f"fluids must give both {' and '.join(RATIOS)}, or neither")
    if not header and len(rows[0]) == 1 + len(model.parameters) and model.units == "laboratory":
        named = ("name", *model.parameter_names)
        return [
            component_in(row, named if row[0] and not is_number(row[0]) else None) for row in body
        ], False
    return [component_in(row, header) for row in body], has_ratios


def listed_names(cells: list[Cell]) -> list[Cell]:
    """One cell may hold them all. A name may have commas of its own, as 1,3-butadiene has."""
    if None in cells:
        raise InputError(f"component {cells.index(None) + 1} of fluids is blank")
    if len(cells) == 1 and "=" not in (text := str(cells[0])):
        items = (item.strip() for item in text.replace(", ", ";").split(";"))
        parts = ([item] if table_name(item) else BARE_COMMA.split(item) for item in items)
        return [name.strip() for names in parts for name in names if name.strip()]
    return cells[str(cells[0]).casefold() in NAME_LABELS :]


def component_in(row: tuple[Cell, ...], header: Any) -> Component:
    """A row's numbers, under their labels if any. Its name brings the constants that they lack."""
    has_name = not is_number(row[0]) and (header[0].casefold() in NAME_LABELS if header else row[0])
    name = str(row[0] or "") if has_name else ""
    if has_name and not set(row[1:]) - {None}:
        return Component(name, ((row[0],),))
    if not header:
        return Component(name, (row[1:] if has_name else row,))
    pairs = list(zip(header, row, strict=True))[bool(has_name) :]
    if name and not any(label.casefold() in ("name", "fluid") for label, _ in pairs):
        pairs.append(("name", name))
    labelled = ((RATIOS.get(label.casefold(), label) or None, cell) for label, cell in pairs)
    return Component(name, tuple(labelled))
