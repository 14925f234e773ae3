"""Recorded steps as the moves of a teacher at the blackboard, with one column's row operations on one arrow."""

from collections.abc import Iterator, Sequence
from itertools import combinations

from lastui.display import wording
from lastui.display.blocks import Arrow, Chain, Gap, Heading, Move, Prose, Section, indented
from lastui.display.composer import Composer
from lastui.display.notation import Latex
from lastui.exact.matrix import Matrix
from lastui.exact.steps import Combine, RowOperation, Step, Swap
from lastui.exact.values import Compound, Value

_ROW_OPERATION = "row operation"
_MOST_ARROWS_IN_FULL = 4  # in longer working on a terminal, R2 ← R2 − R1 is written R2 − R1
_OPENERS = ("start", "horner", "same pattern", "gram", "forward substitution", "back substitution")


def sections(composer: Composer, steps: Sequence[Step]) -> list[Section]:
    """Cases or exercises where there are any, and otherwise each stage that starts afresh."""
    has_headings = any(step.kind in wording.HEADINGS for step in steps)
    opens = [step.kind in wording.HEADINGS if has_headings else step.kind.startswith(_OPENERS) for step in steps]
    is_brief = _is_brief(composer, steps)
    starts = [index for index, is_opener in enumerate(opens) if is_opener or not index]
    return [
        Section(_sentence(composer, steps[start]), list(_moves(composer, steps[start:end], is_brief)))
        for start, end in zip(starts, [*starts[1:], len(steps)])
    ]


def without_repeat(steps: Sequence[Step], answer: Value) -> tuple[Sequence[Step], bool]:
    """The steps less a closing copy of the answer, and whether they end on the answer all the same."""
    valued = [index for index, step in enumerate(steps) if step.value is not None]
    last = next((index for index in reversed(valued) if not steps[index].kind.startswith("check")), None)
    if last is None or not _is_copy(steps[last].value, answer):
        return steps, False
    if steps[last].kind in (_ROW_OPERATION, "start") or wording.WORDING[steps[last].kind].endswith(":"):
        return steps, last == valued[-1] and isinstance(answer, Matrix)
    return [*steps[:last], steps[last]._replace(value=None), *steps[last + 1 :]], False


def how_to_read(composer: Composer, steps: Sequence[Step]) -> list[str]:
    """A note on the arrows, if they could be read in another way."""
    if _is_brief(composer, steps):
        return ["On an arrow, each line replaces the first row that it names, in order."]
    pairs = (pair for operations in _arrows(steps) for pair in combinations(operations, 2))
    is_ordered = any(_changed(earlier) & _used(later) for earlier, later in pairs)
    return ["The operations on one arrow are done from the top down."] if is_ordered else []


def _is_copy(shown: Value | None, answer: Value) -> bool:
    return (type(shown) is type(answer) or isinstance(shown, Compound)) and shown == answer


def _arrows(steps: Sequence[Step]) -> list[list[RowOperation]]:
    return [_operations(run) for run in _runs(steps) if run[0].kind == _ROW_OPERATION]


def _is_brief(composer: Composer, steps: Sequence[Step]) -> bool:
    return not isinstance(composer.notation, Latex) and len(_arrows(steps)) > _MOST_ARROWS_IN_FULL


def _label(composer: Composer, operation: RowOperation, is_brief: bool) -> str:
    text = composer.phrases.operation(operation)
    return text.removeprefix(composer.notation.formula(f"R{operation.row + 1} ← ")) if is_brief else text


def _sentence(composer: Composer, step: Step) -> str:
    return composer.phrases.sentence(wording.WORDING[step.kind], step.facts)


def _moves(composer: Composer, steps: Sequence[Step], is_brief: bool) -> Iterator[Move]:
    runs = list(_runs(steps))
    for run, following in zip(runs, [*(run[0] for run in runs[1:]), None]):
        step = run[-1]
        if step.kind == _ROW_OPERATION:
            yield [Chain([_link(composer, run, [_label(composer, each, is_brief) for each in _operations(run)])])]
            continue
        text = _sentence(composer, step)
        is_heading = step.kind in wording.HEADINGS
        said = Heading(text, starts_page=step.kind == "worked version") if is_heading else Prose(text, "step")
        if isinstance(step.value, Matrix):
            is_start = following is not None and _leads_to(step.value, following)
            yield [said, Chain([_link(composer, run, [])]), *([] if is_start else [Gap()])]
        else:
            yield [said] if step.value is None else [said, *indented(composer.value(step.value)), Gap()]


def _link(composer: Composer, run: Sequence[Step], labels: list[str]) -> Arrow:
    matrix = run[-1].value
    assert isinstance(matrix, Matrix)
    changed = tuple({row for step in run for row in step.changed_rows})
    return Arrow(labels, composer.cells(matrix)._replace(pivot=run[-1].pivot, changed_rows=changed))


def _leads_to(matrix: Matrix, step: Step) -> bool:
    """Whether the step is a row operation on this matrix, so that an arrow may join them."""
    after = step.value
    if step.kind != _ROW_OPERATION or not isinstance(after, Matrix) or after.shape != matrix.shape:
        return False
    return all(n in step.changed_rows or list(a) == list(b) for n, (a, b) in enumerate(zip(matrix.rows, after.rows)))


def _runs(steps: Sequence[Step]) -> Iterator[list[Step]]:
    """Each step alone, except for the row operations that make one pivot, and those that clear its column."""
    run: list[Step] = []
    for step in steps:
        if run and not _shares_arrow(run[-1], step):
            yield run
            run = []
        run.append(step)
    yield from [run] if run else []


def _shares_arrow(before: Step, step: Step) -> bool:
    if before.kind != _ROW_OPERATION or step.kind != _ROW_OPERATION or isinstance(before.facts["operation"], Swap):
        return False
    if isinstance(step.facts["operation"], Swap):
        return before.pivot is None and step.pivot is not None
    return step.pivot is not None and before.pivot == step.pivot


def _operations(run: Sequence[Step]) -> list[RowOperation]:
    """Scaling a row and then adding to it are written as one: R2 ← 3·R2 − 2·R1."""
    operations: list[RowOperation] = []
    for step in run:
        operation = step.facts["operation"]
        assert isinstance(operation, Swap | Combine)
        last = operations[-1] if operations else None
        match last, operation:
            case Combine(row, scale, ()), Combine(same, 1, additions) if row == same:
                operations[-1] = Combine(row, scale, additions)
            case _:
                operations.append(operation)
    return operations


def _changed(operation: RowOperation) -> set[int]:
    return set(operation) if isinstance(operation, Swap) else {operation.row}


def _used(operation: RowOperation) -> set[int]:
    return _changed(operation) | {source for _, source in getattr(operation, "additions", ())}
