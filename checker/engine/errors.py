"""How the engine declines to answer."""

from checker.base.text import Text


class OutOfRange(ValueError):
    """The case lies outside a method's range, or its solver did not converge. The check becomes `unknown`."""

    def __init__(self, reason: Text) -> None:
        super().__init__(reason)
        self.reason = reason
