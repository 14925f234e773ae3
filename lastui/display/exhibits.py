"""Values that are made to be looked at: pictures, and sheets to hand out."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Self

from lastui.display.notation import Notation
from lastui.display.pictures import captions, shapes
from lastui.exact.values import Record, Value


class Picture(Record):
    """The exact facts that a picture shows. Its tag is its name and then "picture"."""

    @property
    def fields(self) -> Mapping[str, Value]:
        return {"picture": self.tag.removesuffix(" picture"), **super().fields}

    @classmethod
    def of_fields(cls, fields: Mapping[str, Value]) -> Self:
        return super().of_fields({name: field for name, field in fields.items() if name != "picture"})

    def scene(self, say: captions.Captions) -> shapes.Scene | shapes.Pattern:
        raise NotImplementedError

    def drawn(
        self, notation: Notation, digits: int | None = None, in_decimals: bool = False
    ) -> shapes.Scene | shapes.Pattern:
        return self.scene(captions.Captions(notation, digits, in_decimals))


class Handout(Record):
    """A sheet for a class. It has its own title, and its working comes after it."""

    @property
    def wants_steps(self) -> bool:
        raise NotImplementedError

    def halves(self) -> tuple[Handout, Handout]:
        """The students' half, and the key."""
        raise NotImplementedError
