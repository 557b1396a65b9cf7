"""The templates. Everything put into one is escaped."""

from collections.abc import Mapping
from datetime import datetime
from functools import partial
from typing import Any, Final

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from bot.replies import catalog
from phrasebook.clock import local


def milliseconds(moment: datetime) -> int:
    return int(moment.timestamp() * 1000)


def _clock(moment: datetime, pattern: str = "%H:%M") -> str:
    return local(moment).strftime(pattern)


def _say(language: str, message: str, /, **args: object) -> str:
    # Numbers go as text, or Fluent would group their digits.
    return catalog.text(language, f"web-{message}", **{name: str(value) for name, value in args.items()})


_ENVIRONMENT: Final = Environment(
    loader=PackageLoader("bot.web"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
    auto_reload=False,
)
_ENVIRONMENT.filters |= {"clock": _clock, "milliseconds": milliseconds}


def render(template: str, language: str, /, **context: Any) -> str:
    return _ENVIRONMENT.get_template(template).render(_whole(language, context))


def regions(template: str, language: str, /, **context: Any) -> dict[str, Markup]:
    """Each macro of the template that is named region_<name>, by that name."""
    module = _ENVIRONMENT.get_template(template).make_module(_whole(language, context))
    macros = vars(module).items()
    return {name.removeprefix("region_"): macro() for name, macro in macros if name.startswith("region_")}


def _whole(language: str, context: Mapping[str, Any]) -> dict[str, Any]:
    return {"visit": None, "base": "", **context, "language": language, "t": partial(_say, language)}
