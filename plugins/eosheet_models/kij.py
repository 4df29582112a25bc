"""Published binary interaction parameters of the cubics. Each row of kij.csv names its source."""

import csv
from functools import cache
from itertools import combinations
from pathlib import Path
from typing import Any

from eosheet.plugin import Block, Function, InputError, Published, Text, functions, warn

MAX_NAMED = 20  # pairs in a warning


@cache
def published(model: str) -> list[Published]:
    with Path(__file__).with_name("kij.csv").open(encoding="utf-8", newline="") as file:
        return [
            Published(
                row["first"],
                row["second"],
                {"kij": float(row["kij"])},
                T=(float(row["Tmin"]), float(row["Tmax"])) if row["Tmin"] else None,
            )
            for row in csv.DictReader(file)
            if row["model"] == model
        ]


def names_in(fluids: Any) -> list[str]:
    """The table's name for each fluid in a list, in one text, or along the edge of a table."""
    rows = [row for row in fluids if any(cell is not None for cell in row)]
    edges = [[row[0] for row in rows], list(rows[0])]
    if len(rows) == len(rows[0]) == 1:
        edges = [[name for name in str(rows[0][0]).replace(", ", ";").split(";") if name.strip()]]
    found = []
    for edge in edges:
        labels = [cell for cell in edge if isinstance(cell, str)]
        found.append([name for label in labels if (name := table_name(label))])
    return max(found, key=len)


def table_name(label: str) -> str | None:
    try:
        return str(functions.FLUID(label, "name"))
    except InputError:  # a heading, perhaps. If it is a component, the count will show it
        return None


def kij_matrix(model: str, fluids: Any) -> list[list[float]]:
    names = names_in(fluids)
    try:  # any mixture function knows the models, and how many components `fluids` has
        functions.MIX_Z(300, 1e-6, [1.0] * max(len(names), 1), model, [list(r) for r in fluids])
    except InputError as error:
        if "differ in length" not in str(error):
            raise
        names = []
    if not names:
        raise InputError("MIX_KIJ needs a name from the fluid table for each component of fluids")
    table = {frozenset((row.first, row.second)): row.values for row in published(model.upper())}
    kij, missing = [[0.0] * len(names) for _ in names], []
    for (i, first), (j, second) in combinations(enumerate(names), 2):
        value = table.get(frozenset((first, second)), {}).get("kij")
        if value is None and first != second:
            missing.append(f"{first} with {second}")
        kij[i][j] = kij[j][i] = value or 0.0
    if missing:
        more = f"; and {len(missing) - MAX_NAMED} more" * (len(missing) > MAX_NAMED)
        warn(f"there is no published kij, so it is 0, for {'; '.join(missing[:MAX_NAMED])}{more}")
    return kij


MIX_KIJ = Function(
    "MIX_KIJ",
    kij_matrix,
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
