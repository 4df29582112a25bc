"""States of any number of components, of which a pure fluid is the case of one.

    ideal_gas     what every state departs from
    phase         one phase, and the formula and guard of each of its properties
    equilibrium   several phases with their shares
    derivative    any first derivative of a phase's properties
    doubts        why a number that stands may yet mislead
    flash         the state that has two given properties

`pure` and `mixtures` each supply a phase's derivatives, and the states at T and P, V or Q.
"""
