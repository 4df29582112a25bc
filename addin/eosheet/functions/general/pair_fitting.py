"""MIX_FIT: the pair parameters that fit a binary's measurements."""

from typing import Any

from eosheet.cells.declarations import Block
from eosheet.cells.reading import Grid
from eosheet.engine.memory import remembered
from eosheet.functions.common import MODEL
from eosheet.functions.general.fitting import deadline
from eosheet.functions.general.mixtures import FLUIDS, declare
from eosheet.substances.mixtures import read_mixture


@remembered
def mix_fit(data: Grid, model: Grid, fluids: Grid) -> list[tuple[str, Any]]:
    from eosheet.fitting.interaction import fit_kij

    time_limit = deadline("use fewer points")
    return fit_kij(read_mixture(model, fluids, None), data, time_limit)


FUNCTIONS = [
    declare(
        "MIX_FIT",
        mix_fit,
        "The kij that best fits a binary's measured bubble points. Name and value rows: kij, "
        "standard error, AAD % in P, points.",
        [
            Block("data", 'columns T, x1, P and perhaps y1, under a header if any: "P [bar]"'),
            MODEL,
            FLUIDS,
        ],
        "{250,0.1,1.35;250,0.3,3.8;250,0.5,6.2},…",
        "table",
    ),
]
