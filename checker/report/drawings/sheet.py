"""A sheet of SVG that grows around what is drawn on it. Distances are pixels, and y runs down."""

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from html import escape
from typing import NamedTuple

from checker.evaluate.results import Verdict
from checker.report.drawings.palette import INK, PAPER, VERDICT_COLOURS

Point = tuple[float, float]
# What an A4 page holds at a legible size.
WIDTH, HEIGHT = 720, 900
_MARGIN = 8
_FONTS = "Segoe UI,Arial,Liberation Sans,DejaVu Sans,DejaVu Sans Mono,sans-serif"
_NOT_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")
_MARKS: dict[Verdict, str] = {
    "pass": "m-4 0l3 3.5 5-7",
    "fail": "m-3.5-3.5l7 7m0-7l-7 7",
    "warn": "m0-4v4.5m0 3.4v.1",
    "unknown": "m-2.5-2.2c0-3.2 5-3.2 5 0 0 1.7-2.5 1.7-2.5 3.4m0 3v.1",
    "skip": "m-3.5 0h7",
    "waived": "m-4 1q2-4 4-1t4-1",
}


class Drawing(NamedTuple):
    """`title` is plain text."""

    title: str
    svg: str


class Pen(NamedTuple):
    colour: str = INK
    width: float = 1.0
    dashes: str = ""

    def __str__(self) -> str:
        dashes = f' stroke-dasharray="{self.dashes}"' if self.dashes else ""
        return f' stroke="{self.colour}" stroke-width="{self.width:g}"{dashes}'


class Box(NamedTuple):
    left: float
    top: float
    width: float
    height: float

    @property
    def right(self) -> float:
        return self.left + self.width

    @property
    def bottom(self) -> float:
        return self.top + self.height

    def at(self, across: float = 0.5, down: float = 0.5) -> Point:
        return self.left + across * self.width, self.top + down * self.height

    def side(self, name: str) -> tuple[Point, Point]:
        ends = {"west": (0, 0, 0, 1), "east": (1, 0, 1, 1), "south": (0, 1, 1, 1), "north": (0, 0, 1, 0)}[name]
        return self.at(*ends[:2]), self.at(*ends[2:])


class View(NamedTuple):
    """Millimetres in plan, with north up, as pixels."""

    scale: float

    def point(self, x: float, y: float) -> Point:
        return x * self.scale, -y * self.scale

    def box(self, x: Sequence[float], y: Sequence[float]) -> Box:
        return Box(*self.point(x[0], y[1]), (x[1] - x[0]) * self.scale, (y[1] - y[0]) * self.scale)


def plain(text: str) -> str:
    """Any text as XML character data, or as an attribute."""
    return escape(_NOT_XML.sub(" ", text))


def text_width(text: str, size: float) -> float:
    """An estimate on the wide side, since the reader's font is not known."""
    return size * sum(
        0.32 if c in " .,:;/il|!ıİI()" else 0.95 if c in "mwMW%@" else 0.72 if c.isupper() else 0.57 for c in text
    )


