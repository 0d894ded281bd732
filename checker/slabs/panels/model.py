"""A solid slab on beams or walls: one-way, two-way or a cantilever, as its edges and spans decide."""

from collections.abc import Iterator, Mapping
from typing import Annotated, ClassVar, Literal

from pydantic import Field

from checker.base.problems import Invalid
from checker.base.sides import DIRECTIONS, SIDES
from checker.base.text import Text
from checker.design.doubts import Doubts, Face, Rounding
from checker.design.fields import Count, Cover, Flag, Share, SpacedBars, choice, measured
from checker.design.model import Model
from checker.design.panel import Panel
from checker.design.units import LENGTH, Measure
from checker.slabs.panels.model_strip import Area, Direction, Opening, StripLayout, overlap

Method = Annotated[
    Literal["coefficients", "strip", "yield-line"],
    choice(
        Text("method", "hesap yöntemi"),
        {
            "coefficients": ("katsayı", "katsayılar"),
            "strip": ("şerit",),
            "yield-line": ("akma çizgisi", "kırılma çizgisi"),
        },
    ),
]
MomentSource = Annotated[
    Literal["hand", "plate"],
    choice(Text("kind of analysis", "çözüm türü"), {"hand": ("elle",), "plate": ("plak", "sonlu eleman")}),
]
Movement = Annotated[float, measured(Measure(LENGTH, "mm", 0, 1000))]


class TopLength(Model):
    """The longer of two lengths."""

    diameters: Count | None = Field(None, description="As a number of bar diameters.")
    span_share: Share | None = Field(None, description="As a share of the clear span.")


class Service(Model):
    """What the designer found in service."""

    deflection: Movement | None = Field(None, description="The deflection that the designer held to the limit.")
    deflection_limit: Movement | None = Field(None, description="The designer's limit on that deflection.")
    long_term_deflection: Movement | None = Field(None, description="The deflection with creep.")
    crack_width: Movement | None = Field(None, description="The width of cracks.")


def _names_a_strip(at: str) -> bool:
    head, _, rest = at.partition(".")
    return head in DIRECTIONS or (head in SIDES and not rest.isdigit())


def _has_strips(key: str, at: str) -> bool:
    return at in SIDES or (at in DIRECTIONS and key != "top")


class SolidSlab(Panel):
    """A solid slab on beams or walls."""

    # Any location but an edge's support may name one of its strips after a dot.
    LOCATIONS: ClassVar[Mapping[str, tuple[str, ...]]] = {
        key: places if key == "edges" else (*places, *(f"{at}.*" for at in places if _has_strips(key, at)))
        for key, places in Panel.LOCATIONS.items()
    }

    bottom: dict[str, SpacedBars] | None = Field(None, description="Span bars, by the direction they run in.")
    top: dict[str, SpacedBars] | None = Field(None, description="Extra bars over an edge, or a top layer (x, y).")
    method: Method = Field("coefficients", description="How the design moments are found.")
    strip: StripLayout | None = Field(None, description="The layout of the strip method.")
    openings: tuple[Opening, ...] = Field((), description="Rectangular holes in the panel.")
    cover_to_centre: Cover | None = Field(None, description="From each face to the bars' centre, for both layers.")
    moment_rounding: Rounding | None = Field(None, description="The step that the stated moments are rounded to.")
    moments_from: MomentSource | None = Field(None, description="The kind of analysis that gave the stated moments.")
    flight: Direction | None = Field(None, description="The way that a flight was designed to span, with its landings.")
    bars_complete: Flag | None = Field(
        None, description="Whether no bars exist but those listed. If false, a bare support is asked about."
    )
    cantilever_face: Face | None = Field(
        None, description="On a cantilever, the face that the straight bars under 'bottom' really lie at."
    )
    top_length: TopLength | None = Field(None, description="How far extra top bars run from the support's face.")
    service: Service | None = Field(None, description="The designer's own deflections and crack width.")
    doubts: Doubts | None = Field(None, description="What may be better than stated.")

    @property
    def named_strips(self) -> list[tuple[str, str]]:
        """Each key and location that names a single strip, such as ("bottom", "y.middle")."""
        keys = ("bottom", "top", "depth", "moments", "anchorage")
        dotted = [(key, at) for key in keys for at in getattr(self, key) or () if "." in at and at[1:] != ".top"]
        # On a drawn slab `west.2` is a side, and `K1.2` may be a beam.
        return [(key, at) for key, at in dotted if not self.outline or _names_a_strip(at)]

    def faults(self) -> Iterator[Invalid]:
        yield from super().faults()
        if self.cover_to_centre and self.thickness and 2 * self.cover_to_centre > self.thickness:
            yield Invalid(
                Text("this is more than half the thickness", "bu değer kalınlığın yarısından büyük"),
                Text("Check both values and their units.", "İki değeri ve birimlerini kontrol edin."),
                at=("cover_to_centre",),
            )
        for where in self.bottom or ():
            if where.endswith(".top"):
                yield Invalid(
                    Text("top bars are listed under 'bottom'", "üst donatı 'bottom' altına yazılmış"),
                    Text("List a top layer under 'top.{way}'.", "Üst donatıyı 'top.{way}' altına yazın.", way=where[0]),
                    at=("bottom", where),
                )
        layout = self.strip
        areas: list[tuple[tuple[str | int, ...], Area]] = [(("openings", i), a) for i, a in enumerate(self.openings)]
        if layout:
            areas += [(("strip", "regions", i), area) for i, area in enumerate(layout.regions)]
            areas += [(("strip", "bands", i), area) for i, area in enumerate(layout.bands)]
        for at, area in areas:
            for key, extent, span in (("x", area.x, self.lx), ("y", area.y, self.ly)):
                if extent and span and extent[1] > span + 1e-3:
                    message = Text(
                        "{end} m lies off a span of {span} m",
                        "{end} m, {span} m açıklığın dışında kalıyor",
                        end=extent[1] / 1000,
                        span=span / 1000,
                    )
                    hint = Text("Measure from the west or south axis.", "Batı ya da güney aksından ölçün.")
                    yield Invalid(message, hint, at=(*at, key))
        for index, band in enumerate(layout.bands if layout else ()):
            if any(band.overlaps(opening) for opening in self.openings):
                yield overlap(band.id, Text("an opening", "bir boşluk"), ("strip", "bands", index))
        if self.method == "coefficients" and not self._may_need_strips():
            for key, location in self.named_strips:
                yield Invalid(
                    Text("the moment coefficients know no strips", "moment katsayıları yönteminde şerit yoktur"),
                    Text(
                        "Write 'method: strip', or give one value for '{at}'.",
                        "'method: strip' yazın ya da '{at}' için tek değer verin.",
                        at=location.partition(".")[0],
                    ),
                    at=(key, location),
                )

    def _may_need_strips(self) -> bool:
        free = any(edge.support == "free" for edge in self.edges.values())
        return bool(free or self.strip or self.openings or self.loads.line or self.outline or self.holes)
