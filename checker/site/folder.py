"""The output folder: replaced whole or not at all, and only if all that it holds was written here."""

import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from checker.base.files import reason
from checker.base.places import Place
from checker.base.problems import InputError, Problem
from checker.base.text import Text

# Lists every file of a site, so that a later build can tell them from the user's own.
MANIFEST = ".slabcheck-site"
# A file manager leaves these in any folder that it shows.
_LITTER = {".ds_store", "thumbs.db", "desktop.ini"}


@contextmanager
def replacing(folder: Path) -> Iterator[Path]:
    """An empty folder to write in, which takes the place of `folder` if no error is raised."""
    try:
        target = folder.resolve()
        _refuse_foreign(target, folder)
        target.parent.mkdir(parents=True, exist_ok=True)
        # Beside the target, because a rename cannot cross drives. Not by `mkdtemp`: on Windows, what is made in its
        # private folder stays private after the move.
        yard = target.with_name(f".{target.name}.{secrets.token_hex(4)}.part")
        yard.mkdir()
        new, old = yard / "new", yard / "old"
        try:
            new.mkdir()
            yield new
            (new / MANIFEST).write_text("\n".join(_files(new)) + "\n", encoding="utf-8")
            _refuse_foreign(target, folder)
            if target.exists():
                target.rename(old)
            new.rename(target)
        finally:
            if old.exists() and not target.exists():
                old.rename(target)
            shutil.rmtree(yard, ignore_errors=True)
    except OSError as error:
        message = Text("the folder cannot be written ({why})", "klasör yazılamıyor ({why})", why=reason(error))
        hint = Text(
            "Check the path, and close any program that holds a file in it.",
            "Yolu kontrol edin; içindeki bir dosya başka bir programda açıksa kapatın.",
        )
        raise InputError([Problem(message, Place(str(folder), None), hint=hint)]) from None


def _files(folder: Path) -> list[str]:
    found = (path for path in folder.rglob("*") if path.is_symlink() or not path.is_dir())
    return sorted(path.relative_to(folder).as_posix() for path in found if path.name.lower() not in _LITTER)


def _refuse_foreign(target: Path, named: Path) -> None:
    if not target.exists():
        return
    hint = Text("Name a new or empty folder with -o.", "-o ile yeni ya da boş bir klasör belirtin.")
    if not target.is_dir():
        message = Text("this is a file, not a folder", "bu bir klasör değil, dosya")
    elif Path.cwd().resolve().is_relative_to(target):
        message = Text("the folder that you are working in cannot be replaced", "çalıştığınız klasör değiştirilemez")
    elif (target / MANIFEST).is_file():
        written = (target / MANIFEST).read_text(encoding="utf-8", errors="replace").splitlines()
        others = sorted(set(_files(target)) - {MANIFEST, *written})
        if not others:
            return
        message = Text(
            "this site holds files that slabcheck did not write: {names}",
            "bu sitede slabcheck'in yazmadığı dosyalar var: {names}",
            names=others[:5] + ["…"] * (len(others) > 5),
        )
        hint = Text("Move them out, or name another folder.", "Bunları taşıyın ya da başka bir klasör belirtin.")
    elif any(path.name.lower() not in _LITTER for path in target.iterdir()):
        message = Text(
            "this folder is not empty, and slabcheck did not write it",
            "bu klasör boş değil ve slabcheck tarafından yazılmamış",
        )
    else:
        return
    raise InputError([Problem(message, Place(str(named), None), hint=hint)])
