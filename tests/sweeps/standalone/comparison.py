"""Whether the formulas give what the add-in gives."""

from itertools import product
from typing import NamedTuple

from eosheet.errors import CellError
from eosheet.functions.calls import evaluate
from eosheet.functions.catalogue import catalogue
from eosheet.hosts.standalone.callers import called_by
from eosheet.lambdas.library import takes_chosen_fluids
from eosheet.registry import registry
from support.lambda_engines import timed_results

TOLERANCE = 1e-8
# An input that is off by this part is as good as any: rounding, and the saturation curves' series.
NUDGE = 1e-11


class Outcome(NamedTuple):
    wrong: list  # a number that is not the add-in's, or an error where the manual promises none
    declined: int  # errors at unusual states where the add-in answers
    seconds: float


def cells(result):
    """A result as a flat list, with each error as its code."""
    rows = result if isinstance(result, list) else [[result]]
    return [cell.code if isinstance(cell, CellError) else cell for row in rows for cell in row]


def agrees(call, found):
    """To `TOLERANCE`, or as well as the add-in agrees with itself if one input is nudged.

    That allows for a flat isotherm, for a result that is close to changing its sign, and for a
    state on the edge of the dome.
    """
    expected = add_in(call.name, call.arguments)
    if len(expected) != len(found):
        return False
    for at, (ours, theirs) in enumerate(zip(found, expected, strict=True)):
        if isinstance(ours, str) or isinstance(theirs, str):
            is_close = ours == theirs
        else:
            is_close = abs(ours - theirs) <= TOLERANCE * size_of(call, theirs)
        moved = (each[at] for each in nudged(call) if len(each) == len(found))
        if not is_close and not any(is_nearer(ours, theirs, each) for each in moved):
            return False
    return True


def add_in(name, arguments):
    return cells(evaluate(catalogue()[name], arguments))


def size_of(call, result):
    """In a thin gas, Adep is what is left of Udep and T Sdep, in the add-in too."""
    first, *others = call.arguments or [None]
    if str(first).startswith("Adep"):
        return max(abs(result), abs(add_in(call.name, [f"U{first[1:]}", *others])[0]))
    return abs(result)


def nudged(call):
    """The add-in's results with each of the first two numbers nudged in turn, down and up."""
    places = [at for at, each in enumerate(call.arguments) if isinstance(each, float)]
    for at, factor in product(places[:2], (1 - NUDGE, 1 + NUDGE)):
        arguments = list(call.arguments)
        arguments[at] *= factor
        yield add_in(call.name, arguments)


def is_nearer(ours, theirs, moved):
    if isinstance(ours, str) or isinstance(moved, str):
        return ours == moved
    if isinstance(theirs, str):  # an error, such as Q just outside the dome
        return abs(ours - moved) < TOLERANCE * max(1, abs(moved))
    return abs(ours - theirs) <= abs(moved - theirs)


def is_right(call, result):
    return agrees(call, cells(result)) or (result == "#NUM!" and not call.is_usual)


def holds_or_is_refused(row, result):
    """For a reference row. A workbook need not have its model, its fluid or its output.

    In formulon, an INDEX around the refusal makes it #REF!.
    """
    owners = [registry().models.get(name.split("_")[0]) for name in called_by(row.formula)]
    may_lack = any(owner is None or takes_chosen_fluids(owner) for owner in owners)
    return row.holds(result) or (result in ("#VALUE!", "#REF!") and may_lack)


def sweep(engine, content, calls):
    found, seconds = timed_results(engine, content, [call.formula for call in calls])
    wrong, declined = [], 0
    for call, result in zip(calls, found, strict=True):
        if not agrees(call, cells(result)):
            if is_right(call, result):
                declined += 1
            else:
                wrong.append(
                    (call.formula, result, evaluate(catalogue()[call.name], call.arguments))
                )
    return Outcome(wrong, declined, seconds)
