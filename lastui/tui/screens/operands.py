"""Asking in place for what an operation needs beyond the matrices in the panes."""

from __future__ import annotations

from textual.validation import Validator

from lastui.catalogue.entries import Operand
from lastui.catalogue.kinds import TEXT
from lastui.tui.calculator import Calculator
from lastui.tui.editor import GridEditor
from lastui.tui.gate import GatedApp
from lastui.tui.menu import Choice, takes_matrix
from lastui.tui.panes import Panes
from lastui.tui.screens.dialogs import Prompt
from lastui.tui.screens.grids import MatrixPrompt

_SPARE_NAME = "Answer0"  # holds a matrix while it is asked for, when both panes are in use


def _heading(choice: Choice, operand: Operand) -> str:
    return f"{choice.expression()}: type {choice.placeholder(operand)}" + ", if you like" * operand.is_optional


async def ask_operands(
    app: GatedApp, choice: Choice, panes: Panes, validator: Validator, calculator: Calculator
) -> list[str]:
    """A matrix is typed in a grid, and goes into a pane that the question does not use yet."""
    answers: list[str] = []
    for operand in choice.questions:
        if not takes_matrix(operand):
            answers.append(await ask_on_a_line(app, choice, operand))
            continue
        free = [editor for editor in panes.editors if editor.name not in (*choice.matrices, *answers)]
        editor = free[0] if free else GridEditor(panes.workspace, _SPARE_NAME)
        while await app.ask(MatrixPrompt(_heading(choice, operand), editor, validator, calculator)):
            if editor.sheet.rows or operand.is_optional:
                break
        answers.append("" if not editor.sheet.rows else editor.name if free else editor.sheet.literal)
        panes.workspace.change({_SPARE_NAME: None})
    return answers


async def ask_on_a_line(app: GatedApp, choice: Choice, operand: Operand, text: str = "", problem: str = "") -> str:
    about = f"{choice.operation.help}. Example: {choice.operation.example}"
    while not (text := await app.ask(Prompt(_heading(choice, operand), text, about, problem=problem))):
        if operand.is_optional:
            break
    return f'"{text}"' if operand.kind is TEXT and text and '"' not in text else text
