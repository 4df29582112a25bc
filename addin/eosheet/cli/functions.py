"""`eosheet functions [PATTERN]`."""

import argparse
import re
import textwrap
from fnmatch import fnmatchcase

from eosheet.cells.declarations import Function
from eosheet.errors import InputError
from eosheet.functions.catalogue import common_first, find
from eosheet.substances.property_names import parse_property

MAX_SUMMARIES = 20  # more would scroll the common functions off the screen


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "pattern",
        nargs="*",
        help="part of a name, a name with * and ?, or else words to find in the help. "
        "Without it, a line for each function",
    )


def run(arguments: argparse.Namespace) -> int:
    wanted = " ".join(arguments.pattern).strip()
    if not wanted:
        print(*map(summary, common_first()), sep="\n")
    elif found := with_name(wanted):
        print(*map(full_help, found), sep="\n")
    elif found := about(wanted):
        list_briefly(found)
    else:
        print(full_help(find(wanted)))  # which suggests near misses
    return 0


def with_name(pattern: str) -> list[Function]:
    if not set(pattern) & set("*?["):
        pattern = f"*{pattern}*"
    return [each for each in common_first() if fnmatchcase(each.name, pattern.upper())]


def about(topic: str) -> list[Function]:
    """Those whose help has all the words. A property is also an `output` of some functions."""
    words = re.findall(r"\w+", topic.casefold().replace("vapour", "vapor"))
    found, is_output = [], is_property(topic)
    for function in common_first():
        text = function.help.casefold()
        gives_it = is_output and any(each.name == "output" for each in function.arguments)
        if gives_it or (words and all(re.search(rf"\b{word}", text) for word in words)):
            found.append(function)
    return found


def is_property(name: str) -> bool:
    try:
        parse_property(name)
    except InputError:
        return False
    return True


def list_briefly(found: list[Function]) -> None:
    shown = found
    if len(found) > MAX_SUMMARIES:
        shown = [each for each in found if each.common] or found[:MAX_SUMMARIES]
    print(*map(summary, shown), sep="\n")
    if others := [each.name for each in found[len(shown) :]]:
        print("", textwrap.fill(f"Also: {', '.join(others)}", width=100), sep="\n")


def summary(function: Function) -> str:
    return f"{function.signature}  {function.summary}"


def full_help(function: Function) -> str:
    return f"{function.signature}\n{textwrap.indent(function.help, '    ')}\n"
