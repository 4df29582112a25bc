"""Every reference row that `eosheet standalone` accepts, as it converts it, in both engines."""

import re

from eosheet.errors import InputError
from eosheet.hosts.standalone.callers import called_by
from eosheet.hosts.standalone.conversion import convert
from eosheet.lambdas.any_model import OF_A_MIXTURE, PROPERTY, tables
from eosheet.lambdas.library import Library
from support import books, reference
from support.lambda_engines import ENGINES, results

ROWS_IN_A_WORKBOOK = 20  # the command lists at most so many cells for one reason


def try_reference_rows(only):
    """Returns how many do not hold, though the command neither refuses them nor lists them."""
    names = {*Library().owners, PROPERTY, *OF_A_MIXTURE, *tables(), "FLUID"}
    rows = [row for row in reference.rows() if set(called_by(row.formula) or [""]) <= names]
    rows = [row for row in rows if any(f"{name}(" in row.formula for name in only)]
    held, listed, wrong = 0, 0, 0
    for start in range(0, len(rows), ROWS_IN_A_WORKBOOK):
        accepted, conversion = converted(rows[start : start + ROWS_IN_A_WORKBOOK])
        if not accepted:
            continue
        formulas, noted = [row.formula for row in accepted], places_in(" ".join(conversion.notes))
        found = zip(
            *(results(each, conversion.result.content, formulas) for each in ENGINES), strict=True
        )
        for at, (row, both) in enumerate(zip(accepted, found, strict=True)):
            if all(map(row.holds, both)):
                held += 1
            elif at in noted and all(str(each).startswith("#") for each in both):
                listed += 1
                print(f"listed: {row.formula}")
            else:
                wrong += 1
                print(f"wrong: {row.formula} gives {both}, and not {row.expected}")
    refused = len(rows) - held - listed - wrong
    print(f"{held} rows hold, {wrong} are wrong, {listed} are listed and {refused} are refused")
    return wrong


def converted(rows):
    """Those that the command does not refuse, and their workbook."""
    while rows:
        try:
            return rows, convert(books.formula_book([row.formula for row in rows]))
        except InputError as refusal:
            refused = places_in(str(refusal))
            assert refused, refusal
            rows = [row for at, row in enumerate(rows) if at not in refused]
    return [], None


def places_in(message):
    return {int(row) - 1 for row in re.findall(r"Sheet1!A(\d+)", message)}
