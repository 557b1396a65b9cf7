"""The work behind `kartoju slip`, `form` and `journal`, apart from their options so that `--help` loads none of it."""

import json
import sys
import uuid
from collections.abc import Mapping, Sequence
from contextlib import closing
from datetime import date, datetime
from difflib import get_close_matches
from pathlib import Path
from typing import NamedTuple
from urllib.parse import urlencode

from bot.cli.staff import person_named
from bot.desk.events import Event
from bot.desk.inputs import Command
from bot.desk.papers.cards import journey_card, slip_text
from bot.desk.papers.listing import TRACKS, horizon, listed_from_json, listed_to_json, standing, warnings_for
from bot.desk.papers.records import Journey
from bot.printing import attachments, journals
from bot.printing.past import warnings_at
from bot.printing.sheets import Printer, minute
from bot.replies.render import Replies
from bot.replies.terminal import printable
from bot.service.core import Service
from bot.service.history import History, Search
from bot.service.opening import open_register, open_service
from bot.service.routing import SHOWN_BY_CALLER
from bot.settings import Settings
from phrasebook.clock import iso, parse_moment
from phrasebook.errors import InputError
from phrasebook.files.text import fold, quoted
from phrasebook.network import Network
from phrasebook.network_file import load_network
from phrasebook.papers.routes import Route, routes, telling_stations
from phrasebook.papers.slip_wording import LANGUAGES
from phrasebook.papers.stations import station_named
from phrasebook.phrases import Phrasebook, load_phrasebook
from phrasebook.roster import Roster


class _Railway(NamedTuple):
    network: Network
    phrasebook: Phrasebook


def route(network: Network, first: str, last: str, via: Sequence[str]) -> Route:
    first, last, *through = (_station(network, name) for name in (first, last, *via))
    if first == last:
        raise InputError(f"--from and --to are both {first}")
    found = routes(network, first, last, through)
    if not found:
        raise InputError(f"no route leads from {first} to {last}" + (f" by {', then '.join(through)}" if via else ""))
    if len(found) > 1:
        ways = (" ".join(f'--via "{name}"' for name in telling_stations(each, found)) for each in found[:6])
        raise InputError(f"{len(found)} routes lead from {first} to {last}; add {' or '.join(ways)}")
    return found[0]


def _station(network: Network, name: str) -> str:
    if station := station_named(network, name[:200]):
        return station
    folded = {fold(each): each for each in network.stations}
    close = get_close_matches(fold(name[:200]), folded, 1, 0.75)
    raise InputError(f"{quoted(name)} is not a station" + (f"; did you mean {folded[close[0]]}?" if close else ""))


def check_journey(journey: Journey) -> None:
    if journey.track not in (None, *TRACKS):
        raise InputError("--track is odd or even")
    if journey.language not in (None, *LANGUAGES[1:]):
        raise InputError("--language is ru or pl; Lithuanian is always printed")


def slip(
    settings: Settings, journey: Journey, at: datetime, issuer: str | None, output: Path | None, as_json: bool
) -> None:
    _check_output(output)
    phrasebook, roster = load_phrasebook(settings.phrases), Roster()
    if issuer:
        with open_service(settings, create=False) as service:
            card, roster = _issue_slip(service, journey, issuer).data, service.state().roster
    else:
        network = load_network(settings.network)
        until = horizon(network, settings, journey.route, at)
        with closing(open_register(settings, create=False)) as database:
            listed = warnings_for(network, warnings_at(database, at), journey, at, until)
        card = {**journey_card(journey), "sent": iso(at), "horizon": iso(until)}
        card = {**card, "warnings": [listed_to_json(each) for each in listed]}
    if as_json:
        sys.stdout.writelines(json.dumps(each, ensure_ascii=False) + "\n" for each in card["warnings"])
    elif not output:
        number = f" Nr. {card['slip']}" if issuer else ""
        print(f"E-20{number}, {minute(parse_moment(card['sent']))}: {card['way']}")
        print(printable(slip_text(phrasebook, map(listed_from_json, card["warnings"]), journey.language)))
    if output:
        _write(output, Printer(phrasebook, roster).slip(card))


def _issue_slip(service: Service, journey: Journey, issuer: str) -> Event:
    first, *via, last = journey.route
    answers = {"train": journey.train, "from": first, "to": last, "via": ",".join(via), "issue": "yes"}
    extras = {"track": journey.track, "gauge": journey.gauge and str(journey.gauge), "language": journey.language}
    return _carry_out(
        service, issuer, "slip_step", {name: value for name, value in (answers | extras).items() if value}
    )


