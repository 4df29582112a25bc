"""Equations as textbooks print them: in P, with no density limit, and with RT."""

import math

import numpy as np
import pytest
from scipy.constants import R

from eosheet import InputError, NoSolution
from eosheet.functions import EOS_CONST, EOS_MATCH, EOS_PROP


def at(T, P, outputs, *model):
    return [EOS_PROP(output, "T", T, "P", P, *model) for output in outputs]


@pytest.mark.parametrize(
    "text",
    [
        "V = R*T/P + b - a/T",
        "Z = 1 + B*P/(R*T); B = b - a/T",
        "Z = (P*(b - a/T) + RT)/RT",
        "V = RT*(1 + x)/P; x = (b*T - a)*P/(RT*T)",
    ],
)
@pytest.mark.parametrize(("T", "P"), [(300, 1e-6), (300, 30), (500, 10), (900, 500)])
def test_a_second_virial_equation_in_pressure(text, T, P):
    a, b = 30000, 60  # B is negative, 0 and positive at these temperatures
    B = b - a / T
    expected = [R * T / P + B, (b - 2 * a / T) * P, -a / T**2 * P, math.exp(B * P / (R * T))]
    found = at(T, P, ["V", "Hdep", "Sdep", "phi"], text, f"a={a}; b={b}")
    assert found == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize(("B", "C"), [(-0.02, 8e-4), (-0.02, -8e-4), (0.02, -1e-4), (0.02, 0)])
def test_a_third_virial_equation_in_pressure(B, C):
    P = np.linspace(1, 24, 20)
    Z, phi = at(200, P, ["Z", "phi"], "Z = 1 + B*P + C*P^2", f"B={B}; C={C}")
    assert pytest.approx(1 + B * P + C * P**2, rel=1e-9) == Z
    assert np.log(phi) == pytest.approx(B * P + C * P**2 / 2, rel=1e-9)


@pytest.mark.parametrize(("C", "P"), [(8e-4, 36), (-8e-4, 26)])
def test_a_series_in_pressure_ends_where_the_volume_would_rise_or_vanish(C, P):
    with pytest.raises(NoSolution, match="the pressure rises only to"):
        at(200, P, "Z", "Z = 1 + B*P + C*P^2", f"B=-0.02; C={C}")


def test_a_virial_series_without_rhomax_is_a_gas():
    """Its dense root has the lower fugacity here, but is no liquid."""
    T, P, B, C, series = 250, 2, -200, 5800, "Z = 1 + B/V + C/V^2"
    dense, _, gas = sorted(np.roots([P / (R * T), -1, -B, -C]))
    assert at(T, P, "V", series, [B, C]) == pytest.approx([gas])
    assert at(T, P, "V", f"{series}; rhomax = 0.1", [B, C]) == pytest.approx([dense])
    with pytest.raises(NoSolution, match="a gas only, as it has no rhomax"):
        at(T, 5, "V", series, [B, C])


def test_a_series_that_rises_for_ever():
    assert at(300, 100 * R * 300 / 500, "V", "Z = 1 + 99*(500/V)^30") == pytest.approx([500])


def test_rt_is_r_times_t():
    text = "P = RT/(V - b) - a/V^2"
    assert EOS_CONST("Tc", text, [365600, 42.83]) == pytest.approx(8 * 365600 / (27 * R * 42.83))
    assert EOS_MATCH(text, 304.2, 7.382)[1].tolist() == ["b", pytest.approx(R * 304.2 / 8 / 7.382)]
    assert EOS_CONST("Tc", "units = reduced; P = RT/(V - 1) - 27/V^2") == pytest.approx(8)


def test_rt_may_still_be_given_or_defined():
    text = "Z = 1/(1 - 40*rho) - 3e5*rho/RT"
    expected = pytest.approx(1 / (1 - 40 / 1000) - 300 / 2000)
    assert EOS_PROP("Z", "T", 300, "V", 1000, text, "RT=2000") == expected
    assert EOS_PROP("Z", "T", 300, "V", 1000, f"{text}; RT = 2000") == expected


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Z = EXP(P/100)", "must be a series that ends by P"),
        ("Z = 1 + P^3/1000", "must be a series"),
        ("Z = 1/(1 - P/100)", "must be a series"),
        ("Z = 1 + SQRT(P)", "must be a series"),
        ("Z = 1 + 1/P", "must be a series"),
        ("Z = ((1 + P)^4)^4", "must be a series"),
        ("alphar = P/100", "but not on P"),
        ("Z = 1 + P/100; rhomax = P", "nor on P"),
        ("V = 8.314*T/P + 40", "V must tend to R\\*T/P, with the built-in R"),
        ("V = 40 + P", "Z tends to 0"),
        ("V = R*T/P; Z = 1", "V cannot be defined"),
        ("Z = 1/(1 - 40*rho) - 1e7*rho/RT^1.5", "a power of RT could mean two things"),
    ],
)
def test_what_cannot_be_honoured_is_refused(text, message):
    with pytest.raises(InputError, match=message):
        at(300, 1, "Z", text)
