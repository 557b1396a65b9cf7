"""Runs the grammar's rules. Each is a pattern over items, compiled to a regular expression.

    pattern => result

A pattern is terms (phrasebook.cues) with ( | ) ? {m,n} ^ $ as in regular expressions. `!x` and `!( … )` look ahead
for what must not follow, `v:term` names an item, and [ … ] is the part to replace; the default is all of it.
The result is `-` (nothing), `+tags` (item v, with more tags), `kind.tags=value` (with v's tags and value, if there
is a v), or `builder(argument)`. `NAME = term` names a term, and `== name` starts a stage.
"""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, Final

from nlu.items import BAD, Doubt, Item, Tags
from nlu.sieve import Sieve, numbers_in
from phrasebook.cues import Atom, Term, parse_term

Found = Mapping[str, Item]
# Gives the item that replaces a match, or None to leave the match as it is.
Builder = Callable[[Found, str, Any], Item | None]

_QUANTIFIER: Final = re.compile(r"(.*?)(\?|\{\d+,\d+\})?")
_CONSTANTS: Final[dict[str, Any]] = {"true": True, "false": False}
_KINDS_FROM, _TAGS_FROM, _END = 0x1000, 0x100, ";"
_VALUE: Final = frozenset({"value"})
_ANY_KIND: Final = "[\u1000-\u1fff]"


@dataclass(frozen=True, slots=True)
class _Rule:
    regex: re.Pattern[str]
    # A message needs one kind from each of these sets for the rule to be worth trying.
    needs: tuple[frozenset[str], ...]
    names: tuple[tuple[str, int], ...]
    build: Builder | None
    argument: str


class Grammar:
    """An item is written as a character for its kind, one for each tag that a rule asks about, and a semicolon."""

    def __init__(self, source: str, groups: Mapping[str, str], builders: Mapping[str, Builder]) -> None:
        self._kinds: dict[str, str] = {}
        self._tags: dict[str, str] = {}
        self._codes: dict[tuple[str, Tags], str] = {}
        self._stages: dict[str, list[_Rule]] = {}
        self._groups, self._builders = dict(groups), builders
        stage: list[_Rule] = []
        for line in filter(None, (line.partition("# ")[0].strip() for line in source.splitlines())):
            if line.startswith("=="):
                stage = self._stages.setdefault(line[2:].strip(), [])
            elif " => " in line:
                stage.append(self._rule(*line.split(" => ")))
            else:
                name, term = line.split(" = ")
                self._groups[name] = term
        self._sieves = {name: Sieve([rule.needs for rule in rules]) for name, rules in self._stages.items()}

    def run(self, stage: str, items: list[Item], context: Any) -> list[Item]:
        rules, sieve = self._stages[stage], self._sieves[stage]
        text, after = "".join(map(self._code, items)), 0
        while True:
            for number in numbers_in(sieve.passing([item.kind for item in items]) >> after << after):
                if match := rules[number].regex.search(text):
                    items, text = self._rewrite(rules[number], match, items, text, context)
                    after = number + 1
                    break
            else:
                return items

    def _rewrite(
        self, rule: _Rule, match: re.Match[str] | None, items: list[Item], text: str, context: Any
    ) -> tuple[list[Item], str]:
        result: list[Item] = []
        pieces: list[str] = []
        done = position = 0
        while match:
            start, end = match.span("part")
            found = {}
            for name, group in rule.names:
                if (offset := match.start(group)) >= 0:
                    found[name] = items[done + text.count(_END, position, offset)]
            new = rule.build(found, rule.argument, context) if rule.build else None
            if new or not rule.build:
                first = done + text.count(_END, position, start)
                result += items[done:first]
                pieces.append(text[position:start])
                done, position = first + text.count(_END, start, end), end
                if new:
                    new.start, new.end = items[first].start, items[done - 1].end
                    if new.kind[0] == "$":
                        new.tags |= _VALUE
                    result.append(new)
                    pieces.append(self._code(new))
            match = rule.regex.search(text, end if position == end else match.start() + 1)
        return result + items[done:], "".join(pieces) + text[position:]

    def _code(self, item: Item) -> str:
        code = self._codes.get((item.kind, item.tags))
        if code is None:
            tags = "".join(self._tags.get(tag, "") for tag in item.tags)
            code = self._codes[item.kind, item.tags] = self._kinds.get(item.kind, "\u1fff") + tags + _END
        return code

    def _rule(self, pattern: str, result: str) -> _Rule:
        parts = pattern.split()
        if "[" not in parts:
            parts = ["[", *parts, "]"]
        pieces, needs, depth = [], [], 0
        for part in parts:
            body, quantifier = _QUANTIFIER.fullmatch(part).groups("")  # type: ignore[union-attr]
            if body in _BRACKETS:
                depth += (body in ("(", "!(")) - (body == ")")
                pieces.append(_BRACKETS[body] + quantifier)
                continue
            name, _, text = body.removeprefix("!").rpartition(":")
            term = parse_term(text, self._groups)
            opening = "(?!" if body[0] == "!" else f"(?P<{name}_{len(pieces)}>" if name else "(?:"
            pieces.append(f"{opening}{self._term(term)}){quantifier}")
            if not depth and body[0] != "!" and term.kinds and quantifier[:2] not in ("?", "{0"):
                needs.append(term.kinds)
        regex = re.compile("".join(pieces))
        names = tuple((name.partition("_")[0], group) for name, group in regex.groupindex.items() if name != "part")
        if call := re.fullmatch(r"(\w+)\((.*)\)", result):
            return _Rule(regex, tuple(needs), names, self._builders[call[1]], call[2])
        return _Rule(regex, tuple(needs), names, None if result == "-" else _literal(result), "")

    def _term(self, term: Term) -> str:
        return "|".join(map(self._atom, term.atoms))

    def _atom(self, atom: Atom) -> str:
        kinds = f"[{_letters(self._kinds, atom.kinds, _KINDS_FROM)}]" if atom.kinds else _ANY_KIND
        needs = "".join(f"(?=[^;]*[{_letters(self._tags, tags, _TAGS_FROM)}])" for tags in atom.needs)
        return f"{kinds}{needs}[^;{_letters(self._tags, atom.bans, _TAGS_FROM)}]*+;"


_BRACKETS: Final = {"(": "(?:", "!(": "(?!", ")": ")", "|": "|", "[": "(?P<part>", "]": ")", "^": "^", "$": "$"}


def _letters(alphabet: dict[str, str], names: frozenset[str], first: int) -> str:
    return "".join(alphabet.setdefault(name, chr(first + len(alphabet))) for name in sorted(names))


def _literal(result: str) -> Builder:
    spec, _, constant = result.partition("=")
    kind, *names = ("." + spec[1:] if spec[0] == "+" else spec).split(".")
    tags = frozenset(filter(None, names))
    value = Doubt("unknown-words") if BAD in tags else int(constant) if constant.isdigit() else constant or None
    value = _CONSTANTS.get(constant, value)

    def build(found: Found, _: str, __: Any) -> Item:
        if source := found.get("v"):
            return Item(
                kind or source.kind, source.tags | tags, 0, 0, source.word, source.value if value is None else value
            )
        return Item(kind, tags, 0, 0, "", value)

    return build
