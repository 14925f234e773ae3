"""The catalogue: the only list of operations. Menus, completion, help and the reference page all come from it."""

from __future__ import annotations

from collections.abc import Callable, Container, Iterable, Iterator, Mapping, Sequence
from enum import Enum, Flag, auto
from typing import Any, Literal, NamedTuple, TypeVar, get_args

from lastui import index, lazy
from lastui.catalogue.scope import Call, Scope, Term
from lastui.catalogue.shapes import Misfit, Rule, Shaped
from lastui.errors import LastuiError
from lastui.exact.matrix import Matrix
from lastui.exact.values import Record, Value
from lastui.marking import equality
from lastui.marking.rules import Marking
from lastui.syntax.reader import Equations, Takes
from lastui.syntax.tree import Node, OperationCall, SeveralNames, items_of, name_of

Group = Literal[
    "Basics", "Arithmetic", "Rows", "Systems", "Spaces", "Bases", "Maps", "Eigen", "Factors", "Vectors", "Tests",
    "Forms", "Geometry", "Applications", "Functions", "Classroom", "Parameters", "Make", "Numbers", "Files",
]  # fmt: skip
GROUPS: tuple[Group, ...] = get_args(Group)  # the sections of the menu and the reference, and nothing more
OperatorForm = Literal["A+B", "A-B", "A*B", "c*A", "A.*B", "A^n", "A^-1", "e^A", "u·v", "u×v", "A^T", "A^H", "A\\b"]
UnderModulus = Literal["residue", "whole", "exponent", "function"]  # a function: x and xᵖ are the same map
Modulo = Literal["", "any", "prime"]  # the n for which it has a meaning under `mod n`; unless it says so, none


class Trait(Flag):
    """What a statement must know of an operation before any operand is worked out."""

    NONE = 0
    GIVES_COUNT = auto()  # a whole number, under any modulus
    GIVES_EXPONENTIALS = auto()  # or logarithms, so e is Euler's number in the statement
    GIVES_DATA = auto()  # a file or a random matrix, into which `subs` and cases put their values afterwards
    IS_NUMERIC = auto()  # so it may stand in an entry of a grid or a file, and no map may take its name


class OnMaps(Enum):
    """What an operation on a matrix means for a linear map."""

    MATRIX = auto()  # the answer for any matrix of the map
    SQUARE_MATRIX = auto()  # the answer for its matrix, with one basis on both sides
    NOTED_MATRIX = auto()  # the same, where the answer depends on that basis, so a note names it
    KERNEL = auto()  # the vectors of the answer are members of the domain
    IMAGE = auto()  # they are members of the codomain
    EIGENVECTORS = auto()
    INVERSE = auto()  # the answer is a map again
    PREIMAGE = auto()  # the operands are a system

    @property
    def gives_members(self) -> bool:
        return self in (OnMaps.KERNEL, OnMaps.IMAGE, OnMaps.EIGENVECTORS)


class Kind:
    """A kind of operand. It binds its own argument: from what was written, it makes what the operation gets."""

    has_shape = False  # it is a matrix whose shape is checked
    equations: Equations = ""  # those that may be written among the operands
    under_modulus: UnderModulus = "residue"
    holds_members = False  # they may be polynomials, whose variable `subs` must leave alone at first
    names_variables = False  # letters that stand for themselves in the other operands
    measures = False  # it names an inner product, under which a 1×1 matrix is a function
    is_answer = False  # a student's, to the question in the first operand
    takes_vectors = False  # so `2i + 3j` is one
    wants_map = False  # more than a matrix, so a formula is one

    @property
    def is_typed_in_grid(self) -> bool:
        return self.has_shape

    def bind(self, binding: Binding, operand: Operand, node: Node) -> Any:
        raise NotImplementedError

    def converted(self, value: Value) -> Any:
        return value

    def need(self, shape: Shaped) -> str | None:
        """What it needs, if a matrix of this shape does not have it."""
        return None

    def is_one_matrix(self, operands: int) -> bool:
        """As the first of so many operands, whether it is a matrix, for which a map may stand."""
        return False

    def regrouped(self, call: OperationCall, options: Container[str]) -> Sequence[Node]:
        """As the first operand, the arguments that are to be matched to operands and options."""
        return call.arguments

    def own_letters(self, call: OperationCall) -> frozenset[str]:
        """Letters that get their values only in the result."""
        return frozenset()

    def prepared(self, binding: Binding) -> Binding:
        """What it changes for the whole call, before any argument is bound."""
        return binding

    def question(self, binding: Binding) -> Question | None:
        """As the first operand, the whole question, if the arguments can be read only together."""
        return None


