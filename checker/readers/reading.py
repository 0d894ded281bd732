"""What every reader ends with."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from checker.base.problems import Problem
from checker.design.slab import Slab


class Reading(NamedTuple):
    """Data shaped like a design file, with the errors and the warnings met on the way.

    A reader that had to validate its slabs hands them on in `validated`, by id, so that it is not done twice.
    """

    data: object
    problems: Sequence[Problem] = ()
    notes: Sequence[Problem] = ()
    validated: Mapping[str, Slab] | None = None
