"""Where the built-in rules, the tables and the manual are: inside an installed package, or at the top of a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parents[1]
_DATA = _PACKAGE / "_data" if (_PACKAGE / "_data").is_dir() else _PACKAGE.parent

RULES = _DATA / "rules"
TABLES = _DATA / "tables"
DOCS = _DATA / "docs"
