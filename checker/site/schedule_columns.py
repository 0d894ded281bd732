"""The manual's table of a schedule's columns. `python -m checker.site.schedule_columns PAGE` brings it up to date."""

import re
import sys
from pathlib import Path

from checker.base.files import write_whole
from checker.base.text import LANGUAGES
from checker.readers.schedule.columns import NOT_READ, columns, shown_key
from checker.site.markdown import table

_TABLE = re.compile(r"^\| English \| Türkçe \|.*\n(?:\|.*\n)*", re.MULTILINE)


def with_table(page: str) -> str:
    rows = []
    for column in columns():
        key = column.key.partition("#")[0].replace("<way>", "x").replace("<side>", "west")
        key = "" if key in (*NOT_READ, "NOTES") else shown_key(key)
        meanings = (column.meaning.render(lang) for lang in LANGUAGES)
        rows.append([*(f"`{heading}`" for heading in column.shown()), key and f"`{key}`", *meanings])
    return _TABLE.sub(lambda _: table(["English", "Türkçe", "key", "meaning", "anlamı"], rows) + "\n", page, count=1)


if __name__ == "__main__":
    write_whole(Path(sys.argv[1]), [with_table(Path(sys.argv[1]).read_text("utf-8")).encode()])
