"""What a reading has to tell: warnings by cause, and the error for a file that is not whole."""

from collections.abc import Iterator

from checker.base.places import Place
from checker.base.problems import InputError, Problem
from checker.base.text import Text


class Notes:
    """One warning for each cause, naming every panel that it concerns."""

    def __init__(self) -> None:
        self._causes: dict[Text, tuple[Place, Text | None, dict[str, None]]] = {}

    def add(self, message: Text, place: Place, *panels: str, hint: Text | None = None) -> None:
        self._causes.setdefault(message, (place, hint, {}))[2].update(dict.fromkeys(panels))

    def __iter__(self) -> Iterator[Problem]:
        for message, (place, hint, names) in self._causes.items():
            yield Problem(message, place, ", ".join(names) or None, hint)


def damaged(place: Place, message: Text | None = None) -> InputError:
    message = message or Text("this line is damaged and cannot be read", "bu satır bozuk; okunamıyor")
    hint = Text(
        "Ask for the file again, whole and as STA4CAD wrote it.",
        "Dosyayı STA4CAD'in yazdığı haliyle ve eksiksiz olarak yeniden isteyin.",
    )
    return InputError([Problem(message, place, hint=hint)])


CUT = Text("the file breaks off here, before its end", "dosya burada kesiliyor; sonu eksik")


def unlisted(name: str, place: Place) -> InputError:
    message = Text(
        "{name} is in one table of the report and missing from another",
        "{name} raporun bir tablosunda var, diğerinde eksik",
        name=name,
    )
    return damaged(place, message)
