"""A desk in memory, used as a person would: by typing, and by tapping buttons as they are labelled."""

from datetime import timedelta
from functools import cache
from io import BytesIO

from pypdf import PdfReader

from bot.desk.desk import Desk
from bot.desk.events import QUIET_EVENTS
from bot.desk.inputs import Command, Message
from bot.desk.playback import Playback
from bot.desk.policy import Policy
from bot.printing import attachments
from bot.printing.sheets import Printer
from bot.replies.render import Replies
from phrasebook.network_file import bundled_network
from phrasebook.phrases import load_phrasebook
from tests.people import PEOPLE, at


@cache
def desk():
    return Desk(bundled_network(), load_phrasebook(), Policy())


def pdf_pages(content):
    return [" ".join(page.extract_text().replace("\u200b", "").split()) for page in PdfReader(BytesIO(content)).pages]


def named(events, name):
    return [event for event in events if event.name == name]


def refusal(events):
    return [event.data["rule"] for event in named(events, "refused")]


class Shift:
    def __init__(self, playback=None):
        self.now = at("10:00")
        self.playback = playback or Playback(desk(), PEOPLE, self.now)
        self.replies = Replies(desk().phrasebook)
        self.events = []

    @property
    def state(self):
        return self.playback.state

    def say(self, who, text):
        return self._heard(self.playback.say(Message(who, text, self.now, private=True)))

    def run(self, who, command, *args):
        return self._heard(self.playback.say(Command(who, command, args, self.now)))

    def tap(self, who, label):
        for event in reversed(self.events):
            for caption, button in self.replies.render(event, who, "lt", self.now).buttons:
                if who in event.to and label in caption:
                    return self.run(who, button.command, *button.args)
        raise AssertionError(
            f"{who} was never offered {label!r}; the last reply was: {self.text(self.events[-1], who)}"
        )

    def answer(self, who, *answers):
        """Each answer is typed, or tapped if it is in [brackets]."""
        for answer in answers:
            events = self.tap(who, answer[1:-1]) if answer.startswith("[") else self.say(who, answer)
        return events

    def wait(self, minutes):
        self.now += timedelta(minutes=minutes)
        return self._heard(self.playback.until(self.now))

    def live(self, who, name):
        return self._heard(named(desk().overview(self.state, self.state.roster.get(who), self.now), name))

    def text(self, event, who=None):
        return self.replies.render(event, who, "lt", self.now).text

    def pdf(self, event):
        assert attachments.has_paper(event)
        return attachments.printed(Printer(desk().phrasebook, self.state.roster), event).content

    def _heard(self, events):
        events = [event for event in events if event.name not in QUIET_EVENTS]
        for event in events:
            for language in ("lt", "en"):
                assert self.replies.render(event, next(iter(event.to), None), language, self.now).text
            assert all(len(":".join((each.command, *each.args)).encode()) <= 64 for each in event.buttons)
        self.events += events
        return events
