"""Flagmen's calls, and the leader's orders to them (K/078 8.9, 8.10, 8.16)."""

from collections.abc import Iterable
from dataclasses import replace

from bot.desk import possessions
from bot.desk.audience import dispatchers, subordinates
from bot.desk.cards import possession_card
from bot.desk.choosing import meant, the_one
from bot.desk.orders import issue, open_orders, settle, strike, with_exchanges
from bot.desk.outcomes import refuse
from bot.desk.places import ends, same_ground
from bot.desk.records import Flagman, Possession, Speech, TrackWarning
from bot.desk.reports import record
from bot.desk.rules.possession import release_authority
from bot.desk.turn import Turn
from phrasebook.roster import Role
from phrasebook.values import Fields


def _bounds(turn: Turn, side: str | None, place: Fields) -> bool:
    return side in ends(place) or (place.station is not None and side in turn.network.neighbours(place.station))


def _candidates(turn: Turn, speech: Speech) -> list[Possession]:
    held = meant(speech, possessions.held(turn))
    side = speech.fields.side
    bounded = [each for each in held if side in ends(each.fields)]
    bounded = bounded or [each for each in held if side is None or _bounds(turn, side, each.fields)]
    joined = [each for each in bounded if turn.sender in (each.leader, *(man.person for man in each.flagmen))]
    return joined or bounded


def _possession_of(turn: Turn, speech: Speech) -> Possession | None:
    """With no possession on that side, the call is for work under a warning, and is just passed on."""
    candidates = _candidates(turn, speech)
    if not candidates:
        record(turn, speech, _leaders_under_warnings(turn, speech.fields.side))
        return None
    return the_one(speech, candidates, "possession")


def _leaders_under_warnings(turn: Turn, side: str | None) -> list[str | None]:
    begun = [each for each in turn.state.all(TrackWarning) if each.working or (each.live and each.start <= turn.now)]
    near = [each for each in begun if _bounds(turn, side, each.fields) or (side is None and each.working)]
    return [turn.speaker.superior, *(key for each in near for key in (each.worker, each.requester))]


def _joined(*groups: Iterable[str] | None) -> tuple[str, ...]:
    return tuple(sorted({item for group in groups for item in group or ()}))


def _own_post(turn: Turn, possession: Possession, side: str) -> tuple[Flagman, list[Flagman]]:
    """The speaker's entry for that side, and everybody else's."""
    post = (turn.sender, side)
    own = next((each for each in possession.flagmen if (each.person, each.side) == post), Flagman(*post))
    return own, [each for each in possession.flagmen if each != own]


def _update(turn: Turn, speech: Speech, possession: Possession, flagmen: Iterable[Flagman]) -> None:
    men = tuple(flagmen)
    sides = {each.side for each in men}
    section = possession.fields.section
    both_sides = sides >= set(section) if section else len(sides) >= 2
    protected = both_sides and all(each.reported for each in men)
    updated = turn.put(replace(possession, flagmen=men, protected=protected))
    record(turn, speech, [possession.leader, *possession.releasers], possession)
    if protected and not possession.protected:
        possessions.tell(turn, "possession.protected", updated)


def call_in(turn: Turn, speech: Speech) -> None:
    if possession := _possession_of(turn, speech):
        own, others = _own_post(turn, possession, speech.fields.side or "")
        # He has moved, or had named the wrong side; what he has placed there still has to be lifted.
        others = [each for each in others if each.person != turn.sender or each.placed]
        _update(turn, speech, possession, [*others, replace(own, items=_joined(speech.fields.items))])


def placed(turn: Turn, speech: Speech) -> None:
    if possession := _possession_of(turn, speech):
        own, others = _own_post(turn, possession, speech.fields.side or "")
        own = replace(own, placed=_joined(own.placed, speech.fields.items))
        _update(turn, speech, possession, [*others, own])
        possessions.halt_reopening(turn, possession)
        _carried_out(turn, "flag.protect", possession, [turn.sender] if own.reported else [])


def removed(turn: Turn, speech: Speech) -> None:
    possession = _possession_of(turn, speech)
    if possession is None:
        return
    for_all = turn.sender == possession.leader
    lifted = set(speech.fields.items or ())
    flagmen = [
        replace(each, placed=_joined(set(each.placed) - lifted))
        if each.side == speech.fields.side and (for_all or each.person == turn.sender)
        else each
        for each in possession.flagmen
    ]
    _update(turn, speech, possession, flagmen)
    done = [each.person for each in flagmen if each not in possession.flagmen and not each.placed]
    _carried_out(turn, "flag.release", possession, done)


