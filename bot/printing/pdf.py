"""Typst, offline. Text reaches a template only as JSON, so none of it is ever markup."""

import json
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any, Final

from phrasebook.files.text import tidy

_TEMPLATES: Final = Path(__file__).parent / "templates"
# Typst's own fonts have no pictures, and an empty box would hide what was written.
_PICTURE: Final = re.compile("[\u2600-\u27bf\u2b00-\u2bff\U0001f000-\U0001faff]")
_JOINER: Final = re.compile("[\ufe0e\ufe0f]")
# Longer than any real word; it is given places to break, or it would run off the page.
_LONG_WORD: Final = re.compile(r"\S{24}(?=\S{8})")


def render(template: str, data: Mapping[str, Any]) -> bytes:
    import typst

    inputs = {"data": json.dumps(_printable(data), ensure_ascii=False)}
    return typst.compile(str(_TEMPLATES / f"{template}.typ"), sys_inputs=inputs, ignore_system_fonts=True)


def _printable(value: Any) -> Any:
    if isinstance(value, str):
        named = _PICTURE.sub(lambda found: f"[U+{ord(found[0]):X}]", _JOINER.sub("", tidy(value)))
        return _LONG_WORD.sub("\\g<0>\u200b", named)
    if isinstance(value, Mapping):
        return {key: each if key == "head" else _printable(each) for key, each in value.items()}
    return [_printable(each) for each in value] if isinstance(value, list | tuple) else value
