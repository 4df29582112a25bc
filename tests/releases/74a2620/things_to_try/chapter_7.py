THINGS_TO_TRY = {
    "Two fluids: make": [{"second_pair": "argon"}],
    "Acentric factor: choose": [{"model_acentric": "VDW"}],
    "Ex 7.1: the charts miss": [],
    "Newton: start from": [{"high_newton": 0.3}, {"high_newton": 0.7}],
    "Ex 7.4: raise P": [{"P_ex4": 0.5}, {"P_ex4": 4}],
    "Equal areas: draw the line": [{"P_areas": 4.6}, {"P_areas": 3.8, "T_areas": 320}],
    "Ex 7.10: start disk 2": [{"start_x2_ex10": 2}],
    "Ex 7.11: switch": [{"collisions_ex11": 1000, "simulate_ex11": "on", "seed_ex11": 2}],
    "Structure: lower": [{"eta_rdf": 0.2, "simulate_rdf": "on"}],
    "Potentials: raise": [{"T_pot": 3.418}],
}
