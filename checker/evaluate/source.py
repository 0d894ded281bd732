"""Whether all that a slab's source states was understood."""

from checker.base.text import Text, some
from checker.evaluate.scope import Scope
from checker.rulebook.unknown import Unknown


def has_unread(scope: Scope) -> bool:
    return bool(scope.slab.unread)


def unread_is_harmless(scope: Scope) -> Unknown | bool:
    """Only a person can tell, and an answer takes the entry away."""
    stated = [f"'{entry}'" for entry in scope.slab.unread]
    reason = Text("no check allows for {x}", "hiçbir denetimde hesaba katılmadı: {x}", x=some(stated, 4))
    return Unknown(reason, missing=[(scope.slab.id, "unread")]) if stated else True
