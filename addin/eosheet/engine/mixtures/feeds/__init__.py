"""A feed at equilibrium, from any pair of properties."""
