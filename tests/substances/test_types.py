"""What an editor and mypy know of a state."""

import copy
import re
import subprocess
import sys
from pathlib import Path

import pytest

from eosheet import State, Substance
from eosheet.functions import EOS_PROP
from eosheet.substances.property_names import NAMES

ROOT = Path(__file__).parents[2]
PROGRAM = """\
from eosheet import Substance
co2 = Substance("PR", "CO2")
state = co2.state(T=280, P=1, phase="vapor")
numbers: list[float] = [state.Hdep, state["H [kJ/kg]"], co2.saturation(T=280).liquid.V]
numbers += [co2.state({"T [degC]": 25}, P=1).Z, co2.roots(280, 4)[0].state.Z, co2.critical.T]
name: str = state.phase
state.Hdeppp  # wrong
name = state.Z  # wrong
co2.state(T=280, Pp=1)  # wrong
co2.saturation(V=100)  # wrong
co2.saturation(T=280).solid  # wrong
"""


def test_mypy_rejects_the_wrong_lines_and_no_others(tmp_path):
    (program := tmp_path / "program.py").write_text(PROGRAM)
    command = [sys.executable, "-m", "mypy", program]
    report = subprocess.run(command, cwd=ROOT, capture_output=True, text=True).stdout
    wrong = {n for n, line in enumerate(PROGRAM.splitlines(), 1) if line.endswith("# wrong")}
    assert set(map(int, re.findall(r"program\.py:(\d+): error", report))) == wrong, report


@pytest.mark.parametrize("name", [name for name in NAMES if name != "Cp/Cv"])
def test_each_output_of_eos_prop_is_a_documented_property(name):
    state = Substance("PR", "CO2").state(T=280, Q=1)
    assert getattr(State, name).__doc__
    assert getattr(state, name) == EOS_PROP(name, "T", 280, "Q", 1, "PR", "CO2")


def test_a_state_can_be_copied():
    state = Substance("LK", "CO2").state(T=280, P=1)
    assert copy.copy(state).H == state.H
