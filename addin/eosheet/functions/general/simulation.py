"""Collisions: hard disks event by event, and the dynamics of a periodic box."""

from dataclasses import replace
from itertools import islice
from typing import TYPE_CHECKING, Any

import numpy as np

from eosheet.cells.declarations import Block, Function, Number
from eosheet.cells.numeric_table import read_rows
from eosheet.cells.reading import Grid
from eosheet.engine.memory import remembered
from eosheet.errors import InputError, NoSolution, warn
from eosheet.functions.families.potentials import CATEGORY

if TYPE_CHECKING:
    from eosheet.engine.molecules.simulation import Outcome

MAX_DISKS = 1000
MAX_CELLS = 500_000
# With no number given, the first of these that is quick enough.
DEFAULT_COLLISIONS = (40_000, 30_000, 20_000, 10_000, 5000, 2000)
DEFAULT_SECONDS, MAX_SECONDS = 5, 30

SETTINGS = (
    Number("eta", "packing fraction, πρσ³/6", at_least=1e-6, below=0.74),
    Number("T", "reduced temperature, kT/ε; 1 by default", default=1.0, at_least=0.01, at_most=1e6),
    Number(
        "lam",
        "λ, the well's diameter over σ; omit for hard spheres",
        default=1.0,
        at_least=1,
        at_most=10,
    ),
    Number("particles", "108 by default", default=108, at_least=8, at_most=2048, whole=True),
    Number(
        "collisions",
        "how many to average over; by default as many as take a few seconds, up to 40,000",
        default=None,
        at_least=100,
        at_most=1e12,
        whole=True,
    ),
    Number("seed", "picks the random start; 1 by default", default=1, at_least=1, whole=True),
)


def events(disks: Grid, sigma: float, box: float, count: int) -> list[tuple[Any, ...]]:
    from eosheet.engine.molecules.disks import disk_events

    if len(disks[0]) == 1 and len(disks) == 4:  # one disk, as a 1-D array
        disks = tuple(zip(*disks, strict=True))
    if len(disks[0]) != 4:
        raise InputError(f"disks must have four columns, x, y, vx and vy, not {len(disks[0])}")
    start = np.array(read_rows(disks, ("x", "y", "vx", "vy")))
    if not np.isfinite(start).all():
        raise NoSolution("every position and velocity must be finite")
    if len(start) > MAX_DISKS or count * start.size > MAX_CELLS:
        raise NoSolution(
            f"{count:,} events of {len(start):,} disks are too many for a sheet: "
            f"the limits are {MAX_DISKS:,} disks and {MAX_CELLS:,} cells"
        )
    return [
        (time, first, second, *after.ravel().tolist())
        for time, first, second, after in islice(disk_events(start, sigma, box), count)
    ]


@remembered
def run(
    eta: float, T: float, lam: float, particles: int, collisions: int | None, seed: int
) -> "Outcome":
    from eosheet.engine.molecules.simulation import Plan, simulate

    counts = [collisions] if collisions else DEFAULT_COLLISIONS
    plans = [Plan(eta, T, lam, particles, count, seed) for count in counts]
    plan = next((plan for plan in plans if plan.seconds <= DEFAULT_SECONDS), plans[-1])
    if plan.seconds > MAX_SECONDS:
        raise NoSolution(
            f"{plan.collisions:,} collisions of {particles:,} particles at eta = {eta:g} would "
            f"take about {plan.seconds:,.0f} s, and a cell may take {MAX_SECONDS}: "
            "ask for fewer, or use the command `eosheet simulate`"
        )
    outcome = simulate(plan)
    if outcome.doubts:
        warn("; ".join(outcome.doubts))
    return outcome


FUNCTIONS = [
    replace(function, returns="table", category=CATEGORY)
    for function in (
        Function(
            "DISK_EVENTS",
            events,
            "Hard disks in a square box, a row per collision: time, disk, other disk or wall "
            "(N, S, E, W), then x, y, vx, vy of each disk.",
            [
                Block("disks", "a row for each disk: x, y, vx, vy, in any consistent units"),
                Number("sigma", "the disks' diameter", above=0),
                Number(
                    "box", "the side of the box, whose south-west corner is the origin", above=0
                ),
                Number(
                    "events", "10 by default", default=10, at_least=1, at_most=10_000, whole=True
                ),
            ],
            example="=DISK_EVENTS({1.67,1.67,0.167,0.222;3.33,3.33,-0.167,-0.222},0.4,5,3)",
        ),
        Function(
            "DMD",
            lambda *settings: [(name, *e) for name, e in run(*settings).estimates.items()],
            "Simulates hard spheres or square wells. Rows for Z, U (ε), Nc and T*: "
            "name, value, standard error.",
            SETTINGS,
            example="=DMD(0.2,2,1.5,32,2000)",
        ),
        Function(
            "DMD_RDF",
            lambda *settings: run(*settings).rdf,
            "The radial distribution function of the same run as DMD, in rows: r/σ, g.",
            SETTINGS,
            example="=DMD_RDF(0.2,2,1.5,32,2000)",
        ),
    )
]
