"""What the package raises and warns of."""


class InputError(ValueError):
    """Bad input. `field` is where the fault is, such as `stress[0][1]`; `reason` is what it is."""

    __module__ = "omegalab"

    def __init__(self, field: str, reason: str) -> None:
        super().__init__(field, reason)
        self.field = field
        self.reason = reason

    def __str__(self) -> str:
        return f"{self.field}: {self.reason}" if self.field else self.reason


class ResultWarning(UserWarning):
    """A result that needs a second look: a file's unit was assumed, or a run may mislead."""

    __module__ = "omegalab"
