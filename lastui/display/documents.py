"""Whole files for people: LaTeX, Markdown and PDF documents, and images."""

from collections.abc import Sequence

from lastui.display import markup
from lastui.display.blocks import Block, Prose
from lastui.display.composer import Composer
from lastui.display.exhibits import Handout, Picture
from lastui.display.notation import LATEX, MARKDOWN, UNICODE, Notation
from lastui.display.output import simplified
from lastui.display.paper import pages
from lastui.display.paper.formulas import PAPER
from lastui.display.pictures import svg
from lastui.display.presentation import blocks_of
from lastui.errors import LastuiError
from lastui.exact.steps import Answer
from lastui.exact.values import described


def document(answers: Sequence[Answer], form: str, digits: int | None = None) -> str:
    """A complete LaTeX or Markdown document of questions and their answers."""
    blocks = _document_blocks(answers, LATEX if form == "latex" else MARKDOWN, digits)
    return markup.latex(blocks, whole_document=True) if form == "latex" else markup.markdown(blocks)


def pdf(answers: Sequence[Answer], digits: int | None = None) -> bytes:
    """The same document, typeset."""
    return pages.pdf(_document_blocks(answers, PAPER, digits))


def _document_blocks(answers: Sequence[Answer], notation: Notation, digits: int | None) -> list[Block]:
    blocks: list[Block] = []
    for answer in answers:
        if answer.question and not isinstance(answer.value, Handout):
            blocks.append(Prose(notation.code(answer.question), "question"))
        given = [
            (name, value) for name, value in answer.given if not isinstance(value, Handout)
        ]  # it would show its key
        if given and not isinstance(answer.value, Handout):
            composer = Composer(notation, None, answer.in_decimals)
            blocks += (block for name, value in given for block in composer.value(value, name))
            blocks += (*composer.footnotes(), Prose("Working:" if answer.steps else "Answer:", "step"))
        blocks += blocks_of(simplified(answer), notation, digits)
    return blocks


def image(answer: Answer, form: str, digits: int | None = None) -> bytes:
    """A picture as "svg" or "png"."""
    if not isinstance(answer.value, Picture):
        hint = f'Plot it first: save(plot(…), "a.{form}").'
        raise LastuiError("domain", f"{form.upper()} holds a picture, and this is {described(answer.value)}", hint)
    scene = answer.value.drawn(UNICODE, digits or answer.digits, answer.in_decimals)
    return svg.png(scene) if form == "png" else (svg.svg(scene) + "\n").encode()