class Operand(NamedTuple):
    name: str
    kind: Kind
    is_optional: bool = False
    repeats: bool = False

    @staticmethod
    def each(kinds: Mapping[str, Kind]) -> tuple[Operand, ...]:
        """A name that ends in `?` is optional, and one in `*` repeats. An option that repeats takes any name."""
        return tuple(
            Operand(n.rstrip("?*"), kind, n.endswith(("?", "*")), n.endswith("*")) for n, kind in kinds.items()
        )


Matches = Sequence[tuple[Operand, Node]]


class Binding(NamedTuple):
    """A call whose arguments have been matched to operands and options, and are being bound."""

    scope: Scope
    operation: Operation
    call: OperationCall
    positional: Matches
    named: Matches
    question_in: Callable[[Scope, Node], Question]  # what an argument asks, without working it out
    values: Sequence[Any] = ()  # of the operands that are bound by now

    @property
    def variables(self) -> frozenset[str]:
        """The letters that the call names as its own: the t of `diff(f, t)`."""
        nodes = (node for operand, node in (*self.positional, *self.named) if operand.kind.names_variables)
        return frozenset(name_of(item) or "" for node in nodes for item in items_of(node))


class Question(NamedTuple):
    """An operation with its operands, not yet worked out."""

    operation: Operation | None  # None for any other expression, whose value is then the only operand
    operands: Sequence[Any]
    options: Mapping[str, Any] = {}
    field: str | None = None
    unknown_shape: tuple[int, int] | None = None  # of the X in an equation, which is solved for its entries

    def answer(self, call: Call) -> Value:
        return self.operation.run(call, *self.operands, **self.options) if self.operation else self.operands[0]


Pictured = Callable[[Call, Question], Value | None]  # a picture, or another value to draw in place of the answer
Unpacked = Callable[[Scope, SeveralNames, OperationCall], Mapping[str, Value]]
InnerScope = Callable[[Scope, OperationCall], Scope]
Meant = Callable[[Scope, OperationCall], str | None]


class Operation(NamedTuple):
    name: str
    group: Group
    run: Callable[..., Value]  # it gets a `Call`, its operands, and the options that were given
    help: str
    example: str
    operands: tuple[Operand, ...]
    options: tuple[Operand, ...]
    aliases: tuple[str, ...]
    topics: tuple[str, ...]  # what a student would search for: "change of basis"
    variables: frozenset[str]  # letters of its own, which `subs` fills in only afterwards
    methods: Sequence[str] = ()
    rule: Rule | None = None
    written: str = ""  # how it is usually written, if not as a call: `{A} + {B}`
    operator: OperatorForm | None = None  # that runs it
    cautions: Mapping[str, str] = {}  # a note for each alias that means something else where it comes from
    modulo: Modulo = ""
    instead_of_modulo: str = ""  # the hint where it has no meaning under `mod n`
    traits: Trait = Trait.NONE
    marking: Callable[[], Marking] = Marking  # a function, so that the markers are imported only for `check`
    picture: Pictured | None = None
    on_maps: OnMaps | None = None
    unpacked: Unpacked | None = None  # what `V, D = …` shares out, if not the fields of its result
    inner_scope: InnerScope | None = None  # if it has one, the call stands for its first argument in that scope
    meant: Meant | None = None  # another operation that its name stands for, with some operands

    @property
    def words(self) -> list[str]:
        """All that finds it."""
        return list(dict.fromkeys(map(_folded, filter(None, (self.name, *self.aliases, self.operator)))))

    @property
    def keywords(self) -> list[str]:
        """Its options as they are typed: `seed=`."""
        names = [option.name for option in self.options if not option.repeats]
        return [f"{name}=" for name in ([*names, "method"] if self.methods else names)]

    @property
    def signature(self) -> str:
        operands = [o.name + ("…" if o.repeats else "?" if o.is_optional else "") for o in self.operands]
        return f"{self.name}({', '.join(operands + self.keywords)})"

    @property
    def equations(self) -> Equations:
        return next((operand.kind.equations for operand in self.operands if operand.kind.equations), "")

    @property
    def takes(self) -> Takes:
        kinds = [operand.kind for operand in self.operands]
        only_one = len(kinds) == 1 and not self.operands[0].repeats and not self.equations
        vectors = kinds[0].takes_vectors and all(kind.takes_vectors or not kind.has_shape for kind in kinds)
        last = self.operands[-1]
        return Takes(self.equations, only_one, last.is_optional, last.repeats, vectors, last.kind.is_answer)

    def misfit(self, shapes: Sequence[Shaped]) -> Misfit | None:
        for operand, shape in zip((o for o in self.operands if o.kind.has_shape), shapes):
            if need := operand.kind.need(shape):
                return Misfit(need, [shape])
        return self.rule(shapes) if self.rule and shapes else None

    def check_shapes(self, terms: Sequence[Term], noun: str = "") -> None:
        labels = ["the matrix"] if len(terms) == 1 else ["the first", "the second", *["the next"] * len(terms)]
        matrices = ((term.label(label), term.value) for term, label in zip(terms, labels))
        if misfit := self.misfit([Shaped(name, *value.shape) for name, value in matrices if isinstance(value, Matrix)]):
            hint = "Check the entries, or transpose with ^T." if misfit.culprits[1:] else "Check its rows and columns."
            raise LastuiError("shape", f"{noun or self.name} {misfit}", misfit.hint or hint)


