"""The manual's table of a schedule's columns. `python -m checker.site.schedule_columns PAGE` brings it up to date."""

import re
import sys
from pathlib import Path

from checker.base.files import write_whole
from checker.base.text import Language
from checker.readers.schedule.columns import columns
from checker.site.markdown import table

_TABLE = re.compile(r"^\| (?:English \| Turkish|Türkçe \| İngilizce) \|.*\n(?:\|.*\n)*", re.MULTILINE)
_HEADS = {"en": ["English", "Turkish", "key", "meaning"], "tr": ["Türkçe", "İngilizce", "anahtar", "anlamı"]}


def with_table(page: str) -> str:
    lang: Language = "tr" if "| Türkçe |" in page else "en"
    rows = []
    for column in columns():
        key = (
            "" if column.key.isupper() else column.key.partition("#")[0].replace("<way>", "x").replace("<side>", "west")
        )
        headings = [f"`{heading}`" for heading in column.shown()][:: -1 if lang == "tr" else 1]
        rows.append([*headings, key and f"`{key}`", column.meaning.render(lang)])
    return _TABLE.sub(lambda _: table(_HEADS[lang], rows) + "\n", page, count=1)


if __name__ == "__main__":
    write_whole(Path(sys.argv[1]), [with_table(Path(sys.argv[1]).read_text("utf-8")).encode()])
