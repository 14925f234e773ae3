"""The one call to Typst, for PDF and PNG."""

import re
import tempfile
from typing import Literal

from lastui.errors import LastuiError

_BEYOND_ITS_FONTS = re.compile("[\u0530-\u1cff\u2e80-\U0001d3ff\U0001d800-\U0010ffff]")


def literal(text: str) -> str:
    """A string of Typst's, which is never read as markup or code."""
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n") + '"'


def typeset(source: str, form: Literal["pdf", "png"]) -> bytes:
    """Typst sees only an empty folder, and the machine's fonts only for a script that its own fonts lack."""
    try:
        import typst
    except ImportError:
        hint = f"Install it with: pip install typst. Or save as {'.tex or .md' if form == 'pdf' else '.svg'}."
        raise LastuiError("file", f"a {form.upper()} file needs the package typst", hint) from None
    with tempfile.TemporaryDirectory() as empty:
        fonts = typst.Fonts(include_system_fonts=bool(_BEYOND_ITS_FONTS.search(source)))
        compiler = typst.Compiler(source.encode(), root=empty, font_paths=fonts)
        content = compiler.compile(format=form, ppi=192, pdf_tags=False)
    assert isinstance(content, bytes)
    return content