def permit(issuer: str, answers: Sequence[str], output: Path | None) -> None:
    _check_output(output)
    if bad := next((each for each in answers if "=" not in each), None):
        raise InputError(f"{quoted(bad)} is not an answer such as train=217")
    settings = Settings.load()
    with open_service(settings, create=False) as service:
        event = _carry_out(service, issuer, "permit", dict(each.split("=", 1) for each in answers))
        print(printable(Replies(service.desk.phrasebook).render(event, None, settings.language, event.at).text))
        if attachment := attachments.for_event(service, event):
            _write(output or Path(attachment.name), attachment.content)


def _carry_out(service: Service, issuer: str, command: str, answers: Mapping[str, object]) -> Event:
    """A question is shown here and registers nothing, so that it does not replace one that the person has open."""
    person, now = person_named(service.state().roster, issuer), service.now()
    said, replies = Command(person.key, command, (urlencode(answers),), now), Replies(service.desk.phrasebook)
    events = service.desk.handle(service.state(), said, now)
    if all(event.name != "asked" for event in events):
        events = service.submit(f"cli:{uuid.uuid4()}", said, SHOWN_BY_CALLER)
    outcome, *more = (event for event in events if event.name != "command.received" and not event.due)
    reply = replies.render(outcome, None, "en", now)
    if outcome.name == "asked":
        print(printable(reply.text), file=sys.stderr)
        raise InputError(_how_to_answer(outcome, [label for label, _ in reply.buttons]))
    if outcome.name.startswith(("refused", "trouble.")):
        raise InputError(reply.text.lstrip("⛔ "))
    for event in more:
        print(printable(replies.render(event, None, "en", now).text), file=sys.stderr)
    return outcome


def _how_to_answer(question: Event, labels: list[str]) -> str:
    name = question.data["question"]
    if name in ("permit", "slip"):
        marks = "".join(f"; {mark}=yes adds a note" for mark in question.data.get("notes", ()))
        return f"not issued yet: add issue=yes once every condition holds{marks}"
    choices = [
        f"{name}={choice} ({label})" for choice, label in zip(question.data.get("choices", ()), labels, strict=False)
    ]
    return f"add {' or '.join(choices) or f'{name}=…'}"


def list_papers(day: date | None) -> None:
    names = [*attachments.SLIPS, *attachments.PERMITS, "warning.requested", attachments.FINISH, attachments.HANDOVER]
    with closing(open_register(Settings.load(), create=False)) as database:
        found = False
        for entry in History(database).stream(Search(day=day, names=names)):
            if attachments.has_paper(event := entry.event):
                found = True
                by = next(event.data[key] for key in ("issuer", "requester", "by", "incoming") if key in event.data)
                print(printable(f"{entry.seq:>6}  {minute(event.at)}  {attachments.paper_name(event):<28}{by}"))
    if not found:
        print("No papers.", file=sys.stderr)


def print_entry(seq: int, output: Path | None) -> None:
    _check_output(output)
    with open_service(Settings.load(), create=False) as service:
        entry = service.history.get(seq)
        attachment = entry and attachments.for_event(service, entry.event)
    if not attachment:
        raise InputError(f"entry {seq} has no paper; `kartoju form list` shows those that do")
    _write(output or Path(attachment.name), attachment.content)


def control_copy(at: datetime, output: Path | None) -> None:
    _check_output(output)
    settings = Settings.load()
    with closing(open_register(settings, create=False)) as database:
        listed = standing(warnings_at(database, at), at)
    content = Printer(load_phrasebook(settings.phrases), Roster()).control_copy(listed, at)
    _write(output or Path(attachments.file_name(attachments.CONTROL_COPY, at)), content)


def journal(wanted: journals.Extract, output: Path | None) -> None:
    from rich.console import Console
    from rich.progress import Progress

    settings, path = Settings.load(), output or Path(wanted.file_name("pdf"))
    _check_folder(path)
    railway = _Railway(load_network(settings.network), load_phrasebook(settings.phrases))
    bar = Progress(console=Console(stderr=True), transient=True, disable=not sys.stderr.isatty())
    with closing(open_register(settings, create=False)) as database, bar:
        task = bar.add_task("Reading", total=None)

        def show(stage: str, done: int, total: int) -> None:
            bar.update(task, description=stage, completed=done, total=total)

        count = journals.export(History(database), railway, wanted, path, show)
    print(f"Wrote {path}: {count} {'row' if count == 1 else 'rows'}.", file=sys.stderr)


def _check_output(output: Path | None) -> None:
    """Before anything is registered."""
    if output and output.suffix.lower() != ".pdf":
        raise InputError(f"{quoted(output.name)} must end in .pdf")
    if output:
        _check_folder(output)


def _check_folder(path: Path) -> None:
    if not path.parent.is_dir() or path.is_dir():
        raise InputError(f"{path} is a folder" if path.is_dir() else f"there is no folder {path.parent}")


def _write(path: Path, content: bytes) -> None:
    path.write_bytes(content)
    print(f"Wrote {path}.", file=sys.stderr)
