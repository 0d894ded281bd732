"""One design under one rulebook: the scopes of its slabs, and what they share."""

from importlib import import_module
from types import ModuleType
from typing import Any

from checker.base.text import Text
from checker.design import Design
from checker.evaluate.scope import Location, Scope
from checker.rulebook import Rulebook


class Run:
    def __init__(self, design: Design, rulebook: Rulebook, *, recompute: bool = False, at_best: bool = False) -> None:
        self.design, self.floor, self.rulebook, self.recompute = design, design.floor, rulebook, recompute
        # Whether the design's doubts are taken in its favour, so that bars listed in part are not known.
        self.at_best = at_best
        # Each assumption, with the ids of the slabs that it was made for.
        self.assumptions: dict[Text, dict[str, None]] = {}
        # Results that belong to several slabs, such as the analysis of a continuous beam.
        self.shared: dict[Any, Any] = {}
        self._scopes: dict[str, Scope] = {}
        self._modules: dict[str, ModuleType] = {}

    def scope(self, slab_id: str) -> Scope:
        scope = self._scopes.get(slab_id)
        if scope is None:
            slab = self.floor.slabs[slab_id]
            scope = Scope(self, self.rulebook.system(slab.type), slab)
            # A type may hand some of its slabs to another system.
            route = getattr(self._module(slab.type), "system_for", None)
            if route and (system := route(scope)) != slab.type:
                scope = Scope(self, self.rulebook.system(system), slab)
            self._scopes[slab_id] = scope
        return scope

    def locate(self, scope: Scope) -> list[Location]:
        locations: list[Location] = self._module(scope.system.name).locations(scope)
        return locations

    def _module(self, system: str) -> ModuleType:
        if system not in self._modules:
            self._modules[system] = import_module(f"checker.evaluate.systems.{system}")
        return self._modules[system]
