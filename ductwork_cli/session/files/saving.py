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

_WRITE_BITS = 0o222  # of a file's mode: for its owner, its group and others


class SaveError(InputError):
    """The file could not be written, and is as it was."""


def _scratch_prefix(target: Path) -> str:
    """Return how the name of a scratch file starts. It is cut, lest the name be too long."""
    return f".{target.name[:80]}."


def _remove_leftovers(target: Path) -> None:
    """Remove the scratch files of saves that were killed, such as .duct.yaml.1234.tmp."""
    scratch_name = re.compile(re.escape(_scratch_prefix(target)) + r"\d+\.tmp")
    with contextlib.suppress(OSError):
        for name in os.listdir(target.parent):
            if scratch_name.fullmatch(name):
                target.with_name(name).unlink()


def _check_writable(target: Path) -> None:
    """Raise OSError if something stands at `target` that must not be replaced."""
    if not target.exists():
        return
    # Replacing needs only the folder's permission, so the file's own must be asked for. The mode
    # is read too, since `os.access` lets an administrator write to anything.
    if not (os.access(target, os.W_OK) and target.stat().st_mode & _WRITE_BITS):
        raise PermissionError(errno.EACCES, "the file is read-only")
    if not target.is_file():
        raise OSError(errno.EISDIR, "it is a folder or a device")


def _advice_for(error: OSError) -> str:
    if isinstance(error, FileNotFoundError):
        return "Create its folder, or choose another place."
    if error.errno == errno.ENOSPC:
        return "Make room, or choose another place."
    return "Close it if another program has it open, or choose another place."


def write_atomically(path: Path, data: bytes) -> None:
    """Write a file whole, or raise SaveError and leave it as it was.

    The data go to a scratch file beside it, which then takes its name in one step.
    """
    target = Path(os.path.realpath(path))  # so that a link stays a link
    scratch = target.with_name(f"{_scratch_prefix(target)}{os.getpid()}.tmp")
    _remove_leftovers(target)
    try:
        _check_writable(target)
        with scratch.open("wb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if target.exists():
            shutil.copymode(target, scratch)
        os.replace(scratch, target)
    except OSError as error:
        message = f"cannot be written: {error.strerror}. {_advice_for(error)}"
        raise SaveError(message, str(path)) from None
    finally:
        with contextlib.suppress(OSError):
            scratch.unlink()


def write_session(path: Path, document: Document, template: str, purpose: str) -> None:
    """Write a document as a sealed file that keeps the comments and order of `template`."""
    from .yaml_edit import to_text

    text = to_text(document.moved(path.parent), unsealed(template))
    write_atomically(path, sealed(text, purpose).encode("utf-8"))


class SessionFile:
    """A file being edited. It is overwritten only while it is as this object last saw it.

    `content` is its text as last read or saved; for a new file it starts as `template`.
    """

    def __init__(self, path: Path, template: str = "") -> None:
        self.path = path
        self._last_seen = self._bytes_on_disk()
        if self._last_seen is None:
            self.content = Decoded(text=template, encoding="utf-8", newline="\n")
        else:
            self.content = decode(self._last_seen, str(path))

    @staticmethod
    def exists(path: Path) -> bool:
        """Return whether anything has this name already."""
        return os.path.exists(path)  # unlike Path.exists, it never raises

    def _bytes_on_disk(self) -> bytes | None:
        return read_bytes(self.path, MOST_BYTES) if self.exists(self.path) else None

    def _changed_on_disk(self) -> bool:
        """Return whether saving could overwrite another program's work. A deleted file has none."""
        try:
            data = self._bytes_on_disk()
        except InputError:
            return True
        return data is not None and data != self._last_seen

    def save(self, document: Document) -> None:
        """Write the document in the file's own encoding and line ends, or raise SaveError."""
        from .yaml_edit import to_text

        if self._changed_on_disk():
            raise SaveError("changed on disk meanwhile, so it was not overwritten.", str(self.path))
        content = self.content._replace(text=to_text(document, self.content.text))
        text = content.text.replace("\n", content.newline)
        try:
            data = text.encode(content.encoding)
        except UnicodeEncodeError:  # a new answer has a letter that the file's code page lacks
            content = content._replace(encoding="utf-8")
            data = text.encode("utf-8")
        write_atomically(self.path, data)
        self._last_seen = data
        self.content = content
