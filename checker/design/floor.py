"""Which slab meets which."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from checker.base.sides import OPPOSITE, SIDES
from checker.design.edges import Edge
from checker.design.panel import Panel
from checker.design.slab import Slab
from checker.design.storeys import Storey

if TYPE_CHECKING:
    import networkx


class Floor:
    """The slabs by id, with each edge resolved from both of its sides."""

    def __init__(self, slabs: Iterable[Slab], storeys: Iterable[Storey] = ()) -> None:
        self.storeys = {storey.id: storey for storey in storeys}
        self.slabs: dict[str, Slab] = {slab.id: slab for slab in slabs}
        self.panels: dict[str, Panel] = {name: slab for name, slab in self.slabs.items() if isinstance(slab, Panel)}
        self._named_by: dict[tuple[str, str], list[str]] = {}
        self._resolved: dict[str, dict[str, Edge]] = {}
        for name, panel in self.panels.items():
            for side, edge in panel.edges.items():
                for neighbour in edge.neighbours:
                    self._named_by.setdefault((neighbour, OPPOSITE[side]), []).append(name)

    def edges(self, id: str) -> dict[str, Edge]:
        """A slab's edges. A side that nobody states is absent, and a free edge has no width."""
        edges = self._resolved.get(id)
        if edges is None:
            slab = self.slabs[id]
            found = ((side, self._resolve(slab, side)) for side in SIDES) if isinstance(slab, Panel) else ()
            edges = self._resolved[id] = {side: edge for side, edge in found if edge}
        return edges

    def _resolve(self, panel: Panel, side: str) -> Edge | None:
        own = panel.edges.get(side)
        callers = self._named_by.get((panel.id, side))
        if own is None or (callers and own.support == "continuous"):
            if not callers:
                return None
            # Sorted, so that the order of the slabs in the file changes nothing.
            own = Edge("shared", tuple(sorted(callers)), own.width if own else None)
        if own.support == "free":
            return Edge("free", (), 0.0)
        if own.width is not None:
            return own
        # Where the neighbours differ, the narrowest support leaves the longest clear span.
        widths = [self._width_beside(name, side, panel.support_width) for name in own.neighbours]
        known = [width for width in widths if width is not None]
        return Edge(own.support, own.neighbours, min(known) if known and known == widths else panel.support_width)

    def _width_beside(self, neighbour: str, side: str, otherwise: float | None) -> float | None:
        panel = self.panels.get(neighbour)
        edge = panel.edges.get(OPPOSITE[side]) if panel else None
        return otherwise if edge is None or edge.width is None else edge.width

    def graph(self) -> "networkx.DiGraph[str]":
        """The slabs as nodes, with an arrow to each neighbour that carries the `side` it lies on."""
        import networkx

        graph: networkx.DiGraph[str] = networkx.DiGraph()
        graph.add_nodes_from(self.slabs)
        for name in self.panels:
            for side, edge in self.edges(name).items():
                graph.add_edges_from(((name, neighbour) for neighbour in edge.neighbours), side=side)
        return graph
