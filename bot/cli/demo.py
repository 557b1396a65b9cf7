"""kartoju demo"""

from typing import Annotated

import typer


def register(app: typer.Typer) -> None:
    app.command()(demo)


def demo(lithuanian: Annotated[bool, typer.Option("--lt", help="Reply in Lithuanian, as at work.")] = False) -> None:
    """Play an invented shift through the real desk, with English glosses."""
    from rich.console import Console

    from bot.demo.play import play

    console = Console(highlight=False)
    play(console, "lt" if lithuanian else "en")
    console.print("\nTo try it yourself in a browser: [bold]kartoju serve --demo[/]")
    console.print("To connect a Telegram bot, set KARTOJU_TELEGRAM_TOKEN: see docs/telegram.md.")
