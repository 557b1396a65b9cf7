"""Journals for a period and a post, as PDF, XLSX or CSV."""

from bot.printing.journals.books import TITLES
from bot.printing.journals.exporting import MEDIA_TYPES, export, may_export
from bot.printing.journals.extract import Extract

__all__ = ["MEDIA_TYPES", "TITLES", "Extract", "export", "may_export"]
