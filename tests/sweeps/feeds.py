"""Seeded feeds of the kinds that engineers meet: `python tests/sweeps/feeds.py`.

That runs 5,000, or the seeds from its first argument up to its second. The tests run the first few.
Each feed gets a flash, and one bubble or dew point, with Peng-Robinson.

A flash must balance, have equal fugacities and be stable by the textbook's closed form, and thermo
must not find a lower Gibbs energy. A bubble or dew point must pass the same checks, and have one
phase on one side and two on the other. Flashes along its isotherm or isobar must show no earlier
dew point, and none of a kind that was refused.
"""

import sys
import warnings
from collections import Counter
from itertools import pairwise
from pathlib import Path

import numpy as np

sys.path.append(str(Path(__file__).parents[1]))

from sweeps.flashes import verdict

from eosheet import NoSolution, NotConverged, functions
from eosheet.functions import MIX_CRIT, MIX_ENVELOPE, MIX_FLASH
from support.mixtures import PengRobinson, table

# The range of each component's amount, as powers of ten. Most feeds leave some of them out.
GAS = {"methane": (2, 2), "ethane": (0, 1), "propane": (-0.5, 0.7), "n-butane": (-1, 0.3)}
GAS |= {"nitrogen": (-0.5, 1), "carbon dioxide": (-0.5, 0.7)}
TRACES = {"n-hexane": (-2, -0.5), "n-octane": (-3, -1), "n-decane": (-3.5, -2)}
OIL = {"n-pentane": (0, 1), "n-heptane": (0, 1), "n-decane": (-0.5, 1), "n-hexadecane": (-1, 0.7)}
WATER = {"water": (-3, 0)}
KINDS = {  # the components that are always there, the others, and the ranges of T and P
    "dry gas": ({"methane": (2, 2), "ethane": (0, 1)}, GAS | TRACES, (150, 320), (0.1, 15)),
    "wet gas": ({"methane": (2, 2), **WATER}, GAS | TRACES, (170, 350), (0.1, 20)),
    "inhibited gas": (
        {"methane": (2, 2), **WATER, "methanol": (-2, 0)},
        GAS | TRACES,
        (220, 340),
        (0.5, 20),
    ),
    "condensate": ({"methane": (2, 2), "n-heptane": (0, 1)}, GAS | OIL, (220, 520), (0.5, 40)),
    "CO2-rich": (
        {"carbon dioxide": (2, 2), "nitrogen": (-1, 1)},
        {"methane": (-1, 1), "argon": (-1, 0.5), "hydrogen sulfide": (-1, 1), "water": (-2, 0)},
        (220, 320),
        (0.5, 12),
    ),
    "hydrogen-rich": (
        {"hydrogen": (1, 2), "methane": (0, 1.5)},
        {"propane": (0, 1.5), "n-hexane": (0, 2), "toluene": (0, 2), "water": (-1, 1)},
        (150, 520),
        (0.5, 30),
    ),
    "steam": (
        {"water": (2, 2), "n-decane": (-1, 1.5)},
        OIL | {"methane": (-1, 1)},
        (350, 640),
        (0.1, 22),
    ),
    "near-critical": ({"methane": (2, 2), "n-heptane": (0.7, 1.3)}, GAS | OIL, None, None),
}
POLAR = ("water", "methanol")
SIDE = 1e-5  # how far on either side of a point, relatively, the flashes are
CRITICAL_PACKING = 0.2531  # b/V of Peng-Robinson's pure fluid at its critical point
CRITICAL_THETA = 5.877  # and its a/bRT


def draw(seed):
    random = np.random.default_rng(seed)
    kind = list(KINDS)[seed % len(KINDS)]
    always, others, T_range, P_range = KINDS[kind]
    ranges = {name: each for name, each in others.items() if random.random() < 0.55} | always
    z = np.array([10 ** random.uniform(*each) for each in ranges.values()])
    z, fluids = z / z.sum(), table(ranges)
    kij = np.array([[typical_kij(a, b) for a in ranges] for b in ranges]) * random.integers(2)
    if kind == "near-critical":
        kij *= 0  # so that most have a critical point. The others go to their highest pressure
        rows = MIX_ENVELOPE(z, "PR", fluids, kij, 3)
        point = "critical" if "critical" in rows[:, 2] else "cricondenbar"
        T, P, _ = MIX_CRIT(z, "PR", fluids, kij, point)
        offset = random.uniform(-1, 1, 2) * 10 ** random.uniform(-3.5, -1.7)
        return kind, T * (1 + offset[0]), P * (1 + offset[1]), z, fluids, kij
    return kind, random.uniform(*T_range), np.exp(random.uniform(*np.log(P_range))), z, fluids, kij


