"""The plugins of the manual, installed as they are printed, do what it says."""

import ast
import doctest
import math
import re
import shlex
from importlib import resources

import numpy as np
import pytest
import teqp
from scipy.special import exp1, expi

from eosheet import functions, plugin
from eosheet.cli import main
from eosheet.registry import HOOKS, hooks, registry
from eosheet.testing import check_plugin
from eosheet.typed import limits
from support.plugins import installed
from support.reference import ROOT

PAGES = [ROOT / "docs" / "plugins.md", *sorted(ROOT.glob("docs/plugin-*.md"))]
PAGE = "".join(page.read_text("utf-8") for page in PAGES)
SOURCES = re.findall(r"^```python\n(.*?)^```", PAGE, re.M | re.S)
SESSIONS = "".join(re.findall(r"^```console\n(.*?)^```", PAGE, re.M | re.S))
COMMANDS = re.findall(r"^\$ eosheet (.*)\n((?:[^$].*\n)*)", SESSIONS, re.M)


@pytest.fixture(scope="module", autouse=True)
def examples(tmp_path_factory):
    sources = {f"manual{number}": source for number, source in enumerate(SOURCES)}
    with installed(tmp_path_factory.mktemp("manual"), **sources):
        yield


@pytest.mark.parametrize(("command", "shown"), COMMANDS, ids=[command for command, _ in COMMANDS])
def test_a_command_prints_what_is_shown(command, shown, capsys):
    assert main(shlex.split(command)) == 0
    printed = "".join(capsys.readouterr())
    flags = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
    assert doctest.OutputChecker().check_output(shown.replace("…", "..."), printed, flags), printed


def test_every_example_loads_and_is_sound():
    assert registry().fluids and registry().faults == []
    foreign = [entry for entry in registry().entries if entry.origin.is_foreign]
    assert len(foreign) == len(SOURCES)
    for _, item in foreign:
        if isinstance(item, HOOKS["eosheet_models"]):
            check_plugin(item.name, "water" if item.name == "CPA" else "CO2")


def test_every_hook_has_an_example_and_every_export_a_mention():
    specified = [name for name in vars(hooks) if name.startswith("eosheet_")]
    assert specified == list(HOOKS)
    assert [hook for hook in HOOKS if not any(f"def {hook}()" in each for each in SOURCES)] == []
    assert [name for name in plugin.__all__ if not re.search(rf"\b{name}\b", PAGE)] == []


def test_the_first_plugin_fits_on_a_screen_and_is_what_new_plugin_writes():
    template = resources.files("eosheet.cli") / "plugin_template" / "module.txt"
    written = re.sub(r'(?s)""".*?"""', "", template.read_text()).replace("$model", "BERTHELOT")
    assert ast.dump(ast.parse(written)) == ast.dump(ast.parse(SOURCES[0]))
    assert SOURCES[0].count("\n") <= 24


def test_the_first_plugin_against_closed_forms():
    """Berthelot's fluid at Tr is van der Waals's at Tr², with the pressure divided by Tr."""
    Tc, Pc, Tr, R = 304.2, 7.382, 0.8, plugin.R
    critical = [Tc, Pc, 3 * R * Tc / (8 * Pc), 3 / 8]
    assert functions.BERTHELOT_CRIT(Tc, Pc) == pytest.approx(critical, rel=1e-9)
    B2 = R * Tc / (8 * Pc) * (1 - 27 / (8 * Tr**2))
    assert functions.BERTHELOT_B2(Tr * Tc, Tc, Pc) == pytest.approx(B2, rel=1e-12)
    Psat = functions.VDW_PSAT(Tr**2 * Tc, Tc, Pc) / Tr
    for name in ("BERTHELOT_PSAT", "FAST_BERTHELOT_PSAT"):
        assert getattr(functions, name)(Tr * Tc, Tc, Pc) == pytest.approx(Psat, rel=1e-10)


def test_the_model_given_as_z_against_exponential_integrals():
    """∫ (exp(−θx)/(1 − x) − 1) dx/x, by partial fractions."""

    Tc, Pc, T, x = 304.2, 7.382, 250, 0.8
    b, theta = plugin.R * Tc / (math.e**2 * Pc), 4 * Tc / T
    alphar = -exp1(theta * x) - math.log(theta * x) - np.euler_gamma
    alphar += math.exp(-theta) * (expi(theta) - expi(theta * (1 - x)))
    Z = math.exp(-theta * x) / (1 - x)
    fluid = f"Tc={Tc}; Pc={Pc}"
    found = functions.EOS_PROP("phi", "T", T, "V", b / x, "DIETERICI", fluid, "liquid")
    assert found == pytest.approx(math.exp(alphar + Z - 1) / Z, rel=1e-12)


def test_cpa_against_teqp():
    """Its α gives the pressure at our volume, and the fugacities there, in SI units."""
    names = "a0i / Pa m^6/mol^2", "bi / m^3/mol", "c1", "Tc / K", "epsABi / J/mol", "betaABi"
    water = 0.12277, 14.515e-6, 0.67359, 647.096, 16655, 0.0692
    ethanol = 0.85164, 49.1e-6, 0.7502, 513.92, 21500, 0.008
    pures = [
        dict(zip(names, values, strict=True), sites=list(sites))
        for values, sites in ((water, "eeHH"), (ethanol, "eH"))
    ]
    stated = {"cubic": "SRK", "radial_dist": "KG", "pures": pures, "R_gas / J/mol/K": plugin.R}
    peer = teqp.make_model(
        {"kind": "CPA", "model": stated | {"kmat": [[0, -0.1], [-0.1, 0]]}}, False
    )
    for T, P in [(300, 10), (450, 0.5), (650, 20)]:
        given = T, P, (x := np.array([0.7, 0.3])), "CPA", ["water", "ethanol"], -0.1
        rho, Z = 1e6 / functions.MIX_V(*given), functions.MIX_Z(*given)
        assert 1 + peer.get_Ar01(T, rho, x) == pytest.approx(Z, rel=1e-7)
        expected = peer.get_fugacity_coefficients(T, rho * x)
        assert functions.MIX_PHI(*given) == pytest.approx(expected, rel=1e-7)


def test_the_page_on_typed_equations_states_each_limit():
    page = (ROOT / "docs" / "typed-equations.md").read_text("utf-8").partition("## Limits")[2]
    stated = {int(number.replace(",", "")) for number in re.findall(r"\d[\d,]*", page)}
    assert stated == {value for name, value in vars(limits).items() if name.startswith("MAX_")}
