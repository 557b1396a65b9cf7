"""Who a speaker's label stands for, and whether the words before a colon are a label at all."""

import re
from collections import defaultdict
from collections.abc import Mapping
from functools import cache

from phrasebook.errors import InputError
from phrasebook.files.roles import ROLE_TITLES
from phrasebook.files.text import fold, quoted
from phrasebook.roster import Person, Role, Roster

LEFT_OUT = "-"
TITLE_WORDS = frozenset(word for title in ROLE_TITLES for word in title.split()) | {"nr", "tr", "st"}

_MOST_WORDS = 12
_ANONYMOUS = re.compile(r"(?:speaker|spk|kalbetojas|kalbetoja|balsas|voice|unknown|nezinomas|s)? ?(?:\d{1,2}|[a-z])?")
_PREFIX = re.compile(
    r"(?:\[(?P<square>[^\]]{1,60})\]:?|<(?P<angle>[^>]{1,60})>:?|(?P<bare>[^:]{1,60}?) ?(?::(?!\d)| [-–—] ))\s*"
)
# Nouns that open a message with a colon, and are shaped like a surname.
_HEADINGS = re.compile(
    "isakymas|ispejimas|reikalavimas|pranesimas|prasymas|leidimas|nurodymas|pataisymas|pakartojimas|apribojimas"
    "|klausimas|atsakymas|gedimas|telefonograma|priezastis|pastaba|vieta|greitis|laikas|pradzia|pabaiga|klaida"
    "|kliutis|data|kelias|stotis|tarpstotis|traukinys|pamaina|pervaza|pavojus|avarija|gaisras|vadovas"
)


class Labels:
    def __init__(self, roster: Roster, mapping: Mapping[str, str]) -> None:
        self.roster = roster
        self._by_surname: defaultdict[str, list[Person]] = defaultdict(list)
        for person in roster:
            self._by_surname[fold(person.surname).rpartition(" ")[2]].append(person)
        self.candidates = cache(self._candidates)
        self.mapped = {fold(label): self._meant(label, name) for label, name in mapping.items()}

    def surnamed(self, word: str) -> list[Person]:
        """Those whose surname is, or ends in, this folded word."""
        return self._by_surname.get(word, [])

    def is_anonymous(self, label: str) -> bool:
        return bool(_ANONYMOUS.fullmatch(fold(label)))

    def knows(self, label: str) -> bool:
        folded = fold(label)
        return bool(folded and (folded in self.mapped or self.candidates(label) or self.is_anonymous(label)))

    def split(self, text: str, *, expected: bool = False) -> tuple[str, str]:
        """The label, if any, and the words. Where one is `expected`, it need not be shaped like a surname."""
        if not (found := _PREFIX.match(text)):
            return "", text
        label = (found["square"] or found["angle"] or found["bare"]).strip()
        # A dash also parts a sentence: "Signalininkas – Visockas".
        if (self.knows(label) and (expected or not found["bare"] or ":" in found[0])) or _could_be_a_name(
            found, expected
        ):
            return label, text[found.end() :]
        return "", text

    def _meant(self, label: str, name: str) -> str:
        people = self.candidates(name)
        if name == LEFT_OUT or len(people) == 1:
            return people[0].key if people else LEFT_OUT
        why = f"may be {' or '.join(person.key for person in people)}" if people else "is not on the roster"
        raise InputError(f"--speaker {label}: {quoted(name)} {why}")

    def _candidates(self, label: str) -> list[Person]:
        """Everybody whom each word of the label fits: "T. Petraitis", "217 mašinistas", "Kauno stoties budėtojas"."""
        if person := self.roster.get(label):
            return [person]
        # What follows an arrow is the person spoken to.
        speaker = re.split("→|->|=>", label)[0]
        if len(words := fold(speaker).split()) > _MOST_WORDS:
            return []
        roles = _roles_in(words)
        if named := [person for word in words for person in self.surnamed(word)]:
            fitting = [person for person in named if _fits(person, words)]
            exact = [person for person in fitting if person.surname.casefold() in speaker.casefold()]
            return [person for person in exact or fitting if person.role in roles] or exact or fitting
        return [person for person in self.roster.in_role(*roles) if _fits(person, words)] if roles else []


def _roles_in(words: list[str]) -> set[Role]:
    """By the longest title, so that an "energijos tvarkdarys" is not a "tvarkdarys"."""
    for length in (3, 2, 1):
        titles = (" ".join(words[at : at + length]) for at in range(len(words) - length + 1))
        if roles := {ROLE_TITLES[title] for title in titles if title in ROLE_TITLES}:
            return roles
    return set()


def _fits(person: Person, words: list[str]) -> bool:
    own = {*fold(f"{person.surname} {person.name} {person.train or ''}").split(), fold(person.name)[:1]}
    # "Kauno" and "Radviliškio" begin as "Kaunas" and "Radviliškis" do.
    posts = [re.sub("(?:i?ai|[aiuy]s|[eo]s|[ae])$", "", word) for word in fold(person.post or "").split()]
    others = [
        word
        for word in words
        if word not in own
        and word not in TITLE_WORDS
        and not any(word.startswith(post) and len(word) <= len(post) + 3 for post in posts)
    ]
    # A roster without first names cannot contradict one.
    return not others or (len(others) == 1 and not person.name and fold(person.surname) in words)


def _could_be_a_name(found: re.Match[str], expected: bool) -> bool:
    """A stranger's name must be told from "Kartoju:" and "217 mašinistui:", or their words go to somebody else."""
    if not found["bare"]:
        return expected or found[0].rstrip().endswith(":")
    words = found["bare"].split()
    last = fold(found["bare"]).rpartition(" ")[2]
    if ":" not in found[0] or len(words) > 4 or _HEADINGS.fullmatch(last):
        return False
    if expected:
        return not last.endswith(("ui", "ams", "oju", "esio"))
    capitals = all(word[0].isupper() for word in words)
    return capitals and last.endswith(("s", "a", "te", "ne", "ov", "ic")) and not last.endswith("ams")
