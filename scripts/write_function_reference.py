"""Write the function reference from the catalogue: python scripts/write_function_reference.py"""

from collections import defaultdict
from pathlib import Path

from eosheet.cells.declarations import Unread
from eosheet.functions.catalogue import catalogue
from eosheet.hosts.files import write_atomically
from eosheet.recalc.recalculation import evaluate_formula
from eosheet.registry import registry

PAGE = Path(__file__).parents[1] / "docs" / "functions.md"
SHOWN_IN_FULL = "PR"
INTRODUCTION = """\
# Function reference

`python scripts/write_function_reference.py` writes this page from the catalogue.
`eosheet functions PATTERN` prints the same help, for your plugins too. `[x]` is optional.
[Cells and errors](cells.md) has the rules that all functions share."""
OTHER_MODELS = f"""\
## The other models

Each has the functions of `{SHOWN_IN_FULL}`, with its own parameters in place of `Tc, Pc, w`. Only
cubics have `CUBIC` and `NEWTON`, and a model that never condenses has no `PSAT`, `TSAT`, `SAT` or
`CRIT`. `GERG` and `PRWS` are for mixtures, and have none.
[Models](models.md) gives the equations."""


def example(function):
    """The formula, with its value unless that is a whole table."""
    if function.returns == "table":
        return function.example
    value, _ = evaluate_formula(function.example)
    cells = value[0] if isinstance(value, list) else [value]
    shown = (cell if isinstance(cell, str) else f"{cell:.6g}" for cell in cells)
    return f"{function.example}  →  {'  '.join(shown)}"


def examples(functions):
    return "\n".join(["```", *map(example, functions), "```"])


def entry(function, explained):
    """An argument is explained once in a section."""
    arguments = [each for each in function.arguments if not isinstance(each, Unread)]
    signature = function.signature
    if len(arguments) < len(function.arguments):
        signature = f"{function.name}({', '.join(each.name for each in arguments)}, …)"
    lines = [f"- `{each.name}`: {escaped(each.help)}" for each in arguments]
    fresh = [line for line in lines if line not in explained]
    explained.update(lines)
    blocks = [f"### `{signature}`", escaped(function.summary), "\n".join(fresh)]
    return "\n\n".join([*filter(None, blocks), examples([function])])


def escaped(text):
    return text.replace("*", r"\*")


def section(title, functions):
    explained = set()
    return [f"## {title}", *(entry(function, explained) for function in functions)]


def page():
    categories = defaultdict(list)
    for function in catalogue().values():
        categories[function.category].append(function)
    models = registry().models
    shared = {function.name.partition("_")[2] for function in categories[SHOWN_IN_FULL]}
    blocks = [
        INTRODUCTION,
        *section(f"A model's family: {SHOWN_IN_FULL}", categories[SHOWN_IN_FULL]),
    ]
    for category in sorted(categories.keys() - models.keys()):
        blocks += section(category, categories[category])
    blocks.append(OTHER_MODELS)
    for name in sorted(models.keys() & categories.keys() - {SHOWN_IN_FULL}):
        family = [each for each in categories[name] if each.name.partition("_")[2] in shared]
        blocks += [f"### `{catalogue()[f'{name}_Z'].signature}`", examples(family)]
        explained = set()
        blocks += [entry(each, explained) for each in categories[name] if each not in family]
    return "\n\n".join(blocks) + "\n"


if __name__ == "__main__":
    write_atomically(PAGE, page().encode())
