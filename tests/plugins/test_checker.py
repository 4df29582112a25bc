"""`check_plugin` passes every built-in model, and fails each that is wrong on purpose."""

import math
import re
from dataclasses import replace

import pytest

from eosheet import InputError
from eosheet.plugin import (
    Blend,
    Cubic,
    CubicForm,
    Mixing,
    Model,
    Number,
    R,
    Range,
    exp,
    log,
    sqrt,
    where,
)
from eosheet.registry import registry
from eosheet.testing import check_plugin

FLUID = {"Tc": 300, "Pc": 5}


@pytest.mark.parametrize("name", registry().models)
def test_a_built_in_model_passes(name):
    fluid = {"HEOS": "carbon dioxide", "PCSAFT": "ethanol"}.get(name)  # all would take too long
    assert check_plugin(name, fluid).startswith(f"{name} passes")


def van_der_waals(x, Tr):
    return -log(1 - x) - 27 / 8 * x / Tr


def model(alphar=van_der_waals, limit=1.0, z=None, **more):
    """In x = bρ and Tr, with van der Waals's b."""

    def equation(T, rho, Tc, Pc):
        return (z or alphar)(rho * R * Tc / (8 * Pc), T / Tc)

    more["z" if z else "alphar"] = equation
    return Model("M", max_density=lambda T, Tc, Pc: limit * 8 * Pc / (R * Tc), **more)


def cubic(a=27 / 64, b=1 / 8, form=(0, 0)):
    return Cubic(CubicForm(*form), lambda T, Tc, Pc: (a * (R * Tc) ** 2 / Pc, b * R * Tc / Pc))


def mixing(pair, limit=1):
    return Mixing(
        lambda T, i, j, kij: pair(*(cubic().coefficients(T, c.Tc, c.Pc) for c in (i, j)), kij),
        Model(
            "M",
            alphar=lambda T, rho, a, b: -log(1 - b * rho) - a * rho / (R * T),
            max_density=lambda T, a, b: limit / b,
        ),
    )


def quadratic(i, j, kij):
    return (1 - kij) * sqrt(i[0] * j[0]), (i[1] + j[1]) / 2


def attraction(alpha):
    return lambda x, Tr: -log(1 - x) - 27 / 8 * x * alpha(Tr) / Tr


def forgiving(x, Tr):
    try:
        return van_der_waals(x, math.sqrt(Tr))
    except TypeError:
        return van_der_waals(x, Tr)


def blend(weights, other=None):
    return Blend("M", parts=[model(), other or model()], weights=lambda Tc, Pc: weights)


WRONG = {
    "math.log": (model(lambda x, Tr: -math.log(1 - x)), "equation", "Import exp, log"),
    "no return": (model(lambda x, Tr: None), "equation", "alphar returns None"),
    "NaN": (model(lambda x, Tr: x * math.nan), "equation", "has no finite value"),
    "two formulas": (model(forgiving), "equation", "when called with numbers"),
    "limit below 0": (model(limit=-1), "equation", "max_density fails"),
    "slip in max_density": (
        replace(model(), max_density=lambda T, Tc, Pc: Pc.real_part),
        "equation",
        "AttributeError.*test_checker.py, line",
    ),
    "slip in a range": (model(valid=[Range("q", of=lambda T: T.q)]), "equation", "AttributeError"),
    "offset": (model(lambda x, Tr: van_der_waals(x, Tr) + 1e-6 / Tr), "ideal-gas", "to 2e-06"),
    "ideal part": (model(lambda x, Tr: van_der_waals(x, Tr) + log(x)), "ideal-gas", "tends to 2 "),
    "Z - 1": (model(z=lambda x, Tr: x / (1 - x) - 27 / 8 * x / Tr), "ideal-gas", "not Z − 1"),
    "past the pole": (model(limit=2), "density", "0.5 of max_density"),
    "no limit": (model(limit=math.inf), "density", "at rho = 0.0160363. max_density"),
    "just past it": (model(limit=1.0001), "density", "0.9999 of max_density"),
    "in mol/m³": (model(limit=1e6), "equation", "max_density"),
    "past an even pole": (
        model(z=lambda x, Tr: 1 / (1 - x) ** 2 - 7 * x / Tr, limit=1.3),
        "density",
        "0.769231 of max_density",
    ),
    "a stray pole": (
        model(lambda x, Tr: van_der_waals(x, Tr) + 1e-4 * x / (0.61 - x)),
        "density",
        "0.61 of max_density",
    ),
    "a step in density": (
        model(lambda x, Tr: van_der_waals(x, Tr) + where(x > 0.55, 0.01, 0)),
        "density",
        "0.55 of max_density",
    ),
    "half the limit": (model(limit=0.5), "density", "liquids are lost"),
    "a quarter of it": (model(limit=0.25), "critical", "max_density"),
    "a step in T": (
        model(attraction(lambda Tr: where(Tr < 0.77, 1.0001, 1))),
        "continuity",
        "jumps at T = 231 K",
    ),
    "repulsive": (model(attraction(lambda Tr: -1)), "critical", "sign of the attraction"),
    "not over RT": (model(lambda x, Tr: van_der_waals(x, Tr) * R * 300 * Tr), "critical", "M has"),
    "28/64": (model(attraction(lambda Tr: 28 / 27)), "critical", r"\+3.70% off"),
    "bar for MPa": (
        model(lambda x, Tr: van_der_waals(10 * x, Tr), limit=0.1),
        "critical",
        "-90.00% off the parameter Pc",
    ),
    "said to be a gas": (model(condenses=False), "critical", "leave out condenses=False"),
    "attraction fades": (
        model(attraction(lambda Tr: Tr * (1 + (1 - Tr) * exp(-5 * (1 - Tr))))),
        "saturation",
        "energy of vaporization is -",
    ),
    "another a": (model(cubic=cubic(a=0.421876)), "cubic", "the model's own equation makes"),
    "another form": (model(cubic=cubic(form=(1, 0))), "cubic", "form and coefficients"),
    "another limit": (model(cubic=cubic(), limit=0.99), "cubic", "the cubic's 1/b"),
    "weights": (blend((0.5, 0.6)), "constants", "add up to 1.1"),
    "a weight short": (blend((1,)), "constants", "one weight for each of the 2 parts"),
    "a part's Tc": (blend((0.5, 0.5), model(attraction(lambda Tr: 1.1))), "critical", "10.00%"),
    "lopsided rule": (model(mixing=mixing(lambda i, j, kij: i)), "mixing", "change places"),
    "no half": (
        model(mixing=mixing(lambda i, j, kij: (sqrt(i[0] * j[0]), i[1] + j[1]))),
        "mixing",
        "one component has alphar",
    ),
    "rule's limit": (model(mixing=mixing(quadratic, 2)), "mixing", "another max_density"),
    "VBA's word": (
        Model("M", alphar=lambda T, rho, type: 0, max_density=lambda T, type: 1),
        "declaration",
        "reserved word",
    ),
}


