"""Running statements from the arguments or standard input, and printing their results."""

import sys
from collections.abc import Iterator

from lastui.cli.arguments import Arguments
from lastui.cli.reporting import report_error, say, say_json
from lastui.display import output, presentation
from lastui.display.characters import takes_unicode, to_ascii
from lastui.engine.engine import Engine
from lastui.errors import LastuiError, as_reportable, nothing_to_calculate, quoted, within
from lastui.exact.steps import Answer, Outcome
from lastui.syntax.lines import one_to_a_line

Screen = tuple[int, int]  # columns and lines; zeros if there is no terminal
_TALLEST_PICTURE = 36
_LONGEST_READING = 200


def run(arguments: Arguments, screen: Screen = (0, 0)) -> int:
    """The exit status."""
    form = arguments.format or ("pretty" if sys.stdout.isatty() else "plain")
    form = "ascii" if form == "pretty" and not takes_unicode(sys.stdout) else form
    notes: list[str] = []
    readings: list[str] = []
    last, is_first = None, True
    try:
        for last, assigned, _, reading in _outcomes(arguments):
            readings += [reading] if reading and form in ("pretty", "ascii") else []
            notes += (note for note in last.notes if note not in notes)
            if form == "json" and not assigned:
                printed, notes = notes, []
            elif not assigned:
                _print(last._replace(notes=notes), form, arguments, screen, is_first, readings)
                notes, readings, is_first = [], [], False
        if last is None:
            raise nothing_to_calculate()
        if form == "json":
            last = last._replace(notes=notes if assigned else printed)
            content = output.as_json(last, arguments.digits, "steps" in arguments.switches)
            say_json(content)
            return 0
    except Exception as error:
        failure = as_reportable(error)
        if failure.steps and form not in ("json", "csv"):
            say(output.rendered(output.stopped(failure), "pretty" if form == "plain" else form) + "\n", sys.stdout)
        report_error(failure, form)
        return 1
    _print_notes(notes)
    return 0


def _outcomes(arguments: Arguments) -> Iterator[Outcome]:
    engine = Engine()
    if arguments.workspace:
        from lastui.workspace.attached import AttachedEngine

        engine = AttachedEngine(arguments.workspace, lambda warning: _print_notes([warning]))
    for name, path in zip("AB", arguments.files):
        answer = engine.load(name, path)
        yield Outcome(answer, name if arguments.statements else None)
    if arguments.statements:
        yield from engine.run(one_to_a_line(arguments.statements), "steps" in arguments.switches)
    elif not arguments.files:
        yield from engine.run(_standard_input(), "steps" in arguments.switches)


def _standard_input() -> str:
    from lastui.files import decoding

    if sys.stdin is None or sys.stdin.isatty():
        raise LastuiError("syntax", "the app needs a terminal to draw on", "Give statements: lastui 'det([1 2; 3 4])'")
    with within("standard input"):
        text = decoding.decoded(decoding.read_within_limit(sys.stdin.buffer), [])
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _print(
    answer: Answer, form: str, arguments: Arguments, screen: Screen, is_first: bool, readings: list[str]
) -> None:
    width, height = screen
    picture_lines, two_screens = min(height or 24, _TALLEST_PICTURE) - 2, 2 * max(height or 0, 24)
    text = output.rendered(answer, form, arguments.digits, width or 80, picture_lines, two_screens)
    lines = (f"Read as: {quoted(reading, _LONGEST_READING)[1:-1]}" for reading in readings)
    text = "\n".join([*(map(to_ascii, lines) if form == "ascii" else lines), text])
    holds_value_alone = form in ("plain", "csv") and not output.is_for_people(answer)
    working = presentation.steps_text(answer) if holds_value_alone and answer.steps else ""
    if working:
        say(working + "\n", sys.stdout if form == "plain" else sys.stderr)
    say(text if is_first or form == "plain" else "\n" + text, sys.stdout)
    if holds_value_alone:
        _print_notes(list(answer.notes))


def _print_notes(notes: list[str]) -> None:
    for note in notes:
        say(f"note: {note}", sys.stderr)
