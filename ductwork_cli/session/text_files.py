"""Bytes from disk to text, however an editor or a spreadsheet saved them."""

import codecs
import os
import re
from pathlib import Path
from typing import NamedTuple

from .errors import InputError, Problem, quoted

MEGABYTE = 1 << 20
# Western text never has four accented letters in a row, nor the pairs that UTF-8 makes of them.
_OTHER_CODE_PAGE = re.compile(rb"[\xa1-\xff]{4}|[\xc2\xc3][\x80-\xbf]")

# What Shift-JIS, GBK and the Central European code pages look like when read as Windows-1252.
_GARBLED = re.compile(
    r"[ƒ‚†‡ˆ‰‹˜›Ÿ]|[^\x00-\x7f\xa0]{3}|[À-ÿŒŽŠœžš][¡-©¬¯±¶¸¹¼-¿]|[¡-©¬¯¶¸¹][À-ÿ]"
    r"|[a-z]{2}[³¹¿][a-z]|[‘’“”•–—™ŒŽŠœžš][\\^_`{|}~@]"
)


def typed_path(name: str) -> Path:
    """The path that a user typed or pasted. Windows copies a path with quotes round it.

    A leading ~ means a home folder only if there is such a user, so `~Documents` is a plain name.
    `Path.expanduser` would raise an error for it.
    """
    return Path(os.path.expanduser(name.strip('"')))


class Decoded(NamedTuple):
    text: str  # with \n line ends
    encoding: str
    newline: str

    def warnings(self) -> list[Problem]:
        if self.encoding != "cp1252" or not (odd := _GARBLED.search(self.text)):
            return []
        sample = quoted(self.text[odd.start() :].partition("\n")[0][:12])
        message = (
            f"The file is not UTF-8 and was read as Windows-1252, so text such as {sample} may be "
            "garbled. Save it as UTF-8."
        )
        return [Problem("", message)]


def read_bytes(path: Path, limit: int) -> bytes:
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
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return ("utf-32",)
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return ("utf-16",)
    if data.startswith(codecs.BOM_UTF8):
        return ("utf-8-sig",)
    head = data[:400]
    if head.count(0) > len(head) / 4:
        return ("utf-16-le",) if head[1::2].count(0) > head[::2].count(0) else ("utf-16-be",)
    return ("utf-8", "cp1252")


def decode(data: bytes, source: str) -> Decoded:
    for encoding in _likely_encodings(data):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text and not (encoding == "cp1252" and _OTHER_CODE_PAGE.search(data)):
            newline = "\r\n" if "\r\n" in text else "\n"
            text = text.replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff").rstrip("\x1a")
            return Decoded(text, encoding, newline)
    raise InputError("is not text in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8.", source)
