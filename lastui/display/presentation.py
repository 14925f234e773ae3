"""An answer for people to read: its steps, its value and its notes, as blocks."""

from lastui.display import markup, moves
from lastui.display.blocks import Blackboard, Block, Formula, Gap, Heading, Prose
from lastui.display.composer import Composer
from lastui.display.exhibits import Handout
from lastui.display.notation import LATEX, MARKDOWN, UNICODE, Notation
from lastui.display.terminal import as_text, laid_out
from lastui.exact.matrix import Matrix
from lastui.exact.steps import Answer
from lastui.exact.values import Listing, Record

_LAST_MATRIX = "The last matrix is the answer."


def blocks_of(answer: Answer, notation: Notation, digits: int | None = None) -> list[Block]:
    return blackboard(answer, notation, digits).blocks()


def blackboard(answer: Answer, notation: Notation, digits: int | None = None) -> Blackboard:
    """The steps, then the value and the notes. A worksheet's working comes after its key."""
    digits = answer.digits_shown(digits)
    composer, exact = (Composer(notation, places, answer.in_decimals) for places in (digits, None))
    exact.printer.roots = composer.printer.roots
    for each in (composer, exact):
        each.number_roots(answer.value)
    steps, ends_on_answer = (answer.steps, False) if digits else moves.without_repeat(answer.steps, answer.value)
    sections, ending = moves.sections(exact, steps), list(composer.value(answer.value))
    if steps and isinstance(answer.value, Handout):
        ending += (Heading("Worked solutions", starts_page=True), *Blackboard(sections).blocks())
        sections = []
    elif steps:
        ending = [Prose(_LAST_MATRIX, "heading")] if ends_on_answer else [Heading("Answer"), *ending]
    composer.has_shortened |= exact.has_shortened
    notes = [*moves.how_to_read(exact, steps), *answer.notes]
    ending += [] if ends_on_answer else [Gap()]
    ending += (*composer.footnotes(), *(Prose(notation.words(note), "note") for note in notes))
    return Blackboard(sections, ending, notation.words("▸"))


def steps_text(answer: Answer) -> str:
    """The steps alone, to go with a format that holds only the value."""
    composer = Composer(UNICODE)
    composer.number_roots(answer.value)
    blocks = Blackboard(moves.sections(composer, answer.steps)).blocks()
    notes = [*composer.footnotes(), *map(Prose, moves.how_to_read(composer, answer.steps))]
    return as_text(laid_out([*blocks, Gap(), *notes], 80))


def marked_up(answer: Answer, form: str, digits: int | None) -> str:
    if form == "markdown":
        return markup.markdown(blocks_of(answer, MARKDOWN, digits))
    blocks = [block for block in blocks_of(answer, LATEX, digits) if not isinstance(block, Gap)]
    if len(blocks) == 1 and isinstance(blocks[0], Formula):  # bare, to paste into one's own formula
        groups = blocks[0].groups if isinstance(answer.value, Matrix | Record | Listing) else blocks[0].groups[:1]
        return r" \qquad ".join(markup.formula_lines(Formula(groups)))
    return markup.latex(blocks, whole_document=isinstance(answer.value, Handout))
