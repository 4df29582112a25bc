"""From a mixing rule to the roots and fugacities of any composition.

rule, kernels         the Helmholtz energy of a composition, and its derivatives
composition_kernels   the same for a model that takes the composition itself
multi_fluid           and for one that mixes an equation for each fluid
mixture               components under one of those
marching, wild_loops  a root from its own end of the isotherm, and never from a false loop
isothermal            the roots and fugacities of any composition at one temperature
isotherms             the roots of one composition at many temperatures
as_fluid              one composition as a pure fluid
"""
