"""Write the constants of GERG-2008: `python scripts/extract_gerg.py FOLDER`.

FOLDER is the source of NIST's AGA8 (github.com/usnistgov/AGA8; Lemmon and Bell), whose C++ program
assigns each constant of Kunz and Wagner (2012). `plugins/eosheet_models/gerg.py` says what each
column means. Run this again after a fluid is renamed in the fluid table.
"""

import re
import sys
from collections import defaultdict
from itertools import combinations
from pathlib import Path

from extract_heos import as_text

from eosheet.hosts.files import write_atomically
from eosheet.registry import registry

FILE = Path(__file__).parents[1] / "plugins" / "eosheet_models" / "gerg.json"
CITATION = "Kunz and Wagner, J. Chem. Eng. Data 57 (2012) 3032-3091"
ASSIGNMENT = re.compile(r"(\w+)((?:\[(?:\d+|i)\])*) = (-?[\d.]+(?:E[-+]?\d+)?);")
REDUCING = ("btij", "gtij", "bvij", "gvij")
LONG_FORM = (1, 2, 4)  # methane, nitrogen and ethane share one set of exponents


def assignments(setup, count):
    """By the array's name and then its indices. A loop over i gives many fluids one value."""
    found, looped = defaultdict(dict), range(1, count + 1)
    for line in setup.splitlines():
        if "if (i != 3)" in line:
            looped = LONG_FORM
        elif line.strip().startswith("for"):
            looped = range(1, count + 1)
        for name, brackets, number in ASSIGNMENT.findall(line.partition("//")[0]):
            for i in looped if "i" in brackets else [0]:
                indices = tuple(map(int, re.findall(r"\d+", brackets.replace("i", str(i)))))
                found[name][indices] = float(number)
    return found


def rows(found, names, i, first, last):
    return [[found[name][i, k] for name in names.split()] for k in range(first, int(last) + 1)]


def pure_fluid(found, i):
    """n1 and n2 of the ideal gas only set the zeros of S and H, so they are left out."""
    powers = int(found["kpol"][i,])
    fourth, fifth, sixth, seventh = rows(found, "n0i th0i", i, 4, 7)
    return {
        "MW": found["MMiGERG"][i,],
        "T_r": found["Tc"][i,],
        "rho_r": found["Dc"][i,] / 1000,
        "ideal": {
            "n3": found["n0i"][i, 3],
            "sinh": [row for row in (fourth, sixth) if row[0]],
            "cosh": [row for row in (fifth, seventh) if row[0]],
        },
        "residual": {
            "power": rows(found, "noik doik toik", i, 1, powers),
            "exponential": [
                [*row, 1]
                for row in rows(
                    found, "noik doik toik coik", i, powers + 1, powers + found["kexp"][i,]
                )
            ],
        },
    }


def departure(found, m):
    powers = int(found["kpolij"][m,])
    last = powers + found["kexpij"][m,]
    return {
        "power": rows(found, "nijk dijk tijk", m, 1, powers),
        "departure": rows(found, "nijk dijk tijk cijk eijk bijk gijk", m, powers + 1, last),
    }


def extract(folder):
    program = (folder / "AGA8CODE" / "C" / "GERG2008.cpp").read_text("latin-1")
    # After the constants, the program rearranges them for its own speed.
    setup = program[program.index("void SetupGERG()") : program.index("bvij[i][i] = 1;")]
    labels = re.findall(r"MMiGERG\[\d+\] = .*// (.*\S)", setup)
    names = dict(enumerate((registry().fluids.find(label).name for label in labels), start=1))
    found = assignments(setup, len(names))
    pairs, users = [], defaultdict(list)
    for i, j in combinations(names, 2):
        pair = [
            names[i],
            names[j],
            *(found[each][i, j] for each in REDUCING),
        ]
        if (i, j) in found["fij"]:
            users[int(found["mNumb"][i, j])].append(pair)
            pair.append(found["fij"][i, j])
        pairs.append(pair)
    departures = {}
    for m, (first, *others) in users.items():
        name = "generalized" if others else f"{first[0]} + {first[1]}"
        departures[name] = departure(found, m)
        for pair in (first, *others):
            pair.append(name)
    return {
        "citation": CITATION,
        "read from": "NIST's AGA8 (github.com/usnistgov/AGA8), which asks for this notice",
        "notice": " ".join((folder / "LICENSE").read_text("utf-8").split()),
        "fluids": {name: pure_fluid(found, i) for i, name in names.items()},
        "departures": departures,
        "pairs": pairs,
    }


if __name__ == "__main__":
    write_atomically(FILE, as_text(extract(Path(sys.argv[1]))).encode())
