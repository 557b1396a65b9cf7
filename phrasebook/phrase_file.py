"""Reads and validates phrase files, whose format is in docs/phrases.md."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated, Final

import yaml
from pydantic import BaseModel, ConfigDict, Field, StringConstraints, ValidationError

from phrasebook.cues import Cue, Term, parse_cue, parse_term
from phrasebook.errors import InputError
from phrasebook.lithuanian.wording import COMPOUND_SLOTS, SLOT_FORMS
from phrasebook.phrase import SLOT, Notice, Phrase
from phrasebook.roster import Role
from phrasebook.values import FIELD_NAMES, MEASURE_FIELDS
from phrasebook.vocabulary import LANGUAGE_DATA, Vocabulary, WordTables

BUNDLED: Final = Path(__file__).parent / "data" / "phrases"
MAX_FILE_BYTES: Final = 1_000_000

_STANDS_FOR: Final = {"place": ("section", "station"), "measure": MEASURE_FIELDS, "end": ("end", "end_dated")}
# Fields that the wording need not say: they are derived, or said around it.
_UNWORDED: Final = {"signed", "time", "form", "end_dated"}
_LOADER: Final = getattr(yaml, "CSafeLoader", yaml.SafeLoader)

Text = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]
PhraseId = Annotated[str, StringConstraints(pattern=r"^[a-z_]+(\.[a-z_]+)?$", max_length=32)]


class _Entry(BaseModel):
    model_config = ConfigDict(extra="forbid")


class _NoticeEntry(_Entry):
    text: Text
    short: Text
    gloss: Text
    cues: list[str]
    absorbs: list[int] = []


class _PhraseEntry(_Entry):
    title: Annotated[Text, StringConstraints(max_length=32)]
    gloss: Text
    clause: Text
    example: Text
    wording: Text
    order: bool = False
    roles: list[Role] = []
    needs: list[str] = []
    only_in_section: list[str] = []
    may_have: list[str] = []
    cues: list[str] = []
    implied: list[str] = []
    hints: list[str] = []
    repeats: list[str] = []
    alone: list[str] = []
    denied: list[str] = []
    sets: dict[str, list[str]] = {}
    reads: dict[str, str] = {}
    ignores: list[str] = []
    absorbs: list[str] = []
    tolerates: str = ""
    contradicts: str = ""
    talk: bool = False
    cautious: bool = False
    urgent: bool = False


class _File(WordTables):
    phrases: dict[PhraseId, _PhraseEntry] = Field(default={})
    notices: dict[int, _NoticeEntry] = Field(default={})


def read_phrase_files(extra: Path | None) -> tuple[dict[str, Phrase], dict[int, Notice], Vocabulary]:
    paths = [*sorted(LANGUAGE_DATA.glob("*.yaml")), *sorted(BUNDLED.glob("*.yaml"))]
    if extra is not None:
        if not extra.is_dir():
            raise InputError(f"{extra}: not a folder of phrase files")
        paths += sorted(path for path in extra.iterdir() if path.suffix in (".yaml", ".yml"))
    files = {path: _read(path) for path in paths}
    # An operator's own words come first, so that they can give a meaning to a word that had none.
    vocabulary = Vocabulary([files[path] for path in sorted(files, key=lambda path: path.parent != extra)])
    ids = {phrase_id for file in files.values() for phrase_id in file.phrases}
    phrases: dict[str, Phrase] = {}
    notices: dict[int, Notice] = {}
    for path, file in files.items():
        for phrase_id, entry in file.phrases.items():
            with _blaming(f"{path}: {phrase_id}"):
                _refuse([phrase_id] if phrase_id in phrases else [], "is defined twice")
                _refuse(set(entry.absorbs) - ids, "is not a phrase")
                phrases[phrase_id] = _phrase(phrase_id, entry, vocabulary)
        for number, notice in file.notices.items():
            with _blaming(f"{path}: notice {number}"):
                _refuse([str(number)] if number in notices else [], "is defined twice")
                cues = _cues(notice.cues, vocabulary)
                notices[number] = Notice(
                    number, notice.text, notice.short, notice.gloss, cues, frozenset(notice.absorbs)
                )
    return phrases, notices, vocabulary


@contextmanager
def _blaming(where: str) -> Iterator[None]:
    try:
        yield
    except ValidationError as error:
        first = error.errors()[0]
        raise InputError(f"{where}: {'.'.join(map(str, first['loc'])) or 'the file'}: {first['msg']}") from None
    except (ValueError, yaml.YAMLError) as error:
        raise InputError(f"{where}: {' '.join(str(error).split())}") from None
    except RecursionError:
        raise InputError(f"{where}: a group refers to itself") from None


def _read(path: Path) -> _File:
    with _blaming(str(path)):
        if path.stat().st_size > MAX_FILE_BYTES:
            raise ValueError(f"larger than {MAX_FILE_BYTES:,} bytes")
        return _File.model_validate(yaml.load(path.read_text("utf-8-sig"), _LOADER) or {})


def _refuse(names: Iterable[str], cause: str) -> None:
    if faulty := sorted(names):
        raise ValueError(f"{faulty[0]!r} {cause}")


def _term(text: str, vocabulary: Vocabulary) -> Term | None:
    if not text:
        return None
    term = parse_term("|".join(text.split()), vocabulary.groups)
    _refuse(term.kinds - vocabulary.kinds, "is not a kind of word")
    return term


def _cues(texts: Iterable[str], vocabulary: Vocabulary) -> tuple[Cue, ...]:
    cues = tuple(parse_cue(text, vocabulary.groups) for text in texts)
    kinds = {kind for cue in cues for term in cue.wanted + cue.absent for kind in term.kinds}
    _refuse(kinds - vocabulary.kinds - {f"${name}" for name in FIELD_NAMES}, "is not a kind of word")
    return cues


def _allowed(entry: _PhraseEntry) -> tuple[str, ...]:
    named = [*entry.needs, *entry.may_have, *entry.sets, "signed", "time", *(["number"] if entry.order else [])]
    allowed = {field for name in named for field in _STANDS_FOR.get(name, (name,))}
    _refuse(allowed - set(FIELD_NAMES), "is not a field")
    _refuse(set(entry.reads.values()) - allowed, "is not a field of this phrase")
    slots = SLOT.findall(entry.wording)
    _refuse({name for name, _ in slots} - allowed - set(COMPOUND_SLOTS), "in the wording is not a field of this phrase")
    _refuse((form for name, form in slots if form and form not in SLOT_FORMS.get(name, (form,))), "is not a case")
    worded = {field for name, _ in slots for field in COMPOUND_SLOTS.get(name, (name,))}
    _refuse(allowed - worded - _UNWORDED - ({"number"} if entry.order else set()), "has no slot in the wording")
    return tuple(name for name in FIELD_NAMES if name in allowed)


def _phrase(phrase_id: str, entry: _PhraseEntry, vocabulary: Vocabulary) -> Phrase:
    if not entry.cues and not entry.implied:
        raise ValueError("it has no cues")
    cues, implied, repeats = (_cues(texts, vocabulary) for texts in (entry.cues, entry.implied, entry.repeats))
    sets = {name: _cues(texts, vocabulary) for name, texts in entry.sets.items()}
    own = (*cues, *implied, *repeats, *(cue for each in sets.values() for cue in each))
    return Phrase(
        id=phrase_id,
        title=entry.title,
        gloss=entry.gloss,
        clause=entry.clause,
        example=entry.example,
        wording=entry.wording,
        is_order=entry.order,
        roles=tuple(entry.roles),
        needs=tuple(entry.needs),
        only_in_section=frozenset(entry.only_in_section),
        allowed=_allowed(entry),
        cues=cues,
        implied=implied,
        hints=_cues(entry.hints, vocabulary),
        repeats=repeats,
        alone=_cues(entry.alone, vocabulary),
        denied=_cues(entry.denied, vocabulary),
        sets=sets,
        reads=entry.reads,
        ignores=frozenset(entry.ignores),
        absorbs=frozenset(entry.absorbs),
        tolerates=_term(entry.tolerates, vocabulary),
        contradicts=_term(entry.contradicts, vocabulary),
        is_talk=entry.talk,
        is_cautious=entry.cautious,
        is_urgent=entry.urgent,
        kinds=frozenset(kind for cue in own for term in cue.wanted for kind in term.kinds),
    )
