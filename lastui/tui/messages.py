"""What screens ask of the app."""

from dataclasses import dataclass

from textual.message import Message

from lastui.engine.records import Calculation, Look


@dataclass
class Perform(Message):
    action: str


@dataclass
class Calculated(Message):
    """A statement has run. A failure in it is to be shown on Result if `shows_failure` is set."""

    source: str
    done: Calculation
    look: Look
    has_moved_on: bool  # the user has, and is not to be interrupted
    shows_failure: bool


@dataclass
class OperationBegun(Message):
    """Its name, or an expression, was typed on another screen."""

    text: str
    is_entered: bool = False


@dataclass
class MatrixBegun(Message):
    """A new A was typed or pasted on another screen."""

    text: str
    is_pasted: bool = False
    is_entered: bool = False  # as a whole row


@dataclass
class ResultChosen(Message):
    key: str


@dataclass
class QuestionChosen(Message):
    """The student's answer to it is to be checked."""

    question: str
