"""Where a table's header and its body are, among titles, units, ruled lines and footnotes."""

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import islice, takewhile

from eosheet.cells.reading import Cell, Grid, is_number, quote
from eosheet.cells.units import split_unit
from eosheet.errors import EosError, InputError, warn
from eosheet.fitting.headings import is_part_of_a_name, is_remark, read_heading

Row = tuple[Cell, ...]

MAX_TITLE_ROWS = 200
MAX_HEADER_ROWS = 3  # below the row that names most properties
MAX_COLUMNS = 200
MAX_STATEMENT = 300
STATEMENT = re.compile(
    r"\b(T|P|temperature|pressure) ?(?:/ ?(°?\w+) ?)?[=:] ?(-?\d+(?:[.,]\d+)?) ?(°? ?[a-z]+)?", re.I
)
UNCERTAINTY = re.compile(r"(?<=\d) ?(?:(?:±|\+/?-) ?[\d.,]+ ?%?|\([\d.]+\))$")  # 22.45(3)
SUMMARY = re.compile(r"(?:total|sum|mean|average|avg)s?[.:]?", re.I)
MISSING = re.compile(
    r"undefined|infinit[ey]|#?n[./]?a\.?|nan|n\.?d\.?|null|none|missing|not \w+|[.…·*? ]+", re.I
)


def read_header(data: Grid) -> tuple[int, list[str], dict[int, Row]]:
    """The header's last row, each column's label, and the rows below, by their numbers."""
    rows = numbered(data)
    if data and len(data[0]) > MAX_COLUMNS and any(set(row[MAX_COLUMNS:]) - {None} for row in data):
        raise InputError(f"data has over {MAX_COLUMNS} columns: each property goes down a column")
    if (top := find_header(rows)) is None:
        raise InputError('data must start with a header row of names, such as "T", "P", "rho"')
    below = islice((number for number in rows if number > top), MAX_HEADER_ROWS)
    numbers = [top, *takewhile(lambda number: is_words(rows[number], rows[top]), below)]
    own = [rows[number] for number in numbers]
    above = [rows[n] for n in (top - 1, top - 2) if n in rows and is_over_columns(rows[n])]
    with located(numbers[-1]):
        labels = [label_of(at, own, above) for at in range(len(rows[top][:MAX_COLUMNS]))]
    # A header may repeat, as at the top of each printed page.
    body = {n: row for n, row in rows.items() if n > numbers[-1] and row not in own + above}
    return numbers[-1], labels, without_footer(body)


def stated_conditions(data: Grid) -> tuple[Grid, dict[int, list[tuple[str, str, str]]]]:
    """Rows such as "T = 323.15 K", which hold for those below: each name, number and unit.

    The table is given back with those rows blank.
    """
    stated = {}
    for number, row in enumerate(data, 1):
        if sum(map(is_value, row)) < 2 and count_properties(row) < 3:
            text = " ".join(str(cell) for cell in row if cell is not None)[:MAX_STATEMENT]
            if found := STATEMENT.findall(text):
                stated[number] = [
                    (n[0].upper(), value, a or b) for n, a, value, b in found if a or b
                ]
    rows = ((None,) * len(row) if stated.get(n) else row for n, row in enumerate(data, 1))
    return tuple(rows), stated


def has_header(data: Grid) -> bool:
    rows = numbered(data)
    return (top := find_header(rows)) is not None and count_properties(rows[top]) > 1


def numbered(data: Grid) -> dict[int, Row]:
    return {number: row for number, row in enumerate(data, 1) if not all(map(is_empty, row))}


def is_empty(cell: Cell) -> bool:
    """Blank, or part of a ruled line."""
    return cell is None or (isinstance(cell, str) and not cell.strip("-—=_:+ "))


def find_header(rows: dict[int, Row]) -> int | None:
    """Of the rows above the first numbers, the one that names most properties, or the widest."""
    merits = {}
    for number, row in islice(rows.items(), MAX_TITLE_ROWS):
        if sum(map(is_value, row)) > 1 and is_value(next(c for c in row if c is not None)):
            break
        merits[number] = count_properties(row), sum(isinstance(cell, str) for cell in row)
    return max(merits, key=merits.__getitem__, default=None)


def count_properties(row: Sequence[Cell]) -> int:
    return sum(bool(read_heading(cell)) for cell in row[:MAX_COLUMNS] if isinstance(cell, str))


def is_words(row: Row, header: Row) -> bool:
    """Whether no cell starts as a number does. Whatever then is no unit gets refused as one."""
    return row != header and not any(
        isinstance(cell, float) or re.match(r"(?!1 ?/|10[\^⁻²³⁶])[-+.,]?\d", cell or "")
        for cell in row
    )


