"""Writing files so that a crash, a full disk or another program cannot cost the old one."""

import contextlib
import errno
import os
import re
import shutil
from pathlib import Path

from ductwork_cli.session.document import Document
from ductwork_cli.session.errors import InputError
from ductwork_cli.session.text_files import Decoded, decode, read_bytes

from .replacing import sealed, unsealed
from .yaml_tree import MOST_BYTES


class SaveError(InputError):
    """The file could not be written, and is as it was."""


def _remove_leftovers(target: Path) -> None:
    """The scratch files of saves that were killed."""
    pattern = re.compile(rf"\.{re.escape(target.name[:80])}\.\d+\.tmp")
    with contextlib.suppress(OSError):
        for name in filter(pattern.fullmatch, os.listdir(target.parent)):
            target.with_name(name).unlink()


def write_atomically(path: Path, data: bytes) -> None:
    target = Path(os.path.realpath(path))
    scratch = target.with_name(f".{target.name[:80]}.{os.getpid()}.tmp")
    _remove_leftovers(target)
    try:
        # Replacing needs only the folder's permission, so the file's own must be asked for.
        if target.exists() and not (os.access(target, os.W_OK) and target.stat().st_mode & 0o222):
            raise PermissionError(errno.EACCES, "the file is read-only")
        if target.exists() and not target.is_file():
            raise OSError(errno.EISDIR, "it is a folder or a device")
        with scratch.open("wb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if target.exists():
            shutil.copymode(target, scratch)
        os.replace(scratch, target)
    except OSError as error:
        advice = "Close it if another program has it open, or choose another place."
        if isinstance(error, FileNotFoundError):
            advice = "Create its folder, or choose another place."
        elif error.errno == errno.ENOSPC:
            advice = "Make room, or choose another place."
        raise SaveError(f"cannot be written: {error.strerror}. {advice}", str(path)) from None
    finally:
        with contextlib.suppress(OSError):
            scratch.unlink()


def write_session(path: Path, document: Document, template: str, purpose: str) -> None:
    """`template` is the text whose comments and order the new file keeps."""
    from .yaml_edit import to_text

    text = to_text(document.moved(path.parent), unsealed(template))
    write_atomically(path, sealed(text, purpose).encode("utf-8"))


class SessionFile:
    """A file being edited. It is overwritten only while it is as this object last saw it."""

    def __init__(self, path: Path, template: str = "") -> None:
        self.path = path
        self._seen = self._on_disk()
        self.content = Decoded(template, "utf-8", "\n")
        if self._seen is not None:
            self.content = decode(self._seen, str(path))

    @staticmethod
    def taken(path: Path) -> bool:
        return os.path.exists(path)  # unlike Path.exists, it never raises

    def _on_disk(self) -> bytes | None:
        return read_bytes(self.path, MOST_BYTES) if self.taken(self.path) else None

    def save(self, document: Document) -> None:
        from .yaml_edit import to_text

        try:
            changed = self._on_disk() not in (self._seen, None)
        except InputError:
            changed = True
        if changed:
            raise SaveError("changed on disk meanwhile, so it was not overwritten.", str(self.path))
        content = self.content._replace(text=to_text(document, self.content.text))
        text = content.text.replace("\n", content.newline)
        try:
            data = text.encode(content.encoding)
        except UnicodeEncodeError:
            content, data = content._replace(encoding="utf-8"), text.encode("utf-8")
        write_atomically(self.path, data)
        self._seen, self.content = data, content
