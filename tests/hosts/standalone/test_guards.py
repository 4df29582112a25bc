"""What must be an error or a refusal, since it would otherwise be a wrong number or a bad file."""

import re

import pytest

from eosheet.errors import InputError
from eosheet.hosts.standalone.starter import starter
from support import books, plugins
from support.lambda_engines import IronCalc, results
from support.standalone import unlike_the_add_in

PLUGIN = """
import math
from eosheet.plugin import *

def plain(T, a, b):
    return a, b

def wordy(T):
    return sum(n * exp(-T / (n + 0.1)) for n in range(1, 240)), 40

def many_terms(T, rho):
    return sum(exp(-n * rho / T) * rho / (1 + n * rho) for n in range(1, 140))

def reduced(name, limit=lambda T: 1.0, **equation):
    return Model(name, units="reduced", max_density=limit, condenses=False, **equation)

@hookimpl
def eosheet_models():
    form, own = CubicForm(0, 0), {"methane": {"a": 2e5, "b": 40, "MW": 99}, "argon": {"b": 30}}
    crowd = {f"fluid {n}": {"a": 2e5, "b": 40} for n in range(127)}
    return [
        Model("PLAIN", cubic=Cubic(form, plain), fluids=own, example={"a": 2e5, "b": 40}),
        Model("FIXED", cubic=Cubic(form, lambda T: (2e5, 40))),
        Model("CROWDED", cubic=Cubic(form, plain), fluids=crowd, example={"a": 2e5, "b": 40}),
        Model("WORDY", cubic=Cubic(form, wordy)),
        reduced("ENDS", lambda T: 1.0 if T < 3 else math.nan, z=lambda T, rho: 1 / (1 - rho)),
        reduced("LONG", z=lambda T, rho: 1 + many_terms(T, rho)),
    ]

@hookimpl
def eosheet_potentials():
    def hollow(r):
        return where(r < 0.2, 0, where(r < 1, float("inf"), -1 / r**6))
    return [
        Potential("STEP", lambda r: where(r < 1, float("inf"), where(r < 1.5, -1.0, 0.0))),
        Potential("MATH", lambda r: math.inf if r < 1 else -math.exp(1 - r)),
        Potential("HOLLOW", hollow),
    ]

@hookimpl
def eosheet_fluids():
    names = [f"one of very many names {n}" for n in range(20)]
    return [Fluid("verbose", synonyms=names, constants={"Tc": 300, "Pc": 5, "w": 0.1})]

@hookimpl
def eosheet_functions():
    table = PropertyTable(model="PLAIN", fluid="methane", reference="T=100; Q=0")
    return [table.function("TABLES", "Methane.", '=TABLES("V","T",300,"P",1)')]
"""
AS_THE_ADD_IN = [
    *('=PLAIN_Z(300,1,"CH4")', '=PLAIN_Z(300,1,"argon")', '=PLAIN_Z(300,1,"CO2")'),
    '=EOS_PROP("H [kJ/kg]","T",300,"P",1,"PLAIN","CH4")',
    *("=FIXED_Z(300,1)", "=FIXED_CRIT()", "=ENDS_Z(2,1)", "=ENDS_Z(4,1)", '=FLUID("verbose","Tc")'),
]
NO_ANSWER = [
    *("=PLAIN_B2(300,2E5,-40)", '=MIX_Z(300,1,{9,1},"PLAIN",{2E5,40;2E5,-40})'),  # b < 0
    *("=PLAIN_CRIT(0,40)", '=MIX_HDEP(300,1,{9,1},"PLAIN",{2E5,40;0,40})'),  # a = 0
    "=HOLLOW_U(0.1)",  # within the core
    "=eosheet.solve(_xlfn.LAMBDA(_xlpm.x,_xlfn.HSTACK(_xlpm.x,1E6)),5,1,0,9,1)",  # out of steps
]


def test_odd_plugins(tmp_path):
    with plugins.installed(tmp_path, odd=PLUGIN):
        conversion = starter(["PLAIN", "FIXED", "ENDS", "HOLLOW"])
        assert "TABLES" not in conversion.functions
        found = results(IronCalc, conversion.result.content, AS_THE_ADD_IN + NO_ANSWER)
        assert unlike_the_add_in(dict(zip(AS_THE_ADD_IN, found, strict=False)), {}) == {}
        assert found[len(AS_THE_ADD_IN) :] == ["#NUM!"] * len(NO_ANSWER)
        for name, cause in {
            "CROWDED": "more than 126 fluids",
            "LONG": "too long for a formula",
            "WORDY": "too long for Excel",
            "STEP": "has a step",
            "MATH": "cannot run on symbols",
        }.items():
            with pytest.raises(InputError, match=cause):
                starter([name])


def test_a_saturation_curve_that_the_equation_does_not_confirm():
    content = starter(["CSLJ"]).result.content
    xml = books.parts(content)["xl/workbook.xml"].decode()
    before, first_term = re.search(r'(CSLJ\.all\.psat".*?CHOOSE[^{]*\{)([^,]*)', xml).groups()
    damaged = books.edited(
        content, "xl/workbook.xml", before + first_term, f"{before}{float(first_term) + 1e-7}"
    )
    assert results(IronCalc, damaged, ["=CSLJ_PSAT(1.3)"]) == ["#NUM!"]
