"""The one error users meet: a kind, what went wrong, where, and the remedy."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any, Literal

ErrorKind = Literal["syntax", "name", "shape", "singular", "domain", "file", "limit", "internal"]
Span = tuple[int, int]


class LastuiError(Exception):
    """A mistake in the input or the mathematics. `span` counts characters of `source`."""

    def __init__(self, kind: ErrorKind, message: str, hint: str, span: Span | None = None) -> None:
        super().__init__(kind, message, hint)
        self.kind = kind
        self.message = message
        self.hint = hint
        self.span = span
        self.source = ""
        self.spellings: Sequence[str] = ()  # that the hint offers in place of the text at `span`
        self.steps: list[Any] = []  # the working up to the error, if steps were asked for

    def __str__(self) -> str:
        return f"{self.message}. {self.hint}"

    def at(self, span: Span) -> LastuiError:
        """Give the error a place, unless it has a more exact one already."""
        self.span = self.span or span
        return self

    def within(self, place: str) -> LastuiError:
        """The same error as seen from outside the text it arose in, such as a file's cell."""
        return LastuiError(self.kind, f"{place}: {self.message}", self.hint)

    @property
    def line(self) -> int:
        return self.source.count("\n", 0, self._start) + 1

    @property
    def column(self) -> int:
        return self._start - self.source.rfind("\n", 0, self._start)

    @property
    def _start(self) -> int:
        return self.span[0] if self.span else 0


class WouldOverwriteError(LastuiError):
    """A file is in the way, and the caller wanted to be asked."""

    def __init__(self, path: str) -> None:
        super().__init__("file", f"{path} exists already", "Choose another name, or agree to replace it.")


class StrayError(LastuiError):
    """A piece of the text has no place where it stands, and nothing shows what it was meant for."""


class UnknownSignError(LastuiError):
    """The result depends on the sign of an expression in parameters. It says nothing of the mathematics."""


class UndecidedError(UnknownSignError):
    """Two things could be proven neither equal nor different. It is never a verdict."""


@contextmanager
def located(span: Span) -> Iterator[None]:
    """`LastuiError.at`, for any error in the block."""
    try:
        yield
    except LastuiError as error:
        raise error.at(span) from None


@contextmanager
def within(place: str) -> Iterator[None]:
    """`LastuiError.within`, for any error in the block."""
    try:
        yield
    except LastuiError as error:
        raise error.within(place) from None


def ensure(holds: object, invariant: str) -> None:
    """A cheap check that runs every time, so that a fault in lastui withholds the answer and does not falsify it."""
    if not holds:
        raise AssertionError(f"expected that {invariant}")


def rewriting(message: str, span: Span, choices: Mapping[str, str], kind: ErrorKind = "syntax") -> LastuiError:
    """A refusal whose hint is made from the input: each spelling that may stand at `span`, with what it is for."""
    shown = (quoted(" ".join(text.split()), 200)[1:-1] or "nothing" for text in choices)
    offers = [f"{text} {purpose}".strip() for text, purpose in zip(shown, choices.values())]
    error = LastuiError(kind, message, f"Write {', or '.join(offers)}.", span)
    error.spellings = list(choices)
    return error


def division_by_zero() -> LastuiError:
    return LastuiError("domain", "division by zero", "Change the divisor so that it is not zero.")


def uneven_row(kind: ErrorKind, number: int, length: int, width: int, first: int = 1) -> LastuiError:
    message = f"row {number} has {counted(length, 'entry', 'entries')}, but row {first} has {width}"
    return LastuiError(kind, message, "Give every row the same number of entries; nothing is padded with zeros.")


def out_of_memory() -> LastuiError:
    return LastuiError("limit", "the calculation ran out of memory", "Use a smaller matrix or smaller numbers.")


def as_reportable(error: Exception) -> LastuiError:
    """Users never see a traceback, even for a fault in lastui itself."""
    if isinstance(error, LastuiError):
        return error
    if isinstance(error, MemoryError):
        return out_of_memory()
    if isinstance(error, OSError):
        return LastuiError("file", f"the system refused: {error.strerror}", "Check the disk, and try again.")
    message = f"lastui could not work this out ({type(error).__name__}: {quoted(str(error), 80)})"
    return LastuiError("internal", message, "This is a fault in lastui, not in the input; please report it.")


def nearest(word: str, choices: Iterable[str]) -> str | None:
    """The choice that a misspelt word most likely means."""
    from difflib import get_close_matches

    by_lowercase = {choice.lower(): choice for choice in choices}
    matches = get_close_matches(word[:50].lower(), by_lowercase, n=1, cutoff=0.7 if len(word) > 2 else 0.6)
    return by_lowercase[matches[0]] if matches else None


def quoted(text: str, longest: int = 30) -> str:
    """Users' text as a message shows it: short, on one line, and free of control characters."""
    shown = "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text[:longest])
    return f'"{shown}…"' if len(text) > longest else f'"{shown}"'


def capitalised(text: str) -> str:
    """Only its first letter changes: `str.capitalize` would turn the matrix A into a."""
    return text[0].upper() + text[1:]


def counted(number: int, noun: str, plural: str = "") -> str:
    return f"{number} {noun if number == 1 else plural or noun + 's'}"


def nothing_to_calculate() -> LastuiError:
    return LastuiError("syntax", "there is nothing to calculate", "Give an expression, such as inv([1 2; 3 4]).")