def _carried_out(turn: Turn, phrase: str, possession: Possession, people: list[str]) -> None:
    """A flagman who has reported the deed is not chased for the words. That confirms nothing."""
    for order in open_orders(turn):
        if order.phrase == phrase and possession.key in order.possessions and set(people) & set(order.waiting_for):
            rest = [each for each in order.exchanges if each.confirmed or each.person not in people]
            remaining = turn.put(with_exchanges(order, rest))
            if not remaining.waiting_for:
                settle(turn, remaining)


def train_coming(turn: Turn, speech: Speech) -> None:
    """Never asked about: everybody who may be in its way is told."""
    side = speech.fields.side
    held = possessions.held(turn)
    joined = [each for each in held if any(man.person == turn.sender for man in each.flagmen)]
    sites = joined + [each for each in held if _bounds(turn, side, each.fields)] or (held if side is None else [])
    told = [*(each.leader for each in sites), *(key for each in sites for key in each.releasers)]
    others = [] if joined else _leaders_under_warnings(turn, side)
    everyone = [key for key in (*told, *others) if turn.roster.get(key)] or dispatchers(turn)
    about = sites[0] if sites else None
    turn.emit("train.approaching", [*everyone, turn.sender], about, by=turn.sender, values=speech.fields.to_json())


def _works_elsewhere(turn: Turn, held: list[Possession]) -> bool:
    """The speaker has a site of their own, under a warning, away from every possession."""
    own = (each for each in turn.state.all(TrackWarning) if each.live and turn.sender in (each.requester, each.worker))
    begun = [each for each in own if each.start <= turn.now and (each.working or each.fields.stop)]
    return any(not any(same_ground(turn.network, each.fields, site.fields) for site in held) for each in begun)


def _led(turn: Turn, speech: Speech) -> Possession | None:
    """The possession whose flagmen the speaker is addressing."""
    held = meant(speech, possessions.held(turn))
    own = [each for each in held if turn.sender in (each.leader, *each.releasers)]
    if not own and _works_elsewhere(turn, held):
        return None
    guarded = [each for each in own or held if each.flagmen]
    if not own and speech.phrase == "flag.release":
        # Whichever is meant, it is not the speaker's to release.
        return next(iter(guarded or held), None)
    return the_one(speech, guarded or own, "possession") if guarded or own else None


def _order_flagmen(turn: Turn, speech: Speech, possession: Possession | None) -> None:
    if possession is None or not possession.flagmen:
        busy = {man.person for each in possessions.held(turn) for man in each.flagmen}
        record(turn, speech, set(subordinates(turn, turn.sender, Role.FLAGMAN)) - busy, possession)
        return
    for order in open_orders(turn):
        if order.phrase.startswith("flag.") and order.phrase != speech.phrase and possession.key in order.possessions:
            strike(turn, order, "overtaken")
    items = set(speech.fields.items or ())
    concerned = [each for each in possession.flagmen if items & {*each.items, *each.placed}] or possession.flagmen
    issue(turn, speech, (each.person for each in concerned), possessions=[possession.key])


def protect(turn: Turn, speech: Speech) -> None:
    possession = _led(turn, speech)
    if possession:
        # Repeating the order over detonators that are down does not make them the speaker's to lift.
        already_down = any(each.placed for each in possession.flagmen) and turn.sender != possession.leader
        if not already_down:
            possession = turn.put(replace(possession, releasers=_joined(possession.releasers, [turn.sender])))
    _order_flagmen(turn, speech, possession)


def release(turn: Turn, speech: Speech) -> None:
    possession = _led(turn, speech)
    if possession:
        refuse(release_authority(turn.speaker, possession), possession)
    _order_flagmen(turn, speech, possession)


def depute(turn: Turn, possession: Possession, person: str) -> None:
    refuse(release_authority(turn.speaker, possession), possession)
    possession = turn.put(replace(possession, releasers=_joined(possession.releasers, [turn.sender, person])))
    told = [turn.sender, person, *(each.person for each in possession.flagmen)]
    turn.emit("possession.deputed", told, possession, **possession_card(possession), delegate=person)
