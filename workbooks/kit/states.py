"""A table of a fluid's states, each fixed by two properties."""

from collections.abc import Callable, Mapping

from kit.cells import shown_if
from kit.tables import Column

Call = Callable[[str, str], str]  # from an output and inputs such as '"T",300,"P",1'
Outputs = Mapping[str, tuple[str, str | None]]  # the title and the format of each


def state_columns(call: Call, outputs: Outputs, states: Mapping[str, str], span: int = 1) -> list:
    """A row for each state, with its label `span` wide. Q is blank where there is one phase."""

    def cell(output: str, inputs: str) -> str:
        formula = f"={call(output, inputs)}"
        return shown_if('@phase="two-phase"', formula) if output == "Q" else formula

    return [
        Column("state", list(states), span=span, left=True),
        *(
            Column(title, [cell(output, inputs) for inputs in states.values()], shown, key=output)
            for output, (title, shown) in outputs.items()
        ),
    ]
