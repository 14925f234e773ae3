"""Blocks as LaTeX and as Markdown with LaTeX formulas."""

import re
from collections.abc import Iterable, Sequence

from lastui.display.blocks import Arrow, Bars, Block, Chain, Drawing, Formula, Grid, Heading, Piece, Prose, Task, Title
from lastui.display.pictures.tikz import tikz
from lastui.display.terminal import as_text, laid_out

_BMATRIX_COLUMNS = 10  # amsmath's default limit
_CELLS_ACROSS = 14  # about what fits on one line of a page
_PAGE_BREAK = '<div style="break-after: page"></div>'
_PREAMBLE = r"""\documentclass[11pt,fleqn]{article}
\usepackage[margin=2cm]{geometry}
\usepackage{amsmath,amssymb}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.6em}
\renewcommand{\arraystretch}{1.3}
\raggedright
\begin{document}
"""
_LETTERS = r"""\usepackage{iftex}
\iftutex\usepackage{fontspec}\else\usepackage[T1]{fontenc}\fi
"""
_OTHER_SCRIPTS = r"""% Some letters here are beyond pdflatex. Use lualatex, and \setmainfont with a font that has them.
"""


def latex_grid(grid: Grid) -> str:
    def cell(text: str, row: int, column: int) -> str:
        text = f"\\boldsymbol{{{text}}}" if row in grid.changed_rows else text
        return f"\\boxed{{{text}}}" if (row, column) == grid.pivot else text

    width = len(grid.cells[0])
    body = " \\\\ ".join(" & ".join(cell(t, i, j) for j, t in enumerate(row)) for i, row in enumerate(grid.cells))
    if grid.bar is None and width <= _BMATRIX_COLUMNS:
        return f"\\begin{{bmatrix}} {body} \\end{{bmatrix}}"
    layout = "r" * width if grid.bar is None else "r" * grid.bar + "|" + "r" * (width - grid.bar)
    return f"\\left[\\begin{{array}}{{{layout}}} {body} \\end{{array}}\\right]"


def _latex_link(link: Arrow) -> list[Piece]:
    middle = max(len(link.labels) // 2, 1)
    above, below = (" \\\\ ".join(labels) for labels in (link.labels[:middle], link.labels[middle:]))
    under = f"[{{\\substack{{{below}}}}}]" if below else ""
    return [f"\\xrightarrow{under}{{\\substack{{{above}}}}}", link.grid] if above else [link.grid]


def formula_lines(formula: Formula | Chain) -> list[str]:
    lines: list[str] = []
    used = 0
    for group in formula.groups if isinstance(formula, Formula) else map(_latex_link, formula.links):
        text = " ".join(latex_grid(piece) if isinstance(piece, Grid) else piece.strip() for piece in group)
        size = sum(map(_cells_across, group))
        if lines and used + size <= _CELLS_ACROSS:
            lines[-1] += (" " if text.startswith(("+", r"\approx", r"\xright")) else r" \qquad ") + text
            used += size
        else:
            lines.append(text)
            used = size
    return lines


def _cells_across(piece: Piece) -> int:
    if isinstance(piece, str):
        return 2 * piece.startswith(r"\xright")
    return sum(1 + max(map(len, column)) // 30 for column in zip(*piece.cells)) + 1


def latex(blocks: Iterable[Block], whole_document: bool) -> str:
    parts: list[str] = []
    for block in blocks:
        match block:
            case Prose(text):
                parts.append(text + ("\\nopagebreak" if block.role in ("step", "question") else ""))
            case Formula() | Chain():
                parts += [f"\\[ {line} \\]" for line in formula_lines(block)]
            case Heading(text, starts_page):
                parts.append(("\\newpage\n" if starts_page else "") + f"\\subsection*{{{text}}}")
            case Title():
                parts.append(("\\newpage\n" if parts else "") + f"\\section*{{{block.in_full}}}")
                parts += [r"\bigskip Name: \hrulefill\bigskip"] if block.asks_name else []
            case Task(number, inner, room):
                lines = [f"\\textbf{{Exercise {number}}}", latex(inner, False), f"\\vspace*{{{room}cm}}"]
                parts.append("\\begin{minipage}{\\linewidth}\n" + "\n".join(lines) + "\n\\end{minipage}\\medskip")
            case Bars(rows):
                parts.append(_latex_bars(rows))
            case Drawing(picture):
                parts.append(tikz(picture))
    body = "\n\n".join(parts).replace("\\nopagebreak\n\n\\[", "\n\\[").replace("\\nopagebreak", "")
    preamble = _PREAMBLE.replace("amssymb", "amssymb,tikz") if "\\begin{tikzpicture}" in body else _PREAMBLE
    if not body.isascii():
        advice = _OTHER_SCRIPTS if re.search("[^\x00-\u017f\u0218-\u021b]", body) else ""
        preamble = preamble.replace("\\setlength", f"{advice}{_LETTERS}\\setlength", 1)
    return f"{preamble}\n{body}\n\n\\end{{document}}" if whole_document else body


def _latex_bars(rows: Sequence[tuple[str, float, str]]) -> str:
    lines = (f"{label} & {figure} & \\rule{{{8 * share:.2f}cm}}{{1.5ex}} \\\\" for label, share, figure in rows)
    return "\n".join([r"\begin{tabular}{lrl}", *lines, r"\end{tabular}"])


def _for_github(formula: str) -> str:
    r"""GitHub reads a formula as Markdown first: `\\` survives only at a line's end, and `+ ` starts a list."""
    return re.sub(r"(?m)^(?=[-+] )", "{}", formula.replace(" \\\\ ", " \\\\\n"))


def markdown(blocks: Iterable[Block]) -> str:
    parts: list[str] = []
    for block in blocks:
        match block:
            case Prose(text):
                parts.append(text)
            case Formula() | Chain():
                parts += [f"$$\n{_for_github(line)}\n$$" for line in formula_lines(block)]
            case Heading(text, starts_page):
                parts.append(("---\n\n" if starts_page else "") + f"## {text}")
            case Title():
                parts.append((f"{_PAGE_BREAK}\n\n---\n\n" if parts else "") + f"## {block.in_full}")
                parts += ["Name: " + "\\_" * 40] if block.asks_name else []
            case Task(number, inner, room):
                parts += [f"**Exercise {number}**", markdown(inner), *(["<br>" * round(2 * room)] if room else [])]
            case Bars(rows):
                lines = (f"| {label} | {figure} | {'█' * max(round(30 * share), 1)} |" for label, share, figure in rows)
                parts.append("\n".join(["| Method | | |", "|---|--:|---|", *lines]))
            case Drawing():
                parts.append(f"```text\n{as_text(laid_out([block], 80, ascii_only=True))}\n```")
    return "\n\n".join(parts)
