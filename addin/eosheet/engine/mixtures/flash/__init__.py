"""The phases that a feed forms at a given T and P."""
