"""Which marker judges an answer: the one that its operation names, or else the one for the class of its result."""

from collections.abc import Callable, Mapping, Sequence
from types import GenericAlias
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from lastui import index, lazy
from lastui.exact.values import Listing, Value

if TYPE_CHECKING:
    from lastui.marking.attempt import Attempt

Marker = Callable[["Attempt"], str | None]  # raises `WrongAnswerError`, or may return a remark on a right answer
BY_CLASS: dict[object, Marker] = {}


class Obstacle(NamedTuple):
    """Why a question may have no answer at all."""

    word: str  # with which a student may say so
    denial: str = "there are such factors"
    has_complex_answers: bool = False


class Marking(NamedTuple):
    """How the answers to an operation are marked."""

    marker: Marker | None = None  # without one, by the class of the result
    fields: Mapping[str, Marker] = {}  # for a question about one field of the result
    obstacle: Obstacle | None = None
    # "numbers": ± in an answer adds one. "functions": its constants may be capitals. "product": its factors count.
    form: Literal["value", "numbers", "functions", "product"] = "value"
    wants_vectors: bool = False  # a basis with some property, so the space that it spans is no answer
    has_running_letters: bool = False  # in the operands, such as the t of line((1 + t, 2t)); an answer may reuse them
    operands: Callable[..., Sequence[Any]] | None = None  # as its markers want them, from a `Working` and the operands


def marks(*classes: object) -> Callable[[Marker], Marker]:
    """The marker for any result of these classes, even a stored one. `list[Eigenvectors]` is a list of those."""

    def enter(marker: Marker) -> Marker:
        BY_CLASS.update(dict.fromkeys(classes, marker))
        return marker

    return enter


def marker_for(expected: Value) -> Marker | None:
    for module in index.MARKERS.split():
        lazy.subject_module(module)
    classes = set(map(type, expected.items)) if isinstance(expected, Listing) else set()
    for_items = BY_CLASS.get(GenericAlias(list, classes.pop())) if len(classes) == 1 else None
    return for_items or BY_CLASS.get(type(expected))
