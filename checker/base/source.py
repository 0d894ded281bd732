"""A user's file as bytes and as text."""

import codecs
from pathlib import Path

from checker.base.files import reason
from checker.base.places import Place
from checker.base.problems import InputError, Problem
from checker.base.text import Text

MOST_MEGABYTES = 128
_MOST_BYTES = MOST_MEGABYTES * 2**20
# UTF-32 comes first because its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def refusal(file: str, line: int | None, message: Text, hint: Text) -> InputError:
    return InputError([Problem(message, Place(file, line), hint=hint)])


def read_bytes(file: str) -> bytes:
    path = Path(file)
    try:
        if path.is_dir():
            message = Text("this is a folder", "bu bir klasör")
            raise refusal(file, None, message, Text("Name a design file in it.", "İçindeki proje dosyasını belirtin."))
        size = path.stat().st_size
        content = b""
        if size <= _MOST_BYTES:
            with path.open("rb") as stream:
                content = stream.read(size if path.is_file() else _MOST_BYTES + 1)  # a pipe has no size
    except (FileNotFoundError, NotADirectoryError, ValueError):
        message = Text("there is no such file", "böyle bir dosya yok")
        raise refusal(
            file, None, message, Text("Check its name and folder.", "Adını ve klasörünü kontrol edin.")
        ) from None
    except OSError as error:
        message = Text("the file cannot be opened ({why})", "dosya açılamıyor ({why})", why=reason(error))
        hint = Text(
            "Check that you may read it, and close any program that holds it.",
            "Okuma izninizi kontrol edin; dosya başka bir programda açıksa kapatın.",
        )
        raise refusal(file, None, message, hint) from None
    if max(size, len(content)) > _MOST_BYTES:
        message = Text("the file is larger than {n} MB", "dosya {n} MB'tan büyük", n=MOST_MEGABYTES)
        raise refusal(file, None, message, Text("Split it into several files.", "Birkaç dosyaya bölün."))
    return content


def decode(content: bytes, file: str) -> str:
    """The text, with plain line ends: Unicode in any form that Windows saves, or else Turkish Windows-1254."""
    marked = next((encoding for mark, encoding in _MARKS if content.startswith(mark)), None)
    if marked is None and b"\0" in content[:2]:
        marked = "utf-16-le" if content[0] else "utf-16-be"
    try:
        try:
            text = content.decode(marked or "utf-8")
        except UnicodeDecodeError:
            # Ø in UTF-8 beside a byte that is not: the file mixes encodings, and neither reading is right.
            if marked or any(letter.encode() in content for letter in "Øøışğİ"):
                raise
            text = content.decode("cp1254")
    except UnicodeDecodeError as error:
        message = Text(
            "this line is not in the encoding of the rest", "bu satırın kodlaması dosyanın kalanıyla aynı değil"
        )
        hint = Text(
            "Check this line, and save the file as UTF-8.", "Bu satırı kontrol edip dosyayı UTF-8 olarak kaydedin."
        )
        raise refusal(file, content.count(b"\n", 0, error.start) + 1, message, hint) from None
    return text.replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff").removesuffix("\x1a")
