"""A copy of a workbook that carries the functions which it calls."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from eosheet.errors import InputError
from eosheet.hosts.standalone.callers import calls, plain_callers, store_as_dynamic
from eosheet.hosts.standalone.names import add_names, taken_names
from eosheet.hosts.standalone.texts import texts_of
from eosheet.hosts.standalone.trial import Made, Trial
from eosheet.lambdas.cubics import is_cubic
from eosheet.lambdas.library import Definitions, Library
from eosheet.lambdas.notation import NotCovered
from eosheet.lambdas.selection import library_for
from eosheet.lambdas.spellings import check_inputs, texts_in
from eosheet.recalc import Recalculation, recalculate
from eosheet.recalc.links import relink
from eosheet.recalc.package import Package
from eosheet.recalc.reader import read_book
from eosheet.recalc.watching import watch_calls

MAX_LISTED = 20  # cells for each reason
NOTHING_TO_PUT_IN = (
    "it calls none of eosheet's functions, so nothing was written. Name what the students will "
    'need with --models and --fluids. `eosheet eval "=EOS_MODELS()"` lists the models'
)

Reasons = dict[str, dict[str, None]]  # the places, in order, for each reason


class Conversion(NamedTuple):
    """`notes` tell where the formulas give an error, though the add-in would answer."""

    result: Recalculation
    functions: list[str]
    notes: list[str]


def convert(content: bytes, models: Sequence[str] = (), fluids: Sequence[str] = ()) -> Conversion:
    """The copy gets these models and fluids, and all that it calls or could call."""
    package = Package(content)
    relink(package)
    book, taken, made = read_book(package), taken_names(package), list[Made]()
    watch_calls(book, lambda where, function, given: made.append(Made(where, function, given)))
    called = list(calls(package, book))
    if not (called or models):
        raise InputError(NOTHING_TO_PUT_IN)
    in_use = [text for each in made for given in each.arguments for text in texts_in(given)]
    texts = list(dict.fromkeys([*in_use, *texts_of(package, book)]))
    library, notes = library_for([name for _, name in called], texts, models, fluids)

    refusals: Reasons = {}
    for where, function, arguments in made:
        with noting(refusals, where, function.name):
            library.definitions(function.name)
            check_inputs(library, function, arguments)
    for where, name in called:
        with noting(refusals, where, name):
            library.definitions(name)
            if name.casefold() in taken:
                raise NotCovered("the workbook uses this name for something else")
    refuse(refusals)

    functions = {
        name: each for name, each in library.functions().items() if name.casefold() not in taken
    }
    return written_into(package, functions, notes + unanswered(library, merged(functions), made))


def written_into(
    package: Package, functions: dict[str, Definitions], notes: list[str]
) -> Conversion:
    add_names(package, merged(functions).values())
    return Conversion(with_dynamic_callers(package.to_bytes()), list(functions), notes)


def merged(functions: dict[str, Definitions]) -> Definitions:
    return {name: each for needed in functions.values() for name, each in needed.items()}


@contextmanager
def noting(refusals: Reasons, where: str, function: str) -> Iterator[None]:
    try:
        yield
    except NotCovered as cause:
        refusals.setdefault(f"{function}: {cause}", {})[where] = None


def unanswered(library: Library, definitions: Definitions, made: Iterable[Made]) -> list[str]:
    """A note on each state that the formulas do not reach. An input that they cannot read is
    refused, since no other number would mend it.
    """
    trial = Trial(definitions)
    for each in made:
        trial.run(each, any_number_will_do=is_cubic(library.owners.get(each.function.name)))
    refusals: Reasons = {}
    notes = []
    for where, (each, code) in trial.failures.items():
        if code == "#VALUE!":
            reason = f"{each.function.name}: the formulas cannot read all the inputs of {each}"
            refusals.setdefault(reason, {})[where] = None
        else:
            notes.append(f"{where}: the formulas give {code} for {each}, which the add-in answers")
    refuse(refusals)
    if trial.untried:
        notes.append(f"{listed(trial.untried)}it would take too long to try the formulas on these")
    return notes


def with_dynamic_callers(content: bytes) -> Recalculation:
    """A caller stays as it was if it would spill, or give another result, as a dynamic array."""
    before, kept = recalculate(content), set[str]()
    while True:
        package = Package(content)
        plain = plain_callers(package, read_book(package))
        callers = [formula for formula in plain if formula.address not in kept]
        store_as_dynamic(package, callers)
        after = recalculate(package.to_bytes())
        sheets = read_book(Package(after.content)).sheets
        changed = {
            each.address
            for each in callers
            if sheets[each.sheet.name.casefold()].formulas[each.position].area.size > 1
            or shown(after, each.address) != shown(before, each.address)
        }
        if not changed:
            return after
        kept |= changed


def shown(result: Recalculation, address: str) -> object:
    return getattr(value := result[address], "code", value)


def refuse(refusals: Reasons) -> None:
    if lines := [f"  {listed(places)}{reason}" for reason, places in refusals.items()]:
        heading = "these cannot be written as formulas, so nothing was written:"
        raise InputError("\n".join([heading, *lines]))


def listed(places: Iterable[str]) -> str:
    first, rest = (every := list(places))[:MAX_LISTED], every[MAX_LISTED:]
    more = f" and {len(rest):,} more" if rest else ""
    return f"{', '.join(first)}{more}: "
