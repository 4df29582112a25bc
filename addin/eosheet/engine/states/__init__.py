"""A phase, an equilibrium of phases, and every property of them."""
