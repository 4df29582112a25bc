"""Marking a hand-in against a key, from its formulas alone. See docs/teachers.md."""
