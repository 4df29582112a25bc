"""MIX_FIT: the pair parameters that fit a binary's measurements."""

from collections.abc import Sequence
from typing import Any

from eosheet.cells.declarations import Block
from eosheet.cells.reading import Grid
from eosheet.engine.memory import remembered
from eosheet.functions.common import MODEL
from eosheet.functions.general.fitting import time_limit
from eosheet.functions.general.mixtures import FLUIDS, declare
from eosheet.substances.mixtures import read_mixture


@remembered
def mix_fit(
    data: Grid, model: Grid, fluids: Grid, kij: Grid | None, free: Grid | None
) -> Sequence[tuple[Any, ...]]:
    from eosheet.fitting.binary_table import read_binary_table
    from eosheet.fitting.pair_regression import fit_pairs, free_pairs

    binary = read_mixture(model, fluids, kij)
    parameters = free_pairs(free, binary)
    with time_limit():
        fit = fit_pairs(binary, read_binary_table(data, binary), parameters)
    if free:
        return fit.estimates
    ((_, value, error),), percent = fit.estimates, 100 * abs(fit.deviations)
    return [
        ("kij", value),
        ("standard error", error),
        ("AAD %", percent.mean()),
        ("points", len(percent)),
    ]


FUNCTIONS = [
    declare(
        "MIX_FIT",
        mix_fit,
        "The kij that best fits a binary's bubble points or two liquids. Name and value rows: kij, "
        "standard error, AAD %, points. With free, a row for each: name, value, standard error.",
        [
            Block("data", 'columns T, x1, P and perhaps y1, under a header if any: "P [bar]"'),
            MODEL,
            FLUIDS,
            Block(
                "kij", "the starting values of pair parameters, and the fixed ones", default=None
            ),
            Block("free", 'the pair parameters to fit: "tau12, tau21"', default=None),
        ],
        "{250,0.1,1.35;250,0.3,3.8;250,0.5,6.2},…",
        "table",
    ),
]
