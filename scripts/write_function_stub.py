"""Write the types of `eosheet.functions`: python scripts/write_function_stub.py"""

from pathlib import Path

from eosheet.cells.declarations import Choice, Number, NumberOrName, Skippable, Text, Unread
from eosheet.functions.catalogue import catalogue
from eosheet.hosts.files import write_atomically

STUB = Path(__file__).parents[1] / "addin" / "eosheet" / "functions" / "__init__.pyi"
# There is no __getattr__ here, since it would let every misspelt name pass.
# A choice may be in any letter case, or in a variable, so its literals are only for completion.
HEADER = '''\
# Written by scripts/write_function_stub.py, from the catalogue.
# mypy: disable-error-code="overload-overlap"
# ruff: noqa
# fmt: off
"""Every built-in worksheet function. A number gives a float, and a range gives an array."""

from collections.abc import Sequence
from typing import Any, Literal, Protocol, TypeAlias, overload

import numpy as np
from numpy.typing import NDArray

class _Column(Protocol):
    def __array__(self) -> Any: ...

_Number: TypeAlias = float | np.floating[Any] | np.integer[Any]
_Row: TypeAlias = _Column | Sequence[_Number | None]
_Numbers: TypeAlias = _Number | _Row | Sequence[_Row]
_Texts: TypeAlias = str | _Column | Sequence[_Texts | None]
'''


def alias(choice):
    return f"_{choice.name.capitalize()}"


def aliases(functions):
    """One for each name of a choice, with its words in any function."""
    words = {}
    for argument in (each for function in functions for each in function.arguments):
        if isinstance(argument, Choice):
            words.setdefault(alias(argument), {}).update(argument.options)
    return [f"{name}: TypeAlias = Literal{list(words[name])} | str" for name in sorted(words)]


def parameter(argument, takes_ranges):
    if isinstance(argument, Number):
        kind = "_Numbers" if takes_ranges else "_Number"
        if isinstance(argument, Skippable):
            return f"{argument.name}: {kind}"
    elif isinstance(argument, Choice):
        kind = f"{alias(argument)} | _Texts" if takes_ranges else alias(argument)
    elif isinstance(argument, Text):
        kind = "_Texts"
    else:
        return f"{argument.name}: Any{' = None' * argument.optional}"
    return f"{argument.name}: {kind}{' | None = None' * argument.optional}"


def heading(function, result, takes_ranges=True, by_name=False):
    parameters = [parameter(each, takes_ranges) for each in function.arguments]
    for at, first in enumerate(function.arguments):
        if by_name and isinstance(first, NumberOrName):
            last = function.arguments[-1]  # a phase may follow the name at once
            parameters[at] = f"{first.name}: {'_Texts' if takes_ranges else 'str'}"
            for later, each in enumerate(function.arguments[at + 1 :], at + 1):
                if later == at + 1 <= at + first.replaces and isinstance(last, Choice):
                    parameters[later] = parameter(last, takes_ranges).replace(
                        last.name, each.name, 1
                    )
                elif later <= at + first.replaces:
                    parameters[later] = f"{each.name}: None = None"
                elif isinstance(each, Skippable):
                    parameters[later] += " = ..."
    return f"def {function.name}({', '.join(parameters)}) -> {result}:"


def docstring(function):
    arguments = (each for each in function.arguments if not isinstance(each, Unread))
    text = " ".join([function.summary, *(f"`{each.name}`: {each.help}." for each in arguments)])
    return '    """' + text.replace("\\", "\\\\") + '"""'


def definition(function):
    def takes(*kinds):
        return any(isinstance(each, kinds) for each in function.arguments)

    forms = [("float", False), ("NDArray[Any]", True)]
    if function.returns != "value":
        forms = forms[1:]
    elif takes(Text):  # which names the output, a number or a text
        forms = [("Any", True)]
    elif not takes(Number, Choice):
        forms = forms[:1]
    by_name = [False, True] if takes(NumberOrName) else [False]
    first, *others = (heading(function, *form, each) for form in forms for each in by_name)
    overloads = [line for other in others for line in ("@overload", f"{other} ...")]
    return [*overloads[:1], first, docstring(function), *overloads]


def stub():
    functions = catalogue().values()
    lines = [*aliases(functions), "", *(line for each in functions for line in definition(each))]
    return HEADER + "\n".join(lines) + "\n"


if __name__ == "__main__":
    write_atomically(STUB, stub().encode())
