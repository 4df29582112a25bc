"""`python tests/sweeps/mixture_ranges.py [FEEDS]`: a mixture's shortcuts against its general path.

Each seeded feed has one phase worked out on arrays and in cells. Some of its states are then named
with and without the envelope.
"""

import sys
from collections import Counter
from pathlib import Path
from unittest import mock

import numpy as np

sys.path.append(str(Path(__file__).parents[1]))

from eosheet.engine.memory import forget
from eosheet.engine.mixtures.feeds import naming
from support.mixture_ranges import faults_of_range, random_states
from support.shortcuts import outcome

MODELS = ["PR", "HEOS", "SRK", "PCSAFT", "PR", "GERG", "PRWS", "CSLJ", "PR", "SPHCT", "VIRIAL"]
FLUIDS = [
    "methane",
    "nitrogen",
    "CO2",
    "ethane",
    "propane",
    "n-butane",
    "n-hexane",
    "n-decane",
    "water",
    "hydrogen",
]


def names(T, P, z, model, fluids):
    forget()
    arguments = [[["VF", "phase"]], "T", T, "P", P, z, model, fluids]
    return outcome(arguments, name="MIX_PROP")[0]


def main(feeds):
    random, counts = np.random.default_rng(1), Counter()
    for index in range(feeds):
        model = MODELS[index % len(MODELS)]
        fluids = ", ".join(random.choice(FLUIDS, size := random.integers(2, 5), replace=False))
        z = [random.dirichlet([0.5] * size).tolist()]
        T, P = random_states(random, 200, 10 ** random.uniform(2, 2.8, 8))
        name = random.choice(["MIX_V", "MIX_HDEP", "MIX_SDEP"])
        phase = random.choice([None, None, "liquid", "vapor"])
        faults = faults_of_range(name, T, P, z, model, fluids, None, phase)
        counts["on arrays"] += len(T)
        if model in ("PR", "SRK", "PCSAFT"):
            T, P = T[:30], (10 ** random.uniform(-1, 1.7, (30, 1))).tolist()
            quick = names(T, P, z, model, fluids)
            with (
                mock.patch.object(naming, "by_saturation", lambda *_: None),
                mock.patch.object(naming, "STIFF", np.inf),
            ):
                slow = names(T, P, z, model, fluids)
            rows = zip(quick, slow, T, P, strict=True)
            faults += [row for row in rows if row[0] != row[1]]
            counts["named"] += len(T)
        for fault in faults:
            print(index, model, fluids, z, name, phase, fault)
        counts["faults"] += len(faults)
    print(dict(counts))
    return bool(counts["faults"])


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1]) if sys.argv[1:] else 110))
