"""A binary's table: T, P, and the compositions of a liquid and its vapor, or of two liquids."""

from collections.abc import Sequence
from statistics import fmean

from eosheet.cells.reading import Grid, is_number, quote, read_number
from eosheet.cells.units import conversion, split_unit
from eosheet.engine.mixtures.equation.mixture import Mixture
from eosheet.engine.parameters import Number
from eosheet.errors import InputError, warn
from eosheet.fitting.columns import Column, Table, check_unheaded, chosen, counts_rows, why_unknown
from eosheet.fitting.headers import (
    has_header,
    located,
    name_rows,
    numbered,
    read_header,
    stated_conditions,
)
from eosheet.fitting.headings import is_remark
from eosheet.fitting.measurements import bare_values
from eosheet.fitting.tie_lines import BubblePoint, TwoLiquids
from eosheet.substances.own_names import identity, table_name
from eosheet.substances.property_names import DOMAINS, NATIVE_UNITS

WITHOUT_HEADER = ("T", "x1", "P", "y1")
NEEDS = "data must have one column each for T, x1 and P, and perhaps one for y1"
PLACES = {"": 0, "1": 0, "a": 0, "2": 1, "b": 1}
SAME_FRACTION = 0.002  # columns that agree so well say the same thing, but for their rounding

Values = dict[int, float]  # of one column, by row


def read_binary_table(
    data: Grid, binary: Mixture, wanted: Sequence[str] = ()
) -> list[BubblePoint | TwoLiquids]:
    """A pure component's row does not depend on pair parameters, so it is left out."""
    data, stated = stated_conditions(data)
    table = with_conditions(table_of(data), stated)._replace(usual_columns="T,P,x1,y1")
    if not table.body:
        raise InputError("data has no measurements under its header")
    columns = chosen(table, wanted) if wanted else usable(table)
    fractions = [each for each in columns if each.fraction]
    conditions = [only(name, columns, table) for name in ("T", "P")]
    table = table._replace(body=bare_values(table.body, conditions, fractions))
    T, P = (read_condition(each, table, binary) for each in conditions)
    liquids, vapors = (
        phases([each for each in fractions if each.name() == name], table, binary, most)
        for name, most in (("x", 2), ("y", 1))
    )
    if not liquids:
        raise lacking("x1", table)
    if idle := table.body.keys() - {row for each in liquids for row in each}:
        warn(f"{name_rows(idle)} passed over, for want of the liquid's composition")
    liquids = [
        {row: x1 for row, x1 in each.items() if 0 < x1 < 1} for each in poorer_first(liquids)
    ]
    vapor = vapors[0] if vapors else {}
    found: list[BubblePoint | TwoLiquids] = []
    for row in table.body:
        x1 = [each[row] for each in liquids if row in each]
        if x1 and (len(liquids) == 1 or row in vapor):
            found.append(BubblePoint(row, T[row], P[row], x1[0], vapor.get(row)))
        if len(x1) == 2 or (x1 and len(liquids) == 2 and row not in vapor):
            found.append(TwoLiquids(row, T[row], P[row], [each.get(row) for each in liquids]))
    if not found:
        raise InputError("data has no point with x1 between 0 and 1, and only those depend on kij")
    return found


def table_of(data: Grid) -> Table:
    rows = numbered(data)
    if has_header(data) or not rows or not any(map(is_number, rows[min(rows)])):
        return Table(*read_header(data))
    filled = [at for at in range(len(data[0])) if any(row[at] is not None for row in rows.values())]
    if len(filled) not in (3, 4):
        raise InputError(f"{NEEDS}, in that order unless there is a header")
    labels = dict(zip(filled, WITHOUT_HEADER, strict=False))
    return Table(0, [labels.get(at, "") for at in range(len(data[0]))], rows)


def with_conditions(table: Table, stated: dict[int, list[tuple[str, str, str]]]) -> Table:
    """An isotherm's T, or an isobar's P, becomes a column."""
    for name in sorted(
        {"T", "P"} - {each.name() for each in table.known() if not each.is_saturated}
    ):
        own = {n: each[1:] for n, found in stated.items() for each in found if each[0] == name}
        if len(units := {unit for _, unit in own.values()}) == 1:
            body = {}
            for number, row in table.body.items():
                above = [value for n, (value, _) in own.items() if n < number]
                body[number] = (*row[: len(table.labels)], above[-1] if above else None)
            table = Table(table.top, [*table.labels, f"{name} [{units.pop()}]"], body)
    return table


