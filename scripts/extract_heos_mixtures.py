"""Write what HEOS needs for mixtures: the pairs' parameters, departure functions and blends.

They are read from CoolProp (Bell, Wronski, Quoilin and Lemort, Ind. Eng. Chem. Res. 53 (2014)
2498), which has collected them from the papers that each row cites. NOTICE has its terms.
"""

import csv
import io
import json
import math
import re
from collections import defaultdict
from functools import cache
from pathlib import Path

import CoolProp
from CoolProp import CoolProp as library
from extract_heos import as_text, citation, coolprop_names, our_name, tidy

from eosheet.hosts.files import write_atomically
from eosheet_models.heos import HEOS

FOLDER = Path(__file__).parents[1] / "plugins" / "eosheet_models" / "heos_pairs"
PARAMETERS = ("betaT", "gammaT", "betaV", "gammaV", "F")


@cache
def embedded_tables():
    """CoolProp has no function that gives a departure function, but holds its tables as JSON."""
    binary = Path(library.__file__).read_bytes()
    return [json.loads(text) for text in re.findall(rb'\0(\[\n *\{\s+"[^\0]*\])\s*(?=\0)', binary)]


def table_with(*keys):
    (table,) = [each for each in embedded_tables() if set(keys) <= each[0].keys()]
    return table


@cache
def name_of(fluid):
    return our_name(json.loads(library.get_fluid_param_string(fluid, "JSON"))[0]["INFO"])


def source(key):
    """A few sources are remarks, or are missing from CoolProp's bibliography."""
    try:
        return citation(key)
    except TypeError:
        return key


def pairs_in_use():
    """Some rows are for fluids without an equation, and hydrogen has older ones too."""
    known = {library.get_fluid_param_string(name, "CAS") for name in coolprop_names()}
    for pair in table_with("CAS1", "F"):
        numbers = sorted([pair["CAS1"], pair["CAS2"]])
        key = "gammaT" if "gammaT" in pair else "xi"
        in_use = float(library.get_mixture_binary_pair_data(*numbers, key))
        if known.issuperset(numbers) and math.isclose(in_use, pair[key]):
            yield pair if key == "gammaT" else from_lemmon(**pair)


def from_lemmon(xi, zeta, **pair):
    """Lemmon and Jacobsen's Tr = Σ xi Tr,i + x1 x2 ξ, and likewise ζ in m³/mol, as β and γ."""
    one, two = (HEOS.by_fluid[name_of(pair[key])]() for key in ("CAS1", "CAS2"))
    V1, V2 = 1 / one.rho_r, 1 / two.rho_r
    return pair | {
        "betaT": 1,
        "gammaT": (one.T_r + two.T_r + xi) / (2 * math.sqrt(one.T_r * two.T_r)),
        "betaV": 1,
        "gammaV": (V1 + V2 + 1e6 * zeta) / ((V1 ** (1 / 3) + V2 ** (1 / 3)) ** 3 / 4),
    }


def pair_rows():
    yield ["first", "second", *PARAMETERS, "departure", "source"]
    for pair in pairs_in_use():
        names = name_of(pair["CAS1"]), name_of(pair["CAS2"])
        values = tidy([pair[name] for name in PARAMETERS])
        yield [*names, *values, pair.get("function", ""), pair["BibTeX"]]


def departure_tables(function):
    """In the kinds of term that `multifluid.py` has. The first `Npower` are of the simpler kind."""
    bell = {"GERG-2008": "departure", "Gaussian+Exponential": "gaussian"}.get(function["type"])
    tables = defaultdict(list)
    for at, row in enumerate(zip(function["n"], function["d"], function["t"], strict=True)):
        if bell and at >= function["Npower"]:
            shape = [function[name][at] for name in ("eta", "epsilon", "beta", "gamma")]
            tables[bell].append([*row, *shape])
        elif "l" in function and function["l"][at]:
            tables["exponential"].append([*row, function["l"][at], 1])
        else:
            tables["power"].append(list(row))
    return dict(tables)


def blend_rows():
    """The refrigerants whose pairs are all published, and that have no equation of their own."""
    yield ["blend", "fluid", "mole fraction"]
    names = {each["name"] for each in table_with("mole_fractions")} - HEOS.by_fluid.keys()
    for name in sorted(filter(re.compile(r"R\d").match, names)):
        try:
            state = CoolProp.AbstractState("HEOS", f"{name}.mix")
        except ValueError:
            continue
        for fluid, fraction in zip(state.fluid_names(), state.get_mole_fractions(), strict=True):
            yield [name, name_of(fluid), fraction]


def as_csv(rows):
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(rows)
    return text.getvalue()


def files():
    pairs = list(pairs_in_use())
    used = {pair.get("function") for pair in pairs}
    functions = [each for each in table_with("Name", "type") if each["Name"] in used]
    sources = sorted({pair["BibTeX"] for pair in pairs})
    return {
        "pairs.csv": as_csv(pair_rows()),
        "sources.csv": as_csv([["source", "citation"], *([key, source(key)] for key in sources)]),
        "departures.json": as_text({each["Name"]: departure_tables(each) for each in functions}),
        "blends.csv": as_csv(blend_rows()),
    }


if __name__ == "__main__":
    FOLDER.mkdir(exist_ok=True)
    for file, text in files().items():
        write_atomically(FOLDER / file, text.encode())
