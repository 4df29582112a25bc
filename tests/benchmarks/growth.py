"""What a first call costs, and how time and memory grow with the work."""

import json
import re
import subprocess
import sys
import time
import tracemalloc
import warnings
from pathlib import Path

import numpy as np

from eosheet import EosWarning, functions
from eosheet.registry import registry

FIRST_CALL = """
import time
from eosheet.functions.catalogue import catalogue
from support.formulas import in_cells
start = time.process_time()
in_cells(catalogue()[{name!r}].example)
print(time.process_time() - start)
"""
MILLION_STATES = """
from growth import WORK, peak_megabytes
for work in WORK:
    work(1_000_000)
print(peak_megabytes())
"""
random = np.random.default_rng(0)


def states(count):
    return random.uniform(110, 500, count), 10 ** random.uniform(-1, 1.6, count)


def eos_prop(output, name1, name2, value1, value2, model):
    return functions.EOS_PROP(output, name1, value1, name2, value2, model, "methane")


WORK = [
    lambda count: functions.PR_HDEP(*states(count), 190.6, 4.604, 0.011),
    lambda count: functions.MBWR_RHO(*states(count), "methane"),
    lambda count: functions.JZG_PSAT(random.uniform(0.7, 1.3, count)),
    lambda count: eos_prop("H", "T", "P", *states(count), "PR"),
    lambda count: eos_prop("T", "H", "P", random.uniform(-1e4, 5e3, count), states(count)[1], "PR"),
    lambda count: eos_prop("S", "T", "P", *states(count), "HEOS"),
]


def in_new_process(code):
    code = f"import sys; sys.path[:] = {sys.path!r}\n{code}"
    return json.loads(subprocess.check_output([sys.executable, "-c", code]))


def peak_megabytes():
    """On Linux. `getrusage` would count the parent process too."""
    return int(re.search(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[1]) / 1024


def first_calls():
    """CPU seconds for the slowest of them, SymPy's import included."""
    names = [
        f"{name}_{'SAT' if model.condenses else 'HDEP'}"
        for name, model in registry().models.items()
        if not getattr(model, "pure", None)  # which has no family of functions
    ]
    times = {name: in_new_process(FIRST_CALL.format(name=name)) for name in names}
    slowest = sorted(times, key=times.get)[-3:]
    print(*(f"{name} {times[name]:.2f} s" for name in slowest), sep=", ", file=sys.stderr)
    return times[slowest[-1]]


def parameter_sweep():
    """Milliseconds a cell for a model that is no cubic, so that no two cells share a curve."""
    functions.SPHCT_PSAT(1.2, 1.5)
    start = time.process_time()
    functions.SPHCT_PSAT(1.2, random.uniform(1.5, 4, 500))
    return (time.process_time() - start) / 500 * 1e3


def million_states():
    return in_new_process(MILLION_STATES)


def ten_times_the_states():
    """The worst growth from 100,000 states to a million: of time, and of memory."""
    warnings.simplefilter("ignore", EosWarning)
    return tuple(np.max([growth(work) for work in WORK], axis=0))


def growth(work):
    """Small runs come before and after each large one, so that both meet the same noise."""
    work(100_000)
    runs = [[seconds(work, 100_000), seconds(work, 1_000_000)] for _ in range(2)]
    few, many = np.min([*runs, [seconds(work, 100_000), np.inf]], axis=0)
    return many / few, peak_bytes(work, 1_000_000) / peak_bytes(work, 100_000)


def seconds(work, count):
    start = time.process_time()
    work(count)
    return time.process_time() - start


def peak_bytes(work, count):
    tracemalloc.start()
    work(count)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak
