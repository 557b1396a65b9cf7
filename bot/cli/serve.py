"""kartoju serve"""

from typing import TYPE_CHECKING, Annotated

import typer

if TYPE_CHECKING:
    from bot.service.core import Service
    from bot.serving.channel import Channel
    from bot.settings import Settings


def register(app: typer.Typer) -> None:
    app.command()(serve)


def serve(
    demo: Annotated[bool, typer.Option("--demo", help="A demonstration on loopback, with a scratch register.")] = False,
) -> None:
    """Run the bot, the reminders and the web pages until stopped."""
    from bot.service.opening import open_service
    from bot.serving import server
    from bot.settings import Settings

    settings = Settings.load()
    if demo:
        from bot.web import demo as demonstration

        demonstration.serve(settings)
        return
    with open_service(settings) as service:
        server.serve(settings, service, build_channels(settings, service))


def build_channels(settings: "Settings", service: "Service") -> "list[Channel]":
    channels: list[Channel] = []
    if settings.telegram_token:
        from bot.telegram import channel as telegram

        channels.append(telegram.build(settings, service))

    from bot.web import channel as web

    return [*channels, web.build(settings, service)]
