"""Mixtures: from a mixing rule to fugacities, and from those to phase equilibria.

Each room uses only those before it, and its `__init__.py` lists its modules in reading order.

    equation      the roots and fugacities of any composition
    flash         the phases that a feed forms at a given T and P
    boundaries    where a new phase first appears: bubble and dew points, envelopes and diagrams
    feeds         a feed's states from any pair of properties, as `engine.states` describes them

T and P are in the caller's units, and densities in those of the rule's fluid.

A solver that fails raises NotConverged. A caller may catch it to try another method, but must
raise it in the end unless that method gives an answer that stands by itself. So "stable",
"one phase" and "no such point" are said only by searches that ran to their end.
"""
