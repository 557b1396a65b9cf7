"""Why the database could not be used. All are OSErrors, which the command line prints as one line."""


class StorageError(OSError):
    """The address or the file is wrong, and trying again will not help."""


class DatabaseAwayError(StorageError):
    """Unreachable, locked or full. Acknowledge nothing and try again: the write may or may not have been kept."""


class DamagedError(DatabaseAwayError):
    """What is stored cannot be read back. It takes an operator to mend."""
