"""The one call to Typst, for PDF and PNG."""

import tempfile
from itertools import islice
from typing import Literal

from lastui.errors import LastuiError

_WITHOUT_FONTS = {"pdf": ".tex or .md", "png": ".svg"}


def literal(text: str) -> str:
    """A string of Typst's, which is never read as markup or code."""
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n") + '"'


def typeset(source: str, form: Literal["pdf", "png"]) -> bytes:
    """Typst sees only an empty folder, and the machine's fonts only for a script that its own fonts lack."""
    try:
        import typst
    except ImportError:
        hint = f"Install it with: pip install typst. Or save as {_WITHOUT_FONTS[form]}."
        raise LastuiError("file", f"a {form.upper()} file needs the package typst", hint) from None
    with tempfile.TemporaryDirectory() as empty:

        def can_show(letters: str) -> bool:
            """Typst leaves a letter blank if no font has it, unless the file is to be a PDF/A."""
            try:
                probe = typst.Compiler(f"#{literal(' '.join(letters))}".encode(), root=empty, font_paths=fonts)
                probe.compile(format="pdf", pdf_standards=["a-2b"], pdf_tags=False)
            except typst.TypstError as error:
                return "could not be displayed" not in str(error)
            return True

        fonts = typst.Fonts(include_system_fonts=False)
        if not can_show(letters := "".join(sorted(char for char in set(source) if char > "\xff"))):
            fonts = typst.Fonts(include_system_fonts=True)
            if not can_show(letters):
                missing = " ".join(islice((letter for letter in letters if not can_show(letter)), 5))
                hint = f"Install a font that has them, such as one of Noto's, or save as {_WITHOUT_FONTS[form]}."
                raise LastuiError("file", f"no font on this machine has the letters {missing}", hint)
        compiler = typst.Compiler(source.encode(), root=empty, font_paths=fonts)
        content = compiler.compile(format=form, ppi=192, pdf_tags=False)
    assert isinstance(content, bytes)
    return content
