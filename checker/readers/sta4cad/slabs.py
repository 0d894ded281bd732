"""A panel as a slab of a design file: the safe reading in its own keys, and what is left open under `doubts`."""

from checker.base.places import PlacedDict
from checker.base.sides import ACROSS, DIRECTION, OPPOSITE, OTHER, SIDES
from checker.design.bars import Bars
from checker.readers.sta4cad.panels import LOAD_FACTORS, Panel
from checker.readers.sta4cad.plan import Border, Plan, has_open_sides
from checker.readers.sta4cad.tables import Material, Tables

WIDEST_SUPPORT = "600 mm"
# A report names the yield stress only, in kg/cm², and so not the ductility class.
_STEELS = {2200.0: ("S220", None), 4200.0: ("S420", "B420C"), 5000.0: ("S500", "B500C")}
# The program's own default. A design states only what a report has changed; the rulebook supplies the rest.
_CONCRETE_FACTOR = 1.5


class Slabs:
    def __init__(self, tables: Tables, plan: Plan) -> None:
        self.tables, self.plan = tables, plan
        self._layer_may_be_cut = any(panel.bars(way).layer_follows_extras for panel in plan.panels for way in ACROSS)
        self._extras = {
            (panel, side): " + ".join(panel.bars(DIRECTION[side]).tagged(panel.end(side)))
            for panel in plan.panels
            for side in SIDES
        }
        self._listed_twice: set[Border] = set()
        self._count_extras_once()
        self.walled = {panel: line for line, names in reversed(tables.walls) for panel in plan.named_in(names)}

    def _count_extras_once(self) -> None:
        """Extra bars under both slabs may be the same bars, so only the heavier set is sure."""
        for (panel, side), others in self.plan.links.items():
            for other in others:
                pair = (panel, side), (other, OPPOSITE[side])
                if all(self._extras[border] for border in pair):
                    self._listed_twice.update(pair)
                    if self._extras[pair[0]] != self._extras[pair[1]]:
                        self._extras[min(pair, key=lambda border: Bars.parse(self._extras[border]).area)] = ""

    def material(self, panel: Panel) -> Material | None:
        label, rows = panel.printed.material, self.tables.materials
        found = [row for row in rows if row.for_slabs and (label is None or row.label in (label, ""))]
        if not found and label not in (None, "E1"):  # a further material is not tied to a kind of member
            found = [row for row in rows if row.label == label]
        return found[0] if len({(row.concrete, row.yield_stress) for row in found}) == 1 else None

    def slab(self, panel: Panel) -> PlacedDict:
        line = panel.printed.line
        slab, doubts = named(panel), PlacedDict(line)
        if material := self.material(panel):
            slab.put("concrete", material.concrete.replace(" ", ""), material.line)
            steel, ductile = _STEELS.get(material.yield_stress or 0.0, (None, None))
            slab.put("steel", steel, material.line)
            doubts.put("steel", ductile, material.line)
        if (factors := self.tables.factors.get("malzeme")) and factors[0] != _CONCRETE_FACTOR:
            slab.put("concrete_factor", factors[0], factors[2])
        if len(panel.thicknesses) == 1:
            slab.put("thickness", f"{min(panel.thicknesses):g} cm", line)
        if len(self.tables.covers) == 1:
            [(cover, cover_line)] = self.tables.covers.items()
            slab.put("cover_to_centre", f"{cover:g} cm", cover_line)
        for way, span in panel.spans.items():
            slab.put(f"l{way}", f"{span:g} m", panel.printed.analysis[way].line)
        slab.put("loads", self._loads(panel), line)
        edges = {side: self._edge(panel, side) for side in SIDES}
        if panel.unsettled and panel.spans and all(support for support, _ in edges.values()):
            edges = {}  # four neighbours would settle it
        slab.put("edges", {side: support for side, (support, _) in edges.items() if support}, line)
        slab.put("support_width", 0, line)
        self._sections(panel, slab)
        doubts.put("support_width", WIDEST_SUPPORT, line)
        doubts.put("edges", [side for side, (_, doubtful) in edges.items() if doubtful], line)
        doubts.put("bars", self._partly_listed(panel), line)
        slab.put("doubts", doubts, line)
        return slab

    def _loads(self, panel: Panel) -> dict[str, str]:
        # `g` leaves out the walls, whose places on the panel are not printed.
        dead, live = None if panel in self.walled else panel.information.number("g"), panel.information.number("q")
        loads = {key: f"{load:g} t/m2" for key, load in (("dead", dead), ("live", live)) if load is not None}
        factors = self.tables.factors.get("yuk")
        if factors and factors[:2] != LOAD_FACTORS and dead is not None and live is not None:
            loads["design"] = f"{factors[0] * dead + factors[1] * live:.6f} t/m2"
        return loads

    def _edge(self, panel: Panel, side: str) -> tuple[str | list[str] | None, bool]:
        """What surely holds an edge, and whether it may be continuous although that is not sure."""
        plan = self.plan
        if others := plan.links.get((panel, side)):
            return [other.name for other in others], False
        if panel.unsettled:
            return None, False
        if panel.root:
            return "continuous" if side == panel.root else "free", False
        if panel.one_way == OTHER[DIRECTION[side]] and has_open_sides(panel) and not panel.moment(side):
            return "free", not panel.stairs
        turned = DIRECTION[side] == "y" and not plan.oriented
        maybe_eaves = any(other.root or other.unsettled for other in plan.touching[panel, side])
        if panel.moment(side) and plan.covered(panel, side) and not (turned or maybe_eaves):
            return "continuous", False
        return "simple", bool(panel.moment(side)) or plan.may_touch(panel, side)

    def _sections(self, panel: Panel, slab: PlacedDict) -> None:
        start = panel.row("x").line or panel.printed.line
        bottom, top, moments = PlacedDict(start), PlacedDict(start), PlacedDict(start)
        for way, sides in ACROSS.items():
            cell, line = panel.bars(way), panel.row(way).line
            if span_bars := [*cell.tagged("straight"), *(f"{bars} bent" for bars in cell.tagged("bent"))]:
                bottom.put(way, " + ".join(span_bars), line)
                top.put(way, " + ".join(cell.tagged("layer")) or "none", line)
            elif cell.tagged("layer"):
                top.put(way, " + ".join(cell.tagged("layer")), line)
            if sagging := panel.span_moment(way):
                moments.put(way if sagging > 0 else f"{way}.top", f"{abs(sagging):g} tm/m", line)
            for side in sides:
                if self._extras[panel, side]:
                    top.put(side, self._extras[panel, side], line)
                if panel.moment(side):
                    moments.put(side, f"{panel.moment(side):g} tm/m", line)
        for key, values in (("bottom", bottom), ("top", top), ("moments", moments)):
            if values:
                slab.put(key, values, start)
        slab.put("moment_rounding", "0.01 tm/m", start)

    def _partly_listed(self, panel: Panel) -> list[str]:
        keys = []
        for way, sides in ACROSS.items():
            cell = panel.bars(way)
            keys += [f"bottom.{way}"] if cell.unread else []
            # The tags do not say which face of a cantilever its straight bars lie at.
            if self._layer_unsure(panel, way) or panel.root or panel.span_moment(way) < 0:
                keys.append(f"top.{way}")
            else:
                keys += [f"top.{side}" for side in sides if not self._all_listed(panel, side)]
        return keys

    def _layer_unsure(self, panel: Panel, way: str) -> bool:
        cell = panel.bars(way)
        shows_extras = cell.tagged("left") or cell.tagged("right")
        hidden = cell.cut and not cell.tagged("layer") and (self._layer_may_be_cut or not shows_extras)
        return cell.unread or bool(hidden)

    def _all_listed(self, panel: Panel, side: str) -> bool:
        """Whether the rows of a panel and of its neighbour hold every bar over an edge."""
        if not (panel.moment(side) and self.plan.certain(panel, side)) or (panel, side) in self._listed_twice:
            return False
        for owner, its in ((panel, side), (self.plan.links[panel, side][0], OPPOSITE[side])):
            cell, far = owner.bars(DIRECTION[side]), OPPOSITE[its]
            cut_off = cell.cut and not cell.tagged(owner.end(its))
            # Extra bars at an end with no moment suggest that the tags name the ends the other way round.
            misplaced = cell.tagged(owner.end(far)) and not owner.moment(far)
            if cut_off or misplaced or owner.root or owner.unsettled or self._layer_unsure(owner, DIRECTION[side]):
                return False
        return True


def named(panel: Panel) -> PlacedDict:
    line = panel.printed.line
    slab = PlacedDict(line)
    slab.put("id", panel.name, line)
    slab.put("storey", panel.storey or None, line)
    return slab
