"""The catalogue as a menu for the matrices in the two panes."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from lastui.catalogue.entries import CATALOGUE, GROUPS, Operand, Operation
from lastui.catalogue.shapes import Shaped
from lastui.engine.records import Sheet
from lastui.tui.search import Item
from lastui.tui.validation import Fault

# These have a screen or a dialog of their own: the action, and further names for it.
OWN_ACTIONS = {
    "check": ("check", []),
    "checksteps": ("slip", ["slip", "findmyslip"]),
    "rowops": ("practice", ["practice", "practise"]),
    "exercise": ("exercise", []),
    "worksheet": ("worksheet", []),
    "load": ("open", ["open"]),
    "save": ("save", []),
}
_COMMON = (
    *("mul", "add", "sub", "rref", "solve", "det", "inv", "eigen", "eigenvalues", "rank", "nullspace", "transpose"),
    *("diagonalize", "dot", "cross", "norm"),
)
_MOST_RECENT = 3


class Pane(NamedTuple):
    name: str
    sheet: Sheet
    fault: Fault | None
    is_left_over: bool

    @property
    def shape(self) -> Shaped:
        return Shaped(self.name, self.sheet.height, self.sheet.width)


class Choice(NamedTuple):
    operation: Operation
    matrices: tuple[str, ...] = ()  # the names for its first operands that are matrices

    def _arguments(self) -> Iterator[tuple[Operand, str]]:
        """An operation on a matrix runs without its optional operands."""
        names, operands, slots = list(self.matrices), self.operation.operands, _slots(self.operation)
        for operand in operands:
            if operand in slots and names:
                yield operand, names.pop(0)
            elif not operand.is_optional or not slots or operand is slots[0]:
                yield operand, ""
        if not operands:
            yield from ((option, "") for option in self.operation.options)

    @property
    def questions(self) -> list[Operand]:
        """What must still be asked for."""
        return [operand for operand, name in self._arguments() if not name]

    def placeholder(self, operand: Operand) -> str:
        """The operand's own name, unless a pane in the question has that."""
        return operand.name if operand.name not in self.matrices else "AB"[operand.name == "A"]

    def expression(self, answers: Sequence[str] | None = None, method: str = "auto") -> str:
        operation = self.operation
        left = list(map(self.placeholder, self.questions)) if answers is None else list(answers)
        given = [(operand, name or left.pop(0)) for operand, name in self._arguments()]
        if operation.written and method == "auto":
            return operation.written.format(**{o.name: t if re.fullmatch(r"\w+", t) else f"({t})" for o, t in given})
        arguments = [f"{o.name}={text}" if o in operation.options else text for o, text in given if text]
        arguments += [f"method={method}"] if method in operation.methods else []
        call = f"{operation.name}({', '.join(arguments)})"
        return f"compare({call})" if method == "compare" else call

    @property
    def methods(self) -> list[str]:
        return ["auto", *self.operation.methods, "compare"] if self.operation.methods else []


def takes_matrix(operand: Operand) -> bool:
    return operand.kind.is_typed_in_grid


def _slots(operation: Operation) -> list[Operand]:
    return list(filter(takes_matrix, operation.operands))


def _item(operation: Operation, panes: Sequence[Pane], demerit: int = 0) -> Item:
    choice = Choice(operation, tuple(pane.name for pane in panes))
    is_whole = not any(map(takes_matrix, choice.questions))
    misfit = (operation if is_whole else operation._replace(rule=None)).misfit([pane.shape for pane in panes])
    faults = [f"waits for {pane.name}: {pane.fault}".rstrip(".") for pane in panes if pane.fault]
    obstacle = faults[0] if faults else str(misfit or "")
    written = choice.expression().replace(" ", "")
    names = [operation.name, *operation.aliases, *OWN_ACTIONS.get(operation.name, ("", []))[1]]
    aliases = [*names, *re.findall(r"^\{A\} (\S+) \{B\}$", operation.written)]
    if panes and not choice.questions:
        aliases += [written, written.replace("*", ""), *(name + "".join(choice.matrices) for name in names)]
    if operation.name == "mul":
        aliases += ["times", "times".join(choice.matrices)]
    detail = operation.help
    return Item(
        operation.name, detail, choice, operation.group, aliases, operation.topics, obstacle, demerit + bool(misfit)
    )


