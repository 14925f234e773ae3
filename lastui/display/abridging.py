"""An answer in letters or roots that would fill more than two screens, made to fit them.

First what is repeated gets a name. If that is not enough, long sums and then special cases are cut, with a note.
"""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache, partial
from itertools import accumulate, chain

from lastui.display.blocks import Block, Formula, Gap, Grid, Piece, Prose
from lastui.display.lines import width_of
from lastui.display.notation import Notation
from lastui.display.terminal import laid_out
from lastui.glyphs import subscripted

_NOTE = "What is marked … is left out here. --format plain prints the whole answer."
_ROOMS = (240, 120, 60, 30, 12)  # characters that one sum may keep
_ROOM_OF_MATRIX = 12  # what one counts for in a sum of matrices
_ROOM_IN_CASES = 120  # special cases go before a sum is cut shorter than this
_CLAUSE = re.compile(r"( = | and | or |: |, |; )")
_SIGN = re.compile(" [+−-] ")
_SHORTEST_NAMED = 14  # characters between the brackets
_MOST_REPEATED = 30
_MOST_NAMES = 1000
_MARGIN = 12  # beside a matrix, for its name and its brackets
_LETTERS = "pqwghzPWGZ"
_NO_SUM = re.compile(r"[=,;:]|[a-z] [a-z]")
_FUNCTION = re.compile(r"[A-Za-z^]")


