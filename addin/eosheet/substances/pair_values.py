"""A mixture's pair parameters, from the argument `kij` and from the model's own table."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import combinations, product

from eosheet.cells.labels import has_labels, read_labels, spell
from eosheet.cells.reading import Cell, Grid, is_number, quote, read_number
from eosheet.engine.model import Model
from eosheet.engine.pairs import KIJ, PairValues, Published
from eosheet.errors import InputError, warn
from eosheet.fluids.lookup import fold
from eosheet.registry import registry
from eosheet.registry.validation import published_rows
from eosheet.substances.own_names import identity, table_name

SYMMETRY_TOLERANCE = 1e-12  # kij and kji may come from formulas that round differently
MAX_NAMED = 20  # pairs in a message
# The headings of a table's columns for its two fluids, and of those that are passed over.
FIRST, SECOND = (
    {f"{word}{number}" for word in ("fluid", "component", "name")} | set(others)
    for number, *others in [(1, "first", "i"), (2, "second", "j")]
)
REMARKS = {"source", "reference", "note", "notes", "comment"}

Given = dict[tuple[int, int], dict[str, float]]  # values by label, for a first and second component


def read_pair_values(model: Model, names: Sequence[str], cells: Grid | None) -> PairValues:
    """The defaults, then what is published if that is wanted, and then what the cells give."""
    values = PairValues(model.pairs, len(names))
    filled = [cell for row in cells or () for cell in row if cell is not None]
    asks_for_table = [str(cell).strip().casefold() for cell in filled] == ["published"]
    given = read_given(model, names, cells) if cells and filled and not asks_for_table else {}
    if asks_for_table or (model.by_fluid and model.published):
        lacking = put_published(values, model, names) - {frozenset(pair) for pair in given}
        if lacking:
            report_lacking(
                model, [[names[at] for at in pair] for pair in sorted(map(sorted, lacking))]
            )
    for (first, second), labelled in given.items():
        values.put(first, second, labelled)
    return values


def put_published(values: PairValues, model: Model, names: Sequence[str]) -> set[frozenset[int]]:
    """Returns the pairs that the model's table lacks."""
    if "" in names:
        raise InputError(
            f"published values are found by name, but component {names.index('') + 1} of fluids "
            "has none"
        )
    table, fluids, lacking = table_of(registry(), model), list(map(identity, names)), set()
    for i, j in combinations(range(len(names)), 2):
        if row := table.get((fluids[i], fluids[j])):
            values.take(i, j, row)
        elif row := table.get((fluids[j], fluids[i])):
            values.take(j, i, row)
        elif fluids[i] != fluids[j]:
            lacking.add(frozenset((i, j)))
    return lacking


@lru_cache(maxsize=64)
def table_of(_installed: object, model: Model) -> dict[tuple[str, str], Published]:
    rows = published_rows(model)
    fluids = {name: identity(name) for name in {x for row in rows for x in (row.first, row.second)}}
    table: dict[tuple[str, str], Published] = {}
    for row in rows:
        first, second = fluids[row.first], fluids[row.second]
        if first == second or (first, second) in table or (second, first) in table:
            raise model.fault(f"published has {row.first} with {row.second} twice, or as one fluid")
        table[first, second] = row
    return table


def report_lacking(model: Model, pairs: list[list[str]]) -> None:
    listed = "; ".join(
        " with ".join(table_name(name) or name for name in pair) for pair in pairs[:MAX_NAMED]
    )
    if len(pairs) > MAX_NAMED:
        listed += f"; and {len(pairs) - MAX_NAMED} more"
    if model.by_fluid and model.published:
        raise InputError(f"{model.name} has no published parameters for {listed}")
    if len(model.pairs) == 1:
        (only,) = model.pairs
        warn(f"there is no published {only.name}, so it is {only.default:g}, for {listed}")
    else:
        warn(f"there are no published pair parameters, so the defaults hold, for {listed}")


def read_given(model: Model, names: Sequence[str], cells: Grid) -> Given:
    header, *body = [row for row in cells if set(row) != {None}]
    headings = [fold(str(cell or "")) for cell in header]
    if FIRST.intersection(headings) and SECOND.intersection(headings):
        return read_table(model, names, header, body)
    if not has_labels(cells):
        return read_matrix(model, cells, len(names))
    if len(names) != 2:
        raise InputError(
            f"labelled values in kij are for 2 components, but fluids has {len(names)}: give a "
            f"table with the header {', '.join(['fluid1', 'fluid2', *model.pair_labels])}"
        )
    labelled = read_labels(cells, "kij", spellings(model, cells), {})
    return {(0, 1): checked(model, list(labelled.items()))}


