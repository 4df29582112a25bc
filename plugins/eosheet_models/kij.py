"""Published binary interaction parameters of the cubics. Each row of kij.csv names its source."""

import csv
from pathlib import Path

from eosheet.plugin import Published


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
