"""A solver that gives up never leads to another number, nor to "there is no such state"."""

import ast
import logging
import sys
from pathlib import Path

import numpy as np
import pytest

import eosheet
import eosheet_models
from eosheet import EosWarning, NoSolution, NotConverged, functions
from eosheet.engine import memory
from eosheet.engine.numerics import brackets, quadrature
from eosheet.engine.pure import curves, flash
from eosheet.engine.pure.surface import coexistence, residuals
from eosheet.errors import CellError
from eosheet.fitting import critical_matching
from eosheet.functions.calls import evaluate
from eosheet.functions.catalogue import catalogue

CO2 = 304.2, 7.382, 0.228
VAN_DER_WAALS = "Z = 1/(1 - b*rho) - a*rho/(R*T)"
DATA = [["T", "Psat"], [120, 0.1914], [140, 0.6412], [160, 1.592]]
SOLVERS = [
    brackets.newton,
    brackets.bracketed,
    brackets.bracket_and_solve,
    coexistence.by_equal_areas,
    quadrature.resolve,
]
CALLS = [
    ("LK_Z", 280, 1, *CO2),
    ("LK_Z", 280, 5, *CO2),
    ("LK_PSAT", 250, *CO2),
    ("LK_P", 280, 2000, *CO2),
    ("LK_ROOTS", 280, 4.2, *CO2),
    ("PR_TSAT", 7, *CO2),
    ("JZG_SAT", 1.25),
    ("JZG_CRIT",),
    ("JZG_Z", 1.1, 0.01, None, None, "liquid"),
    ("MBWR_RHO", 150, 5, "methane"),
    ("LJ_B2", 2),
    ("EOS_PROP", "T", "P", 5, "H", -9000, "PR", "CO2"),
    ("EOS_PROP", "P", "T", 280, "S", -60, "PR", "CO2"),
    ("EOS_PROP", "P", "T", 280, "V", 100, "PR", "CO2"),
    ("EOS_PROP", "T", "U", -9000, "V", 100, "PR", "CO2"),
    ("EOS_PROP", "T", "P", 4, "H", -3500, "PR", "CO2", "vapor"),
    ("EOS_PROP", "T", "P", 0.05, "V", 1.5, "JZG"),
    ("EOS_CONST", "Tboyle", "PR", "CO2"),
    ("EOS_SPINODAL", 280, "PR", "CO2"),
    ("EOS_ENVELOPE", "JZG", None, 3),
    ("EOS_ISOTHERM", 1.1, "JZG", None, 5),
    ("EOS_FIT", DATA, "PR", "methane", "Pc"),
    ("EOS_MATCH", VAN_DER_WAALS, 304.2, 7.382),
]


@pytest.fixture
def forget():
    """Makes the next call start from nothing, and leaves no failure behind."""
    yield memory.forget
    memory.forget()


class Saboteur:
    """Stands in for a solver, and gives up at the calls whose numbers are in `failing`."""

    def __init__(self, solver, monkeypatch):
        self.solver, self.calls, self.failing = solver, 0, range(0)
        for name, module in list(sys.modules.items()):
            if name.startswith("eosheet.") and vars(module).get(solver.__name__) is solver:
                monkeypatch.setattr(module, solver.__name__, self)

    def __call__(self, *arguments, **keywords):
        self.calls += 1
        if self.calls in self.failing:
            raise NotConverged("the solver did not converge")
        return self.solver(*arguments, **keywords)


def cells_of(name, *arguments):
    result = evaluate(catalogue()[name], arguments)
    return [cell for row in result for cell in row] if isinstance(result, list) else [result]


def outcome(name, *arguments):
    try:
        return getattr(functions, name)(*arguments)
    except NotConverged as error:
        return error


def close_to(cell):
    return cell if isinstance(cell, str) else pytest.approx(cell, rel=1e-8)


