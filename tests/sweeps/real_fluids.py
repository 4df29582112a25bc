"""Sweep HEOS against CoolProp: `python tests/sweeps/real_fluids.py [FLUID ...]`."""

import argparse
import sys
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

sys.path.append(str(Path(__file__).parents[1]))

from support.real_fluids import FLUIDS, sweep


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("fluids", nargs="*", default=FLUIDS, help="by CoolProp's names")
    parser.add_argument("--states", type=int, default=20, help="single phases for each fluid")
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    checked, faults, peer_faults, worst = Counter(), 0, 0, 0.0
    one_fluid = partial(sweep, states=arguments.states, seed=arguments.seed)
    with ProcessPoolExecutor() as pool:
        for report in pool.map(one_fluid, arguments.fluids):
            for line in [*(f"WRONG {each}" for each in report.faults), *report.peer_faults]:
                print(line, flush=True)
            checked += report.checked
            faults, peer_faults = faults + len(report.faults), peer_faults + len(report.peer_faults)
            worst = max(worst, report.worst)
    print(f"{len(arguments.fluids)} fluids:", ", ".join(f"{n:,} {k}" for k, n in checked.items()))
    print(f"{faults} wrong. The largest other error, where the isotherm is not flat: {worst:.0e}")
    print(f"CoolProp disagrees with its own equation {peer_faults} times")
    return int(faults > 0)


if __name__ == "__main__":
    sys.exit(main())
