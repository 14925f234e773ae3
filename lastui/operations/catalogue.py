"""What an entry of the catalogue is, and what an operation is handed when it runs."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from enum import Flag, auto
from functools import cache
from importlib import import_module
from typing import Any, Literal, NamedTuple, Protocol, TypeVar

from lastui.algorithms.working import Working
from lastui.errors import Span
from lastui.exact.polynomial import Scalar
from lastui.exact.values import Value
from lastui.syntax.reader import Equations
from lastui.syntax.tree import Node

GROUPS = (
    *("Basics", "Arithmetic", "Rows", "Systems", "Spaces", "Bases", "Maps", "Eigen", "Factors", "Vectors", "Tests"),
    *("Forms", "Geometry", "Applications", "Functions", "Classroom", "Parameters", "Make", "Numbers", "Files"),
)
MATRIX_KINDS = ("matrix", "square", "form", "vector", "place", "direction", "entries", "family")
NOWHERE = (0, 0)
_WRITTEN_KINDS = {"equation", "form", "place", "direction"}  # may be written out in letters


class Operand(NamedTuple):
    name: str
    kind: str  # a key of `operands.CONVERSIONS`
    is_optional: bool = False
    repeats: bool = False

    @staticmethod
    def read(text: str) -> Operand:
        """`A:square`; a trailing `?` makes it optional, and `*` takes any number (of options: under any names)."""
        name, _, kind = text.rstrip("?*").partition(":")
        return Operand(name, kind, text.endswith(("?", "*")), text.endswith("*"))


class Shaped(NamedTuple):
    """All that must be known of a matrix to say whether an operation fits it."""

    name: str
    height: int
    width: int

    def __str__(self) -> str:
        return f"{self.name} is {self.height}×{self.width}"


Rule = Callable[[Sequence[Shaped]], str | None]  # what is needed, if the shapes do not give it


Modulo = Literal["", "any", "prime"]  # the n for which it has a meaning under `mod n`; unless it says so, none


class Trait(Flag):
    """What the evaluator must know of an operation before it runs."""

    NONE = 0
    TAKES_EQUATIONS = auto()  # in place of its usual operands
    TAKES_SUBSPACE = auto()  # by its equations, in place of members that span it
    TAKES_EXPRESSIONS = auto()  # as 1×1 matrices, which elsewhere would be a slip
    GIVES_COUNT = auto()  # a whole number, under any modulus
    GIVES_NUMBERS = auto()  # a list of them, so ± in an answer adds one and does not make two vectors
    GIVES_EXPONENTIALS = auto()  # or logarithms, so e is Euler's number in the statement
    GIVES_CONSTANTS = auto()  # free ones, which a student may write as capitals
    GIVES_FACTORS = auto()  # so it matters how an answer is written
    GIVES_MEMBERS = auto()  # of a map's own spaces, if it is asked of a map
    GIVES_DATA = auto()  # a matrix from outside the statement, whose letters have not met the values of this case


class Operation(NamedTuple):
    name: str
    group: str
    run: Callable[..., Value]
    help: str
    example: str
    operands: tuple[Operand, ...]
    options: tuple[Operand, ...]
    aliases: tuple[str, ...]
    methods: tuple[str, ...]
    rule: Rule | None
    written: str  # how it is usually written, if not as a call: `{A} + {B}`
    cautions: Mapping[str, str]  # a note for each alias that means something else where it comes from
    topics: tuple[str, ...]  # what a student would search for: "change of basis"
    variables: frozenset[str]  # letters of its own, which `subs` fills in only afterwards
    modulo: Modulo
    traits: Trait

    @property
    def keywords(self) -> list[str]:
        """Its options as they are typed: `seed=`."""
        names = [option.name for option in self.options if not option.repeats] + ["method"] * bool(self.methods)
        return [f"{name}=" for name in names]

    @property
    def signature(self) -> str:
        operands = [o.name + ("…" if o.repeats else "?" if o.is_optional else "") for o in self.operands]
        return f"{self.name}({', '.join(operands + self.keywords)})"

    @property
    def equations(self) -> Equations:
        """Whether its operands may be equations, and whether those are about functions."""
        kinds = [operand.kind for operand in self.operands]
        if "equations" in kinds:
            return "functions"
        is_algebra = _WRITTEN_KINDS & {*kinds} or kinds[:1] == ["value"] or Trait.TAKES_EQUATIONS in self.traits
        return "algebra" if is_algebra else ""

    def misfit(self, shapes: Sequence[Shaped]) -> tuple[str, Sequence[Shaped]] | None:
        """What it needs that these matrices lack, and which of them are at fault."""
        for operand, shape in zip((o for o in self.operands if o.kind in MATRIX_KINDS), shapes):
            if operand.kind in ("square", "form") and shape.height != shape.width:
                return "needs a square matrix", [shape]
            if operand.kind in ("vector", "place", "direction") and 1 not in shape[1:]:
                return "needs a vector, as one row or one column", [shape]
        need = self.rule(shapes) if self.rule and shapes else None
        return (need, shapes) if need else None


class Host(Protocol):
    """What operations need from whoever evaluates them."""

    may_overwrite: bool
    may_save: bool
    seed: int
    tables: dict[object, Any]  # the files read in this statement, which may run once for each case

    def scalar(self, text: str, notes: list[str] | None = None) -> Scalar: ...

    def fresh_seed(self) -> int: ...

    def is_in_decimals(self, tree: Node) -> bool: ...


class Call(NamedTuple):
    work: Working
    host: Host
    method: str = "auto"
    place: Span = NOWHERE  # tells one call in a statement from another


class Question(NamedTuple):
    """An operand that is not yet worked out, for operations on operations: `check`, `compare`."""

    operation: Operation | None  # None for any other expression, whose value is then the only operand
    operands: Sequence[Any]
    options: dict[str, Any]
    field: str | None = None
    unknown_shape: tuple[int, int] | None = None  # of the X in an equation, which is solved for its entries

    def answer(self, call: Call) -> Value:
        return self.operation.run(call, *self.operands, **self.options) if self.operation else self.operands[0]


class Applied(NamedTuple):
    """An unknown function as it stands in an equation: `y'(0)` is y, of order 1, at the point 0."""

    letter: str
    order: int
    point: Scalar | None


class Equation(NamedTuple):
    zeros: Sequence[Scalar]  # each left side less its right side
    letters: frozenset[str]  # all that were written, even as 0x
    functions: Mapping[str, Applied] = {}  # what the parameters named like `y'(0)` stand for
    is_implied: bool = False  # written as a bare expression


_BY_ANY_NAME: dict[str, Operation] = {}
Implementation = TypeVar("Implementation", bound=Callable[..., Value])


def operation(
    group: str,
    name: str,
    operands: str,
    help: str,
    example: str,
    *,
    aliases: str = "",
    options: str = "",
    methods: Sequence[str] = (),
    rule: Rule | None = None,
    written: str = "",
    cautions: Mapping[str, str] | None = None,
    topics: str = "",
    variables: str = "",
    modulo: Modulo = "",
    traits: Trait = Trait.NONE,
) -> Callable[[Implementation], Implementation]:
    """Enter a function in the catalogue. It is called with a `Call`, its operands, and the options that were given."""

    def register(run: Implementation) -> Implementation:
        positional, named = (tuple(map(Operand.read, text.split())) for text in (operands, options))
        others, searched = tuple(aliases.split()), tuple(filter(None, map(str.strip, topics.split(","))))
        details = (others, tuple(methods), rule, written, cautions or {}, searched, frozenset(variables.split()))
        entry = Operation(name, group, run, help, example, positional, named, *details, modulo, traits)
        for word in {_folded(word) for word in (name, *others)}:
            assert word not in _BY_ANY_NAME, f"two operations are called {word}"
            _BY_ANY_NAME[word] = entry
        return run

    return register


def _folded(name: str) -> str:
    return name.lower().replace("_", "")


_FOLDER = os.path.dirname(__file__)
_COMMONEST = (
    "basics",
    "arithmetic",
    "rows",
    "numbers",
    "making",
    "systems",
    "four_subspaces",
    "factorisations",
    "eigen",
)
_FILES = (name.removesuffix(".py") for name in sorted(os.listdir(_FOLDER)) if name[0].isalpha())
_MODULES = [f"{__package__}.{name}" for name in dict.fromkeys([*_COMMONEST, *_FILES]) if name.isidentifier()]


def find(name: str) -> Operation | None:
    """By its name or an alias, in any letter case and with or without underscores."""
    word = _folded(name)
    modules = (module for module in _MODULES if len(name) > 1 and _quotes(module, word))
    while word not in _BY_ANY_NAME and (module := next(modules, None)):
        import_module(module)
    return _BY_ANY_NAME.get(word)


def _quotes(module: str, word: str) -> bool:
    """Whether the word stands in quotes in the module, alone or among others. Reading is far quicker than importing."""
    text, wanted = _source(module), word.encode(errors="replace")
    return wanted in text and any(wanted in piece.split() for piece in text.split(b'"') if b"\n" not in piece)


@cache
def _source(module: str) -> bytes:
    with open(os.path.join(_FOLDER, module.rpartition(".")[2] + ".py"), "rb") as stream:
        return stream.read().lower().replace(b"_", b"")


class _Catalogue(Mapping[str, Operation]):
    def __getitem__(self, name: str) -> Operation:
        if (entry := find(name)) is None or entry.name != name:
            raise KeyError(name)
        return entry

    def __iter__(self) -> Iterator[str]:
        for module in _MODULES:
            import_module(module)
        entries = sorted(_BY_ANY_NAME.values(), key=lambda entry: _MODULES.index(entry.run.__module__))
        return iter(dict.fromkeys(entry.name for entry in entries))

    def __len__(self) -> int:
        return sum(1 for _ in self)


CATALOGUE: Mapping[str, Operation] = _Catalogue()