@pytest.mark.parametrize(("wrong", "check", "message"), WRONG.values(), ids=WRONG)
def test_a_wrong_model_fails_the_right_check(wrong, check, message):
    with pytest.raises(AssertionError) as caught:
        check_plugin(wrong, FLUID)
    report = " ".join(str(caught.value).split())
    assert report.startswith("M FAILS")
    assert re.search(f" fault ({check}) .*{message}", report), report


E = 8 / math.e**2  # Dieterici's b over van der Waals's
RIGHT = {
    "all shortcuts": model(cubic=cubic(), mixing=mixing(quadratic)),
    "Dieterici": model(z=lambda x, Tr: exp(-4 * x * E / Tr) / (1 - x * E), limit=1 / E),
    "a kink in T": model(attraction(lambda Tr: where(Tr < 0.7, 1.7 - Tr, 1))),
    "a blend": blend((1.2, -0.2)),
}


@pytest.mark.parametrize("right", RIGHT.values(), ids=RIGHT)
def test_an_unusual_model_passes(right):
    assert "fault" not in check_plugin(right, FLUID)


def test_roots_that_the_closed_form_gets_wrong_are_found(monkeypatch):
    roots = CubicForm.roots
    monkeypatch.setattr(CubicForm, "roots", lambda *given: roots(*given)[:1])
    with pytest.raises(AssertionError, match="general path"):
        check_plugin(model(cubic=cubic()), FLUID)


def test_what_may_be_meant_is_a_note():
    assert "note   density limit" in check_plugin(model(limit=0.9), FLUID)
    a_and_b = cubic().coefficients
    ignores_w = Model("M", cubic=Cubic(CubicForm(0, 0), lambda T, Tc, Pc, w: a_and_b(T, Tc, Pc)))
    assert "w = -0.302" in " ".join(check_plugin(ignores_w, {**FLUID, "w": 0.2}).split())


def test_every_fluid_of_the_model_s_table_is_tried():
    table = {"good": {"a": 3e5, "b": 40}, "mistyped": {"a": -3e5, "b": 40}}
    own = Model("M", cubic=Cubic(CubicForm(0, 0), lambda T, a, b: (a, b)), fluids=table)
    with pytest.raises(AssertionError, match=r"fault  critical point +mistyped: "):
        check_plugin(own)


def test_parameters_come_from_the_example_or_else_are_asked_for():
    own = Model("M", cubic=Cubic(CubicForm(0, 0), lambda T, a, b: (a, b)))
    with pytest.raises(InputError, match="needs values for a, b"):
        check_plugin(own)
    own = Model("M", cubic=own.cubic, example={"a": 300000, "b": 40})
    assert "tried with a=300000; b=40" in check_plugin(own)


def test_common_fluids_outside_a_model_s_bounds_are_left_out():
    report = check_plugin(model(parameters=[Number("Tc", below=400)]))
    assert report.startswith("M passes, tried with methane, carbon dioxide\n")