def fitted(blocks: list[Block], notation: Notation, width: int, height: int, has_cases: bool) -> list[Block]:
    """`height` is that of the two screens."""

    def filled(page: Sequence[Block]) -> int:
        return sum(max(1, -(-width_of(line) // width)) for line in laid_out(page, width))

    def named(page: Sequence[Block]) -> list[Block]:
        end = len(page) - next(n for n, block in enumerate(reversed(page)) if not _is_footnote(block))
        return [*abbreviated(page[:end], notation.formula, width), *page[end:]]

    if (lines := filled(blocks)) <= height:
        is_broken = lines > len(laid_out(blocks, width)) and 2 * lines > height
        return page if is_broken and filled(page := named(blocks)) <= height else blocks
    blocks = [block for block in blocks if not _repeats_a_case(block, blocks)]
    if filled(page := named(blocks)) <= height:
        return page
    note = Prose(notation.words(_NOTE), "note")
    for shorter, room in _cuts(blocks, has_cases):
        page = rewritten(named([_with_few_matrices(b, room) for b in shorter]), partial(_with_short_sums, room=room))
        if filled(page := [*rewritten(page, lambda text: text.replace("…", notation.words("…"))), note]) <= height:
            return page
    return blocks if lines <= filled(page) else page


def _is_footnote(block: Block) -> bool:
    return isinstance(block, Gap) or (isinstance(block, Prose) and block.role == "note" and not block.indent)


def _repeats_a_case(block: Block, blocks: Sequence[Block]) -> bool:
    """A note that only gives the conditions of a case again, for the formats that show no such case."""
    if not isinstance(block, Prose) or not _is_footnote(block) or ": " not in block.text:
        return False
    conditions = block.text.partition(": ")[2].removesuffix(".")
    return any(isinstance(other, Prose) and other.text.startswith(f"{conditions}: ") for other in blocks)


def _cuts(blocks: list[Block], has_cases: bool) -> Iterator[tuple[list[Block], int]]:
    """Ever shorter pages. The longest special case loses its answer first, and the general one never does."""
    yield from ((blocks, room) for room in _ROOMS if room >= _ROOM_IN_CASES)
    *special, general = _cases_in(blocks) if has_cases else [blocks]
    for case in sorted(special, key=lambda case: -sum(map(len, texts_of(case[1:])))):
        if isinstance(head := case[0], Prose) and texts_of(case[1:]):
            case[:] = [Prose(head.text.partition(": ")[0].removesuffix(":") + ": …")]
            yield [*chain(*special), *general], _ROOM_IN_CASES
    yield from (([*chain(*special), *general], room) for room in _ROOMS if room < _ROOM_IN_CASES)
    if len(special) > 1:
        yield from (([Prose(f"… {len(special)} special cases"), *general], room) for room in _ROOMS)


def _cases_in(blocks: list[Block]) -> list[list[Block]]:
    """The blocks of each case. The last is the general one, with whatever follows it."""
    cases: list[list[Block]] = [[blocks[0]]]
    for place, block in enumerate(blocks[1:], 1):
        if not isinstance(block, Prose) or block.indent:
            cases[-1].append(block)
        elif block.text.startswith("otherwise"):
            return [*cases, blocks[place:]]
        else:
            cases.append([block])
    return [blocks]


def _with_few_matrices(block: Block, room: int) -> Block:
    kept = room // _ROOM_OF_MATRIX
    if not isinstance(block, Formula) or len(rest := block.groups[kept:]) < 2 or any(g[0] != "+" for g in rest):
        return block
    return block._replace(groups=[*block.groups[:kept], ["+", f"…{len(rest)} terms"]])


def _with_short_sums(text: str, room: int) -> str:
    if len(text) <= room:
        return text
    pieces, done = [], 0
    for start, end in sorted(brackets_in(text)):
        if start > done:  # an outermost pair
            pieces += [text[done:start], _with_short_sums(text[start:end], room)]
            done = end
    text = "".join([*pieces, text[done:]])
    return "".join(_short_sum(clause, room) for clause in _split(text, _CLAUSE))


def _short_sum(text: str, room: int) -> str:
    """Its first terms, and how many there are besides."""
    pieces = _split(text, _SIGN)
    ends = list(accumulate(map(len, pieces)))[::2]
    kept = max(1, sum(end <= room for end in ends))
    shorter = f"{text[: ends[kept - 1]]} + …{len(ends) - kept} terms"
    return shorter if len(ends) - kept > 1 and len(shorter) < len(text) else text


def _split(text: str, separator: re.Pattern[str]) -> list[str]:
    """The parts and the separators between them, by turns. What stands in brackets is not taken apart."""
    pieces, start, looked, depth = [], 0, 0, 0
    for found in separator.finditer(text):
        depth += text.count("(", looked, found.start()) - text.count(")", looked, found.start())
        looked = found.start()
        if not depth:
            pieces += [text[start : found.start()], found[0]]
            start = found.end()
    return [*pieces, text[start:]]


def texts_of(blocks: Sequence[Block]) -> list[str]:
    found: list[str] = []
    rewritten(blocks, lambda text: found.append(text) or text)  # type: ignore[func-returns-value]
    return found


def rewritten(blocks: Sequence[Block], change: Callable[[str], str]) -> list[Block]:
    def piece(old: Piece) -> Piece:
        return change(old) if isinstance(old, str) else old._replace(cells=[[*map(change, row)] for row in old.cells])

    return [b._replace(text=change(b.text)) if isinstance(b, Prose) else b for b in with_pieces(blocks, piece)]


def with_pieces(blocks: Sequence[Block], change: Callable[[Piece], Piece]) -> list[Block]:
    return [b._replace(groups=[[*map(change, g)] for g in b.groups]) if isinstance(b, Formula) else b for b in blocks]


def brackets_in(text: str) -> Iterator[tuple[int, int]]:
    """Where the inside of each pair of round brackets begins and ends, inner pairs first."""
    opened: list[int] = []
    for bracket in re.finditer("[()]", text):
        if bracket[0] == "(":
            opened.append(bracket.end())
        elif opened:
            yield opened.pop(), bracket.start()


def abbreviated(blocks: Sequence[Block], spelt: Callable[[str], str], width: int) -> list[Block]:
    """The blocks with names in them, and then a line for each name. `spelt` writes a formula in their notation."""
    original, texts = blocks, texts_of(blocks)
    letter = next((c for c in _LETTERS if not re.search(rf"{c}[₀-₉0-9_]", " ".join(texts))), None)
    meanings: list[str] = []
    while letter and len(meanings) < _MOST_REPEATED and (inside := _most_repeated([*texts_of(blocks), *meanings])):
        mark = _mark(len(meanings))
        blocks = rewritten(blocks, lambda text: text.replace(f"({inside})", f"({mark})"))  # noqa: B023
        meanings = [*(each.replace(f"({inside})", f"({mark})") for each in meanings), inside]
    named = with_pieces(blocks, lambda piece: _narrowed(piece, width - _MARGIN, meanings))
    if not letter or not 0 < len(meanings) <= _MOST_NAMES:
        return list(original)
    blocks = named
    in_order = dict.fromkeys(re.findall(_MARK, " ".join([*texts_of(blocks), *meanings])))
    names = {mark: spelt(subscripted(letter, number)) for number, mark in enumerate(in_order, 1)}
    legend = [Prose(f"{name} = {meanings[ord(mark) - ord(_mark(0))]}", indent=1) for mark, name in names.items()]
    return rewritten([*blocks, Gap(), Prose("where"), *legend], lambda text: _with_names(text, names, spelt("·")))


def _narrowed(piece: Piece, width: int, meanings: list[str]) -> Piece:
    """A matrix with names for its longest entries, until it fits. A line that a terminal breaks cannot be read."""
    if not isinstance(piece, Grid):
        return piece
    cells = piece.cells
    while sum(max(map(len, column)) + 2 for column in zip(*cells)) > width:
        longest = max((cell for row in cells for cell in row), key=len)
        if len(longest) < _SHORTEST_NAMED:
            break
        meanings += [longest] if longest not in meanings else []
        cells = [[f"({_mark(meanings.index(cell))})" if cell == longest else cell for cell in row] for row in cells]
    return piece._replace(cells=cells)


def _mark(number: int) -> str:
    """A character for private use stands in until the names can be numbered in the order of reading."""
    return chr(0xE000 + number)


_MARK = f"[{_mark(0)}-{_mark(_MOST_NAMES)}]"


def _most_repeated(texts: Sequence[str]) -> str | None:
    counts = Counter(chain.from_iterable(map(_long_insides, texts)))
    savings = {
        inside: (count - 1) * len(inside)
        for inside, count in counts.items()
        if count > 1 and not _NO_SUM.search(inside)
    }
    return max(savings, key=savings.__getitem__, default=None)


@lru_cache(_MOST_NAMES)
def _long_insides(text: str) -> list[str]:
    return [text[start:end] for start, end in brackets_in(text) if end - start >= _SHORTEST_NAMED]


def _with_names(text: str, names: dict[str, str], times: str) -> str:
    """A name keeps its brackets only as the argument of a function, and never touches another factor."""

    def name(found: re.Match[str]) -> str:
        before, after = text[: found.start()], text[found.end() : found.end() + 1]
        if _FUNCTION.match(before[-1:]):
            return f"({names[found[1]]})"
        follows_factor = before[-1:] == ")" or (before[-1:].isalnum() and not before[-1].isdecimal())
        precedes_factor = after.isalpha() or after == "√"
        return times * follows_factor + names[found[1]] + times * precedes_factor

    return re.sub(rf"\(({_MARK})\)", name, text)
