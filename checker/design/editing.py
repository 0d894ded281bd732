"""Reading and replacing one value of a slab by its key."""

from collections.abc import Mapping
from typing import Any, get_args

from pydantic import BaseModel

from checker.design.model import Model
from checker.design.slab import Slab
from checker.design.types import SYSTEMS

# Such as ("thickness",), ("top", "y.middle") or ("ribs", "topping_bars", "x").
Key = tuple[str, ...]


def stated(slab: Slab, key: Key) -> Any:
    """The value at a key, or None."""
    value: Any = slab
    for part in key:
        value = value.get(part) if isinstance(value, dict) else getattr(value, part, None)
    return value


def edited(slab: Slab, changes: Mapping[Key, Any]) -> Slab | None:
    """The slab with `Bars` or millimetres put at some keys; None if a design file that said so would be refused."""
    for key, value in changes.items():
        slab = _with(slab, key, value)
    models = (stated(slab, key) for key in {key[:length] for key in changes for length in range(len(key))})
    return None if any(isinstance(model, Model) and any(model.faults()) for model in models) else slab


def with_bars_as(slab: Slab, value: object) -> Slab:
    """The slab with `value` in place of every group of bars that can be filled in."""
    for key in SYSTEMS[slab.type].bars:
        slab = _with(slab, key, value)
    return slab


def _with(holder: Any, key: Key, value: Any) -> Any:
    if not key:
        return value
    name, rest = key[0], key[1:]
    if isinstance(holder, dict):
        return holder | {name: _with(holder.get(name), rest, value)}
    inner = getattr(holder, name)
    if inner is None and rest:
        kinds = get_args(type(holder).model_fields[name].annotation)
        group = next((kind for kind in kinds if isinstance(kind, type) and issubclass(kind, BaseModel)), None)
        inner = group.model_construct() if group else {}
    return holder.model_copy(update={name: _with(inner, rest, value)})
