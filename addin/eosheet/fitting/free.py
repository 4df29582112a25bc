"""The parameters that a fit may vary, and their bounds: `"m >= 1, 2 <= sigma <= 5, epsk"`."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from eosheet.cells.labels import spell, without_autocorrect
from eosheet.cells.reading import Grid, is_number, quote, read_number
from eosheet.engine.parameters import Number
from eosheet.errors import InputError

SIGN = re.compile(r"\s*(<=?|>=?|≤|≥)\s*")
SEPARATOR = re.compile(r"[\s;]+|(?<!\d),|,(?!\d+(?![\d.<>≤≥]))")  # which a decimal comma is not


def read_free(free: Grid, numbers: Mapping[str, Number]) -> list[Number]:
    """Those of `numbers` that `free` names, in one text or a range."""
    cells = [cell for row in without_autocorrect(free, numbers) for cell in row if cell is not None]
    if stray := [cell for cell in cells if not isinstance(cell, str)]:
        raise InputError(
            f'free holds the number {quote(stray[0])}, but takes names, or bounds as "0 <= w <= 1"'
        )
    items = SEPARATOR.split(SIGN.sub(r"\1", " ".join(map(str, cells))))
    chosen = [bounded(item, numbers) for item in items if item]
    names = [number.name for number in chosen]
    if not names:
        raise InputError(f"free must name some of {', '.join(numbers)}")
    for number in chosen:
        if names.count(number.name) > 1:
            raise InputError(f"free names {number.name} twice")
        if number.whole:
            raise InputError(f"{number.name} is a whole number, and cannot be fitted")
    return chosen


def bounded(item: str, numbers: Mapping[str, Number]) -> Number:
    """A bound may be reached, so < means the same as <=."""
    parts = SIGN.split(item)
    terms, rising = parts[::2], {sign[0] in "<≤" for sign in parts[1::2]}
    if rising == {False}:
        terms.reverse()
    low = read_number(terms.pop(0), "a bound") if rising and is_number(terms[0]) else -np.inf
    high = read_number(terms.pop(), "a bound") if terms[1:] and is_number(terms[-1]) else np.inf
    if len(terms) > 1 or len(rising) > 1:
        raise InputError(f'in free, {quote(item)} is not of the form "0 <= w <= 1" or "w >= 0"')
    name = spell(terms[0], "free", numbers)
    own = numbers[name]
    number = replace(
        own, name=name, at_least=max(own.at_least, low), at_most=min(own.at_most, high)
    )
    if not max(number.above, number.at_least) < min(number.below, number.at_most):
        raise InputError(f"in free, {quote(item)} leaves {name} no room to vary")
    return number


def within_bounds(free: Sequence[Number], values: Sequence[float]) -> np.ndarray:
    """A start that is outside a bound moves to it."""
    low, high = np.array([(each.at_least, each.at_most) for each in free], dtype=float).T
    return np.clip(values, low, high)
