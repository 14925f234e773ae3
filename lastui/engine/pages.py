"""Answers laid out for the Result screen."""

from lastui.display import output, presentation
from lastui.display.blocks import Prose
from lastui.display.composer import Composer
from lastui.display.exhibits import Picture
from lastui.display.lines import Line, width_of
from lastui.display.notation import ASCII, UNICODE
from lastui.display.pictures import characters
from lastui.engine.fitting import fitted, lines_of, short_cell
from lastui.engine.records import Look, Page, Result, Sheet
from lastui.exact.matrix import Matrix
from lastui.exact.steps import Answer

_TALLEST_DRAWN = 24  # rows of a matrix that is drawn whole rather than scrolled as a table


def page_of(answer: Answer, look: Look) -> Page:
    notation = ASCII if look.ascii_only else UNICODE
    answer = output.simplified(answer)
    value = answer.value
    if answer.steps or not isinstance(value, Matrix):
        board = presentation.blackboard(answer, notation, look.digits)
        return fitted(board.blocks(), look)._replace(board=board if board.sections else None)
    if max(value.shape) <= _TALLEST_DRAWN:
        lines = lines_of(presentation.blocks_of(answer, notation, look.digits), look)
        if look.whole or all(width_of(line) <= look.width for line in lines):
            return Page(lines)
    composer = Composer(notation, answer.digits_shown(look.digits), answer.in_decimals)
    cells = [[short_cell(cell, look) for cell in row] for row in composer.cells(value).cells]
    notes = [*composer.footnotes(), *(Prose(notation.words(note), "note") for note in answer.notes)]
    return Page(lines_of(notes, look), Sheet.of(cells, value.bar), is_cut=True)


def steps_page(answer: Answer, look: Look) -> list[Line]:
    """The working and its notes, without the answer under it."""
    notation = ASCII if look.ascii_only else UNICODE
    notes = [Prose(notation.words(note), "note") for note in answer.notes]
    return lines_of(presentation.blackboard(answer, notation)._replace(ending=notes).blocks(), look)


def picture_page(picture: Picture, result: Result, look: Look) -> Page:
    scene = picture.drawn(ASCII if look.ascii_only else UNICODE, result.digits, result.in_decimals)
    return Page(characters.drawn(scene, look.width, look.height, look.ascii_only))


def remark(text: str, role: str, look: Look) -> Page:
    return Page(lines_of([Prose(text, role)], look))
