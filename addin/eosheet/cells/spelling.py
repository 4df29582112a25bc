"""Finding a name as a user typed it."""

import re
from collections.abc import Container, Iterable, Mapping
from typing import TypeVar

from eosheet.errors import InputError

Item = TypeVar("Item")

MAX_LENGTH = 64  # of a name
MAX_SUGGESTIONS = 4


def as_typed(name: str, known: Container[str]) -> str:
    """The first name in a cell, without the capital that Calc's AutoCorrect may have given it."""
    small = name[:1].lower() + name[1:]
    return small if name not in known and small in known else name


def look_up(name: str, items: Mapping[str, Item], kind: str) -> Item:
    """The item of that name in any letter case, or an InputError that suggests near misses."""
    if name in items:
        return items[name]
    folded = {known.casefold(): known for known in items}
    wanted = name.strip().casefold()[:MAX_LENGTH]
    if wanted in folded:
        return items[folded[wanted]]
    near = [folded[match] for match in near_misses(wanted, folded)]
    if near:
        hint = f": did you mean {' or '.join(near)}?"
    else:
        hint = f": use one of {', '.join(items)}" if 0 < len(items) <= 40 else ""
    raise InputError(f'"{name[:MAX_LENGTH]}" is not a known {kind}{hint}')


def near_misses(typed: str, known: Iterable[str]) -> list[str]:
    """The names that were likely meant: a slip or two away, or else begun but not finished.

    A number is taken as meant, since R124 is no slip for R134.
    """
    number = re.sub(r"\D", "", typed)
    names = [name for name in known if re.sub(r"\D", "", name) in (number, "") or not number]
    if len(typed) < 4:  # with any one letter changed, it would be near almost everything
        names = [each for each in names if len(each) != len(typed) or set(each) == set(typed)]
    most = 0 if len(typed) < 3 else 1 if len(typed) < 8 else 2
    for slips in range(1, most + 1):
        if near := [name for name in names if is_within(slips, typed, name)]:
            return sorted(near, key=lambda name: not name.startswith(typed))[:MAX_SUGGESTIONS]
    begun = [name for name in names if len(typed) > 3 and name.startswith(typed)]
    return sorted(begun, key=len)[:MAX_SUGGESTIONS]


def is_within(slips: int, one: str, other: str) -> bool:
    """A slip adds, drops or changes a letter, or swaps two (Damerau's distance)."""
    if not slips or abs(len(one) - len(other)) > slips:
        return one == other
    while one and one[0] == other[:1]:
        one, other = one[1:], other[1:]
    mended = [(one[1:], other), (one, other[1:]), (one[1:], other[1:])]
    mended.append((one[:2][::-1] + one[2:], other))
    return any(is_within(slips - 1, *pair) for pair in mended)
