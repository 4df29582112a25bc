"""One phase of a mixture beside thermo and CoolProp, and how a table of compositions grows."""

import numpy as np
import thermo
from benchmarks.flash import TEN, system
from benchmarks.growth import in_new_process
from benchmarks.peers import race
from CoolProp.CoolProp import PropsSI

from eosheet import functions

GAS = {"Methane": 0.85, "Ethane": 0.08, "Nitrogen": 0.04, "CarbonDioxide": 0.03}
# Two runs of a tenth of the rows come before and after, so that both sizes meet the same noise.
PLANT_DATA = """
import json, time
import numpy as np
from benchmarks.growth import peak_megabytes
from eosheet.functions import MIX_PROP
random = np.random.default_rng(0)

def seconds(rows):
    T, P = random.uniform(280, 330, rows), random.uniform(2, 9, rows)
    z = random.dirichlet([6, 250, 6, 18, 9, 3, 2, 1.5, 1.2, 1.1], rows)
    start = time.process_time()
    found = MIX_PROP(["VF", "rho", "H"], "T", T, "P", P, z, "PR", {names!r})
    assert np.isfinite(found).all()
    return time.process_time() - start

_, before, many, after = map(seconds, [50, 1000, 10_000, 1000])
print(json.dumps([many, 2 * many / (before + after), peak_megabytes()]))
"""
random = np.random.default_rng(0)


def fugacity_coefficients():
    fluids, kij = system(["methane", "propane", "n-butane"])
    Tc, Pc, w = (np.array(fluids) * [1, 1e6, 1]).T.tolist()
    MIX_PHI, PRMIX = functions.MIX_PHI, thermo.PRMIX

    def draw():
        T, P = random.uniform(380, 480, 2000), random.uniform(0.1, 2, 2000)
        return [
            list(zip(T.tolist(), P.tolist(), random.dirichlet([3] * 3, 2000).tolist(), strict=True))
        ]

    return race(
        draw,
        lambda states: [MIX_PHI(T, P, y, "PR", fluids, kij) for T, P, y in states],
        lambda states: [PRMIX(Tc, Pc, w, y, kij, T, P * 1e6).phis_g for T, P, y in states],
        1e-9,
    )


def one_gas(model, fluids):
    peer = f"{model}::" + "&".join(f"{name}[{y}]" for name, y in GAS.items())
    return race(
        lambda: [random.uniform(280, 400, 2000), random.uniform(0.1, 10, 2000)],
        lambda T, P: functions.MIX_Z(T, P, list(GAS.values()), model, fluids),
        lambda T, P: PropsSI("Z", "T|gas", T, "P", P * 1e6, peer),
        1e-9,
    )


def cubic_gas():
    constants = [
        [PropsSI(each, f"PR::{name}") for each in ("Tcrit", "pcrit", "acentric")] for name in GAS
    ]
    return one_gas("PR", [[Tc, Pc / 1e6, w] for Tc, Pc, w in constants])


def real_gas():
    return one_gas("HEOS", list(GAS))


def plant_data():
    """Seconds for 10,000 rows of ten components, their ratio to 1,000 rows, and the peak MB."""
    return tuple(in_new_process(PLANT_DATA.format(names=TEN)))
