"""Sweep PCSAFT against FeOs: `python tests/sweeps/pcsaft.py [FLUID ...]`."""

import argparse
import sys
from pathlib import Path

sys.path.append(str(Path(__file__).parents[1]))

from support.pcsaft import published
from support.pcsaft_sweep import sweep


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("fluids", nargs="*", default=list(published()))
    parser.add_argument("--isotherms", type=int, default=10, help="for each fluid")
    parser.add_argument("--feeds", type=int, default=200, help="of two to four components")
    parser.add_argument("--seed", type=int, default=1)
    report = sweep(**vars(parser.parse_args()))
    for fault in report.faults:
        print("WRONG", fault)
    print(", ".join(f"{count:,} {kind}" for kind, count in report.checked.items()))
    print(f"{len(report.faults)} wrong. The largest other error: {report.worst:.0e}")
    return int(bool(report.faults))


if __name__ == "__main__":
    sys.exit(main())
