"""Reads transcripts, logs and chat exports into timed utterances. The formats are in docs/files.md."""

from nlu.transcripts.model import Note, Options, Speaker, Transcript, Unread, Utterance
from nlu.transcripts.reader import read_transcript

__all__ = ["Note", "Options", "Speaker", "Transcript", "Unread", "Utterance", "read_transcript"]
