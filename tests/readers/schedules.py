"""Schedules written for a test."""

import openpyxl
import pytest

from checker.base.problems import InputError
from checker.readers import load


def as_text(folder, text, name="floor.csv", encoding="utf-8"):
    path = folder / name
    path.write_bytes(text.encode(encoding))
    return path


def as_workbook(folder, sheets, change=None):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        page = book.create_sheet(name)
        for row in rows:
            page.append(row)
    if change:
        change(book)
    book.save(folder / "floor.xlsx")
    return folder / "floor.xlsx"


def stated(path):
    return [slab.to_dict() for slab in load(path).slabs]


def refused(path):
    with pytest.raises(InputError) as caught:
        load(path)
    assert caught.value.render("tr") != caught.value.render("en")
    return caught.value.render()


def warned(path):
    return "\n".join(note.render() for note in load(path).notes)
