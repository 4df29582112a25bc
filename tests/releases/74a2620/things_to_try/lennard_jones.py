THINGS_TO_TRY = {
    "CSLJ has 15 constants": [],
    "On Models, set T*": [{"T": 1.33, "rho": 0.3}],
    "Choose KN as model D": [{"model_D": "KN"}],
    "On Isotherms, find": [],
    "On Regression, switch": [{"run_fit": "off", "weight": 1}],
    "On One binary, set": [
        {"sigma_ratio": 1.5},
        {"sigma_ratio": 1, "eps_ratio": 0.5, "x_1": 0.2},
    ],
}
