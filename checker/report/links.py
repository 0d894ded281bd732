"""Links to the pages that `slabcheck site` builds."""

import os
import re
from pathlib import Path
from urllib.parse import quote

from checker.base.text import Language

DEFAULT_SITE = "site"
# A viewer of these has no folder to start a relative link from, or not the report's.
_ABSOLUTE_FORMATS = ("pdf", "xlsx", "sarif")
_DEVICE = re.compile(r"^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)")


def page_name(name: str) -> str:
    """A file name that Windows can hold: it keeps `aux` for a device, and takes `Md` and `md` for one file."""
    return _DEVICE.sub(r"\1-", re.sub(r"[A-Z]", r"\g<0>-", name))


def is_address(site: str) -> bool:
    return site.lower().startswith(("http://", "https://", "file://"))


def site_address(site: str, form: str, output: Path | None) -> str:
    """The URL by which a report written to `output` reaches a site, which is given as a URL or as a folder."""
    if is_address(site):
        return quote(site, safe=":/%@~+,=[]", errors="replace").removesuffix("/index.html").rstrip("/")
    folder = Path(site).parent if Path(site).name == "index.html" else Path(site)
    if not folder.is_absolute() and form not in _ABSOLUTE_FORMATS:
        try:
            way = os.path.relpath(folder, output.parent if output else Path())
            return quote(Path(way).as_posix(), errors="replace")
        except ValueError:  # on another drive
            pass
    return folder.resolve().as_uri()


def rule_page(site: str | None, rule: str, lang: Language) -> str:
    return f"{site or DEFAULT_SITE}/{lang}/rules/{page_name(rule)}.html"


def quantity_page(site: str | None, name: str, lang: Language) -> str:
    return f"{site or DEFAULT_SITE}/{lang}/quantities/{page_name(name)}.html"
