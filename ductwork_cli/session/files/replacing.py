"""Which existing files a command may replace: only what it wrote itself, for the same purpose."""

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
REPORT, SUMMARY, MODEL = "report", "batch -o", "export"
OPTIMUM, ROW = "optimize --save", "batch --sessions"

_MOST_BYTES = 256 * MEGABYTE
_SEAL = re.compile(r"(?m)^(?:#|\*\*) Written by ductwork ([a-z -]+), checksum ([0-9a-f]{12})$\n?")
_FOOTER = re.compile(rb"Ductwork \S+ Input SHA-256 [0-9a-f]{64}")
_SUMMARY_HEADER = re.compile(
    rb"\xef\xbb\xbfRow,Title,Verdict,Governing check,.*,(Notes|Uplift [^,\n]*)\r?\n"
)


def unsealed(text: str) -> str:
    return _SEAL.sub("", text)


def _checksum(text: str) -> str:
    return hashlib.sha256(unsealed(text).encode()).hexdigest()[:12]


def sealed(text: str, purpose: str, comment: str = "#") -> str:
    """With a last line by which a later run knows that nobody has edited it."""
    return f"{unsealed(text)}{comment} Written by ductwork {purpose}, checksum {_checksum(text)}\n"


def _own_workbook(data: bytes, purpose: str) -> bool:
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
        if sum(entry.file_size for entry in archive.infolist()) > _MOST_BYTES:
            return False
        xml = b"".join(map(archive.read, archive.namelist()))
    except Exception:  # zipfile raises many kinds for a damaged file
        return False
    if b"creator>openpyxl<" not in re.sub(rb"creator [^>]*>", b"creator>", xml):
        return False
    if b"lastModifiedBy" in xml:  # a spreadsheet program has saved it since
        return False
    if purpose == REPORT:
        return bool(_FOOTER.search(xml))
    return xml.count(b"<sheet ") == 1 and b">Governing check<" in xml and b">Bearing top<" in xml


def _is_own(data: bytes, ending: str, purpose: str) -> bool:
    if ending == ".xlsx":
        return _own_workbook(data, purpose)
    if ending == ".csv":
        return bool(_SUMMARY_HEADER.match(data))
    if ending == ".pdf":  # a signature or a mark-up is appended, with an end of its own
        attached = re.search(rb"/Type ?/Filespec\s*/F ?(\(.*\.yaml\)|<\w*2E79616D6C>)", data)
        return bool(attached) and b"Typst" in data and data.count(b"%%EOF") == 1
    if ending in (".html", ".dxf"):
        return bool(_FOOTER.search(data)) and (ending == ".html" or b"WRITTEN_BY_EZDXF" in data)
    text = data.decode("utf-8", "replace").replace("\r\n", "\n")
    if seal := _SEAL.search(text):
        return seal.groups() == (purpose, _checksum(text))
    return purpose == MODEL and text.startswith("** Ductwork ")  # from a release with no seal


def _same(one: Path, other: Path) -> bool:
    try:
        return os.path.samefile(one, other)
    except OSError:
        return False


def check_replaceable(
    path: Path,
    purpose: str,
    inputs: Iterable[Path],
    force: bool = False,
    advice: str = "Give another name, or --force to replace it.",
) -> None:
    if not os.path.isfile(path):
        return
    if any(_same(path, source) for source in inputs):
        raise InputError("is an input. Give another name.", str(path))
    if force or not os.path.getsize(path):
        return
    if not _is_own(read_bytes(path, _MOST_BYTES), path.suffix.lower(), purpose):
        raise InputError(
            f"exists, and is not as `ductwork {purpose}` wrote it. {advice}", str(path)
        )
