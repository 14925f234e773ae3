"""The catalogue as a menu for the two matrices in the panes."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from lastui.operations import CATALOGUE, GROUPS, Operation
from lastui.operations.catalogue import MATRIX_KINDS, Operand, Shaped
from lastui.tui.faults import Fault
from lastui.tui.widgets.picker import Item
from lastui.workspace.records import Sheet

# These have a screen or a list of their own.
ACTIONS = {
    "check": "check",
    "checksteps": "slip",
    "rowops": "practice",
    "exercise": "exercise",
    "worksheet": "worksheet",
    "load": "open",
    "save": "save",
}
_ALSO_FOUND_AS = {
    "mul": ["times", "atimesb"],
    "checksteps": ["slip", "find my slip"],
    "rowops": ["practice", "practise"],
    "load": ["open"],
}


class Pane(NamedTuple):
    shape: Shaped
    fault: Fault | None

    @staticmethod
    def of(name: str, sheet: Sheet, fault: Fault | None) -> Pane:
        return Pane(Shaped(name, sheet.height, sheet.width), fault)

    @property
    def obstacle(self) -> str:
        if not self.shape.height:
            return f"waits for {self.shape.name}, which is empty"
        return f"waits for {self.shape.name}: {self.fault}".partition(". ")[0].rstrip(".") if self.fault else ""


class Choice(NamedTuple):
    operation: Operation
    matrices: tuple[str, ...] = ()

    @property
    def questions(self) -> list[Operand]:
        """What must still be asked for. An operation on a matrix runs without its optional operands."""
        others = [operand for operand in self.operation.operands if operand.kind not in MATRIX_KINDS]
        return [operand for operand in others if not (operand.is_optional and self.matrices)]

    def expression(self, answers: Sequence[str] | None = None, method: str = "auto") -> str:
        operation = self.operation
        answers = [operand.name for operand in self.questions] if answers is None else answers
        if operation.written and method == "auto":
            given = {o.name: a if re.fullmatch(r"\w+", a) else f"({a})" for o, a in zip(self.questions, answers)}
            return operation.written.format(**dict(zip("AB", self.matrices)), **given)
        named = [f"method={method}"] if method in operation.methods else []
        call = f"{operation.name}({', '.join([*self.matrices, *answers, *named])})"
        return f"compare({call})" if method == "compare" else call


def _matrix_counts(operation: Operation) -> range:
    operands = [operand for operand in operation.operands if operand.kind in MATRIX_KINDS]
    required = sum(not operand.is_optional for operand in operands)
    return range(required, min(len(operands), 2) + 1)


def _item(operation: Operation, panes: Sequence[Pane]) -> Item:
    shapes = [pane.shape for pane in panes]
    choice = Choice(operation, tuple(shape.name for shape in shapes))
    obstacle = next(filter(None, (pane.obstacle for pane in panes)), "")
    if not obstacle and (misfit := operation.misfit(shapes)):
        obstacle = f"{misfit[0]}; {' and '.join(map(str, misfit[1]))}"
    written = choice.expression().replace(" ", "")
    symbols = re.findall(r"^\w+([^\w(]+)\w+$", written) if len(panes) == 2 else []
    aliases = [*operation.aliases, *_ALSO_FOUND_AS.get(operation.name, []), *symbols]
    aliases += [written, written.replace("*", "")] if not choice.questions else []
    aliases += [name + "".join(choice.matrices) for name in (operation.name, *operation.aliases)] if panes else []
    section = f"on {' and '.join(choice.matrices)}" if panes else ""
    section = f"{section}: {operation.group}" if len(panes) == 1 else section or operation.group
    return Item(operation.name, operation.help, choice, section, aliases, obstacle)


def items(first: Pane, second: Pane) -> list[Item]:
    """With both matrices there, the operations on the two come first."""
    ordered = sorted(CATALOGUE.values(), key=lambda operation: GROUPS.index(operation.group))
    direct = [operation for operation in ordered if operation.name not in ACTIONS]

    def on(*panes: Pane) -> list[Item]:
        return [_item(operation, panes) for operation in direct if len(panes) in _matrix_counts(operation)]

    others = [_item(operation, []) for operation in ordered if operation.name in ACTIONS] + on()
    if not second.shape.height:
        return on(first) + on(first, second) + others if first.shape.height else others + on(first) + on(first, second)
    reversed_pairs = [_item(CATALOGUE[name], [second, first]) for name in ("mul", "sub", "project")]
    return on(first, second) + reversed_pairs + on(first) + on(second) + others
