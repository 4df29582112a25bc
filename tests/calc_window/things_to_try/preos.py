THINGS_TO_TRY = {
    "On PVT, raise P": [{"P": 0.5}],
    "Raise P to 4 MPa": [{"P": 4}, {"T": 200}],
    "Choose methane": [
        {"fluid_name": "methane", "T": 150, "P": 1, "model": "VDW"},
        {"model": "SRK"},
        {"model": "LK"},
    ],
    "On Properties, type kJ/kg": [
        {"model": "PR", "Properties!F16": "kJ/kg"},
        {"reference_T": 273.15, "reference_zero": "U"},
    ],
    "On Processes, cool the gas": [{"valve_T": 170}],
    "On Mixture, add 0.2 mol": [{"component_4": "water", "amount_4": 0.2, "mixture_T": 280}],
    "On Flash by hand": [{"amount_4": 0, "mixture_T": 250, "start_from": "Wilson", "own_K_1": 5}],
    "On Azeotrope": [{"binary_model": "PR"}],
}
