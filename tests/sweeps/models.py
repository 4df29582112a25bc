"""Sweep every model against the 50-digit solver: `python tests/sweeps/models.py [MODEL ...]`."""

import argparse
import sys
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

sys.path.append(str(Path(__file__).parents[1]))

from eosheet.registry import registry
from support.sweep import sweep

BATCH = 50_000
# PCSAFT has pcsaft.py, and the other two have no family of functions.
MODELS = sorted(registry().models.keys() - {"PCSAFT", "GERG", "PRWS"})


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("models", nargs="*", default=MODELS)
    parser.add_argument("--states", type=int, help="default: a million for PR, else 10,000")
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    jobs, failed = {}, False
    with ProcessPoolExecutor() as pool:
        for name in arguments.models:
            states = arguments.states or (1_000_000 if name == "PR" else 10_000)
            per_isotherm = min(100, max(10, states // 400))
            jobs[name] = [
                pool.submit(
                    sweep, name, min(BATCH, states - done), [arguments.seed, done], per_isotherm
                )
                for done in range(0, states, BATCH)
            ]
        print("| Model | States | On an edge | Wrong | Near misses | Largest other error |")
        print("| --- | --- | --- | --- | --- | --- |")
        for name, futures in jobs.items():
            reports = [future.result() for future in futures]
            faults = [fault for report in reports for fault in report.faults]
            states, edges = (
                sum(r.checked[kind] for r in reports) for kind in ("states", "on an edge")
            )
            worst = max(report.worst for report in reports)
            near = [error for report in reports for error in report.near_misses]
            wrong, misses = (
                len(faults) - len(near),
                f"{len(near)}, to {max(near):.0e}" if near else 0,
            )
            row = name, f"{states + edges:,}", edges, wrong, misses, f"{worst:.0e}"
            print("|", " | ".join(map(str, row)), "|", flush=True)
            for fault in faults[:8]:
                print(fault, file=sys.stderr)
            failed |= bool(wrong)
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
