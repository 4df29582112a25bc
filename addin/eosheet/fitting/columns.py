"""Which columns of a table are inputs, which are measurements, and which are passed over."""

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from eosheet.cells.reading import is_number, quote, read_number
from eosheet.cells.units import split_unit
from eosheet.engine.pure.equation import Equation
from eosheet.errors import InputError, warn
from eosheet.fitting.fractions import Fraction
from eosheet.fitting.headers import Row, count_properties, is_missing, is_prose, is_value, located
from eosheet.fitting.headings import Heading, among_others, is_not_modelled, is_remark, read_heading
from eosheet.substances.property_names import Property, parse_property
from eosheet.substances.property_values import bound_property

COUNTERS = ("", "#", "no", "nr", "index", "point", "row", "run", "n", "i")
ENERGIES = ("H", "U", "S", "G", "A")  # whose zero each table puts where it likes
SCATTER = 0.05  # between vapor pressures that are measured at one temperature
MOSTLY = 0.8  # of the steps from one point to the next
OWN_REFERENCE = "eosheet's reference state, which a table's energies seldom share"
HOW_TO_CHOOSE = "Choose some, as in eosheet fit --columns {}, or leave the others out of data"


class Column(NamedTuple):
    at: int
    label: str
    property: Property
    Q: float | None  # 0 for a liquid's property, and 1 for a vapor's
    is_saturated: bool
    fraction: Fraction | None

    def name(self) -> str:
        """Of a plain property. A derivative has none."""
        return self.property.names[0] if len(self.property.names) == 1 else ""


class Table(NamedTuple):
    top: int  # the header's row
    labels: list[str]
    body: dict[int, Row]
    usual_columns: str = "T,P,rho"

    def refusal(self, cause: str) -> InputError:
        listed = ", ".join(quote(label) for label in self.labels[:40] if label)
        advice = HOW_TO_CHOOSE.format(self.usual_columns)
        return InputError(f"{cause}. The columns are {listed}. {advice}")

    def has_numbers(self, at: int) -> bool:
        return any(is_value(row[at]) for row in self.body.values())

    def known(self) -> list[Column]:
        headings = enumerate(among_others(self.labels))
        return [
            Column(at, self.labels[at], *found[:3], found.fraction)
            for at, found in headings
            if found
        ]


def read_columns(
    table: Table, equation: Equation, wanted: Sequence[str] = ()
) -> tuple[list[Column], list[Column], Column | None]:
    """The inputs, the measurements, and any column of phases."""
    columns = chosen(table, wanted) if wanted else usable(table)
    columns = [checked(each, table.top, equation) for each in columns]
    phases = next((each for each in columns if each.name() == "phase"), None)
    inputs, measured = divide([each for each in columns if each is not phases], table)
    foreign = [each for each in measured if is_foreign_energy(each)]
    if foreign and not wanted and len(foreign) < len(measured):
        raise table.refusal(f"{quote(foreign[0].label)} would be compared on {OWN_REFERENCE}")
    for each in foreign:
        warn(f"{quote(each.label)} is compared on {OWN_REFERENCE}")
    return inputs, measured, phases


def is_foreign_energy(column: Column) -> bool:
    """Headed as books do, and not by eosheet's own name."""
    return column.name() in ENERGIES and split_unit(column.label)[0] != column.name()


def usable(table: Table) -> list[Column]:
    """A column of numbers that is not understood may be an input, so it is refused."""
    known = {column.at: column for column in table.known() if not column.fraction}
    is_header, skipped = count_properties(table.labels) > 1, []
    columns: list[Column] = []
    for at, label in enumerate(table.labels):
        if at == 0 and counts_rows(label, table):
            continue
        if not label:
            check_unheaded(table, at)
        elif cause := cause_to_skip(table, at, known.get(at), columns) if is_header else "":
            skipped.append(f"the column {quote(label)} is passed over: {cause}")
        elif at in known:
            columns.append(known[at])
        else:
            with located(table.top, at):
                raise table.refusal(why_unknown(label))
    for message in skipped:
        warn(message)
    return columns


