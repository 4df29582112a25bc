"""The cubic equations, with the exact Ωa and Ωb. Equation numbers are Elliott and Lira's."""

import math
from functools import partial

from eosheet.plugin import Cubic, CubicForm, Function, Model, R, Value, hookimpl, sqrt
from eosheet_models.hand_calculation import hand_calculation
from eosheet_models.kij import published

VAN_DER_WAALS = CubicForm(0, 0)  # a/V²
REDLICH_KWONG = CubicForm(1, 0)  # a/(V (V + b))
PENG_ROBINSON = CubicForm(1 + math.sqrt(2), 1 - math.sqrt(2))  # a/(V² + 2bV − b²), Eq 7.15


def a_and_b(form: CubicForm, alpha: Value, Tc: Value, Pc: Value) -> tuple[Value, Value]:
    """Eqs 7.13 and 7.16."""
    volume = R * Tc / Pc
    return form.omega_a * R * Tc * volume * alpha, form.omega_b * volume


def van_der_waals(T: Value, Tc: Value, Pc: Value) -> tuple[Value, Value]:
    return a_and_b(VAN_DER_WAALS, 1.0, Tc, Pc)


def redlich_kwong(T: Value, Tc: Value, Pc: Value) -> tuple[Value, Value]:
    return a_and_b(REDLICH_KWONG, sqrt(Tc / T), Tc, Pc)


def soave_kappa(w: Value) -> Value:
    return 0.480 + (1.574 - 0.176 * w) * w


def soave(T: Value, Tc: Value, Pc: Value, w: Value) -> tuple[Value, Value]:
    alpha = (1 + soave_kappa(w) * (1 - sqrt(T / Tc))) ** 2
    return a_and_b(REDLICH_KWONG, alpha, Tc, Pc)


def peng_robinson_kappa(w: Value) -> Value:
    return 0.37464 + (1.54226 - 0.26992 * w) * w  # Eq 7.17


def peng_robinson(T: Value, Tc: Value, Pc: Value, w: Value) -> tuple[Value, Value]:
    alpha = (1 + peng_robinson_kappa(w) * (1 - sqrt(T / Tc))) ** 2  # Eq 7.17
    return a_and_b(PENG_ROBINSON, alpha, Tc, Pc)


VDW = Model(
    "VDW",
    cubic=Cubic(VAN_DER_WAALS, van_der_waals),
    title="van der Waals",
    citation="van der Waals (1873), as in Elliott and Lira, Eqs 7.12 and 7.13",
)
RK = Model(
    "RK",
    cubic=Cubic(REDLICH_KWONG, redlich_kwong),
    title="Redlich-Kwong",
    citation="Redlich and Kwong (1949), as in Sandler (1990), Table 1",
)
SRK = Model(
    "SRK",
    cubic=Cubic(REDLICH_KWONG, soave),
    published=partial(published, "SRK"),
    title="Soave-Redlich-Kwong",
    synonyms=("Soave", "Redlich-Kwong-Soave", "RKS"),
    citation="Soave (1972), as in Sandler (1990), Table 1",
)
PR = Model(
    "PR",
    cubic=Cubic(PENG_ROBINSON, peng_robinson),
    published=partial(published, "PR"),
    title="Peng-Robinson",
    synonyms=("PR76",),
    common=("Z", "V", "RHO", "P", "FUG", "HDEP", "SDEP", "PSAT", "TSAT", "ROOTS", "CUBIC"),
    citation="Peng and Robinson (1976), as in Elliott and Lira, Eqs 7.15 to 7.17",
)


@hookimpl
def eosheet_models() -> list[Model]:
    return [VDW, RK, SRK, PR]


@hookimpl
def eosheet_functions() -> list[Function]:
    return [
        *hand_calculation(VDW),
        *hand_calculation(RK),
        *hand_calculation(SRK, soave_kappa),
        *hand_calculation(PR, peng_robinson_kappa),
    ]