def usable(table: Table) -> list[Column]:
    """T, P and x1 say all that there is to say of the state, so no other column can be an input."""
    columns = [each for each in table.known() if each.fraction or each.name() in ("T", "P")]
    for at, label in enumerate(table.labels):
        if at in [each.at for each in columns] or (at == 0 and counts_rows(label, table)):
            continue
        if label:
            warn(f"the column {quote(label)} is passed over: it is none of T, P, x1 and y1")
        else:
            check_unheaded(table, at)
    return columns


def lacking(name: str, table: Table) -> InputError:
    known = [each.at for each in table.known()]
    others = [label for at, label in enumerate(table.labels) if label and at not in known]
    causes = [f". {why_unknown(label)}" for label in others if not is_remark(label)]
    return table.refusal(f"{NEEDS}, but has none for {name}{''.join(causes[:1])}")


def only(name: str, columns: list[Column], table: Table) -> Column:
    """The column of T or of P, which may be given again in another unit."""
    found = [each for each in columns if each.name() == name]
    found = [each for each in found if not each.is_saturated] or found  # Psat is then a component's
    if not found:
        raise lacking(name, table)
    if len({each.property.unit for each in found}) < len(found):
        raise table.refusal(f"data has more than one column for {name}")
    return found[0]


def read_condition(column: Column, table: Table, binary: Mixture) -> Values:
    name, unit, is_reduced = column.name(), column.property.unit.strip("-"), binary.scale.is_reduced
    with located(table.top, column.at):
        if unit and is_reduced:
            raise InputError(f"{quote(column.label)} has a unit, but fluids is in reduced units")
        if split_unit(column.label)[0].endswith("*") and not is_reduced:
            raise InputError(f"{quote(column.label)} is reduced, but fluids is not")
        convert = conversion(unit, NATIVE_UNITS[name]).to_native
    values = {}
    for number, row in table.body.items():
        with located(number, column.at):
            values[number] = DOMAINS[name].check(convert(read_number(row[column.at], name)))
    return values


def phases(columns: list[Column], table: Table, binary: Mixture, most: int) -> list[Values]:
    """x1 in each phase that these columns tell of. Two may tell of one, as x1 and x2 do."""
    columns = [
        each for each in columns if each.fraction and not each.fraction.is_by_mass
    ] or columns
    found: dict[str, tuple[Column, Values]] = {}
    for column in columns:
        values = read_fractions(column, table, binary)
        if any(agree(values, other) for _, other in found.values()):
            continue
        mark = column.fraction.liquid if column.fraction else ""
        if mark in found or len(found) == most:
            other = found.get(mark, next(iter(found.values())))[0]
            raise table.refusal(
                f"{quote(other.label)} and {quote(column.label)} cannot both be of one phase of a "
                "binary. If they are of two liquids, head them x1' and x1''"
            )
        found[mark] = column, values
    return [values for _, values in found.values()]


def agree(one: Values, other: Values) -> bool:
    return one.keys() == other.keys() and all(abs(one[n] - other[n]) < SAME_FRACTION for n in one)


def read_fractions(column: Column, table: Table, binary: Mixture) -> Values:
    """As the mole fraction of the first component."""
    assert column.fraction
    masses = [each.constants.get("MW") if column.fraction.is_by_mass else 1 for each in binary.pure]
    with located(table.top, column.at):
        place = place_of(column.fraction.component, column.label, binary)
        if not (masses[0] and masses[1]):
            raise InputError(f"{quote(column.label)} is by mass, so fluids must give each MW")
    values = {}
    for number, row in table.body.items():
        if (cell := row[column.at]) is not None:
            whole = 100 if column.fraction.is_percent and not str(cell).endswith("%") else 1
            with located(number, column.at):
                given = Number(column.label, at_least=0, at_most=whole)
                share = given.check(read_number(cell, column.label)) / whole
            first, second = (1 - share, share) if place else (share, 1 - share)
            values[number] = first / (first + second * masses[0] / masses[1])
    return values


def place_of(component: str, label: str, binary: Mixture) -> int:
    if component in PLACES:
        return PLACES[component]
    if identity(component) in (names := list(map(identity, binary.names))):
        return names.index(identity(component))
    if not table_name(component) or any(map(table_name, binary.names)):
        raise InputError(
            f"{quote(label)} is of {quote(component)}, which is neither of the fluids: "
            "head it x1 or y1 for the first, or x2 or y2 for the second"
        )
    warn(f"{quote(label)} is taken to be of the first component, as fluids has no names")
    return 0


def poorer_first(liquids: list[Values]) -> list[Values]:
    """Tables differ in which liquid they put first. An empty column takes the side left over."""
    return sorted(liquids, key=lambda values: fmean(values.values()) if values else 0.5)
