"""Other values for the key's inputs, which a formula follows and a typed number does not."""

import math

from eosheet.recalc.book import Cell
from eosheet.recalc.marking.workbook import Cells, Workbook

STEPS = (1, -1, 0.1, -0.1)  # for `_moved`, in the order in which they are tried


def nudged(key: Workbook, inputs: Cells, answers: Cells, tolerance: float) -> Cells:
    """No answer may fail or jump, as at a change of phase, where a right method can cease to be."""
    steps: dict[str, float] = {}

    def changed(trial: dict[str, float], share: float) -> Cells:
        key.set(inputs)
        key.set({name: _moved(inputs[name], share * step) for name, step in trial.items()})
        return {name: key.constants(name) for name in inputs}  # names may overlap

    def is_safe(trial: dict[str, float]) -> bool:
        half, end = (key.answers(answers, changed(trial, share)) for share in (0.5, 1))
        return all(_is_smooth(answers[name], half[name], end[name], tolerance) for name in answers)

    def settle(names: list[str]) -> None:
        for step in STEPS if len(names) == 1 else STEPS[:1]:
            if is_safe(steps | dict.fromkeys(names, step)):
                steps.update(dict.fromkeys(names, step))
                return
        if middle := len(names) // 2:
            settle(names[:middle])
            settle(names[middle:])

    settle([name for name, cells in inputs.items() if float in map(type, cells)])
    return changed(steps, 1)


def absurd(inputs: Cells) -> Cells:
    """These upset even an answer that is rounded, or a word, or that hardly depends on them."""

    def upset(cell: Cell) -> Cell:
        if isinstance(cell, float):
            return -1 - math.sqrt(abs(cell))
        return "?" if isinstance(cell, str) else cell

    return {name: list(map(upset, cells)) for name, cells in inputs.items()}


def _moved(cells: list[Cell], step: float) -> list[Cell]:
    """Down by 2 to 6% for a step of 1. Ratios change, but numbers keep their order and ties."""
    old = {i: x for i, x in enumerate(cells) if isinstance(x, float) and x}
    new = {
        i: x - x * step * (0.04 + 0.02 * math.sin(20 * math.log(abs(x)))) for i, x in old.items()
    }
    total = sum(old.values())
    are_fractions = len(cells) > 1 and round(total, 3) in (1, 100) and min(old.values()) > 0
    scale = total / sum(new.values()) if are_fractions else 1
    return [scale * new[i] if i in new else cell for i, cell in enumerate(cells)]


def _is_smooth(start: list[Cell], half: list[Cell], end: list[Cell], tolerance: float) -> bool:
    return len(start) == len(half) == len(end) and all(
        abs(a - 2 * b + c) <= abs(c - a) / 4 + tolerance * abs(a)
        if isinstance(a, float) and isinstance(b, float) and isinstance(c, float)
        else a == b == c
        for a, b, c in zip(start, half, end, strict=True)
    )
