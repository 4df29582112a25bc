"""With a solver made to fail, a result is still right, or is NotConverged.

It is never another number, and never a claim that the state does not exist.
`PYTHONPATH=tests python tests/engine/mixtures/test_convergence.py` tries many more failures.
"""

import logging
import math
import sys
import warnings
from contextlib import contextmanager

import numpy as np
import pytest

from eosheet import NoSolution, NotConverged
from eosheet.engine.memory import forget
from eosheet.engine.mixtures.boundaries import continuation, direct_saturation, specifications
from eosheet.engine.numerics import brackets, descent
from eosheet.functions import (
    LJ_PXY,
    MIX_BUBBLE_P,
    MIX_BUBBLE_T,
    MIX_CRIT,
    MIX_DEW_P,
    MIX_DEW_T,
    MIX_FLASH,
    MIX_PHI,
    MIX_PROP,
    MIX_PXY,
    MIX_TXY,
)
from support.mixtures import PengRobinson, table

pytestmark = pytest.mark.filterwarnings("ignore::eosheet.EosWarning")

LIGHT, WET = ["methane", "propane"], ["water", "n-hexane"]


def ends_of_a_loop():
    """Its x1 turns back, so a retried step moves the inner rows, but only along the curve."""
    rows = MIX_TXY(7, "PR", LIGHT, 0, 4)
    for T, x1, y1, *_ in rows[1:-1]:
        x, y = PengRobinson(table(LIGHT), 0.0, T).log_fugacities(7, [[x1, 1 - x1], [y1, 1 - y1]])
        assert y1 > x1 + 0.1
        assert x == pytest.approx(y, abs=1e-8)
    return rows[[0, -1]]


POINTS = {
    "flash": lambda: MIX_FLASH(250, 2, [0.5, 0.5], "PR", LIGHT),
    "near-critical flash": lambda: MIX_FLASH(300, 9, [0.6, 0.4], "PR", LIGHT),
    "one phase": lambda: MIX_FLASH(300, 9.5, [0.6, 0.4], "PR", LIGHT),
    "two liquids": lambda: MIX_FLASH(350, 1, [0.5, 0.5], "PR", WET),
    "exchanged phase": lambda: MIX_FLASH(350, 0.17, [0.5, 0.5], "PR", WET),
    "three phases": lambda: MIX_FLASH(350, 1, [3, 3, 4], "PR", [*WET, "methane"]),
    "flash of no cubic": lambda: MIX_FLASH(250, 2, [0.5, 0.5], "CSLJ", LIGHT),
    "fugacity": lambda: MIX_PHI(250, 2, [0.1, 0.9], "CSLJ", LIGHT),
    "bubble P": lambda: MIX_BUBBLE_P(250, [0.3, 0.7], "PR", LIGHT),
    "bubble T": lambda: MIX_BUBBLE_T(2, [0.3, 0.7], "PR", LIGHT),
    "dew of water": lambda: MIX_DEW_P(350, [0.3, 0.7], "PR", WET),
    "dew beyond the envelope's cut": lambda: MIX_DEW_P(50, [0.5, 0.5], "PR", LIGHT),
    "throttle": lambda: MIX_PROP("T", "P", 2, "H", -8000, [0.5, 0.5], "PR", LIGHT),
    "vapor fraction": lambda: MIX_PROP("P", "T", 250, "Q", 0.5, [0.5, 0.5], "PR", LIGHT),
    "pure limit": lambda: MIX_BUBBLE_T(2, [0, 1], "CSLJ", LIGHT),
}
CURVES = {  # these trace one, which takes longer
    "near-critical bubble": lambda: MIX_BUBBLE_P(300, [0.6, 0.4], "PR", LIGHT),
    "no bubble": lambda: MIX_BUBBLE_P(400, [0.5, 0.5], "PR", LIGHT),
    "two dew points": lambda: MIX_DEW_T(8.2, [0.9, 0.1], "PR", LIGHT),
    "second condensate": lambda: MIX_DEW_P(560, [0.95, 0.05], "PR", ["water", "n-decane"]),
    "critical point": lambda: MIX_CRIT([0.5, 0.5], "PR", LIGHT),
    "P-x-y": lambda: MIX_PXY(170, "PR", LIGHT, 0, 4),
    "P-x-y to a critical point": lambda: MIX_PXY(300, "PR", LIGHT, 0, 4),
    "T-x-y loop": ends_of_a_loop,
    "LJ_PXY": lambda: LJ_PXY(1, 0.75, 1, "CSLJ", 4),
}
CALLS = POINTS | CURVES


def give_up(*_, **__):
    raise NotConverged("this solver did not converge")


def stay_at_start(solver, start, *_):
    return start, False


