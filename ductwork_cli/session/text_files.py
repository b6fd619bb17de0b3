"""Bytes from disk to text, however an editor or a spreadsheet saved them."""

import codecs
import os
import re
from pathlib import Path
from typing import NamedTuple

from .errors import InputError, Problem, quoted

MEGABYTE = 1 << 20

_WESTERN = "cp1252"  # Windows-1252, which is tried for a file that is not UTF-8
_BYTE_ORDER_MARK = "\ufeff"
_DOS_END_OF_FILE = "\x1a"  # Ctrl-Z, which `copy` and old editors leave

# Bytes that are surely not Windows-1252, so that the file is refused.
_OTHER_CODE_PAGE = re.compile(
    rb"[\xa1-\xff]{4}"  # four accented letters in a row: Cyrillic Газоход reads as Ãàçîõîä
    rb"|[\xc2\xc3][\x80-\xbf]"  # UTF-8 in a file of mixed encodings: é reads as Ã©
)

# What Shift-JIS, GBK and the Central European code pages look like when read as Windows-1252.
# Western text might hold these, so they only give a warning.
_GARBLED = re.compile(
    r"[ƒ‚†‡ˆ‰‹˜›Ÿ]"  # the first bytes of Shift-JIS: ダ reads as ƒ_
    r"|[^\x00-\x7f\xa0]{3}"  # three characters in a row that are not ASCII
    r"|[À-ÿŒŽŠœžš][¡-©¬¯±¶¸¹¼-¿]"  # an accented letter and then a sign, as in the É½ of GBK
    r"|[¡-©¬¯¶¸¹][À-ÿ]"  # a sign and then an accented letter, as in ¹Ü
    r"|[a-z]{2}[³¹¿][a-z]"  # a Polish letter inside a word: kanały reads as kana³y
    r"|[‘’“”•–—™ŒŽŠœžš][\\^_`{|}~@]"  # Shift-JIS with an ASCII sign for its second byte, as in •\
)


def typed_path(name: str) -> Path:
    """Return the path that a user typed or pasted. Windows copies a path with quotes round it.

    A leading ~ means a home folder only if there is such a user, so `~Documents` is a plain name.
    `Path.expanduser` would raise an error for it.
    """
    return Path(os.path.expanduser(name.strip('"')))


class Decoded(NamedTuple):
    """A file's text, with what is needed to write it back as it was."""

    text: str  # with \n line ends
    encoding: str
    newline: str  # the file's own line end

    def warnings(self) -> list[Problem]:
        """Return a warning if the text seems to have been read in the wrong code page."""
        if self.encoding != _WESTERN:
            return []
        garbled = _GARBLED.search(self.text)
        if not garbled:
            return []
        rest_of_line, _, _ = self.text[garbled.start() :].partition("\n")
        sample = quoted(rest_of_line[:12])
        message = (
            f"The file is not UTF-8 and was read as Windows-1252, so text such as {sample} may be "
            "garbled. Save it as UTF-8."
        )
        return [Problem("", message)]


def read_bytes(path: Path, limit: int) -> bytes:
    """Return a file's bytes. Raise InputError if it cannot be read, or has more than `limit`."""
    try:
        if path.is_dir():
            raise InputError("is a folder, not a file.", str(path))
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except FileNotFoundError:
        raise InputError("no such file.", str(path)) from None
    except OSError as error:
        raise InputError(f"cannot be read: {error.strerror}.", str(path)) from None
    if len(data) > limit:
        size = f"{limit // MEGABYTE} MB" if limit >= MEGABYTE else f"{limit // 1024} kB"
        raise InputError(f"is larger than the limit of {size}.", str(path))
    return data


def _likely_encodings(data: bytes) -> tuple[str, ...]:
    """Return the encodings to try, in order."""
    # UTF-32 comes first, since one of its marks starts with a mark of UTF-16.
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return ("utf-32",)
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return ("utf-16",)
    if data.startswith(codecs.BOM_UTF8):
        return ("utf-8-sig",)
    # In UTF-16 with no mark, each ASCII letter has a zero byte after it or before it.
    head = data[:400]
    if head.count(0) > len(head) / 4:
        zeros_before = head[::2].count(0)
        zeros_after = head[1::2].count(0)
        return ("utf-16-le",) if zeros_after > zeros_before else ("utf-16-be",)
    return ("utf-8", _WESTERN)


def decode(data: bytes, source: str) -> Decoded:
    """Return the text in a file's bytes, or raise InputError. `source` names the file."""
    for encoding in _likely_encodings(data):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" in text:  # not text at all
            continue
        if encoding == _WESTERN and _OTHER_CODE_PAGE.search(data):
            continue
        newline = "\r\n" if "\r\n" in text else "\n"
        text = text.replace("\r\n", "\n").replace("\r", "\n")
        text = text.lstrip(_BYTE_ORDER_MARK).rstrip(_DOS_END_OF_FILE)
        return Decoded(text, encoding, newline)
    raise InputError("is not text in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8.", source)
