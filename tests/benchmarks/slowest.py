"""Seeded calls of MIX_PROP, possible and impossible, and which of them take the longest.

`python tests/benchmarks/slowest.py [WORD ...]` lists every call whose feed or pair has each word.
Each call has a new composition, so none finds an envelope stored. Compiling is left out.
"""

import sys
import time
import warnings
from typing import NamedTuple

import numpy as np

from eosheet import NoSolution, NotConverged
from eosheet.functions import MIX_FLASH, MIX_PROP

ALKANES = "pentane hexane heptane octane nonane decane undecane dodecane tetradecane hexadecane"
TWENTY = [
    *("methane", "ethane", "propane", "nitrogen", "CO2", "H2S", "isobutane", "n-butane"),
    *("isopentane", "benzene", *(f"n-{name}" for name in ALKANES.split())),
]
WET_GAS = ["methane", "propane", "n-hexane", "water"]
WITH_WATER = [[0.48 * ((i == 3) != (j == 3)) for i in range(4)] for j in range(4)]
# The amounts, model, fluids and kij.
FEEDS = {
    "condensate": ([60, 8, 5, *np.geomspace(3, 0.3, 17)], "PR", TWENTY, 0),
    "wet gas": ([60, 10, 20, 10], "PR", WET_GAS, WITH_WATER),
    "wet oil": ([1, 1], "PR", ["n-hexane", "water"], 0.48),
    "alkanes": ([50, 20, 20, 10], "PCSAFT", ["methane", "ethane", "n-butane", "n-decane"], 0),
    "inhibited gas": ([90, 5, 4, 1], "PCSAFT", ["methane", "ethane", "methanol", "water"], 0),
}
PAIRS = ["PH", "PS", "PV", "TV", "TH", "TU", "TS", "VU", "HS", "TQ", "PQ", "QH", "QS", "QV"]
# Values that no state of these feeds has, together with an ordinary value of the other input.
IMPOSSIBLE = {"H": [-1e6], "U": [-1e6], "S": [-2000.0], "V": [5.0]}
BEYOND_THE_ENVELOPE = [{"T": 700.0, "Q": 0.5}, {"P": 60.0, "Q": 0.5}, {"P": 3.0, "Q": 0.0}]


class Call(NamedTuple):
    seconds: float
    feed: str
    given: dict
    outcome: str

    def __str__(self):
        given = ", ".join(f"{name} = {value:.6g}" for name, value in self.given.items())
        return f"{self.seconds:6.2f} s  {self.feed}: {given}: {self.outcome}"


def prop(output, given, *feed):
    return MIX_PROP(output, *(each for pair in given.items() for each in pair), *feed)


def vapor_share(T, P, feed):
    return MIX_FLASH(T, P, *feed)[0, 0]


def timed(name, given, feed, exists):
    start = time.process_time()
    try:
        outcome = f"Z = {prop('Z', given, *feed):.9g}"
    except NotConverged as error:
        outcome = f"NOT CONVERGED: {error}"
    except NoSolution as error:
        outcome = f"{'FALSE: ' * exists}{error}"
    return Call(time.process_time() - start, name, given, outcome)


def calls(words=(), seed=0):
    warnings.simplefilter("ignore")
    for name, (amounts, *system) in FEEDS.items():
        random = np.random.default_rng(seed)
        cases = [(pair, None) for pair in PAIRS]
        cases += [(pair, {pair[1]: v}) for pair in PAIRS for v in IMPOSSIBLE.get(pair[1], [])]
        cases += [("HS", {"H": -1e6}), *(("".join(each), each) for each in BEYOND_THE_ENVELOPE)]
        is_compiled = False
        for pair, change in cases:
            feed = (amounts * random.uniform(0.9, 1.1, len(amounts))).tolist(), *system
            T, P = random.uniform((280, 0.3), (420, 4)).tolist()
            if not all(word in f"{name} {pair} {'no' if change else 'yes'}" for word in words):
                continue
            if not is_compiled:
                is_compiled = prop("Cp", {"T": 300, "Q": 1}, amounts, *system)
            while "Q" in pair and not 0 < vapor_share(T, P, feed) < 0.98:
                T *= 0.97
            given = {each: prop(each, {"T": T, "P": P}, *feed) for each in pair}
            yield timed(name, given | (change or {}), feed, not change)


def measure():
    """The longest time to find a state, and to say that there is none."""
    done = sorted(calls(), key=lambda call: -call.seconds)
    print(*done[:10], sep="\n", file=sys.stderr)
    assert not [call for call in done if call.outcome.startswith("FALSE")]
    found = [call for call in done if call.outcome.startswith("Z = ")]
    return found[0].seconds, next(call for call in done if call not in found).seconds


if __name__ == "__main__":
    for call in calls(sys.argv[1:]):
        print(call, flush=True)