FAULTS = {
    "minimize": (descent.minimize, stay_at_start),
    "tie line": (specifications.solve_tie_line, give_up),
    "direct": (direct_saturation.direct_saturation, give_up),
    "newton": (brackets.newton, give_up),
    "bracketed": (brackets.bracketed, give_up),
    "bracket_and_solve": (brackets.bracket_and_solve, give_up),
}


def members(*packages):
    modules = [module for name, module in sys.modules.items() if name.startswith(packages)]
    return [(module, *member) for module in modules for member in vars(module).items()]


@pytest.fixture(autouse=True)
def leave_no_failure_behind():
    yield
    forget()


@contextmanager
def failing(fault, first, last):
    """Make those calls of a solver fail, wherever it is imported. Gives the list of calls."""
    (solver, failure), calls = FAULTS[fault], []

    def faulty(*arguments, **keywords):
        calls.append(None)
        return (failure if first <= len(calls) <= last else solver)(*arguments, **keywords)

    forget()
    with pytest.MonkeyPatch.context() as patch:
        for module, name, member in members("eosheet.engine"):
            if member is solver:
                patch.setattr(module, name, faulty)
        yield calls


def outcome(call):
    try:
        return np.asarray(call())
    except NoSolution as error:
        return type(error)


def untruths(call, fault, places):
    """The ranges of failed calls that gave a wrong outcome.

    A range starts at one of the `places`, from 0 for the first call to 1 for the last. It holds
    one call, or all the rest.
    """
    with failing(fault, 0, 0) as calls:
        right = outcome(call)
    assert right is not NotConverged
    wrong = []
    for first in {1 + round(place * (len(calls) - 1)) for place in places} if calls else ():
        for last in (first, math.inf):
            with failing(fault, first, last):
                found = outcome(call)
            if isinstance(found, type) or isinstance(right, type):
                is_true = found is NotConverged or found is right
            else:
                is_true = found.shape == right.shape and np.allclose(found, right, 1e-6, 0)
            if not is_true:
                wrong.append((fault, first, last, found))
    return wrong


@pytest.mark.parametrize("name", POINTS)
def test_a_failed_solver_never_gives_another_answer(name):
    assert [each for fault in FAULTS for each in untruths(POINTS[name], fault, (0, 0.5))] == []


@pytest.mark.parametrize("name", CURVES)
def test_a_failed_solver_never_ends_a_curve(name):
    assert untruths(CURVES[name], "tie line", (0, 0.5)) == []


@pytest.mark.parametrize(
    ("name", "limit", "message"),
    [
        ("near-critical flash", (descent, "MAX_STEPS"), "did not converge at T = 300 K and P = 9"),
        ("near-critical bubble", (continuation, "MAX_SEGMENTS"), "but there may be one"),
        ("P-x-y", (continuation, "MAX_SEGMENTS"), "phase boundary did not converge"),
    ],
)
def test_running_out_of_iterations_says_so(name, limit, message, monkeypatch):
    forget()
    monkeypatch.setattr(*limit, 1)
    with pytest.raises(NotConverged, match=message):
        CALLS[name]()


def test_the_envelope_stands_in_for_a_failed_direct_search():
    right = CALLS["bubble P"]()
    with failing("direct", 1, 1):
        assert CALLS["bubble P"]() == pytest.approx(right, rel=1e-9)


@pytest.mark.parametrize("excess", [-1e-4, 1e-6])
def test_a_cusp_that_rounding_hides_is_no_failure(excess):
    fluids = table(LIGHT)
    Tc, Pc, _ = fluids[excess < 0]
    P, x1, y1, *_ = MIX_PXY(Tc * (1 + excess), "PR", fluids, 0, 2)[-1]
    assert x1 == y1
    assert (P, x1) == pytest.approx((Pc, float(excess > 0)), abs=0.005)


def test_each_solver_logs_its_iterations_on_request(caplog):
    CALLS["near-critical flash"]()
    assert not caplog.records
    with caplog.at_level(logging.DEBUG, "eosheet"):
        for name in ("near-critical flash", "one phase", "near-critical bubble"):
            CALLS[name]()
        for name in ("three phases", "critical point"):
            CALLS[name]()
    assert {message.partition(", iteration")[0] for message in caplog.messages} >= {
        *("flash", "flash by substitution", "stability test", "stability test by substitution"),
        *("bubble point by substitution", "tie line", "continuation", "sweep", "critical point"),
        *("phases by substitution", "material balance"),
    }


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    for name, call in CALLS.items():
        wrong = [each for fault in FAULTS for each in untruths(call, fault, np.linspace(0, 1, 8))]
        print(f"{name}: {wrong or 'right or NotConverged'}")
