"""Every function in the catalogue, on one cell and on a range, as a sheet calls it.

Each runs its own example, with its first number changed a little in every call.
"""

import gc
import time
from collections import defaultdict
from functools import _lru_cache_wrapper, cache
from statistics import median

import numpy as np

from eosheet.cells.declarations import Number
from eosheet.errors import CellError
from eosheet.functions.calls import evaluate
from eosheet.functions.catalogue import catalogue
from eosheet.registry import registry
from support.formulas import calculate

SECONDS = 0.02  # for each timing, unless one call takes longer
STATES, FEW_STATES = 1000, 20
SLOW = 1e-3  # seconds, from which a function's range has only a few states
SPREAD = 0.02
random = np.random.default_rng(0)


def example_arguments(function):
    calls = {}

    def record(name, arguments):
        calls[name] = arguments
        return evaluate(catalogue()[name], arguments)

    calculate(function.example, record)
    return calls[function.name]


def first_number(function, given):
    kinds = zip(function.arguments, given, strict=False)
    is_free = [isinstance(x, Number) and not x.whole and type(cell) is float for x, cell in kinds]
    return is_free.index(True) if any(is_free) else None


@cache
def results_kept():
    """The caches that would answer a slow function's second call without any work."""
    caches = (each for each in gc.get_objects() if type(each) is _lru_cache_wrapper)
    return [each for each in caches if each.__module__ == "eosheet.engine.memory"]


def seconds(function, draw):
    """The best of up to three batches, since the first few calls are slower."""
    batches, spent = [], 0.0
    while len(batches) < 3 and spent < 10 * SECONDS:
        times = []
        while sum(times) < SECONDS / 3:
            for kept in results_kept():
                kept.cache_clear()
            given, start = draw(), time.process_time()
            result = evaluate(function, given)
            times.append(time.process_time() - start)
            rows = result if isinstance(result, list) else [[result]]
            assert not any(isinstance(row[0], CellError) for row in rows), (function.name, given)
        batches.append(median(times))
        spent += sum(times)
    return min(batches)


def timings(function):
    """Seconds for a cell, and for each state of a range if the function takes one."""
    given = example_arguments(function)
    if (at := first_number(function, given)) is None:
        return seconds(function, lambda: given), None

    def varied(*shape):
        values = given[at] * (1 - SPREAD * random.random(shape or None))
        return [*given[:at], values.tolist() if shape else values, *given[at + 1 :]]

    if function.on_arrays:
        evaluate(function, varied(STATES, 1))  # which compiles, and starts the fluid's tables
    cell = seconds(function, varied)
    if function.returns == "table":
        return cell, None
    states = FEW_STATES if cell > SLOW else STATES if cell < SLOW / 10 else STATES // 10
    return cell, seconds(function, lambda: varied(states, 1)) / states


def kind_of(name):
    model, _, suffix = name.rpartition("_")
    is_in_family = f"JZG_{suffix}" in catalogue() and model in registry().models
    return f"any model's `_{suffix}`" if is_in_family else f"`{name}`"


def rows(is_wanted):
    """Microseconds. The models' families are summed up by their middle and their slowest."""
    kinds = defaultdict(dict)
    for name, function in catalogue().items():
        if function.example and is_wanted(name):
            kinds[kind_of(name)][name] = timings(function)
    for kind, members in kinds.items():
        yield kind, *(summary({name: x[at] for name, x in members.items()}) for at in (0, 1))


def summary(times):
    times = {name: 1e6 * time for name, time in times.items() if time}
    if len(times) < 2:
        return "".join(map(rounded, times.values()))
    slowest = max(times, key=times.get)
    return f"{rounded(median(times.values()))}, up to {rounded(times[slowest])} for `{slowest}`"


def rounded(figure):
    return f"{float(f'{figure:.2g}'):,.10g}"