def assert_right_or_not_converged(found, expected):
    errors = [cell for cell in found if isinstance(cell, CellError)]
    assert all(e.code == "#NUM!" and "did not converge" in e.reason for e in errors), errors
    assert not any(" has no " in e.reason or "found no" in e.reason for e in errors), errors
    if len(errors) < len(found):
        for cell, right in zip(found, expected, strict=True):
            assert isinstance(cell, CellError) or cell == close_to(right)


@pytest.mark.parametrize("call", CALLS, ids=lambda call: f"{call[0]}-{CALLS.index(call)}")
def test_a_failure_at_any_call_gives_the_right_number_or_says_so(call, forget, monkeypatch):
    saboteurs = [Saboteur(solver, monkeypatch) for solver in SOLVERS]
    forget()
    expected = cells_of(*call)
    assert not any(isinstance(cell, CellError) for cell in expected)
    counts = [saboteur.calls for saboteur in saboteurs]
    assert any(counts)
    for saboteur, count in zip(saboteurs, counts, strict=True):
        once = [range(n, n + 1) for n in {1, count // 2, count} if 0 < n <= count]
        for failing in [*once, range(count // 2, 10**9)] if count else []:
            forget()
            saboteur.calls, saboteur.failing = 0, failing
            assert_right_or_not_converged(cells_of(*call), expected)
        saboteur.failing = range(0)
        assert cells_of(*call) == list(map(close_to, expected)), "a cache kept the failure"


@pytest.mark.parametrize(
    ("module", "limit", "value", "call"),
    [
        (brackets, "MAX_STEPS", 1, ("LK_Z", 280, 1, *CO2)),
        (brackets, "MAX_STEPS", 1, ("JZG_CRIT",)),
        (brackets, "MAX_STEPS", 1, ("EOS_DEVIATION", DATA, "PR", "methane")),
        (brackets, "MAX_STEPS", 1, ("EOS_FIT", DATA, "PR", "methane", "Pc")),
        (brackets, "MAX_EXPANSIONS", 1, ("EOS_PROP", "T", "P", 20, "H", 9000, "PR", "CO2")),
        (brackets, "MAX_EXPANSIONS", 1, ("EOS_CONST", "Tboyle", "PR", "CO2")),
        (
            residuals,
            "AGREEMENT",
            -1,
            ("EOS_PROP", "fug", "T", 300, "P", 1, VAN_DER_WAALS, [[4e5, 43]]),
        ),
        (curves, "MAX_SATURATION_STEPS", 1, ("EOS_SATSTEPS", 280, 3, "PR", "CO2")),
        (quadrature, "MAX_PIECES", -1000, ("LJ_B2", 2)),
        (critical_matching, "MAX_STEPS", 1, ("EOS_MATCH", VAN_DER_WAALS, 304.2, 7.382)),
    ],
)
def test_running_out_of_steps_is_not_converged(module, limit, value, call, forget, monkeypatch):
    forget()
    monkeypatch.setattr(module, limit, value)
    assert isinstance(outcome(*call), NotConverged)
    assert cells_of(*call)[0] == CellError("#NUM!")
    assert "did not converge" in functions.EOS_WHY(*call)


def test_equal_areas_that_are_still_moving_are_not_converged(forget, monkeypatch):
    forget()
    monkeypatch.setattr(coexistence, "MAX_AREA_STEPS", 1)
    monkeypatch.setattr(coexistence, "CUBIC_LOOP", 1)  # which makes the first guess a poor one
    assert isinstance(outcome("JZG_PSAT", 1.3), NotConverged)


def test_the_general_flash_stands_in_for_the_one_near_the_critical_point(forget, monkeypatch):
    H = functions.EOS_PROP("H", "T", 304.21, "P", 7.3821, "PR", "CO2")
    forget()
    monkeypatch.setattr(flash, "MAX_CRITICAL_STEPS", 1)
    found = outcome("EOS_PROP", "T", "P", 7.3821, "H", H, "PR", "CO2")
    assert found == pytest.approx(304.21, rel=1e-9)


def test_an_array_that_does_not_converge_is_solved_state_by_state(forget, monkeypatch):
    T = np.linspace(1.5, 1.6, 200)
    expected = functions.JZG_Z(T, 0.5)
    monkeypatch.setattr(brackets, "MAX_ARRAY_STEPS", 1)
    assert functions.JZG_Z(T, 0.5) == pytest.approx(expected, rel=1e-12)
    monkeypatch.setattr(brackets, "MAX_STEPS", 1)
    with pytest.warns(EosWarning, match="200 of 200 elements failed.*did not converge"):
        assert np.isnan(functions.JZG_Z(T, 0.5)).all()


@pytest.mark.parametrize(
    "call",
    [
        ("LK_Z", 200, 7, *CO2, "vapor"),
        ("PR_PSAT", 400, *CO2),
        ("LK_P", 200, 200, *CO2),
        ("EOS_PROP", "T", "P", 1, "H", -1e7, "PR", "CO2"),
    ],
)
def test_a_state_that_does_not_exist_is_no_failure_to_converge(call):
    with pytest.raises(NoSolution) as caught:
        getattr(functions, call[0])(*call[1:])
    assert not isinstance(caught.value, NotConverged)


def test_solvers_log_their_iterations_only_on_request(forget, caplog):
    forget()
    functions.JZG_TSAT(0.12)
    assert not caplog.records
    forget()
    with caplog.at_level(logging.DEBUG, "eosheet"):
        functions.JZG_TSAT(0.12)
    solvers = {message.partition(", iteration ")[0] for message in caplog.messages}
    assert {"Newton's method", "critical point", "equal fugacities", "equal areas"} <= solvers


# The handlers that may swallow a NotConverged, because they take no answer from it.
HARMLESS = {
    "attempt": "where a shortcut fails, the general method takes over",
    "fill_by_shortcut": "each element is then solved by itself",
    "bracket_and_solve": "it raises the same error if no shorter step helps",
    "approach": "a point that a fit leaves unsolved goes to the general solver, or is an error",
    "try_residuals": "a fit checks its minimum, and keeps the error as its obstacle",
}
CATCH_ALL = {"NoSolution", "EosError"}


def names_in(node):
    return {each.id for each in ast.walk(node) if isinstance(each, ast.Name)} if node else set()


def swallows(node):
    """Whether a statement catches NotConverged along with NoSolution, and does not pass it on."""
    if isinstance(node, ast.Call):
        return names_in(node.func) == {"suppress"} and bool(names_in(node) & CATCH_ALL)
    for handler in getattr(node, "handlers", ()):
        if "NotConverged" in names_in(handler.type):
            return False
        if names_in(handler.type) & CATCH_ALL:
            last = handler.body[-1]
            if isinstance(last, ast.Raise):  # as it is, as type(error)(…), or as NotConverged
                return bool(last.exc) and not names_in(last.exc) & {"type", "NotConverged"}
            return not any(handler.name in names_in(line) for line in handler.body)
    return False


def is_harmless(function):
    """A solver that ends by raising NotConverged takes no answer from what it has caught."""
    last = function.body[-1]
    gives_up = isinstance(last, ast.Raise) and "NotConverged" in names_in(last)
    return gives_up or function.name in HARMLESS


def test_no_search_catches_not_converged_by_accident():
    """Use `suppress_no_solution` or `or_none`, or put `except NotConverged` first."""
    package = Path(eosheet.__file__).parent
    folders = [package / name for name in ("engine", "substances", "fitting", "functions", "typed")]
    folders += [package / "testing", Path(eosheet_models.__file__).parent]
    culprits = [
        f"{path}:{node.lineno}"
        for folder in folders
        for path in folder.rglob("*.py")
        for function in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(function, ast.FunctionDef) and not is_harmless(function)
        for node in ast.walk(function)
        if swallows(node)
    ]
    assert culprits == []
