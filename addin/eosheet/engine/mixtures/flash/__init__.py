"""The phases that a feed forms at a given T and P.

stability       the tangent-plane test: would another phase form?
balance         the shares of phases whose K values are known
substitution    two phases by successive substitution, which solves most flashes
gibbs           any number of phases, at a minimum of the Gibbs energy
failure         why that may fail
stable_phases   tests and splits in turn, until the phases are stable
"""
