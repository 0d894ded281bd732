"""The report as a pandas table."""

import pandas

from checker.base.text import Language
from checker.evaluate.results import Report
from checker.report.formats.as_json import check_data

_NUMBERS = ("actual", "limit", "utilisation")
_COLUMNS = (
    *("file", "slab", "type", "rule", "title", "at", "clause", "basis", "severity", "verdict"),
    *("actual", "relation", "limit", "unit", "utilisation", "missing", "reason"),
)


def checks_frame(report: Report, lang: Language = "en") -> pandas.DataFrame:
    rows = [
        check_data(check, lang)
        | {"file": slab.file, "slab": slab.id, "type": slab.slab.type}
        | {"title": check.rule.title.render(lang), "missing": ", ".join(check.missing)}
        for slab in report.slabs
        for check in slab.checks
    ]
    return pandas.DataFrame(rows, columns=list(_COLUMNS)).astype(dict.fromkeys(_NUMBERS, float))