def spellings(model: Model, cells: Grid) -> dict[str, str]:
    """The model's labels. k12 is taken for kij too, if it is there, but is not suggested."""
    numbered = {f"{label[:-2]}12": label for label in model.pair_labels if label.endswith("ij")}
    used = {text: label for text, label in numbered.items() if text in str(cells).casefold()}
    return used | {label: label for label in model.pair_labels}


def checked(model: Model, labelled: Sequence[tuple[str, Cell]]) -> dict[str, float]:
    values = {}
    for text, cell in labelled:
        label = text if text in model.pair_labels else f"{text[:-2]}ij"
        if label in values:
            raise InputError(f"kij gives {label} twice")
        values[label] = model.pair_labels[label].check(read_number(cell, label))
    return values


def read_table(
    model: Model, names: Sequence[str], header: Sequence[Cell], body: Sequence[Sequence[Cell]]
) -> Given:
    """A table may serve many mixtures, so a row with another fluid is passed over."""
    known, sides, labels = spellings(model, (tuple(header),)), [0, 0], {}
    for column, cell in enumerate(header):
        heading = fold(str(cell or ""))
        if heading in FIRST | SECOND:
            sides[heading in SECOND] = column
        elif heading and heading not in REMARKS:
            labels[column] = spell(str(cell).strip(), "the header of kij", known)
        elif not heading and any(row[column] is not None for row in body):
            raise InputError(f"column {column + 1} of kij has no heading")
    given: Given = {}
    for row in body:
        first, second = (row[column] for column in sides)
        labelled = [(label, row[at]) for at, label in labels.items() if row[at] is not None]
        for i, j in product(places(first, names), places(second, names)):
            if i == j or (i, j) in given or (j, i) in given:
                fault = "must be two fluids" if i == j else "has two rows"
                raise InputError(f"in kij, the pair {quote(first)} and {quote(second)} {fault}")
            given[i, j] = checked(model, labelled)
    return {pair: labelled for pair, labelled in given.items() if labelled}


def places(cell: Cell, names: Sequence[str]) -> list[int]:
    """Where a fluid is among the components. It is given by its name, or its number from 1."""
    if cell is None:
        raise InputError("a row of kij lacks one of its two fluids")
    fluid = identity(str(cell))
    if found := [at for at, name in enumerate(names) if name and identity(name) == fluid]:
        return found
    if is_number(cell) and (number := read_number(cell, "kij")) in range(1, len(names) + 1):
        return [int(number) - 1]
    if table_name(str(cell)) and all(map(table_name, names)):
        return []
    raise InputError(
        f"kij speaks of {quote(cell)}, which is neither the name nor the number of a component"
    )


def read_matrix(model: Model, cells: Grid, size: int) -> Given:
    """A blank takes the value across the diagonal, or else 0, so that one triangle will do."""
    pair = model.pair_labels.get("kij", KIJ)
    if len(cells) == len(cells[0]) == 1:
        if not is_number(only := cells[0][0]):
            raise InputError(
                f'kij is {quote(only)}, but must be numbers, values with labels, or "published"'
            )
        if size == 2:
            cells = ((None, only),)
    numbers = {
        (i, j): pair.check(read_number(cell, f"kij in row {i + 1}, column {j + 1}"))
        for i, row in enumerate(cells)
        for j, cell in enumerate(row)
        if cell is not None
    }
    if "kij" not in model.pair_labels:
        if any(numbers.values()):  # a 0 only holds the argument's place
            raise InputError(
                f"{model.name} has no parameter kij: label each value as one of "
                f"{', '.join(model.pair_labels)}"
            )
        return {}
    # Blank rows at the end of a range have been dropped.
    is_tall_enough = len(cells) >= size - 1 or any(None in row for row in cells)
    if len(cells[0]) != size or len(cells) > size or not is_tall_enough:
        raise InputError(
            f"kij is {len(cells)} by {len(cells[0])}, but {size} components need a {size} by "
            f"{size} matrix" + ", or one number" * (size == 2)
        )
    for (i, j), value in numbers.items():
        if i == j and value:
            raise InputError(f"kij must be 0 on its diagonal, but row {i + 1} has {quote(value)}")
        if abs(value - numbers.get((j, i), value)) > SYMMETRY_TOLERANCE:
            raise InputError(
                f"kij must be symmetric, but has {quote(value)} in row {i + 1}, column {j + 1} "
                f"and {quote(numbers[j, i])} in row {j + 1}, column {i + 1}"
            )
    return {(i, j): {"kij": value} for (i, j), value in numbers.items() if i != j}
