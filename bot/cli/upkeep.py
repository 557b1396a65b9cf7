"""kartoju doctor, backup, restore, move, rebuild"""

from contextlib import closing
from pathlib import Path
from typing import Annotated, Final

import typer

from bot.cli.register import summary

_MARKS: Final = {"ok": ("ok", "green"), "warning": ("warning", "yellow"), "failed": ("FAILED", "red")}


def register(app: typer.Typer) -> None:
    for command in (doctor, backup, restore, move, rebuild):
        app.command()(command)


def doctor() -> None:
    """Check the database, the roster and Telegram. Exits 1 if something must be mended."""
    from bot.cli.serve import build_channels
    from bot.serving.doctor import examine
    from bot.settings import Settings

    failed = False
    for check in examine(Settings.load(), build_channels):
        word, colour = _MARKS[check.verdict]
        typer.echo(f"{typer.style(f'{word:8}', fg=colour)}{check.subject}: {check.detail}")
        failed |= check.verdict == "failed"
    raise typer.Exit(int(failed))


def backup(
    file: Annotated[
        Path | None, typer.Argument(help="A new file, or a folder. The default is backups/ in the data folder.")
    ] = None,
) -> None:
    """Copy the whole register into one SQLite file, and verify the copy. Safe while serving."""
    from bot.service.opening import open_register
    from bot.settings import Settings
    from storage.backup import back_up, fresh_name
    from storage.database import Database
    from storage.verify import verify

    settings = Settings.load()
    with closing(open_register(settings, create=False)) as database:
        if file is None or file.is_dir():
            file = fresh_name(file or settings.data_dir / "backups", "backup")
        back_up(database, file)
    with closing(Database.file(file)) as copy:
        finding = verify(copy)
    if finding.fault:
        print(f"Saved {file}, but the register is NOT whole: {finding.fault}.")
        raise typer.Exit(1)
    print(f"Saved {file}: {summary(finding.head)}")


def restore(
    file: Annotated[Path, typer.Argument(help="A file made by `kartoju backup`.")],
    replace: Annotated[bool, typer.Option("--replace", help="Replace a register that has entries.")] = False,
) -> None:
    """Verify a backup and make it the register. Safe while serving."""
    from bot.settings import Settings
    from storage import transfer

    settings = Settings.load()
    head, former = transfer.restore(file, settings.database(), settings.data_dir / "backups", replace=replace)
    if former:
        print(f"The former register is kept as {former}")
    print(f"Restored {summary(head)}")


def move(url: Annotated[str, typer.Argument(help="An empty database: postgresql://… or sqlite:///FILE.")]) -> None:
    """Copy everything to another database, and verify it there. Stop the service first."""
    from bot.service.opening import open_register
    from bot.settings import Settings
    from storage import transfer

    settings = Settings.load()
    with closing(open_register(settings, create=False)) as database:
        head = transfer.move(database, url, settings.data_dir / "backups")
    print(f"Copied {summary(head)}")
    print("Set KARTOJU_DATABASE_URL to the new address before you start the service.")


def rebuild() -> None:
    """Make the live state again from the register's entries. Restart the service afterwards."""
    from bot.service.opening import open_register
    from bot.settings import Settings
    from storage import verify

    with closing(open_register(Settings.load(), create=False)) as database:
        print(f"Rebuilt {verify.rebuild(database)} live records.")