def is_over_columns(row: Row) -> bool:
    """As a title is not, which stands alone at the left."""
    return any(isinstance(cell, str) for cell in row[1:]) and not any(map(is_value, row))


def label_of(at: int, own: list[Row], above: list[Row]) -> str:
    """All that stands in the header's own rows, and what adds to its sense above or across it."""
    label = ""
    for row in own:
        if not is_empty(row[at]):
            label = joined(label, " ".join(str(row[at]).split()))
    for row in [*own, *above] if label else []:
        start = next((each for each in range(at, -1, -1) if not is_empty(row[each])), None)
        if start is not None and (row in above or (start < at and row is own[0])):
            words = " ".join(str(row[start]).split())
            if read_heading(words) or is_part_of_a_name(words):
                label = max(label, joined(words, label), key=detail)
            elif start == at and is_remark(words):  # "Uncertainty" over "rho"
                label = f"{words} {label}"
    return label


def detail(label: str) -> int:
    found = read_heading(label)
    if found and found.fraction:
        return 1 + sum(map(bool, found.fraction))
    return 1 + (found.Q is not None) + bool(found.property.unit) if found else 0


def joined(upper: str, lower: str) -> str:
    """Two rows of one heading. The lower is its unit, unless it reads as more of its name."""
    if not upper:
        return lower
    name, given = name_and_unit(upper)
    more, unit = name_and_unit(lower)
    if not (read_heading(lower) or is_part_of_a_name(more) or read_heading(f"{name} {more}")):
        more, unit = "", (split_unit(f"x {lower}")[1] if lower[0] in "[(/" else "") or lower
    elif (whole := read_heading(f"{name} {lower}")) and whole.name == name:
        more, unit = "", whole.property.unit
    if given and unit and split_unit(given)[0] != split_unit(unit)[0]:
        if more or not read_heading(upper):
            return lower if read_heading(lower) else f"{upper} {lower}"
        raise InputError(f"the header {quote(upper)} has a second unit, {quote(lower)}, below it")
    name = f"{name} {more}".strip()
    return f"{name} [{given or unit}]" if given or unit else name


def name_and_unit(label: str) -> tuple[str, str]:
    if found := read_heading(label):
        return found.name, found.property.unit
    return (label, "") if is_part_of_a_name(label) else split_unit(label)


def without_footer(body: dict[int, Row]) -> dict[int, Row]:
    """Notes and averages have words, or nothing, in the first column of numbers."""
    first = next((at for row in body.values() for at, c in enumerate(row) if is_value(c)), 0)

    def is_footer(number: int) -> bool:
        row = body[number]
        if is_value(row[first]):
            return any(isinstance(cell, str) and SUMMARY.fullmatch(cell) for cell in row[:first])
        words = next((cell for cell in row[: first + 1] if cell is not None), "")
        is_worded = bool(re.match(r"[*†‡]|[^\W\d]{3}", str(words))) and not is_missing(words)
        return is_worded or sum(map(is_value, row)) < 2

    footer = list(takewhile(is_footer, reversed(body)))
    if footer and len(footer) < len(body):
        words = next(cell for cell in body[footer[-1]] if cell is not None)
        rows = f"rows {footer[-1]} to {footer[0]} are" if footer[1:] else f"row {footer[0]} is"
        warn(f"{rows} passed over as a footer: {quote(words)}")
        return dict(islice(body.items(), len(body) - len(footer)))
    return body


def is_value(cell: Cell) -> bool:
    """A number, with or without its uncertainty."""
    return is_number(cell) or (isinstance(cell, str) and is_number(UNCERTAINTY.sub("", cell[:80])))


def is_prose(cell: Cell) -> bool:
    return isinstance(cell, str) and bool(re.match(r"\W*[^\W\d]{2}", cell)) and not is_missing(cell)


def is_missing(cell: Cell) -> bool:
    """Whether a text stands in for a value that there is not."""
    return isinstance(cell, str) and (is_empty(cell) or bool(MISSING.fullmatch(cell)))


def name_rows(numbers: Iterable[int]) -> str:
    rows = sorted(set(numbers))
    named = f"row{'s' * (len(rows) > 1)} {', '.join(map(str, rows[:10]))}"
    return f"{named} and {len(rows) - 10:,} more" if len(rows) > 10 else named


@contextmanager
def located(row: int, at: int | None = None) -> Iterator[None]:
    try:
        yield
    except EosError as error:
        column = "" if at is None else f", column {at + 1}"
        raise type(error)(f"row {row}{column}: {error}") from None
