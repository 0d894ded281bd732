"""What offices' packs and scripts build on: the engine's public names, and the quantities with their units.

At a release, `python -m tests.docs.released > tests/docs/released.yaml` records them.
"""

import ast
import inspect
import pkgutil
from importlib import import_module

import yaml

from checker import engine
from checker.rulebook import load_rulebook

_MARKS = {
    inspect.Parameter.VAR_POSITIONAL: "*",
    inspect.Parameter.VAR_KEYWORD: "**",
    inspect.Parameter.KEYWORD_ONLY: ":",
}


def parameters(thing):
    """As words: `width`, `cover=` if it may be left out, `:bent` if it must be named. None unless it can be called."""
    if not (inspect.isroutine(thing) or inspect.isclass(thing) or hasattr(thing, "__wrapped__")):
        return None
    try:
        listed = inspect.signature(thing).parameters.values()
    except (TypeError, ValueError):
        return None
    return " ".join(_MARKS.get(one.kind, "") + one.name + "=" * (one.default is not one.empty) for one in listed)


def _defined(body):
    for node in body:
        targets = node.targets if isinstance(node, ast.Assign) else [getattr(node, "target", None)]
        names = [part.id for target in targets if target for part in ast.walk(target) if isinstance(part, ast.Name)]
        yield from ((name, node) for name in names or [getattr(node, "name", "_")] if not name.startswith("_"))


def engine_names():
    found = {}
    for name in ["checker.engine", *(info.name for info in pkgutil.walk_packages(engine.__path__, "checker.engine."))]:
        if "._" not in name:
            module = import_module(name)
            names = found[name] = dict.fromkeys(getattr(module, "__all__", ()))
            for own, node in _defined(ast.parse(inspect.getsource(module)).body):
                thing = getattr(module, own)
                names[own] = parameters(thing) if isinstance(node, ast.FunctionDef | ast.ClassDef) else None
                for member, _ in _defined(node.body) if isinstance(node, ast.ClassDef) else ():
                    method = getattr(thing, member, None)
                    names[f"{own}.{member}"] = parameters(method) if inspect.isfunction(method) else None
    return found


def quantities():
    return {system.name: {q.name: q.unit for q in system.quantities.values()} for system in load_rulebook().systems}


if __name__ == "__main__":
    print("# Written by tests/docs/released.py at a release. Never take from it.")
    record = {"engine": engine_names(), "quantities": quantities()}
    print(yaml.safe_dump(record, default_flow_style=None, sort_keys=False, width=110), end="")