def typical_kij(first, second):
    pair = {first, second}
    if len(pair) == 1 or pair == set(POLAR):
        return -0.08 * (len(pair) - 1)
    if "water" in pair:
        return 0.19 if pair & {"carbon dioxide", "hydrogen sulfide"} else 0.5
    if pair & {"methanol", "carbon dioxide"}:
        return 0.1
    return 0.05 if "nitrogen" in pair else 0.0


class Line:
    """An isotherm or an isobar, by flashes alone."""

    def __init__(self, found, T, P, *system):
        self.found, self.T, self.P, self.system = found, T, P, system

    def state(self, value):
        return (self.T, value) if self.found == "P" else (value, self.P)

    def flash(self, value):
        z, fluids, kij = self.system
        try:
            return MIX_FLASH(*self.state(value), z, "PR", fluids, kij)
        except NoSolution as error:
            assert "fourth phase" in str(error), error
            return [None] * 4

    def kind_between(self, one, split):
        """Of the point between one phase and more, if it plainly has a vapor."""
        for _ in range(14):
            middle = (one * split) ** 0.5
            one, split = (middle, split) if len(self.flash(middle)) == 1 else (one, middle)
        rows = self.flash(split)
        if len(rows) != 2 or 0.2 < rows[0, 0] < 0.8:
            return None
        peer, (share, V, *y) = PengRobinson(*self.system[1:], self.state(split)[0]), rows[0]
        b = peer.b @ y
        if b / V < CRITICAL_PACKING or y @ peer.a @ y / (b * peer.RT) < CRITICAL_THETA:
            return "DEW" if share > 0.5 else "BUBBLE"
        return None

    def has_point(self, kind, before=None):
        """On the way from the gas, and if asked, before a given T or P."""
        values = np.geomspace(1e-3, 150, 30) if self.found == "P" else np.geomspace(720, 110, 30)
        if before:
            sign = 1 if self.found == "P" else -1
            values = [*values[sign * values < sign * before][-12:], before * (1 - sign * SIDE)]
        flashed = [(len(self.flash(value)) > 1, value) for value in values]
        return any(
            self.kind_between(*(value for _, value in sorted(pair))) == kind
            for pair in pairwise(flashed)
            if pair[0][0] != pair[1][0]
        )


def check_point(kind, found, T, P, z, fluids, kij):
    line = Line(found, T, P, z, fluids, kij)
    try:
        function = getattr(functions, f"MIX_{kind}_{found}")
        value, *other = function(T if found == "P" else P, z, "PR", fluids, kij)
    except NoSolution as error:
        assert not isinstance(error, NotConverged), error
        assert not line.has_point(kind), error
        return f"no {kind.lower()} point, and the flashes show none"
    T, P = line.state(value)
    peer = PengRobinson(fluids, kij, T)
    gaps = np.subtract(*peer.log_fugacities(P, [z, other]))
    assert abs(gaps[np.array(other) > 1e-250]).max() < 1e-7, "fugacities"
    assert peer.least_distance(P, z) > -1e-7, "unstable"
    sides = sorted((line.flash(value * (1 + side)) for side in (-SIDE, SIDE)), key=len)
    assert [len(rows) for rows in sides] == [1, 2], "sides"
    share = sides[1][0, 0]  # about a half, if a critical point is much nearer than SIDE
    assert abs(share - 0.5) < 0.02 or (share > 0.5) == (kind == "DEW"), "kind"
    assert kind == "BUBBLE" or not line.has_point(kind, value), "not the first"
    return f"a {kind.lower()} point, with one phase on one side and two on the other"


def sweep(seeds):
    """A count of each verdict, and the faults."""
    counts, faults = Counter(), []
    for seed in seeds:
        turn = seed // len(KINDS)
        point = ("DEW", "BUBBLE")[turn % 2], "TP"[turn // 2 % 2]
        try:
            _, *case = draw(seed)
            counts[verdict(*case)] += 1
            counts[check_point(*point, *case)] += 1
        except (AssertionError, NoSolution) as error:
            faults.append(f"seed {seed}, {list(KINDS)[seed % len(KINDS)]}, {point}: {error!r}")
            print(faults[-1], flush=True)
    return counts, faults


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    counts, faults = sweep(range(*map(int, sys.argv[1:] or [5000])))
    for name, count in sorted(counts.items()):
        print(f"{count:6} {name}")
    sys.exit(f"{len(faults)} faults" if faults else 0)
