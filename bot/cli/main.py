"""Builds the command line, importing only the module of the command that was asked for."""

import io
import os
import sys
from importlib import import_module

import typer

from phrasebook.errors import InputError

# Each module has `register(app)`, which adds the commands named here.
MODULES = {
    "demo": ("demo",),
    "serve": ("serve",),
    "reading": ("parse", "check", "phrases"),
    "replay": ("replay",),
    "audit": ("audit",),
    "staff": ("staff",),
    "web": ("signin", "token"),
    "register": ("log", "verify"),
    "papers": ("slip", "form", "journal"),
    "voice": ("voice",),
    "upkeep": ("doctor", "backup", "restore", "move", "rebuild"),
}


def build(command: str | None = None) -> typer.Typer:
    app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)

    @app.callback()
    def kartoju() -> None:
        """Reads Lithuanian railway orders, checks read-backs and keeps the register. Advisory only."""

    for module in [name for name, commands in MODULES.items() if command in commands] or MODULES:
        import_module(f"bot.cli.{module}").register(app)
    return app


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        build(sys.argv[1] if len(sys.argv) > 1 else None)(prog_name="kartoju")
    except BrokenPipeError:
        # Python flushes again at exit, and would report the closed pipe.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except InputError as error:
        _fail(str(error))
    except OSError as error:
        _fail(f"{error.filename}: {error.strerror}" if error.filename else str(error))


def _fail(cause: str) -> None:
    print(f"kartoju: {' '.join(cause.split())}", file=sys.stderr)
    sys.exit(2)
