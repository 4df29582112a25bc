VAN_DER_WAALS = "P = R*T/(V - b) - a/V^2"
REDLICH_KWONG = "alpha = (Tc/T)^m;  P = R*T/(V - b) - a*alpha/(V*(V + c*b))"
DIETERICI = "P = R*T/(V - b)*EXP(-a/(R*T*V))"

THINGS_TO_TRY = {
    "On Equation, type van der Waals's": [{"equation": VAN_DER_WAALS}],
    "Go back to the first equation": [
        {"equation": REDLICH_KWONG, "value_2": 2},
        {"value_1": 0.7},
    ],
    "On Fit, fit only": [{"fit_only": "a, b"}],
    "Try Dieterici's": [{"equation": DIETERICI}],
    "Turn the fit off": [
        {"run_fit": "off", "equation": VAN_DER_WAALS, "fluid_name": "krypton", "Data!D9": 1.7},
        {"run_fit": "on"},
    ],
}