def cause_to_skip(table: Table, at: int, column: Column | None, earlier: list[Column]) -> str:
    if column is None:
        if not table.has_numbers(at):
            return "it has no property and no numbers"
        if is_not_modelled(table.labels[at]):
            return "it is not a property that can be fitted"
        return "it holds no measurements" if is_remark(table.labels[at]) else ""
    if column.name() == "Q" and len(earlier) > 1 and not table.has_numbers(at):
        return "it has no numbers"
    for other in earlier[:2]:
        is_again = other.name() == column.name() in ("T", "P") and other.Q == column.Q
        if is_again and other.property.unit != column.property.unit:
            return f"it is {quote(other.label)} in another unit"
    return ""


def why_unknown(label: str) -> str:
    if re.search(r"10(?!0)|1[eE]-?\d", label):
        cause = "has a factor, which may multiply or divide"
        return f"{quote(label)} {cause}: write the values in full, or use a unit that absorbs it"
    if (heading := read_heading(label)) and heading.fraction:
        return f"{quote(label)} is a composition, for MIX_FIT or eosheet fit --fluids"
    try:
        parse_property(label)
    except InputError as error:
        return str(error).removesuffix("?")
    return f"{quote(label)} is not understood"


def check_unheaded(table: Table, at: int) -> None:
    """Words in the last column may run on beyond it, as a citation with bare commas does."""
    last = max((each for each, label in enumerate(table.labels) if label), default=at)
    for number, row in table.body.items():
        runs_on = at > last and is_prose(row[last]) and not read_heading(table.labels[last])
        if row[at] is not None and not is_missing(row[at]) and not runs_on:
            with located(number, at):
                raise InputError(f"{quote(row[at])} has no header above it")


def counts_rows(label: str, table: Table) -> bool:
    """Whether the first column only numbers the rows, as pandas and R write it."""
    cells = [row[0] for row in table.body.values() if row[0] is not None]
    counts = [f"{cell:g}" if isinstance(cell, float) else cell for cell in cells]
    in_order = [[str(start + at) for at in range(len(cells))] for start in (0, 1)]
    return label.strip(".").casefold() in COUNTERS and counts in in_order


def chosen(table: Table, wanted: Sequence[str]) -> list[Column]:
    columns = [column for words in wanted for column in matches(table, words)]
    if len({column.at for column in columns}) < len(columns):
        raise InputError("--columns names a column twice")
    return columns


def matches(table: Table, words: str) -> list[Column]:
    """By header, number or property. A density may be that of both saturated phases."""
    known, heading = table.known(), read_heading(words)
    for at, label in enumerate(table.labels):
        is_named = words.casefold() in (label.casefold(), split_unit(label)[0].casefold())
        if (is_named and not heading) or words == str(at + 1):
            if not (found := [each for each in known if each.at == at]):
                raise table.refusal(f"{quote(label)} is not a property that can be fitted")
            return found
    found = [each for each in known if each.label == words]
    if not found and heading:
        found = [each for each in known if each.label.casefold() == words.casefold()] or [
            as_asked(each, heading) for each in known if is_meant(each, heading, known)
        ]
    if not found:
        raise table.refusal(f"no column is {quote(words)}")
    if len({each.Q for each in found}) < len(found):
        both = " or ".join(f"{quote(each.label)} (number {each.at + 1})" for each in found)
        raise InputError(f"--columns {quote(words)} may be {both}: give its header or its number")
    return found


def is_meant(column: Column, heading: Heading, known: list[Column]) -> bool:
    if column.property.names != heading.property.names:
        return False
    if heading.property.unit and column.property.unit not in ("", heading.property.unit):
        return False
    phases = {each.Q for each in known if each.property.names == heading.property.names}
    return column.Q == heading.Q or (heading.Q not in phases and None in (heading.Q, column.Q))


