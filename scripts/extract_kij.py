"""Write the cubics' published kij: `python scripts/extract_kij.py FOLDER`.

FOLDER is the source of ThermoPack (github.com/thermotools/thermopack). ChemSep's values (Kooijman
and Taylor) are read from the copy in thermo. Each value is then judged by `judge_kij.py`, and the
script prints those that it drops. Run this again after a fluid is renamed in the fluid table.
"""

import csv
import io
import json
import re
import sys
from importlib.resources import files
from pathlib import Path
from typing import NamedTuple

from judge_kij import fails, judge

from eosheet.hosts.files import write_atomically
from eosheet.registry import registry

TABLE = Path(__file__).parents[1] / "plugins" / "eosheet_models" / "kij.csv"
CHEMSEP = files("thermo") / "Interaction Parameters" / "ChemSep" / "pr.ipd"
CHEMSEP_ENTRY = re.compile(r"^([\d-]+) +([\d-]+) +(\S+) (.*) p(\d+)$", re.M)
NAMES = {fluid.cas: fluid.name for fluid in registry().fluids.fluids if fluid.cas}
DOUBTFUL_PAGES = {
    "347": "nitrogen with n-octane has −0.4, where the other alkanes have about 0.1",
    "576": "acetylene with propylene has −0.43, where acetylene with ethylene has 0.07",
    "585": "the name and the CAS number disagree",
}
# ThermoPack's defaults name no source. They are taken for the fluids of gas processing only.
HYDROCARBONS = {
    *("methane", "ethane", "propane", "n-butane", "isobutane", "n-pentane", "isopentane"),
    *("n-hexane", "n-heptane", "n-octane", "n-nonane", "n-decane"),
    *("ethylene", "benzene", "toluene"),
}
GAS_PROCESSING = {
    *HYDROCARBONS,
    *("argon", "hydrogen", "nitrogen", "oxygen", "water", "methanol", "hydrogen sulfide"),
    *("carbon dioxide", "carbon monoxide", "nitrous oxide", "sulfur dioxide"),
}


class Row(NamedTuple):
    model: str
    first: str
    second: str
    kij: float
    Tmin: float | None
    Tmax: float | None
    source: str


def row(model, pair, kij, source, Tmin=None, Tmax=None):
    return Row(model, *sorted(pair), kij, Tmin, Tmax, source)


OTHERS = [
    row("PR", ["nitrogen", "water"], 0.49, "Søreide and Whitson (1992), as rounded in PHREEQC"),
    row(
        "SRK",
        ["methane", "water"],
        0.5,
        "ChemSep's value for water with any alkane, as DWSIM lists it",
    ),
    row("SRK", ["methanol", "water"], -0.0789, "ChemSep, from DECHEMA p. 730"),
]


def chemsep():
    entries = re.findall(
        r"^([\d-]+) +([\d-]+) +(\S+) (.*) p(\d+)$", CHEMSEP.read_text("utf-8"), re.M
    )
    for first, second, kij, remark, page in entries:
        if {first, second} <= NAMES.keys() and page not in DOUBTFUL_PAGES:
            stated = re.search(r"T=([\d.]+)-([\d.]+)", remark)
            ends = map(float, stated.groups()) if stated else ()
            source = f"ChemSep, from DECHEMA p. {page}"
            yield row("PR", [NAMES[first], NAMES[second]], float(kij), source, *ends)


def thermopack(folder, model):
    """A 0 there only says that nothing is known."""
    fluids = [json.loads(file.read_text("utf-8")) for file in (folder / "fluids").glob("*.json")]
    names = {fluid["ident"]: NAMES.get(fluid.get("cas_number")) for fluid in fluids}
    for entry in json.loads(
        (folder / "binaries" / f"{model}_kij.json").read_text("utf-8")
    ).values():
        pair = [names.get(entry["comp1"]), names.get(entry["comp2"])]
        if model == "PR" and set(pair) <= HYDROCARBONS:
            continue  # ChemSep has the ones that were fitted to measurements
        if set(pair) <= GAS_PROCESSING and entry["ref"] == "Default" and entry["kij"]:
            yield row(model, pair, entry["kij"], "ThermoPack's default")


def candidates(folder):
    """For each model and pair, the value of the first source that has one."""
    found = {}
    for each in [*OTHERS, *chemsep(), *thermopack(folder, "PR"), *thermopack(folder, "SRK")]:
        found.setdefault((each.model, each.first, each.second), each)
    return sorted(found.values())


def main(folder):
    text, judged = io.StringIO(), 0
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(Row._fields)
    for each in candidates(folder):
        tests = judge(each.model, (each.first, each.second), each.kij, each.Tmin, each.Tmax)
        judged += bool(tests)
        if fails(tests):
            errors = "; ".join(f"{ours:.0%} against {zero:.0%}" for ours, zero in tests)
            print(f"{each.model}, {each.first} with {each.second}, {each.kij:g}: {errors}")
        else:
            writer.writerow(f"{cell:g}" if isinstance(cell, float) else cell for cell in each)
    print(f"{judged} values were judged")
    write_atomically(TABLE, text.getvalue().encode())


if __name__ == "__main__":
    main(Path(sys.argv[1]))
