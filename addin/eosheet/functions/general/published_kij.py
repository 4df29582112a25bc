"""A model's own table of kij, as a matrix that a sheet can show."""

import numpy as np

from eosheet.cells.declarations import Block, Function, Text
from eosheet.cells.reading import Grid
from eosheet.errors import InputError
from eosheet.substances.mixtures import read_mixture


def mix_kij(model: str, fluids: Grid) -> np.ndarray:
    mixture = read_mixture(((model,),), fluids, (("published",),))
    values = mixture.pair_values
    if list(values) != ["kij"]:
        raise InputError(
            f"one matrix cannot hold the pair parameters of {mixture.model.name}, which are "
            f'{", ".join(values)}: give "published" as the kij of the other functions'
        )
    return values["kij"].copy()


FUNCTIONS = [
    Function(
        "MIX_KIJ",
        mix_kij,
        "The matrix of published kij, for the kij of other MIX_ functions. A pair with none is 0, "
        "and EOS_WHY names it.",
        [
            Text("model", "PR and SRK have published values"),
            Block("fluids", "a list of names, or a table with a name for each component"),
        ],
        returns="table",
        category="Mixtures",
        example='=MIX_KIJ("PR",{"methane","CO2","water"})',
    )
]
