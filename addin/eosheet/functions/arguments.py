"""From what the caller gave to the checked values that a function computes with."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from eosheet.cells.declarations import (
    Argument,
    Block,
    Choice,
    Function,
    Number,
    NumberOrName,
    Skippable,
    Text,
    Unread,
)
from eosheet.cells.reading import (
    ErrorInput,
    is_blank,
    is_number,
    plain,
    quote,
    read_grid,
    read_number,
)
from eosheet.errors import CellError, EosError, InputError


class TextForNumber(InputError):
    """It may yet prove to be an option that follows a fluid's name."""

    def __init__(self, name: str, text: str) -> None:
        super().__init__(f"{name} = {quote(text)} is not a number")
        self.text = text


def pad(function: Function, given: Sequence[Any]) -> list[Any]:
    """One item for each argument, None for those omitted."""
    missing = len(function.arguments) - len(given)
    if missing < 0:
        raise InputError(f"{function.signature} does not take {len(given)} arguments")
    return [*given, *[None] * missing]


def read(argument: Argument, cell: Any) -> Any:
    """The argument's value, or the error that it makes. Domains are left to `check_values`."""
    try:
        return convert(argument, cell)
    except EosError as error:
        return error


def check_values(function: Function, values: Sequence[Any]) -> list[Any]:
    """Raise for an error value first, then for the wrong kind of input, then for the domain."""
    if (position := function.name_position) is not None and isinstance(values[position], str):
        values = with_option_in_place(function.arguments, list(values), position)
    if errors := [value for value in values if isinstance(value, EosError)]:
        first = next((error for error in errors if isinstance(error, ErrorInput)), errors[0])
        raise first.with_traceback(None)
    if position is not None:
        values = name_or_numbers(function.arguments, list(values), position)
    return [
        argument.check(value)
        if isinstance(argument, Number) and value is not argument.default and type(value) is float
        else value
        for argument, value in zip(function.arguments, values, strict=True)
    ]


def with_option_in_place(arguments: Sequence[Argument], values: list[Any], name: int) -> list[Any]:
    """A name stands for all the parameters, so the `Choice` after those may follow it at once."""
    first = arguments[name]
    assert isinstance(first, NumberOrName)
    place = name + 1 + first.replaces
    early = next((at for at in range(name, place) if isinstance(values[at], TextForNumber)), None)
    if early and place < len(arguments) and isinstance(option := arguments[place], Choice):
        chosen = read(option, values[early].text)
        if values[place] not in (option.default, chosen):
            chosen = InputError(f"{option.name} is given twice")
        values[early] = None
        values[name:place] = [value or None for value in values[name:place]]  # a blank may be a 0
        values[place] = values[place] if isinstance(values[place], EosError) else chosen
    return values


def name_or_numbers(arguments: Sequence[Argument], values: list[Any], position: int) -> list[Any]:
    """The values, if they hold either a fluid's name alone or else every parameter."""
    first, name = arguments[position], values[position]
    assert isinstance(first, NumberOrName)
    replaced = range(position + 1, position + 1 + first.replaces * isinstance(name, str))
    if given := [at for at in replaced if values[at] is not None]:
        # LibreOffice passes a blank as 0. Zeros must be blanks if one is impossible, as Pc = 0 is.
        if any(values[at] for at in given) or all(may_be_zero(arguments[at]) for at in given):
            stray = next((at for at in given if values[at]), given[0])
            raise InputError(
                f"{first.name} = {quote(name)} is not a number. If it is a fluid's name, "
                f"leave out {arguments[stray].name}"
            )
        values[replaced.start : replaced.stop] = [None] * len(replaced)
    for at, argument in enumerate(arguments):
        if values[at] is None and isinstance(argument, Skippable) and at not in replaced:
            raise InputError(f"{argument.name} is blank, but is required")
    return values


def may_be_zero(argument: Argument) -> bool:
    return isinstance(argument, Number) and argument.interval[0] < 0 < argument.interval[1]


def convert(argument: Argument, cell: Any) -> Any:
    name = argument.name
    if isinstance(argument, Unread):
        return cell
    if isinstance(cell, np.ndarray) and cell.ndim == 0:
        cell = cell.item()
    if isinstance(cell, CellError):
        raise ErrorInput(name, cell)
    if isinstance(argument, Block):
        value: Any = read_grid(cell, name) or None
    elif isinstance(argument, Number):
        if is_blank(cell):
            value = None
        elif isinstance(cell, str) and not is_number(cell):
            if isinstance(argument, NumberOrName):
                return plain(cell, name)
            raise TextForNumber(name, cell)
        else:
            value = read_number(cell, name)
        if isinstance(argument, Skippable):
            return value
    else:
        value = plain(cell, name)
    # Some hosts cannot tell a blank from 0.
    if argument.optional and value in (None, 0, ((0,),)):
        return argument.default
    if value is None:
        raise InputError(f"{name} is blank, but is required")
    if isinstance(argument, Choice):
        return choose(argument, value)
    if isinstance(argument, Text) and not isinstance(value, str):
        raise InputError(f"{name} = {quote(value)} must be text")
    return value


def choose(argument: Choice, cell: float | str) -> Any:
    for option, value in argument.options.items():
        if option.casefold() == str(cell).casefold():
            return value
    options = ", ".join(argument.options)
    raise InputError(f"{argument.name} = {quote(cell)} is not one of {options}")