def as_asked(column: Column, heading: Heading) -> Column:
    """What the header leaves unsaid, --columns may say: that P is Psat, or its unit."""
    return column._replace(
        property=column.property if column.property.unit else heading.property,
        Q=heading.Q if column.Q is None else column.Q,
        is_saturated=column.is_saturated or heading.is_saturated,
    )


def checked(column: Column, top: int, equation: Equation) -> Column:
    with located(top, column.at):
        if column.fraction:
            raise InputError(why_unknown(column.label))
        if split_unit(column.label)[0].endswith("*") and not equation.is_reduced:
            raise InputError(f"{quote(column.label)} is reduced: use a reduced model and no fluid")
        if column.property.unit.strip("-") and column.name() != "phase":
            bound_property(column.property, equation)
            return column
    return column._replace(property=Property(column.property.names, ""))


def divide(columns: list[Column], table: Table) -> tuple[list[Column], list[Column]]:
    """The inputs and the measurements. Saturation needs one input only."""
    count = 1 if len(columns) > 1 and is_saturation(columns, table) else 2
    if count == 1 and columns[0].name() not in ("T", "P"):  # only they can be the input
        columns = sorted(columns, key=lambda each: (each.name() != "T", each.name() != "P"))
    inputs, measured = columns[:count], columns[count:]
    names = [each.name() for each in inputs]
    if not measured:
        hint = ": if these are vapor pressures, head them Psat or give --columns T,Psat"
        hint *= set(names) == {"T", "P"}
        raise InputError(f"data needs two columns of inputs and one of measurements{hint}")
    if "" in names:
        raise InputError("the first two columns of data are inputs, and cannot be derivatives")
    if count == 1 and names not in (["T"], ["P"]):
        raise InputError(f"a table of {columns[1].label} needs a column of T or P")
    for each in measured:
        if each.name() in names:
            raise table.refusal(f"data has {each.name()} both as an input and as a measurement")
        is_common = each.name() in ("T", "P")  # to both phases
        if count == 1 and each.Q is None and not is_common:
            raise table.refusal(
                f"in a saturation table, {quote(each.label)} may be the liquid's or the vapor's: "
                f'head it as "{each.name()}L" or "{each.name()}V"'
            )
        if count == 2 and each.is_saturated and not (is_common and "Q" in names):
            raise table.refusal(
                f"the column {quote(each.label)} is of a saturated phase, "
                f"and does not go with the input {quote(columns[1].label)}"
            )
    return inputs, measured


def is_saturation(columns: list[Column], table: Table) -> bool:
    first, second, *rest = columns
    if second.Q is not None or second.is_saturated or first.name() == "Hvap":
        return True
    if {first.name(), second.name()} != {"T", "P"}:
        return False
    if {each.Q for each in table.known() if each.name() not in ("T", "P")} >= {0.0, 1.0}:
        return is_one_curve(first, second, table)
    marked = [each for each in rest if each.Q is not None]
    if not (marked or (first.is_saturated and not rest)) or not is_one_curve(first, second, table):
        return False
    if not any(each.is_saturated for each in columns):
        raise InputError(
            f"{quote(marked[0].label)} may be of a saturated phase, or at the given pressure: "
            f"head the pressure Psat if it is the first, or this column {marked[0].name()} if not"
        )
    return True


def is_one_curve(first: Column, second: Column, table: Table) -> bool:
    """Whether T and P rise together, as along saturation, but for the scatter of measurements."""
    try:
        rows = [row for row in table.body.values() if is_number(row[second.at])]
        pairs = sorted([read_number(row[c.at], "") for c in (first, second)] for row in rows)
    except InputError:  # which is reported with its row, when that is read
        return True
    rises = sum(a < c and b < d for (a, b), (c, d) in pairwise(pairs))
    steps = sum(a != c or abs(b - d) > SCATTER * abs(b) for (a, b), (c, d) in pairwise(pairs))
    return rises >= MOSTLY * steps
