"""Puts one register in the place of another: restoring a backup, and moving between databases."""

import shutil
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from storage import register
from storage.backup import back_up, copy_tables, fresh_name
from storage.database import Database, allow_long_pauses, file_address
from storage.errors import DamagedError, StorageError
from storage.register import Head
from storage.schema import open_database, revision_of
from storage.verify import verify


class Restored(NamedTuple):
    head: Head
    # Where the register that it replaced now is.
    former: Path | None


def restore(backup: Path, address: str, backups: Path, *, replace: bool) -> Restored:
    """One transaction, so processes that are serving see the old register or the new one. The backup is only read."""
    with _working_copy(backup) as source:
        head = _whole(source, str(backup))
        try:
            return Restored(head, _replace(source, address, backups, replace=replace))
        except DamagedError as error:
            path = Database(address).path
            if not (path and replace):
                raise StorageError(f"{error}; --replace sets the damaged file aside") from None
            if Database(address).in_use_elsewhere():
                raise StorageError(f"{error}; stop the service, then restore again") from None
            former = fresh_name(backups, "damaged")
            for suffix in ("", "-wal", "-shm"):
                if Path(f"{path}{suffix}").exists():
                    shutil.move(f"{path}{suffix}", f"{former}{suffix}")
            _replace(source, address, backups, replace=False)
            return Restored(head, former)


def move(source: Database, address: str, backups: Path) -> Head:
    """Copies everything into an empty database. The source stays as it was."""
    if source.in_use_elsewhere():
        raise StorageError("the register is in use; stop the service first, or what it stores next would stay behind")
    _whole(source, source.name)
    with closing(open_database(address, backups=backups)) as target:
        with target.write() as copy, source.snapshot() as original:
            if register.head(copy).seq or target.name == source.name:
                raise StorageError(f"{target.name} already holds a register")
            copy_tables(original, copy)
        return _whole(target, target.name)


def _replace(source: Database, address: str, backups: Path, *, replace: bool) -> Path | None:
    former = None
    with closing(open_database(address, backups=backups)) as target, target.write() as copy:
        if entries := register.head(copy).seq:
            if not replace:
                raise StorageError(f"{target.name} holds {entries} entries; --replace backs them up and replaces them")
            # Under the lock, so that nothing acknowledged falls between the two.
            allow_long_pauses(copy)
            former = fresh_name(backups, "replaced")
            back_up(target, former)
        with source.snapshot() as original:
            copy_tables(original, copy)
    return former


def _whole(database: Database, name: str) -> Head:
    finding = verify(database)
    if finding.fault:
        raise StorageError(f"{name} is not whole: {finding.fault}")
    return finding.head


@contextmanager
def _working_copy(backup: Path) -> Iterator[Database]:
    """A backup of an older format is migrated, and may lie on a read-only disk."""
    with TemporaryDirectory(prefix="kartoju-") as folder:
        path = Path(folder) / "backup.db"
        shutil.copyfile(backup, path)
        if Path(f"{backup}-wal").exists():
            shutil.copyfile(f"{backup}-wal", f"{path}-wal")
        try:
            with closing(Database.file(path)) as database:
                if revision_of(database) is None:
                    raise StorageError(f"{backup} is not a backup of a register")
            with closing(open_database(file_address(path))) as database:
                yield database
        except StorageError as error:
            raise StorageError(str(error).replace(str(path), str(backup))) from None
