"""Compare ranges, cells and the general path: `python tests/sweeps/shortcuts.py [MODEL ...]`."""

import argparse
import sys
from pathlib import Path

sys.path.append(str(Path(__file__).parents[1]))

from eosheet.registry import registry
from support.shortcuts import PAIRS, sweep

FLUIDS = {
    "HEOS": ["water", "CO2", "R134a", "air"],
    "PR": ["propane", "helium"],
    "LK": ["CO2", "H2"],
}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("models", nargs="*", default=sorted(registry().models.keys() - {"PRWS"}))
    parser.add_argument("--states", type=int, default=200, help="for each input pair")
    parser.add_argument("--pairs", nargs="+", default=PAIRS, help='such as "P H"')
    parser.add_argument("--general", type=float, default=0.2, help="the part that takes it")
    parser.add_argument("--phase", choices=["liquid", "vapor"])
    parser.add_argument("--seed", type=int, default=1)
    options = vars(parser.parse_args())
    models, states, failed = options.pop("models"), options.pop("states"), False
    for model in models:
        for fluid in FLUIDS.get(model, ["methane"]):
            report = sweep((model, fluid), states, **options)
            print(model, fluid, dict(report.checked), f"{len(report.faults)} differ", flush=True)
            for fault in report.faults[:8]:
                print(fault, file=sys.stderr)
            failed |= bool(report.faults)
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
