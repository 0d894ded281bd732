"""What every reader ends with."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from checker.base.problems import Problem
from checker.design.slab import Slab
from checker.design.unread import ColumnRead


class Reading(NamedTuple):
    """Data shaped like a design file, with the errors and the warnings met on the way.

    A reader that had to validate its slabs hands them on in `validated`, by id, so that it is not done twice.
    `companions` are the content and name of each further file that the data came from.
    """

    data: object
    problems: Sequence[Problem] = ()
    notes: Sequence[Problem] = ()
    validated: Mapping[str, Slab] | None = None
    companions: Sequence[tuple[bytes, str]] = ()
    columns: Sequence[ColumnRead] = ()
