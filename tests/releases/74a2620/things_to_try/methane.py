THINGS_TO_TRY = {
    "Perturbation: raise": [{"T_star": 2.74, "rho_star": 0.3, "potential": "SW"}],
    "Table 1: raise σ": [{"sigma": 3.732}, {"epsk": 147.17, "sigma": 3.7269}],
    "Refit: choose KN": [{"fit_model": "KN"}],
    "B2 and B3: enter": [{"epsk_gas": 148.48, "sigma_gas": 3.695}],
    "Isotherm: up to what density": [{"coefficient": -4.2923}, {"T_isotherm": 170}],
    "Regression: how few terms": [{"terms_5": 0, "terms_6": 0}],
}
