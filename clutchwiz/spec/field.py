"""What a field is, and how each sort of field reads its text."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

from clutchwiz.spec.errors import BadValueError, printable, quoted, suggestion
from clutchwiz.spec.quantities import ANY, Range, read_quantity
from clutchwiz.spec.tyres import read_tyre
from clutchwiz.spec.units import NUMBER, Kind, Unit


def fold(name: str) -> str:
    """A key or choice without its case and separators: `First Gear` gives `firstgear`."""
    return re.sub(r"[\s_\-–‑]+", "", unicodedata.normalize("NFKC", name)).casefold()


@dataclass(frozen=True)
class Entry:
    """A value in SI, the text that reads back to it, and where it was given."""

    value: Any
    text: str
    where: str = field(default="", compare=False)


@dataclass(frozen=True)
class Field:
    """A quantity. The reader, `--set`, the wizard, the schema and the docs all work from this.

    `scope` names what uses the field, where not everything does: see `Inputs.in_scope`.
    """

    key: str
    help: str
    kind: Kind = NUMBER
    span: Range = ANY
    example: str = ""
    aliases: tuple[str, ...] = ()
    scope: str = ""

    def read(self, text: str, bare: Unit | None = None) -> Entry:
        quantity = read_quantity(text, self.kind, self.span, bare)
        return Entry(quantity.value, quantity.text)

    def accepts(self, system: str = "si") -> str:
        return self.span.describe(self.kind, system)


@dataclass(frozen=True)
class Count(Field):
    def read(self, text: str, bare: Unit | None = None) -> Entry:
        if re.fullmatch(r"[1-9]\d{0,2}[,.]000", text):  # as a count, only thousands make sense
            text = text[:-4] + "000"
        number = super().read(text).value
        if number != int(number):
            raise BadValueError(f"{quoted(text)} is not a whole number; use {self.accepts()}")
        return Entry(int(number), str(int(number)))


@dataclass(frozen=True)
class Choice(Field):
    """One of `options`, each with its other names. `table` names the standard that lists them."""

    options: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    table: str = ""

    def read(self, text: str, bare: Unit | None = None) -> Entry:
        typed = fold(re.sub(r"(?<=\d)[.,]0+$", "", text))
        for option, others in self.options.items():
            if typed in map(fold, (option, *others)):
                return Entry(option, option)
        raise BadValueError(f"{quoted(text)} is not known; {suggestion(text, self.options)}")

    def accepts(self, system: str = "si") -> str:
        return ", ".join(self.options)


@dataclass(frozen=True)
class Text(Field):
    def read(self, text: str, bare: Unit | None = None) -> Entry:
        if len(text) > 1000:
            raise BadValueError("is longer than 1000 characters; shorten it")
        clean = " ".join(printable(text).split())
        return Entry(clean, clean)

    def accepts(self, system: str = "si") -> str:
        return "any text"


@dataclass(frozen=True)
class Tyre(Field):
    def read(self, text: str, bare: Unit | None = None) -> Entry:
        return Entry(*read_tyre(text))

    def accepts(self, system: str = "si") -> str:
        return "205/55R16, 6.50-16, 195R14C, 31x10.50R15, 12R22.5"


@dataclass(frozen=True)
class Curve(Field):
    """Points `x: y; x: y`, where y is of the field's kind and x of the kind `over`."""

    over: Kind = NUMBER

    def read(self, text: str, bare: Unit | None = None) -> Entry:
        pairs = [point.split(":") for point in text.split(";") if point.strip()]
        if not 2 <= len(pairs) <= 500 or any(len(pair) != 2 for pair in pairs):
            raise BadValueError(f"needs 2 to 500 points, such as {self.example}")
        xs = [read_quantity(x, self.over, Range(-100, 1e5)) for x, _ in pairs]
        ys = [read_quantity(y, self.kind, self.span) for _, y in pairs]
        if any(a.value >= b.value for a, b in pairwise(xs)):
            raise BadValueError("list the points in rising order, each once")
        return Entry(
            (tuple(x.value for x in xs), tuple(y.value for y in ys)),
            "; ".join(f"{x.text}: {y.text}" for x, y in zip(xs, ys, strict=True)),
        )

    def accepts(self, system: str = "si") -> str:
        return f"points such as {self.example}"
