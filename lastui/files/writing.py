"""Saving by extension. A file is replaced whole or not at all."""

import contextlib
import gzip
import os
import shutil
from collections.abc import Iterator, Sequence

from lastui.display import data, documents, output
from lastui.display.exhibits import Handout
from lastui.errors import LastuiError, WouldOverwriteError, quoted
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.steps import Answer
from lastui.exact.values import described
from lastui.files import market, tagged, trailers

FORMATS = {
    ".txt": "plain",
    ".csv": "csv",
    ".tsv": "tsv",
    ".json": "json",
    ".mtx": "mtx",
    ".tex": "latex",
    ".md": "markdown",
    ".pdf": "pdf",
    ".svg": "svg",
    ".png": "png",
}
_DOCUMENTS = ("latex", "markdown", "pdf")
_TABLES = ("csv", "tsv", "mtx")  # other programs read them, so they hold nothing but the entries


def save(
    answers: Sequence[Answer], path: str, may_overwrite: bool, digits: int | None = None, key: str | None = None
) -> None:
    """With `key`, a worksheet's answers go into that file instead. No file is written until both are made."""
    files = [(path, answers)] if key is None else _with_key_apart(answers[0], path, key)
    forms = [_form(name, len(held)) for name, held in files]
    for name, _ in files:
        with _writing_to(name) as target:
            os.stat(os.path.dirname(target))
            if not may_overwrite and os.path.exists(target):
                raise WouldOverwriteError(quoted(name, 200))
    contents = {name: _content(held, name, form, digits) for (name, held), form in zip(files, forms)}
    with contextlib.ExitStack() as undoing:
        for name, content in contents.items():
            with _writing_to(name) as target:
                if name != path:
                    undoing.enter_context(_restored_on_failure(target))
                replace_atomically(target, content)


@contextlib.contextmanager
def _restored_on_failure(target: str) -> Iterator[None]:
    """The old file is kept under a second name until the block is done, so that putting it back needs no room."""
    old = _beside(target, "old")
    if existed := os.path.isfile(target):
        shutil.copy2(target, old)
    try:
        yield
    except BaseException:
        with contextlib.suppress(OSError):
            os.replace(old, target) if existed else os.unlink(target)
        raise
    finally:
        with contextlib.suppress(OSError):
            os.unlink(old)


def _beside(target: str, ending: str) -> str:
    folder, name = os.path.split(target)
    return os.path.join(folder, f".{name[:100]}.{os.getpid()}.{ending}")


def _with_key_apart(answer: Answer, path: str, key: str) -> list[tuple[str, Sequence[Answer]]]:
    if not isinstance(answer.value, Handout):
        message = f"only a worksheet has a key, and this is {described(answer.value)}"
        raise LastuiError("domain", message, "Leave key= out.")
    with _writing_to(path) as first, _writing_to(key) as second:
        if first.lower() == second.lower():  # as some file systems see it
            raise LastuiError("file", "the key needs a file of its own", 'Give it another name: key="key.pdf".')
    questions, answers = answer.value.halves()
    return [(key, [answer._replace(value=answers)]), (path, [Answer(questions)])]


def _form(path: str, answers: int) -> str:
    """Several answers go only into a document."""
    form = FORMATS.get(os.path.splitext(path.lower().removesuffix(".gz"))[1])
    if form is None or (answers != 1 and form not in _DOCUMENTS):
        choices = ", ".join(FORMATS) if answers == 1 else ".pdf, .tex or .md"
        raise LastuiError("file", f"the name {quoted(path, 200)} does not say a format", f"End it with {choices}.")
    return form


@contextlib.contextmanager
def _writing_to(path: str) -> Iterator[str]:
    try:
        yield os.path.realpath(os.path.expanduser(path))
    except (OSError, ValueError) as error:
        reason = error.strerror if isinstance(error, OSError) else "the name is not valid"
        hint = "Choose a folder that exists, has room, and that you may write to."
        raise LastuiError("file", f"{quoted(path, 200)} cannot be written ({reason})", hint) from None


def _content(answers: Sequence[Answer], path: str, form: str, digits: int | None) -> bytes:
    if form == "pdf":
        content = documents.pdf(answers, digits)
    elif form in ("svg", "png"):
        content = documents.image(answers[0], form, digits)
    else:
        content = (_text(answers, form, digits) + "\n").encode()
    if path.lower().endswith(".gz"):
        return gzip.compress(content, mtime=0)
    return content


def _text(answers: Sequence[Answer], form: str, digits: int | None) -> str:
    if form == "mtx":
        return market.written(data.as_table(output.simplified(answers[0]).value, "Matrix Market"))
    if form in _DOCUMENTS:
        text = documents.document(answers, form, digits)
    else:
        text = output.rendered(answers[0], "pretty" if form == "plain" and answers[0].steps else form, digits)
    if len(answers) > 1 or form in _TABLES or output.is_for_people(answers[0]) or _reads_back(answers[0], form):
        return text
    return trailers.appended(text, tagged.encode(answers[0].stored), form)


def keeps_only_entries(answer: Answer, path: str) -> bool:
    """Whether the value is more than the matrix that this file will hold, as a basis is."""
    return (form := _form(path, 1)) in _TABLES and not _reads_back(answer, form)


def _reads_back(answer: Answer, form: str) -> bool:
    """Whether its text alone is sure to load as the same. JSON has no bar, and LaTeX's e may be a letter."""
    value = answer.stored
    if form in _DOCUMENTS:
        return isinstance(value, Matrix) and value.is_plain and not (answer.steps or answer.given)
    is_lost = answer.steps if form == "plain" else isinstance(value, Matrix) and value.bar
    return isinstance(value, Matrix | Scalar) and not is_lost


def replace_atomically(target: str, content: bytes) -> None:
    temporary = _beside(target, "tmp")
    try:
        with open(temporary, "wb") as stream:
            stream.write(content)
            stream.flush()
            os.fsync(stream.fileno())
        if os.name == "posix":  # Windows keeps only "read-only", and could then not remove the temporary file
            with contextlib.suppress(FileNotFoundError):
                os.chmod(temporary, os.stat(target).st_mode)
        os.replace(temporary, target)
    finally:
        with contextlib.suppress(OSError):
            os.unlink(temporary)
