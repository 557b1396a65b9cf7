"""The Fluent messages: every file in a language's folder, loaded together."""

import re
from functools import cache
from pathlib import Path
from typing import Any

from fluent.runtime import FluentBundle, FluentResource

_LONGEST_INLINE = 200
_MARKER = re.compile(r"\0(\w+)\0")


@cache
def _bundle(language: str) -> FluentBundle:
    bundle = FluentBundle([language], use_isolating=False)
    for path in sorted((Path(__file__).parent / language).glob("*.ftl")):
        bundle.add_resource(FluentResource(path.read_text("utf-8")))
    return bundle


def has(language: str, message: str) -> bool:
    return _bundle(language).has_message(message)


def text(language: str, message: str, /, **args: Any) -> str:
    bundle = _bundle(language)
    if not bundle.has_message(message):
        raise KeyError(f"no message {message} in language {language}")
    pattern = bundle.get_message(message).value
    assert pattern, f"{message} has no value"
    # Fluent drops a placeable of over 2,500 characters, so long text goes round it behind a marker.
    plain = {name: value.replace("\0", "") for name, value in args.items() if isinstance(value, str)}
    marked = {name: f"\0{name}\0" if len(value) > _LONGEST_INLINE else value for name, value in plain.items()}
    worded = str(bundle.format_pattern(pattern, args | marked)[0])
    return _MARKER.sub(lambda found: plain[found[1]], worded)
