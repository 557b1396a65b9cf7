"""The error that is shown to a person as one line."""


class InputError(ValueError):
    """A file, value or setting is wrong. The message names the cause."""
