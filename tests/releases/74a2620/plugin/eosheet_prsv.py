"""Stryjek and Vera's Peng-Robinson equation, with one more constant for the vapor pressure."""

from eosheet.plugin import Cubic, CubicForm, Model, Number, R, Range, Value, hookimpl, sqrt

FORM = CubicForm(1 + sqrt(2), 1 - sqrt(2))  # P = RT/(V − b) − a/(V² + 2bV − b²)


def coefficients(
    T: Value, Tc: Value, Pc: Value, w: Value, kappa1: Value = 0.0
) -> tuple[Value, Value]:
    Tr = T / Tc
    kappa0 = 0.378893 + 1.4897153 * w - 0.17131848 * w**2 + 0.0196554 * w**3
    kappa = kappa0 + kappa1 * (1 + sqrt(Tr)) * (0.7 - Tr)
    alpha = (1 + kappa * (1 - sqrt(Tr))) ** 2
    return FORM.omega_a * (R * Tc) ** 2 / Pc * alpha, FORM.omega_b * R * Tc / Pc


PRSV = Model(
    "PRSV",
    cubic=Cubic(FORM, coefficients),
    parameters=[Number("kappa1", "κ1, fitted to the fluid's vapor pressure; 0 if unknown")],
    title="Peng-Robinson-Stryjek-Vera",
    citation="Stryjek and Vera, Can. J. Chem. Eng. 64 (1986) 323",
    # κ1 is fitted to vapor pressures, and its term grows without bound above Tc.
    valid=[Range("Tr (if κ1 ≠ 0)", high=1, of=lambda T, Tc, kappa1: T / Tc if kappa1 else 0)],
    example={"T": 400, "P": 0.3, "Tc": 507.6, "Pc": 3.025, "w": 0.2975, "kappa1": 0.05104},
)


@hookimpl
def eosheet_models() -> list[Model]:
    return [PRSV]
