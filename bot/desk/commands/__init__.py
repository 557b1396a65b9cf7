"""Buttons and typed commands. Importing a module registers its commands."""

from bot.desk.commands import orders, questions, shift, sites
from bot.desk.commands.registry import COMMANDS, run

__all__ = ["COMMANDS", "orders", "questions", "run", "shift", "sites"]
