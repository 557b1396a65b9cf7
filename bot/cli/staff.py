"""kartoju staff: import, list, invite, remove"""

from dataclasses import fields, replace
from datetime import timedelta
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from phrasebook.errors import InputError
from phrasebook.roster import Person, Role, Roster

if TYPE_CHECKING:
    from phrasebook.roster_file import StaffRow

Name = Annotated[str, typer.Argument(help='A surname, or "Surname Name" if it is shared.')]


def register(app: typer.Typer) -> None:
    staff = typer.Typer(no_args_is_help=True, help="The roster: who may speak to the desk.")
    staff.command("import")(import_file)
    staff.command("list")(list_people)
    staff.command()(invite)
    staff.command()(remove)
    app.add_typer(staff, name="staff")


def import_file(
    file: Annotated[Path, typer.Argument(help="CSV or XLSX, with the columns surname and role.")],
    preview: Annotated[bool, typer.Option("--preview", help="Show what would change, and change nothing.")] = False,
) -> None:
    """Add or update people, all or nothing. Those who are not in the file stay."""
    from contextlib import closing

    from bot.service.core import Service
    from bot.service.opening import open_register
    from bot.settings import Settings
    from bot.wiring import build_desk
    from phrasebook.roster_file import read_staff
    from storage.database import Database
    from storage.schema import revision_of

    settings = Settings.load()
    desk = build_desk(settings)
    known, linked = Roster(), dict[str, int]()
    # Neither a preview nor a bad file starts a register.
    with closing(Database(settings.database())) as database:
        exists = revision_of(database) is not None
    if exists:
        with closing(open_register(settings)) as database:
            service = Service(database, desk)
            known, linked = service.state().roster, service.links.all()
    rows = read_staff(file, known, desk.network)
    accounts = _accounts(rows, linked)
    people = [_keeping_train(row.person, known) for row in rows]
    if not preview:
        with closing(open_register(settings)) as database:
            service = Service(database, desk)
            changed = [person for person in people if person != known.get(person.key)]
            service.change_roster(changed, accounts=accounts)
    _report(people, known, {key for key, account in accounts.items() if linked.get(key) != account}, preview)


def list_people() -> None:
    """Show the roster, and who is linked to Telegram."""
    from rich.console import Console
    from rich.table import Table

    from bot.service.opening import open_service
    from bot.settings import Settings

    with open_service(Settings.load(), create=False) as service:
        roster, linked = service.state().roster, service.links.all()
    table = Table("Person", "Role", "Post or train", "Superior", "Telegram", box=None, pad_edge=False)
    for person in sorted(roster, key=lambda each: (list(Role).index(each.role), each.key)):
        where = person.post or person.train or ", ".join(map("–".join, person.lines))
        name = f"{person.surname} {person.name}".strip()
        table.add_row(name, person.role, where, person.superior, "linked" if person.key in linked else "–")
    Console(markup=False, emoji=False, highlight=False).print(table)


def invite(
    name: Name, hours: Annotated[int, typer.Option(min=1, max=24 * 30, help="How long the invite works.")] = 48
) -> None:
    """Print a single-use link that joins a person's Telegram account. It cancels their earlier invites."""
    from bot.service.opening import open_service
    from bot.settings import Settings
    from storage.profiles import USERNAME_NOTE

    with open_service(Settings.load(), create=False) as service:
        person = person_named(service.state().roster, name)
        code = service.links.invite(person.key, timedelta(hours=hours))
        username = service.notes.get(USERNAME_NOTE)
    how = "open this link" if username else "send this to the bot in a private chat"
    typer.echo(f"For {person.key} only, once, within {hours} h: {how}.", err=True)
    typer.echo(f"https://t.me/{username}?start={code}" if username else f"/start {code}")


def remove(name: Name) -> None:
    """End a person's access at once. Their history stays in the register."""
    from bot.service.opening import open_service
    from bot.settings import Settings

    with open_service(Settings.load(), create=False) as service:
        person = person_named(service.state().roster, name)
        service.change_roster(removed=[person.key])
    typer.echo(f"Removed {person.key}. Their link, sessions and invites have ended; their history stays.")


def person_named(roster: Roster, name: str) -> Person:
    """By surname or by both names, in any letter case and with or without diacritics."""
    from phrasebook.files.text import fold

    def called(person: Person) -> set[str]:
        return {
            fold(way) for way in (person.surname, f"{person.surname} {person.name}", f"{person.name} {person.surname}")
        }

    found = [person for person in roster if fold(name) in called(person)]
    if len(found) == 1:
        return found[0]
    if found:
        raise InputError(f"{name} may be {' or '.join(sorted(f'{each.surname} {each.name}' for each in found))}")
    raise InputError(f"{name[:60]!r} is not on the roster; see `kartoju staff list`")


def _keeping_train(person: Person, known: Roster) -> Person:
    """Drivers sign on by themselves, so an empty cell signs nobody off."""
    former = known.get(person.key)
    if former and person.train is None and person.role is former.role:
        return replace(person, train=former.train)
    return person


def _accounts(rows: "list[StaffRow]", linked: dict[str, int]) -> dict[str, int]:
    accounts = {row.person.key: row.telegram_id for row in rows if row.telegram_id}
    others = {account: key for key, account in linked.items() if key not in accounts}
    for key, account in accounts.items():
        if account in others:
            raise InputError(f"{key}'s telegram_id is already linked to {others[account]}")
    return accounts


def _report(people: list[Person], known: Roster, newly_linked: set[str], preview: bool) -> None:
    counts = {"added": 0, "changed": 0, "unchanged": 0}
    for person in people:
        former = known.get(person.key)
        notes = _differences(former, person) if former else [str(person.role)]
        notes += ["linked to Telegram"] if person.key in newly_linked else []
        kind = "added" if former is None else "changed" if notes else "unchanged"
        counts[kind] += 1
        if notes:
            typer.echo(f"{kind:8}{person.key}: {', '.join(notes)}")
    summary = ", ".join(f"{count} {kind}" for kind, count in counts.items())
    typer.echo(f"Preview only: {summary}. Nothing was stored." if preview else f"{summary}.")


def _differences(former: Person, person: Person) -> list[str]:
    def shown(value: object) -> str:
        return (" and ".join(map("–".join, value)) if isinstance(value, tuple) else str(value or "")) or "none"

    pairs = ((each.name, getattr(former, each.name), getattr(person, each.name)) for each in fields(Person))
    return [f"{name} {shown(old)} → {shown(new)}" for name, old, new in pairs if old != new]
