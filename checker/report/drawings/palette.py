"""Colours and marks that the drawings and the documents around them share. A mark always goes with a colour."""

from checker.evaluate.results import SlabReport, Verdict

INK = "#1f2933"
MUTED = "#616e7c"
LINE = "#9aa5b1"
CONCRETE = "#eceff2"
PAPER = "#ffffff"
STEEL = "#1d4e89"

# For text and lines on white, or on the verdict's own fill.
VERDICT_COLOURS: dict[Verdict, str] = {
    "pass": "#1b6b3a",
    "fail": "#b3141c",
    "warn": "#8a5300",
    "unknown": "#5b3fa3",
    "skip": MUTED,
    "waived": "#1d4e89",
}
VERDICT_FILLS: dict[Verdict, str] = {
    "pass": "#dff2e3",
    "fail": "#f9c6c3",
    "warn": "#ffdfa8",
    "unknown": "#e2dbf5",
    "skip": CONCRETE,
    "waived": "#d3e5f7",
}
# For running text. The drawings stroke the same shapes, so that they need no font.
VERDICT_MARKS: dict[Verdict, str] = {"pass": "✓", "fail": "×", "warn": "!", "unknown": "?", "skip": "–", "waived": "~"}
# The fill of what passes, by the greatest utilisation of each band.
UTILISATION_FILLS = ((0.7, "#eef8f0"), (0.9, "#c9e9d0"), (1.0, "#9fd4ad"))
# For a field, away from zero on each side. Blue and orange stay apart in every kind of colour blindness.
BLUES = ("#e3eef8", "#bcd7ee", "#8bb9de", "#5693c6", "#2c69a5")
ORANGES = ("#fdebd3", "#fbcb94", "#f3a153", "#d9751c", "#a34e08")


def fill(verdict: Verdict, utilisation: float | None = None) -> str:
    """A pass darkens as its reserve shrinks. Every other verdict has one colour, whatever the utilisation."""
    if verdict != "pass" or utilisation is None:
        return VERDICT_FILLS[verdict]
    return next((colour for most, colour in UTILISATION_FILLS if utilisation <= most), UTILISATION_FILLS[-1][1])


def slab_fill(slab: SlabReport) -> str:
    return fill(slab.verdict, slab.governing.utilisation if slab.governing else None)
