"""The picture of a result that was kept."""

from __future__ import annotations

import re

from lastui.display.blocks import Prose
from lastui.display.exhibits import Picture
from lastui.display.notation import ASCII, UNICODE
from lastui.display.pictures.captions import no_picture
from lastui.display.pictures.characters import drawn
from lastui.display.pictures.shapes import Pattern, Scene
from lastui.errors import LastuiError, capitalised
from lastui.exact.maps import Map
from lastui.exact.matrix import Matrix
from lastui.subjects.plotting.operations import picture_of
from lastui.workspace import codec
from lastui.workspace.fitting import lines_of
from lastui.workspace.recording import replaying
from lastui.workspace.records import Look, Page, Result


def picture(result: Result, ascii_only: bool = False) -> Scene | Pattern | str:
    """What `display.pictures.characters.drawn` draws at any size, or else the reason why there is nothing."""
    try:
        return plotted(result).drawn(ASCII if ascii_only else UNICODE, result.digits, result.in_decimals)
    except LastuiError as error:
        return f"{capitalised(error.message)}. {error.hint}"


def page(result: Result, look: Look) -> Page:
    if isinstance(found := picture(result, look.ascii_only), str):
        return Page(lines_of([Prose(found, "note")], look))
    return Page(drawn(found, look.width, look.height, look.ascii_only))


def as_result(result: Result) -> Result:
    """The picture in place of the answer, to be saved."""
    return result._replace(value=codec.encode(plotted(result)), notes=())


def plotted(result: Result) -> Picture:
    """As `plot` of its question. A large answer is not worked out again."""
    value = codec.decode(result.value)
    is_large = isinstance(value, Matrix) and min(value.shape) > 2
    sets_entries = re.match(r"\w+\[[^=]*\] = ", result.question)
    if is_large or sets_entries or isinstance(value, Picture | Map):
        return picture_of(value)
    found = replaying(result).applied("plot", result.source)
    if not isinstance(found, Picture):
        raise no_picture("the answer depends on a parameter", "Give it a value with subs.")
    return found
