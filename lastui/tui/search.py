"""The entries of a list, and which of them some typed words mean."""

import re
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

_SPELLINGS = {"isation": "ization", "ise": "ize"}


class Item(NamedTuple):
    label: str
    detail: str = ""
    value: Any = None
    section: str = ""
    aliases: Sequence[str] = ()
    topics: Sequence[str] = ()  # further words to be found by
    obstacle: str = ""  # why it cannot be chosen now
    demerit: int = 0  # among equally good matches, the least comes first


def _folded(text: str) -> str:
    return re.sub(r"(?<=l)(isation|ise)", lambda found: _SPELLINGS[found[0]], text.lower())


def closeness(item: Item, query: str) -> tuple[int, int] | None:
    """0 for the whole of a name, 1 for its start, 2 for any words; and then the order within that."""
    query = _folded(query)
    words = [word for word in query.split() if word not in ("of", "the")] or query.split()
    joined, label = "".join(words), _folded(item.label)
    aliases, topics = ([_folded(name) for name in names] for names in (item.aliases, item.topics))
    if query == label or joined == label:
        return 0, 0
    if joined in aliases:
        return 0, 1
    starts = (label.startswith(query), any(alias.startswith(joined) for alias in aliases))
    if query in topics or any(starts):
        return 1, [starts[0], query in topics, starts[1]].index(True)
    known = [*re.findall(r"\w+", " ".join([label, _folded(item.detail), item.section.lower(), *topics])), *aliases]
    has_name = len(words) > 1 and len(words[-1]) == 1  # `det c` is about C, and matches no other det
    tests = (
        any(topic.startswith(query) for topic in topics),
        all(any(each.startswith(word) for each in known) for word in words) and not has_name,
        query in label,
    )
    return (2, tests.index(True)) if any(tests) else None


def matching(items: Iterable[Item], query: str) -> list[Item]:
    if not query:
        return list(items)
    found = [(near, item) for item in items if (near := closeness(item, query))]
    return [item for _, item in sorted(found, key=lambda pair: (pair[0][0], pair[1].demerit, pair[0][1]))]
