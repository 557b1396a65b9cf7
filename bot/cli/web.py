"""kartoju signin, and kartoju token: create, list, revoke"""

import re
from datetime import timedelta
from typing import Annotated, Final

import typer

from bot.web.api.scopes import SPEAKER_PREFIX, Scope, speakers_of
from phrasebook.clock import local
from phrasebook.errors import InputError

_TOKEN_NAME: Final = re.compile(r"[\w.-]{1,60}")

TokenName = Annotated[str, typer.Argument(help="What it is for, such as recorder-kaunas.")]


def register(app: typer.Typer) -> None:
    app.command()(signin)
    token = typer.Typer(no_args_is_help=True, help="Tokens for the HTTP API and /metrics.")
    token.command()(create)
    token.command("list")(list_tokens)
    token.command()(revoke)
    app.add_typer(token, name="token")


def signin(name: Annotated[str, typer.Argument(help='A surname, or "Surname Name" if it is shared.')]) -> None:
    """Print a single-use link that signs a person in to the web pages."""
    from bot.address import public_address
    from bot.cli.staff import person_named
    from bot.service.opening import open_service
    from bot.settings import Settings
    from storage.logins import SIGNIN_LIFETIME

    settings = Settings.load()
    address = public_address(settings)
    with open_service(settings, create=False) as service:
        person = person_named(service.state().roster, name)
        code = service.sessions.signin_code(person.key)
    typer.echo(f"For {person.key} only, once, within {SIGNIN_LIFETIME // timedelta(minutes=1)} minutes:", err=True)
    typer.echo(f"{address}/signin/{code}")


def create(
    name: TokenName,
    scope: Annotated[list[Scope], typer.Option(help="What it may do. Repeat it for several.")],
    speaker: Annotated[
        list[str] | None, typer.Option(help="Limits speak to this person. Repeat it for several.")
    ] = None,
) -> None:
    """Print a new token. Only its hash is kept, so it cannot be shown again."""
    from bot.cli.staff import person_named
    from bot.service.opening import open_service
    from bot.settings import Settings

    if not _TOKEN_NAME.fullmatch(name):
        raise InputError("a token's name is up to 60 letters, digits, dots, hyphens and underscores")
    if speaker and Scope.SPEAK not in scope:
        raise InputError("--speaker limits the scope speak; add --scope speak")
    with open_service(Settings.load(), create=False) as service:
        speakers = {SPEAKER_PREFIX + person_named(service.state().roster, each).key for each in speaker or ()}
        secret = service.tokens.create(name, {*map(str, scope), *speakers})
    if secret is None:
        raise InputError(f"there is a token named {name} already; revoke it first")
    typer.echo("Keep this now; it cannot be shown again:", err=True)
    typer.echo(secret)


def list_tokens() -> None:
    """Show each token's name and what it may do."""
    from rich.console import Console
    from rich.table import Table

    from bot.service.opening import open_service
    from bot.settings import Settings

    with open_service(Settings.load(), create=False) as service:
        tokens = service.tokens.all()
    table = Table("Token", "Scopes", "Speaks for", "Created", box=None, pad_edge=False)
    for token in tokens:
        scopes = ", ".join(scope for scope in Scope if scope in token.scopes)
        speakers = ", ".join(speakers_of(token.scopes)) or ("anybody" if Scope.SPEAK in token.scopes else "–")
        table.add_row(token.name, scopes, speakers, f"{local(token.created):%Y-%m-%d %H:%M}")
    Console(markup=False, emoji=False, highlight=False).print(table)


def revoke(name: TokenName) -> None:
    """End a token's access at once, its open streams too."""
    from bot.service.opening import open_service
    from bot.settings import Settings

    with open_service(Settings.load(), create=False) as service:
        if not (_TOKEN_NAME.fullmatch(name) and service.tokens.revoke(name)):
            raise InputError(f"there is no token named {name[:60]!r}; see `kartoju token list`")
    typer.echo(f"Revoked {name}.")
