"""Slab schedules in xlsx, CSV and TSV: a slab in each row, in two rows, or in each column."""

from checker.base.places import PlacedDict
from checker.base.problems import InputError
from checker.design.unread import Meanings
from checker.readers.reading import Reading
from checker.readers.schedule.headers import meaning
from checker.readers.schedule.sheet import Remarks, Sheet
from checker.readers.schedule.slabs import read_rows
from checker.readers.schedule.storeys import name_slabs
from checker.readers.schedule.tables import read_tables

# A zip archive, and the container of old and of encrypted workbooks.
_WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


def read(content: bytes, file: str, meanings: Meanings | None = None) -> Reading:
    remarks = Remarks()
    with meaning(meanings):
        tables = read_tables(_sheets(content, file, remarks), file, remarks)
    slabs = name_slabs(read_rows(tables, remarks))
    if remarks.problems and not slabs:
        raise InputError(remarks.problems)
    data = PlacedDict()
    data["slabs"] = slabs
    if len({table.sheet.name for table in tables}) == 1 and tables[0].title:
        data["name"] = tables[0].title
    columns = list(dict.fromkeys(column for table in tables for column in table.read))
    return Reading(data, remarks.problems, remarks.notes, columns=columns)


def _sheets(content: bytes, file: str, remarks: Remarks) -> list[Sheet]:
    """The content decides, since files get renamed. pandas and openpyxl are slow to import, so only one is."""
    if content.startswith(_WORKBOOK_MARKS) or not file.lower().endswith((".csv", ".tsv", ".txt")):
        from checker.readers.schedule.workbook import read_workbook

        return read_workbook(content, file, remarks)
    from checker.readers.schedule.delimited import read_delimited

    return [read_delimited(content, file)]
