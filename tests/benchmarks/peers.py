"""The same work through `eosheet.functions` and through a peer. Each gives the two times.

Inputs change on every call, and each pair of results is compared, so that the work is the same.
"""

import os
import subprocess
import sys
import tempfile
import time

import numpy as np
import teqp
import thermo
from benchmarks.growth import in_new_process
from CoolProp.CoolProp import PropsSI

from eosheet import functions

ROUNDS = 7
Tc, Pc, w = (PropsSI(name, "PR::Propane") for name in ("Tcrit", "pcrit", "acentric"))
random = np.random.default_rng(0)

# The first pass compiles the derivatives. All else that it leaves behind is then thrown away.
COLD_CURVE = """
import json, time
from eosheet.engine.memory import forget
from eosheet.functions import JZG_PSAT
JZG_PSAT(1.0), JZG_PSAT(1.3)
forget()
start = time.process_time()
pressures = [JZG_PSAT(T) for T in {temperatures!r}]
print(json.dumps([time.process_time() - start, pressures]))
"""


def race(draw, ours, theirs, tolerance, clock=time.process_time, atol=0, read=np.asarray):
    """The best of several rounds for each, after one to warm up. `read` is not timed."""
    times = []
    for _ in range(1 + ROUNDS):
        inputs, start = draw(), clock()
        mine, middle = ours(*inputs), clock()
        peers, end = theirs(*inputs), clock()
        np.testing.assert_allclose(mine, read(peers), rtol=tolerance, atol=atol, equal_nan=False)
        times.append((middle - start, end - middle))
    return tuple(np.min(times[1:], axis=0))


def propane_states(count):
    """Liquid, vapor and supercritical: K and MPa."""
    return random.uniform(200, 500, count), 10 ** random.uniform(-2, 1.3, count)


def stable(eos):
    if eos.phase == "l/g":
        return eos.Z_l if eos.G_dep_l < eos.G_dep_g else eos.Z_g
    return eos.Z_l if eos.phase == "l" else eos.Z_g


def one_state():
    PR_Z, PR, MPa = functions.PR_Z, thermo.PR, Pc / 1e6
    return race(
        lambda: [list(zip(*(each.tolist() for each in propane_states(5000)), strict=True))],
        lambda states: [PR_Z(T, P, Tc, MPa, w) for T, P in states],
        lambda states: [stable(PR(Tc, Pc, w, T, P * 1e6)) for T, P in states],
        1e-9,
    )


def new_fluids():
    PR_Z, PR, MPa = functions.PR_Z, thermo.PR, Pc / 1e6
    return race(
        lambda: [random.uniform((400, 0.1, 300), (500, 10, 370), (5000, 3)).tolist()],
        lambda states: [PR_Z(T, P, Tc, MPa, w) for T, P, Tc in states],
        lambda states: [stable(PR(Tc, Pc, w, T, P * 1e6)) for T, P, Tc in states],
        1e-9,
    )


def one_vapor_pressure():
    PR_PSAT, PR, MPa = functions.PR_PSAT, thermo.PR, Pc / 1e6
    return race(
        lambda: [random.uniform(150, 369, 5000).tolist()],
        lambda temperatures: [PR_PSAT(T, Tc, MPa, w) for T in temperatures],
        lambda temperatures: [PR(Tc, Pc, w, T, 1e5).Psat(T) / 1e6 for T in temperatures],
        1e-9,
    )


def many_states():
    return race(
        lambda: propane_states(100_000),
        lambda T, P: functions.PR_Z(T, P, Tc, Pc / 1e6, w),
        lambda T, P: PropsSI("Z", "T", T, "P", P * 1e6, "PR::Propane"),
        1e-9,
    )


def many_vapor_pressures():
    return race(
        lambda: [random.uniform(200, 365, 100_000)],
        lambda T: functions.PR_PSAT(T, Tc, Pc / 1e6, w),
        lambda T: PropsSI("P", "T", T, "Q", 0, "PR::Propane") / 1e6,
        1e-9,
    )


def lennard_jones_states(count):
    """T, and the densities that teqp gets as guesses, which are within 1% of its answers."""
    T = random.uniform(0.7, 1.28, count)
    _, liquid, vapor, _ = functions.JZG_SAT(T).T
    return [np.column_stack([T, 1.01 / liquid, 0.99 / vapor]).tolist()]


def against_teqp(draw, ours):
    """teqp finds the densities, and is not timed for turning them into a pressure."""
    model = teqp.make_model({"kind": "LJ126_Johnson1993", "model": {}})
    solve = model.pure_VLE_T

    def pressures(found):
        return [rho * T * (1 + model.get_Ar01(T, rho, np.ones(1))) for T, (_, rho) in found]

    return race(
        draw, ours, lambda rows: [(T, solve(T, L, V, 10)) for T, L, V in rows], 1e-8, read=pressures
    )


def stored_curve():
    """By now eosheet has fitted the whole curve, while teqp solves for each point."""
    JZG_PSAT = functions.JZG_PSAT
    return against_teqp(
        lambda: lennard_jones_states(2000), lambda rows: [JZG_PSAT(T) for T, _, _ in rows]
    )


def cold_curve():
    """Our time includes the critical point and the fitting of the curve."""
    (rows,) = lennard_jones_states(200)
    code = COLD_CURVE.format(temperatures=[T for T, _, _ in rows])
    seconds, pressures = min(in_new_process(code) for _ in range(3))
    return seconds, against_teqp(lambda: [rows], lambda _: pressures)[1]


def methane_densities():
    """Two equations for one fluid, which differ by up to 2%."""

    def draw():
        """Without the few states beside the boiling or critical point, where they differ more."""
        T, P = random.uniform(110, 500, 10_000), 10 ** random.uniform(-1, 1.6, 10_000)
        boils = PropsSI("P", "T", T.clip(max=190), "Q", 0, "Methane") / 1e6
        is_clear = (T > 196) | (abs(P / boils - 1) > np.where(T > 186, 0.25, 0.01))
        return T[is_clear], P[is_clear]

    return race(
        draw,
        lambda T, P: functions.MBWR_RHO(T, P, "methane"),
        lambda T, P: PropsSI("Dmolar", "T", T, "P", P * 1e6, "Methane") / 1e6,
        0.02,
    )


def start_up():
    """Both keep their bytecode between runs, as installed packages do."""
    ours = f"from eosheet.functions import PR_Z; print(PR_Z(400,1,{Tc},{Pc}/1e6,{w}))"
    theirs = "import CoolProp.CoolProp as C; print(C.PropsSI('Z','T',400,'P',1e6,'PR::Propane'))"
    with tempfile.TemporaryDirectory() as folder:
        env = os.environ | {"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": folder}

        def printed_by(code):
            return lambda: float(subprocess.check_output([sys.executable, "-c", code], env=env))

        return race(tuple, printed_by(ours), printed_by(theirs), 1e-9, time.perf_counter)
