"""Bytes to text, whatever saved them."""

import codecs
import re
import unicodedata
from pathlib import Path

from phrasebook.errors import InputError

MEGABYTE = 1 << 20
# Stands for bytes that no encoding explains, so that a reader can refuse just their row.
DAMAGED = "\ufffd"

# UTF-32's little-endian mark begins with UTF-16's, so it is tried first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Windows, ISO (which differs in its quotes), Excel's "CSV (MS-DOS)", old Unix, and an English Windows.
_CODE_PAGES = ("cp1257", "iso8859-13", "cp775", "iso8859-4", "cp1252")
_LETTERS = re.compile("[ąčęėįšųūžĄČĘĖĮŠŲŪŽ]")
_FOREIGN = re.compile("[^\x00-\x7fąčęėįšųūžĄČĘĖĮŠŲŪŽ„“”‘’–—…«»°§\xa0]")
# Cyrillic read as a Baltic page is whole words of accented letters, which Lithuanian never has.
_ACCENTED_RUN = re.compile(r"[^\W\x00-\x7f]{5}")
# Terminal colours, and marks of no width. The joiner, U+200D, is part of some emoji.
_INVISIBLE = re.compile("\x1b\\[[0-9;]{0,20}m|[\ufeff\u200b\u200c\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\xad\x1a]")
_ODD_SPACE = re.compile("[\xa0\u2000-\u200a\u202f\u3000]")
# JSON can spell one, and it cannot be written out again.
_HALF_CHARACTER = re.compile("[\ud800-\udfff]")
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]")


def read_limited(path: Path, megabytes: int) -> bytes:
    limit = megabytes * MEGABYTE
    try:
        with path.open("rb") as file:
            # A pipe has no size, so the read is bounded too.
            if path.stat().st_size <= limit and len(data := file.read(limit + 1)) <= limit:
                return data
    except OSError as error:
        raise InputError(str(error.strerror)) from None
    raise InputError(f"the file is larger than the limit of {megabytes} MB")


def decode(data: bytes) -> str:
    """The text, with composed accents, no invisible marks, and lines that end in a line feed."""
    text = _INVISIBLE.sub("", _decoded(data).rstrip("\x00"))
    if len(_CONTROL.findall(text[:4096])) > max(2, len(text[:4096]) // 20) or data.startswith(b"%PDF"):
        raise InputError("this is not a text file or an XLSX workbook")
    return tidy(re.sub(r"\r\r\n|\r\n?", "\n", text))


def tidy(text: str) -> str:
    whole = _HALF_CHARACTER.sub(DAMAGED, _INVISIBLE.sub("", text))
    return unicodedata.normalize("NFC", _CONTROL.sub(" ", _ODD_SPACE.sub(" ", whole)))


def fold(text: str) -> str:
    """The form in which headings and names are compared: bare lower-case words."""
    bare = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", text.casefold()))
    return " ".join(re.findall(r"[^\W_]+", bare))


def proper(name: str) -> str:
    """A name typed all in capitals, or with none, as names are written."""
    return name.title() if name.isupper() or name.islower() else name


def quoted(text: str) -> str:
    return f"“{text if len(text) <= 60 else text[:59] + '…'}”"


def _decoded(data: bytes) -> str:
    if wide := next((name for mark, name in _MARKS if data.startswith(mark)), None) or _unmarked_utf16(data):
        return data.decode(wide, "replace")
    try:
        return data.decode()
    except UnicodeDecodeError:
        text = data.decode(errors="replace")
    if data.startswith(codecs.BOM_UTF8) or len(_LETTERS.findall(text)) > text.count(DAMAGED) // 20:
        # UTF-8 that was cut short, or added to by another program.
        return "".join(map(_mixed_line, data.splitlines(keepends=True)))
    text = min((data.decode(page, "replace") for page in _CODE_PAGES), key=_strangeness)
    if b"\x00" not in data and len(_ACCENTED_RUN.findall(data.decode("cp1257", "replace"))) > len(data) // 200:
        raise InputError(f"the text is not UTF-8, UTF-16 or Windows-1257{_likely_encoding(data)}; save it as UTF-8")
    return text


def _unmarked_utf16(data: bytes) -> str | None:
    head = data[:2000]
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) // 8 and min(even, odd) <= len(head) // 100:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _mixed_line(line: bytes) -> str:
    text = line.decode(errors="replace")
    if DAMAGED in text and not _LETTERS.search(text) and not _FOREIGN.search(old := line.decode("cp1257", "replace")):
        return old
    return text


def _strangeness(text: str) -> tuple[int, int]:
    # The wrong page can give Lithuanian letters too, but capitals in the middle of words.
    return len(_FOREIGN.findall(text)), len(re.findall("[a-z][ĄČĘĖĮŠŲŪŽ]", text))


def _likely_encoding(data: bytes) -> str:
    from charset_normalizer import from_bytes

    best = from_bytes(data[:65536]).best()
    return f" (it looks like {best.encoding})" if best else ""
