"""Finds each utterance's speaker: by option, account or roster, or else by how they name themselves."""

import re
from collections import Counter, defaultdict, deque
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Literal

from nlu.reading import MAX_MESSAGE_LENGTH
from nlu.transcripts.labels import TITLE_WORDS, Labels
from nlu.transcripts.model import Cue, Speaker
from phrasebook.files.text import fold

# How long a name that somebody said may come back in another's read-back.
_ECHO = timedelta(minutes=15)
_OPENERS = {"kalba", "cia", "klauso", "as", "pakartojo"}
_ORDER_NUMBER = re.compile(r"\bisakym\w+ (?:nr |numeris )?(\d+)")
_PAUSES = ".,!;:–—-"

Found = tuple[str | None, Literal["roster", "option", "account", "own-words"] | None]


def identify(cues: Sequence[tuple[datetime, Cue]], labels: Labels, accounts: Mapping[int, str]) -> list[Found]:
    found = [_by_label(cue, labels, accounts) for _, cue in cues]
    # A stranger who is named in the file is not made somebody else by signing as them.
    open_to = [
        not key and not cue.account and (labels.is_anonymous(cue.speaker) or bool(labels.candidates(cue.speaker)))
        for (key, _), (_, cue) in zip(found, cues, strict=True)
    ]
    if not any(open_to):
        return found
    claims = _claims(cues, [key for key, _ in found], labels)
    by_label = defaultdict(set)
    for claim, (_, cue) in zip(claims, cues, strict=True):
        if claim and cue.speaker:
            by_label[cue.speaker].add(claim)
    for index, (_, cue) in enumerate(cues):
        keys = by_label[cue.speaker] if cue.speaker else set(filter(None, [claims[index]]))
        allowed = {person.key for person in labels.candidates(cue.speaker)}
        if open_to[index] and len(keys) == 1 and (not allowed or keys <= allowed):
            found[index] = (min(keys), "own-words")
    return found


def summary(cues: Sequence[tuple[datetime, Cue]], found: Sequence[Found]) -> tuple[Speaker, ...]:
    counts = Counter((cue.speaker, key, how) for (_, cue), (key, how) in zip(cues, found, strict=True))
    return tuple(Speaker(written, key, how, count) for (written, key, how), count in counts.items())


def _by_label(cue: Cue, labels: Labels, accounts: Mapping[int, str]) -> Found:
    if key := labels.mapped.get(fold(cue.speaker)):
        return key, "option"
    if cue.account and cue.account in accounts:
        return accounts[cue.account], "account"
    people = labels.candidates(cue.speaker)
    # Anybody can show any name in Telegram: a person whose account is known speaks from no other.
    if len(people) == 1 and not (cue.account and people[0].key in accounts.values()):
        return people[0].key, "roster"
    return None, None


@dataclass(frozen=True, slots=True)
class _Said:
    at: datetime
    key: str
    words: frozenset[str]
    number: tuple[str, ...]


def _claims(cues: Sequence[tuple[datetime, Cue]], known: Sequence[str | None], labels: Labels) -> list[str | None]:
    """Whom each utterance says that it is from. A read-back signs with the issuer's name too, which is no claim."""
    recent: deque[_Said] = deque(maxlen=30)
    owners = {key: cue.speaker for key, (_, cue) in zip(known, cues, strict=True) if key}
    claims = []
    for key, (at, cue) in zip(known, cues, strict=True):
        while recent and at - recent[0].at > _ECHO:
            recent.popleft()
        introduced, signed = _own_names(cue.text, labels) if len(cue.text) <= MAX_MESSAGE_LENGTH else (set(), set())
        countersigned = len(signed) > 1
        words, number = frozenset(fold(cue.text).split()), tuple(_ORDER_NUMBER.findall(fold(cue.text)))
        if cue.speaker:
            signed = {name for name in signed if owners.get(name, cue.speaker) == cue.speaker}
        else:
            signed -= _echoed(signed, words, number, recent)
        names = {key} if key else introduced or signed
        claim = names.pop() if len(names) == 1 else None
        claims.append(claim)
        if claim:
            # A read-back is not itself read back.
            recent.extend([] if countersigned else [_Said(at, claim, words, number)])
            if cue.speaker:
                owners.setdefault(claim, cue.speaker)
    return claims


def _echoed(signed: set[str], words: frozenset[str], number: tuple[str, ...], recent: Sequence[_Said]) -> set[str]:
    """With no labels to go by: the signature on earlier words that this utterance repeats."""
    likeness = {
        said: len(words & said.words) / len(said.words)
        for said in recent
        # One signature under a new order number is the issuer again.
        if said.key in signed
        and len(said.words) > 5
        and not (len(signed) == 1 and number and said.number and number != said.number)
    }
    echoed = {said.key for said, share in likeness.items() if share >= 0.5}
    if len(echoed) > 1:
        # Both said much the same, as a request and its order do; only the order's number tells which is repeated.
        echoed = {said.key for said in likeness if number and said.number == number} or echoed
    return echoed


def _own_names(text: str, labels: Labels) -> tuple[set[str], set[str]]:
    """Who is introduced ("Kalba mašinistas Vaitkus"), and who signs at the end ("… Tvarkdarys Petraitis")."""
    tokens = [fold(token) or token for token in re.findall(rf"[^\W_]+|[?{_PAUSES}]", text)]
    introduced, signed = set(), set()
    end = len(tokens)
    for index in reversed(range(len(tokens))):
        if not labels.surnamed(tokens[index]):
            continue
        first, key = _naming(tokens, index, labels)
        before = next((token for token in reversed(tokens[:first]) if token not in _PAUSES), "")
        last = all(token in _PAUSES for token in tokens[index + 1 : end])
        end = first if last else end
        if not key or before in ("vadovas", "vadove"):
            continue
        if (before in _OPENERS and "ar" not in tokens[:first]) or tokens[index + 1 : index + 2] == ["klauso"]:
            introduced.add(key)
        elif last and _stands_apart(tokens, first, index, punctuated=text != text.lower()):
            signed.add(key)
    return (set() if "?" in tokens[-1:] and tokens[0] != "kalba" else introduced), signed


def _naming(tokens: list[str], index: int, labels: Labels) -> tuple[int, str | None]:
    """Where the title before this surname begins, and the one person whom the two fit."""
    first = index
    people = labels.surnamed(tokens[index])
    while first and index - first < 7:
        word = tokens[first - 1]
        if word == "." and tokens[max(first - 2, 0)] in ("nr", "tr", "st"):
            first -= 1
        elif word not in _PAUSES and (fitting := labels.candidates(" ".join(tokens[first - 1 : index + 1]))):
            first, people = first - 1, fitting
        else:
            break
    return first, people[0].key if len(people) == 1 else None


def _stands_apart(tokens: list[str], first: int, index: int, punctuated: bool) -> bool:
    """Tells a signature from "rytoj dirbs Jonaitis"."""
    if first == 0 or tokens[first - 1] in _PAUSES:
        return True
    return not punctuated and any(token in TITLE_WORDS for token in tokens[first:index])