ENTERED: dict[str, Operation] = {}  # by each of its words, once its module is imported
_MODULES = {word: module for module, words in index.OPERATIONS.items() for word in words.split()}
Implementation = TypeVar("Implementation", bound=Callable[..., Value])


def operation(
    group: Group,
    operands: Mapping[str, Kind],
    example: str,
    *,
    name: str = "",
    help: str = "",
    options: Mapping[str, Kind] = {},
    aliases: str = "",
    topics: str = "",
    variables: str = "",
    methods: Iterable[str] = (),
    rule: Rule | None = None,
    written: str = "",
    operator: OperatorForm | None = None,
    cautions: Mapping[str, str] = {},
    modulo: Modulo = "",
    instead_of_modulo: str = "",
    traits: Trait = Trait.NONE,
    marking: Callable[[], Marking] = Marking,
    picture: Pictured | None = None,
    on_maps: OnMaps | None = None,
    unpacked: Unpacked | None = None,
    inner_scope: InnerScope | None = None,
    meant: Meant | None = None,
) -> Callable[[Implementation], Implementation]:
    """Enter a function in the catalogue: `is_linear` becomes islinear, with its docstring's first line as its help."""

    def enter(run: Implementation) -> Implementation:
        summary = (run.__doc__ or "").partition("\n")[0].removesuffix(".")
        entry = Operation(
            name or _folded(run.__name__), group, run, help or summary, example,
            Operand.each(operands), Operand.each(options), tuple(aliases.split()),
            tuple(filter(None, topics.split(", "))), frozenset(variables.split()), tuple(methods), rule, written,
            operator, cautions, modulo, instead_of_modulo, traits, marking, picture, on_maps, unpacked, inner_scope,
            meant,
        )  # fmt: skip
        for word in entry.words:
            assert word not in ENTERED, f"two operations are called {word}"
            ENTERED[word] = entry
        return run

    return enter


def _folded(name: str) -> str:
    return name.lower().replace("_", "")


def find(name: str) -> Operation | None:
    """By its name or an alias, in any letter case and with or without underscores."""
    if (word := _folded(name)) not in ENTERED and word in _MODULES:
        lazy.subject_module(_MODULES[word])
    return ENTERED.get(word)


def by_operator(form: OperatorForm) -> Operation:
    entry = find(form)
    assert entry, f"an operation has the operator {form}"
    return entry


def operation_of(node: Node) -> Operation | None:
    return find(node.name) if isinstance(node, OperationCall) else None


def has_trait(node: Node, trait: Trait) -> bool:
    return (entry := operation_of(node)) is not None and trait in entry.traits


def entry_by_entry() -> Marking:
    """For the arithmetic of matrices, where a row is no column."""
    return Marking(equality.by_value_and_shape)


def its_matrix(call: Call, question: Question) -> Value | None:
    """The picture of a question about one matrix or map, such as its eigenvalues, is that of the matrix or map."""
    subjects = [each for each in question.operands if isinstance(each, Matrix | Record)]
    return subjects[0] if len(subjects) == 1 else None


class _Catalogue(Mapping[str, Operation]):
    """In the order of the menu."""

    def __getitem__(self, name: str) -> Operation:
        if (entry := find(name)) is None or entry.name != name:
            raise KeyError(name)
        return entry

    def __iter__(self) -> Iterator[str]:
        return iter(index.MENU.split())

    def __len__(self) -> int:
        return len(index.MENU.split())


CATALOGUE: Mapping[str, Operation] = _Catalogue()
