"""The published pairs of the reference equations, and the refrigerant blends that they make up."""

import csv
from collections import defaultdict
from pathlib import Path

from eosheet.plugin import Published
from eosheet_models.multifluid import PAIRS, departure_function

FOLDER = Path(__file__).with_name("heos_pairs")


def rows_of(file: str) -> list[dict[str, str]]:
    return list(csv.DictReader((FOLDER / file).read_text("utf-8").splitlines()))


def published_pairs() -> list[Published]:
    import json  # only now, since every start of eosheet loads this module

    tables = json.loads((FOLDER / "departures.json").read_text("utf-8"))
    departures = {name: departure_function(each) for name, each in tables.items()}
    return [
        Published(
            row["first"],
            row["second"],
            {pair.name: float(row[pair.name]) for pair in PAIRS},
            departure=departures[row["departure"]] if row["departure"] else None,
        )
        for row in rows_of("pairs.csv")
    ]


def refrigerant_blends() -> dict[str, dict[str, float]]:
    blends: dict[str, dict[str, float]] = defaultdict(dict)
    for row in rows_of("blends.csv"):
        blends[row["blend"]][row["fluid"]] = float(row["mole fraction"])
    return dict(blends)
