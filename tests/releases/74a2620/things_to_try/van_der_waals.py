THINGS_TO_TRY = {
    "On Equations, raise": [{"rho": 0.6}],
    "Go back to 0.3": [{"rho": 0.3, "simulate": "on"}],
    "Type your own equation": [{"own_equation": "Z = 1/(1 - 4*eta) - 8*eta/T"}],
    "On Coordination, step": [{"beta": 0.75}],
    "On Table 2, lower": [{"rhoc_well": 0.27}],
    "On Argon, compare": [{"argon_model": "CLATTICE", "argon_fit": "on"}],
    "On Chains, raise": [{"chain_kij": 0.02}],
}
