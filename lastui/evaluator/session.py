"""Running statements one after another, with the names that they define."""

import os
from collections.abc import Iterator, MutableMapping
from typing import Any

from lastui import limits
from lastui.algorithms.working import Working
from lastui.catalogue.conversions import as_number
from lastui.catalogue.entries import Trait, find
from lastui.catalogue.kinds import rounding_of
from lastui.catalogue.scope import Call
from lastui.display import phrases
from lastui.display.notation import UNICODE
from lastui.display.numbers import Printer
from lastui.display.output import excluded_by
from lastui.errors import LastuiError, nothing_to_calculate
from lastui.evaluator import euler, maps, modular, plusminus, unpacking
from lastui.evaluator.expressions import Evaluator
from lastui.evaluator.lookup import vocabulary
from lastui.exact.maps import Map
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.residues import Modulus
from lastui.exact.steps import Answer, Outcome
from lastui.exact.values import Cases, Names, Record, Value, parameters_in
from lastui.syntax.names import STANDING_MODULUS, is_parameter
from lastui.syntax.parser import Parser
from lastui.syntax.reader import Vocabulary
from lastui.syntax.spelling import is_as_typed, spelt_statement
from lastui.syntax.statements import SKIPPED, assigned_names
from lastui.syntax.texts import read
from lastui.syntax.tree import (
    Index,
    MapPattern,
    Node,
    Number,
    OperationCall,
    SeveralNames,
    Statement,
    name_of,
    names_in,
    walk,
)

_MOST_ENTRY_NOTES = 5
_CHECKED_ENTRIES = 10_000  # a larger matrix meets the limit on memory before that on one number


