"""Telegram's rate limits, and ours on answering strangers."""

import time
from collections import deque
from collections.abc import Hashable
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Limits:
    chat_gap_seconds: float = 1.0
    # Telegram allows about 30.
    per_second: int = 25
    group_messages: int = 20
    group_seconds: float = 60.0


class Pace:
    """When each chat may next be written to. Times count from the end of a call, so Telegram never sees them closer."""

    def __init__(self, limits: Limits) -> None:
        self._limits = limits
        self._closed_until: dict[int, float] = {}
        self._in_group: dict[int, deque[float]] = {}
        self._overall: deque[float] = deque()
        self._under_way = 0

    def room(self) -> int:
        """How many messages may start now, to all chats together."""
        _forget(self._overall, time.monotonic() - 1)
        return self._limits.per_second - len(self._overall) - self._under_way

    def wait(self, chat: int, reserve: int = 0) -> float:
        """Seconds until the chat is open to a message that leaves `reserve` of a group's allowance unused."""
        now = time.monotonic()
        until = self._closed_until.get(chat, now)
        sent, allowed = self._in_group.get(chat, ()), max(self._limits.group_messages - reserve, 1)
        if len(sent) >= allowed:
            until = max(until, sent[-allowed] + self._limits.group_seconds)
        return max(until - now, 0)

    def closed(self) -> dict[int, float]:
        """The chats that are closed to any message, with the seconds that each has left."""
        now = time.monotonic()
        self._closed_until = {chat: until for chat, until in self._closed_until.items() if until > now}
        for sent in self._in_group.values():
            _forget(sent, now - self._limits.group_seconds)
        self._in_group = {chat: sent for chat, sent in self._in_group.items() if sent}
        return {chat: wait for chat in (*self._closed_until, *self._in_group) if (wait := self.wait(chat))}

    def begin(self) -> None:
        self._under_way += 1

    def end(self, chat: int) -> None:
        now = time.monotonic()
        self._under_way -= 1
        self._overall.append(now)
        self.close(chat, self._limits.chat_gap_seconds)
        if chat < 0:
            self._in_group.setdefault(chat, deque()).append(now)

    def close(self, chat: int, seconds: float) -> None:
        self._closed_until[chat] = max(self._closed_until.get(chat, 0), time.monotonic() + seconds)


class Allowance:
    """At most `count` for each key in `seconds`. It remembers only what it allowed, and only for that long."""

    def __init__(self, count: int, seconds: float) -> None:
        self._count, self._seconds = count, seconds
        self._taken: deque[tuple[float, Hashable]] = deque()

    def left(self, key: Hashable = None) -> bool:
        while self._taken and self._taken[0][0] <= time.monotonic() - self._seconds:
            self._taken.popleft()
        return sum(each == key for _, each in self._taken) < self._count

    def take(self, key: Hashable = None) -> bool:
        allowed = self.left(key)
        if allowed:
            self._taken.append((time.monotonic(), key))
        return allowed


def _forget(times: deque[float], before: float) -> None:
    while times and times[0] <= before:
        times.popleft()