def shortened(text: str, size: float, room: float) -> str:
    """The text, without its middle if it does not fit: names tend to differ at their ends."""
    short, keep = text, min(len(text), int(room / size * 4) + 1)
    while text_width(short, size) > room and keep > 1:
        keep -= 1
        short = text[: keep // 2] + "…" + text[-((keep + 1) // 2) :]
    return short


def clipped(text: str, size: float, room: float) -> str:
    """The text, without its end if it does not fit."""
    if text_width(text, size) <= room:
        return text
    text = text[: int(room / size * 4)]
    while text and text_width(text + "…", size) > room:
        text = text[:-1]
    return text.rstrip() + "…"


def _n(value: float) -> str:
    return f"{round(value, 1) + 0.0:g}"


class Sheet:
    def __init__(self) -> None:
        self.parts: list[str] = []
        self.left = self.top = self.right = self.bottom = 0.0

    def cover(self, *points: Point) -> None:
        for x, y in points:
            self.left, self.right = min(self.left, x), max(self.right, x)
            self.top, self.bottom = min(self.top, y), max(self.bottom, y)

    def rect(self, box: Box, fill: str = "none", pen: Pen | None = None, opacity: float = 1.0) -> None:
        self.cover(box.at(0, 0), box.at(1, 1))
        place = f'x="{_n(box.left)}" y="{_n(box.top)}" width="{_n(box.width)}" height="{_n(box.height)}"'
        clear = f' fill-opacity="{opacity}"' if opacity < 1 else ""
        self.parts.append(f'<rect {place} fill="{fill}"{clear}{pen or ""}/>')

    def circle(self, centre: Point, radius: float, fill: str = "none", pen: Pen | None = None) -> None:
        x, y = centre
        self.cover((x - radius, y - radius), (x + radius, y + radius))
        self.parts.append(f'<circle cx="{_n(x)}" cy="{_n(y)}" r="{_n(radius)}" fill="{fill}"{pen or ""}/>')

    def lines(self, runs: Iterable[Sequence[Point]], pen: Pen, fill: str = "none") -> None:
        """Several polylines as one path. One that starts where the last ended goes on from it."""
        path, last = "", None
        for run in runs:
            self.cover(*run)
            first, *rest = (f"{_n(x)} {_n(y)}" for x, y in run)
            path += (" " if first == last else f"M{first} ") + " ".join(rest)
            last = rest[-1]
        if path:
            self.parts.append(f'<path d="{path}" fill="{fill}"{pen}/>')

    def text(
        self,
        at: Point,
        text: str,
        size: float = 11,
        anchor: str = "middle",
        colour: str = INK,
        *,
        bold: bool = False,
        upright: bool = False,
    ) -> None:
        """`at` is halfway up the letters. Upright text reads from the bottom, and is centred."""
        if not text:
            return
        (x, y), width = at, text_width(text, size) * (1.05 if bold else 1)
        start = x - width * {"start": 0, "middle": 0.5, "end": 1}[anchor]
        if upright:
            self.cover((x - size / 2, y - width / 2), (x + size / 2, y + width / 2))
        else:
            self.cover((start, y - size / 2), (start + width, y + size / 2))
        style = [
            f' font-size="{_n(size)}"' if size != 11 else "",
            f' text-anchor="{anchor}"' if anchor != "middle" else "",
            f' fill="{colour}"' if colour != INK else "",
            ' font-weight="bold"' if bold else "",
            f' transform="rotate(-90 {_n(x)} {_n(y)})"' if upright else "",
        ]
        self.parts.append(f'<text x="{_n(x)}" y="{_n(y + 0.35 * size)}"{"".join(style)}>{plain(text)}</text>')

    def mark(self, at: Point, verdict: Verdict) -> None:
        """A verdict's sign, 8 pixels across."""
        pen = Pen(VERDICT_COLOURS[verdict], 1.7)
        self.parts.append(
            f'<path d="M{_n(at[0])} {_n(at[1])}{_MARKS[verdict]}" fill="none" stroke-linecap="round"{pen}/>'
        )

    @contextmanager
    def turned(self, about: Point, degrees: float) -> Iterator[None]:
        """What is drawn meanwhile is turned clockwise. The caller sees to it that the sheet covers it."""
        if abs(degrees) < 0.5:
            yield
            return
        extent = self.left, self.top, self.right, self.bottom
        self.parts.append(f'<g transform="rotate({_n(degrees)} {_n(about[0])} {_n(about[1])})">')
        yield
        self.parts.append("</g>")
        self.left, self.top, self.right, self.bottom = extent

    def svg(self, title: str) -> str:
        whole = Box(
            self.left - _MARGIN,
            self.top - _MARGIN,
            self.right - self.left + 2 * _MARGIN,
            self.bottom - self.top + 2 * _MARGIN,
        )
        shrink = min(1.0, WIDTH / whole.width, HEIGHT / whole.height)
        left, top, width, height = map(_n, whole)
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{whole.width * shrink:.0f}" '
            f'height="{whole.height * shrink:.0f}" viewBox="{left} {top} {width} {height}" aria-label="{plain(title)}" '
            f'font-family="{_FONTS}" font-size="11" text-anchor="middle" fill="{INK}">'
            f'<rect x="{left}" y="{top}" width="{width}" height="{height}" fill="{PAPER}"/>{"".join(self.parts)}</svg>'
        )

    def drawing(self, title: str) -> Drawing:
        return Drawing(title, self.svg(title))
