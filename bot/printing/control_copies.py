"""Saves the control copy of all live warnings at each handover (291/LG 29), whichever channels are on."""

import logging
import re
from typing import TYPE_CHECKING, Final

from bot.printing import attachments
from bot.service.history import Search

if TYPE_CHECKING:
    from bot.service.core import Service

log = logging.getLogger(__name__)

_ENTRY: Final = re.compile(rf"{attachments.CONTROL_COPY}_.*_([0-9]+)\.pdf$")


class ControlCopies:
    """A copy's name ends in its entry's number, which tells where to go on after a restart."""

    def __init__(self, service: "Service") -> None:
        self._service = service
        self._seen: int | None = None

    def save_new(self) -> None:
        service = self._service
        if self._seen is None:
            saved = (_ENTRY.match(name) for name in service.documents.names())
            self._seen = max((int(found[1]) for found in saved if found), default=0)
        head = service.history.head().seq
        if head <= self._seen:
            return
        for entry in service.history.stream(Search(names=[attachments.HANDOVER]), self._seen, head + 1):
            try:
                copy = attachments.for_event(service, entry.event)
            except RuntimeError:
                # Typst's own error. Trying again would fail again, and hold up the copies after it.
                log.exception("the control copy of entry %d cannot be printed", entry.seq)
                continue
            if copy:
                service.documents.put(copy.name.replace(".pdf", f"_{entry.seq}.pdf"), copy.content)
        self._seen = head
