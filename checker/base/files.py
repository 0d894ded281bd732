"""Writing a file whole or not at all."""

import errno
import os
import shutil
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from checker.base.places import Place
from checker.base.problems import InputError, Problem
from checker.base.text import Text

_DENIED = Text("permission is denied", "izin verilmiyor")
_NO_FOLDER = Text("a part of the path is not a folder", "yolun bir parçası klasör değil")
_REASONS = {
    **dict.fromkeys((errno.EACCES, errno.EPERM, errno.EROFS), _DENIED),
    **dict.fromkeys((errno.ENOTDIR, errno.EEXIST), _NO_FOLDER),
    errno.ENOENT: Text("there is no such folder", "böyle bir klasör yok"),
    errno.EISDIR: Text("it is a folder", "bu bir klasör"),
    errno.ENOSPC: Text("the disk is full", "disk dolu"),
    errno.ENAMETOOLONG: Text("the name is too long", "ad çok uzun"),
}


def reason(error: OSError) -> Text | str:
    """Why the system refused, in both languages where the cause is a common one."""
    return _REASONS.get(error.errno or 0) or error.strerror or str(error)


def write_whole(path: Path, chunks: Iterable[bytes]) -> None:
    """Write beside the target, then swap it in, so that a fault halfway leaves the old file as it was."""
    try:
        if path.exists() and not path.is_file():  # a device or a pipe is written to, never replaced
            with path.open("wb") as stream:
                stream.writelines(chunks)
        else:
            _replace(Path(os.path.realpath(path)), chunks)
    except OSError as error:
        message = Text("the file cannot be written ({why})", "dosya yazılamıyor ({why})", why=reason(error))
        hint = Text(
            "Check the folder, and close any program that holds the file.",
            "Klasörü kontrol edin; dosya başka bir programda açıksa kapatın.",
        )
        raise InputError([Problem(message, Place(str(path), None), hint=hint)]) from None


def _replace(target: Path, chunks: Iterable[bytes]) -> None:
    # A rename asks only for the folder's permission, and would replace a file that the user made read-only.
    if target.exists() and not (os.access(target, os.W_OK) and target.stat().st_mode & 0o222):
        message = Text("this file is read-only", "bu dosya salt okunur")
        hint = Text("Choose another name.", "Başka bir ad seçin.")
        raise InputError([Problem(message, Place(str(target), None), hint=hint)])
    target.parent.mkdir(parents=True, exist_ok=True)
    draft = target.with_name(f".{target.name[:40]}.{os.getpid()}.part")
    try:
        with draft.open("wb") as stream:
            stream.writelines(chunks)
        with suppress(OSError):  # the target is new, or the drive keeps no permissions
            shutil.copymode(target, draft)
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)
