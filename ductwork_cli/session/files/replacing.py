"""Which existing files a command may replace: only what it wrote itself, for the same purpose.

A session or a shell model ends with a *seal*: a comment that has the purpose and a checksum of the
rest. The other formats are recognised by what our own writers leave in them.
"""

from __future__ import annotations

import hashlib
import io
import os
import re
import zipfile
from collections.abc import Iterable
from pathlib import Path

from ductwork_cli.session.errors import InputError
from ductwork_cli.session.text_files import MEGABYTE, read_bytes

# Purposes, each named by the command that has it.
REPORT = "report"
SUMMARY = "batch -o"
MODEL = "export"
OPTIMUM = "optimize --save"
ROW = "batch --sessions"

_MOST_BYTES = 256 * MEGABYTE
# "# Written by ductwork optimize --save, checksum 0123456789ab". A model's comment starts with **.
_SEAL = re.compile(
    r"(?m)^(?:#|\*\*) Written by ductwork (?P<purpose>[a-z -]+), "
    r"checksum (?P<checksum>[0-9a-f]{12})$\n?"
)
# What every report and drawing has at its foot: the version, and the hash of the input.
_FOOTER = re.compile(rb"Ductwork \S+ Input SHA-256 [0-9a-f]{64}")
# The first line of a summary in CSV, after UTF-8's mark.
_SUMMARY_HEADER = re.compile(
    rb"\xef\xbb\xbfRow,Title,Verdict,Governing check,.*,(Notes|Uplift [^,\n]*)\r?\n"
)
# The session that is attached to a PDF report: /Type /Filespec /F (duct.yaml). A name that is
# not ASCII is written in hexadecimal, in which 2E79616D6C is ".yaml".
_ATTACHED_SESSION = rb"/Type ?/Filespec\s*/F ?(\(.*\.yaml\)|<\w*2E79616D6C>)"
# The attributes that some XML writers put in the tag, as in <dc:creator xmlns:dc="…">.
_CREATOR_WITH_ATTRIBUTES = rb"creator [^>]*>"


def unsealed(text: str) -> str:
    """Return the text without its seal."""
    return _SEAL.sub("", text)


def _checksum(text: str) -> str:
    return hashlib.sha256(unsealed(text).encode()).hexdigest()[:12]


def sealed(text: str, purpose: str, comment: str = "#") -> str:
    """Return the text with a last line by which a later run knows that nobody has edited it."""
    return f"{unsealed(text)}{comment} Written by ductwork {purpose}, checksum {_checksum(text)}\n"


def _unpacked(data: bytes) -> bytes:
    """Return all the parts of a workbook end to end, or nothing if it is damaged or too large."""
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
        if sum(entry.file_size for entry in archive.infolist()) > _MOST_BYTES:
            return b""
        return b"".join(archive.read(name) for name in archive.namelist())
    except Exception:  # zipfile raises many kinds for a damaged file
        return b""


def _is_own_workbook(data: bytes, purpose: str) -> bool:
    xml = _unpacked(data)
    if b"creator>openpyxl<" not in re.sub(_CREATOR_WITH_ATTRIBUTES, b"creator>", xml):
        return False
    if b"lastModifiedBy" in xml:  # a spreadsheet program has saved it since
        return False
    if purpose == REPORT:
        return bool(_FOOTER.search(xml))
    has_summary_headings = b">Governing check<" in xml and b">Bearing top<" in xml
    return has_summary_headings and xml.count(b"<sheet ") == 1


def _is_own_pdf(data: bytes) -> bool:
    # A signature or a mark-up is appended to the file, with an end of its own.
    nothing_appended = data.count(b"%%EOF") == 1
    return nothing_appended and b"Typst" in data and bool(re.search(_ATTACHED_SESSION, data))


def _is_own_text(data: bytes, purpose: str) -> bool:
    text = data.decode("utf-8", "replace").replace("\r\n", "\n")
    seal = _SEAL.search(text)
    if seal:
        return seal["purpose"] == purpose and seal["checksum"] == _checksum(text)
    return purpose == MODEL and text.startswith("** Ductwork ")  # from a release with no seal


def _is_own(data: bytes, ending: str, purpose: str) -> bool:
    """Return whether a file seems to be as we wrote it, for this purpose."""
    if ending == ".xlsx":
        return _is_own_workbook(data, purpose)
    if ending == ".csv":
        return bool(_SUMMARY_HEADER.match(data))
    if ending == ".pdf":
        return _is_own_pdf(data)
    if ending == ".html":
        return bool(_FOOTER.search(data))
    if ending == ".dxf":
        return bool(_FOOTER.search(data)) and b"WRITTEN_BY_EZDXF" in data
    return _is_own_text(data, purpose)


def _is_same_file(path: Path, other: Path) -> bool:
    try:
        return os.path.samefile(path, other)
    except OSError:
        return False


def check_replaceable(
    path: Path,
    purpose: str,
    inputs: Iterable[Path],
    force: bool = False,
    advice: str = "Give another name, or --force to replace it.",
) -> None:
    """Raise InputError if writing to `path` would destroy something of the user's.

    `force` allows any file to be replaced but one of the command's `inputs`.
    """
    if not os.path.isfile(path):
        return
    if any(_is_same_file(path, source) for source in inputs):
        raise InputError("is an input. Give another name.", str(path))
    if force or os.path.getsize(path) == 0:
        return
    if not _is_own(read_bytes(path, _MOST_BYTES), path.suffix.lower(), purpose):
        raise InputError(
            f"exists, and is not as `ductwork {purpose}` wrote it. {advice}", str(path)
        )