def _items_of(operation: Operation, first: Pane, second: Pane, operand: Pane) -> list[Item]:
    """The likeliest reading first. The others are found only by a search."""
    slots, other = _slots(operation), second if operand is first else first
    if not slots or operation.name in OWN_ACTIONS or not operand.sheet.rows:
        return [_item(operation, [])]
    has_both = bool(other.sheet.rows)
    takes_two = len(slots) > 1 and slots[1].name != "more"
    if takes_two and not slots[1].is_optional:
        if not has_both:
            return [_item(operation, [operand])]
        pairs = [_item(operation, [first, second]), _item(operation, [second, first], 2)]
        return [_item(operation, [first]), *(p._replace(demerit=4) for p in pairs)] if second.is_left_over else pairs
    items = [_item(operation, [operand]), *([_item(operation, [other], 4 * other.is_left_over)] if has_both else [])]
    if takes_two and has_both:
        is_right_side = 1 in second.shape[1:] or not first.is_left_over
        is_meant = is_right_side and not (second.is_left_over or first.sheet.bar or second.sheet.bar)
        pair = _item(operation, [first, second])
        items.insert(0 if is_meant else 2, pair._replace(demerit=-1 if is_meant else 4))
        are_alike = slots[0].kind is slots[1].kind or all(slot.kind.holds_members for slot in slots[:2])
        items += [_item(operation, [second, first], 4)] if are_alike else []
    return sorted(items, key=lambda item: item.demerit)


def _with_named(operation: Operation, named: Pane | None, items: list[Item]) -> list[Item]:
    """A value outside the panes comes first where it is all that is needed. Its sheet is empty if it is no matrix."""
    slots = _slots(operation)
    if not named or not slots or operation.name in OWN_ACTIONS:
        return items
    choice = Choice(operation, (named.name,))
    item = _item(operation, [named]) if named.sheet.rows else _item(operation, [])._replace(value=choice)
    is_right_side = operation.name == "solve" and 1 in named.shape[1:]
    if item.obstacle or is_right_side or any(map(takes_matrix, choice.questions)):
        return items
    return [item._replace(demerit=-1), *(each for each in items if each.value.matrices)]


class Menu:
    def __init__(self, first: Pane, second: Pane, operand: Pane, named: Pane | None = None) -> None:
        operations = sorted(CATALOGUE.values(), key=lambda operation: GROUPS.index(operation.group))
        self.readings = {
            each.name: _with_named(each, named, _items_of(each, first, second, operand)) for each in operations
        }
        operand = named or operand
        self.has_bar, self.is_vector = bool(operand.sheet.bar), 1 in operand.shape[1:]
        self.has_pair = bool(first.sheet.rows and second.sheet.rows) and not second.is_left_over

    def searched(self) -> list[Item]:
        """The common ones first, since that order decides between equally good matches."""
        names = dict.fromkeys([*_COMMON, *self.readings])
        return [
            item._replace(detail=f"{' and '.join(item.value.matrices)}: {item.detail}") if len(items) > 1 else item
            for items in (self.readings.get(name, []) for name in names)
            for item in items
        ]

    def listed(self, recent: Sequence[str], last_matrices: Sequence[str] = ()) -> list[Item]:
        """What was used last, what a course asks most, and then every group with what fits before what does not."""
        best = {name: items[0] for name, items in self.readings.items()}
        best |= {name: item._replace(demerit=1) for name, item in best.items() if item.obstacle.startswith("needs")}
        if recent and self.has_pair and len(last_matrices) == 2:  # B*A is not to come back as A*B
            same = (item for item in self.readings.get(recent[0], ()) if [*item.value.matrices] == last_matrices)
            best |= {item.label: item._replace(demerit=int(bool(item.obstacle))) for item in same if item.demerit < 4}

        def suits(item: Item) -> bool:
            choice: Choice = item.value
            is_pair = len(choice.matrices) + sum(map(takes_matrix, choice.questions)) > 1
            return item.demerit < 1 and (self.has_pair or not is_pair) and (self.is_vector or item.section != "Vectors")

        last = [best.pop(name)._replace(section="Recent") for name in recent[:_MOST_RECENT] if name in best]
        common = sorted(_COMMON, key=lambda name: not (self.has_bar and name == "solve"))
        first = [best.pop(name)._replace(section="Common") for name in common if name in best and suits(best[name])]
        fitting = [item for item in best.values() if item.demerit < 1]
        misfits = [item._replace(section="Not for this shape") for item in [*last, *best.values()] if item.demerit > 0]
        return [*(item for item in last if item.demerit < 1), *first, *fitting, *misfits]