class Session:
    def __init__(
        self, names: MutableMapping[str, Value] | None = None, may_overwrite: bool = True, seed: int | None = None
    ) -> None:
        """The same `seed` repeats what unseeded calls of `random` gave."""
        self.names = {} if names is None else names
        self.may_overwrite = may_overwrite
        self.tables: dict[object, Any] = {}
        self.in_decimals: set[str] = set()  # the names whose values come from typed decimals
        self.modulus: Modulus | None = None  # of the statement that is running
        self.may_save = True  # not when statements are run again for their steps
        self.seed = int.from_bytes(os.urandom(8)) if seed is None else seed

    def run(self, source: str, with_steps: bool = False) -> Iterator[Outcome]:
        """A statement that fails raises `LastuiError` and changes nothing."""
        try:
            for statement, text in read(source, vocabulary(self.names)):
                yield self._execute(statement, text, with_steps)
        except LastuiError as error:
            error.source = source
            raise

    def last(self, source: str, with_steps: bool = False) -> Answer:
        outcomes = [None, *self.run(source, with_steps)]
        if outcomes[-1] is None:
            raise nothing_to_calculate()
        return outcomes[-1].answer

    def applied(self, operation: str, source: str) -> Value:
        """An operation on the question that the last statement asks, as the Picture view needs for `plot`."""
        *_, (statement, text) = read(source, vocabulary(self.names))
        call = OperationCall(operation, [statement.value], statement.span, statement.span)
        return self._execute(statement._replace(target=None, value=call), text, False).answer.value

    def scalar(self, text: str, notes: list[str] | None = None) -> Scalar:
        """The value of one entry of a grid or a file, in which no name is defined and no file is touched."""
        parser = Parser(text, Vocabulary(is_operation=vocabulary({}).is_operation))
        node = parser.single()
        if notes is not None and len(notes) < _MOST_ENTRY_NOTES:
            notes += (note for note in parser.notes if note not in notes)
        for call in (each for each in walk(node) if isinstance(each, OperationCall)):
            if (operation := find(call.name)) and Trait.IS_NUMERIC not in operation.traits:
                raise LastuiError("domain", f"{operation.name} has no place in an entry", "Put a number here.")
        return as_number(self._evaluator(parser.source, {}, Working(), Statement(None, node, node.span)).value(node))

    def fresh_seed(self) -> int:
        self.seed = (self.seed * 6364136223846793005 + 1442695040888963407) % 2**64
        return self.seed >> 16

    def _execute(self, statement: Statement, source: str, with_steps: bool) -> Outcome:
        target, tree = statement.target, statement.value
        if not statement.modulus and STANDING_MODULUS in self.names:
            statement = statement._replace(modulus=Number(str(self.names[STANDING_MODULUS]), statement.span))
        names = assigned_names(target)
        typed = source[slice(*statement.span)]
        if any(sign in typed for sign in ("±", "∓", "+/-", "\\pm", "\\mp")):
            tree = plusminus.resolved(tree)

        def calculate(evaluator: Evaluator) -> Value:
            if isinstance(target, SeveralNames):
                return unpacking.unpacked(evaluator, target, tree)
            if isinstance(target, MapPattern):
                return maps.defined(evaluator, target, tree)
            value = evaluator.value(tree)
            return evaluator.with_part(target, value) if isinstance(target, Index) else value

        work = Working(with_steps)
        try:
            scope = self._evaluator(source, self.names, work, statement._replace(value=tree))
            value = scope.in_every_case(calculate, work)
            if isinstance(value, Matrix) and value.height * value.width <= _CHECKED_ENTRIES:
                limits.check_bits(value.bits)
        except LastuiError as error:
            error.steps = work.steps if error.kind in ("singular", "domain") else []
            raise error.at(statement.span) from None
        finally:
            self.tables, self.modulus = {}, None
        notes = [*statement.notes, *work.notes, *_parameter_notes(statement.value, value, work, self.names)]
        digits = rounding_of(statement.value, work)
        question = spelt_statement(statement, source)
        in_decimals = self.is_in_decimals(tree, typed)
        work.real |= (value.real if isinstance(value, Map) else None) or frozenset()
        answer = Answer(value, work.steps, notes, question, digits, in_decimals=in_decimals, proviso=work.proviso)
        answer = answer._replace(is_modular=bool(statement.modulus)).as_formula(work.counters)
        for name in (name for name in names or ["ans"] if len(names) <= 1 or name != SKIPPED):
            self.names[name] = unpacking.part_named(answer.stored, name) if len(names) > 1 else answer.stored
            (self.in_decimals.add if in_decimals else self.in_decimals.discard)(name)
        reading = "" if is_as_typed(question, typed) else question
        return Outcome(answer, ", ".join(names) or None, statement.span[1], reading)

    def _evaluator(self, source: str, names: Names, work: Working, statement: Statement) -> Evaluator:
        plain = Evaluator(source, names, Call(work, self), statement.doubts)
        if statement.modulus:
            self.modulus = modular.modulus_at(plain, statement.modulus)
        if self.modulus is None:
            euler.settle(plain, statement.value, statement.target)
            return plain
        return modular.ModularEvaluator(plain, self.modulus, statement.value, statement.target)

    def is_in_decimals(self, tree: Node, typed: str = ".") -> bool:
        """The text that was typed, if it is given, saves a walk through a long tree."""
        if self.modulus or ("." not in typed and not self.in_decimals):
            return False
        return any("." in n.digits if isinstance(n, Number) else name_of(n) in self.in_decimals for n in walk(tree))


def _parameter_notes(node: Node, value: Value, work: Working, names: Names) -> Iterator[str]:
    letters = value.parameters if isinstance(value, Map) else parameters_in(value) - {"λ"}
    has_letters = letters or work.divisors or isinstance(value, Record)
    written = set(names_in(node) if has_letters else ())
    if "i" in written and (letters or any(is_parameter(name) and name not in names for name in written)):
        yield "i is √-1 here, and no parameter."
    if "j" in letters:
        yield "j on its own is a parameter. The imaginary unit is i, or j straight after a number."
    for name in sorted(name for name in letters - written if name in names):
        yield f"The {name} in this is a parameter, although {name} has a value. subs(ans, {name}={name}) puts that in."
    if excluded := excluded_by(work.divisors):
        yield f"Excluded, because the input would divide by zero there: {excluded}."
    if isinstance(value, Cases):
        for conditions, outcome in value.cases:
            if isinstance(outcome, LastuiError) and outcome.kind == "limit":
                condition = phrases.Phrases(Printer(UNICODE)).conditions(conditions)
                yield f"The answer assumes that this does not hold: {condition}."
