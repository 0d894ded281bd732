"""The manual in a language's tree. Its links are written for a repository, and are turned here into the site's."""

import posixpath
import re
from pathlib import Path

from checker.base.text import Language, Text
from checker.site.pieces import block

_SECTIONS = {
    "guides": Text("Guides", "Rehberler"),
    "methods": Text("Methods", "Yöntemler"),
    "reference": Text("Reference", "Başvuru"),
}
_FOLDERS = ("examples", "images")
_UNTRANSLATED = "Bu sayfanın Türkçesi yok; İngilizcesi gösteriliyor."
# Code comes first, so that what looks like a link inside it is left alone.
_LINK = re.compile(
    r"^ *(?P<fence>```+).*?^ *(?P=fence)|`[^`\n]+`"
    r"|(?P<image>!?)\[(?P<text>(?:[^\[\]`]|`[^`\n]*`)*)\]\((?P<target>[^\s()]+)\)",
    re.MULTILINE | re.DOTALL,
)
_TABLE_ROW, _CODE = re.compile(r"^\|.*", re.MULTILINE), re.compile(r"`[^`]+`")


def sources(docs: Path, lang: Language) -> dict[str, Path]:
    """Each page's address in the tree, with the file that it is made from, in the order of the index's tables.

    An address leaves out the page's folder, so that it outlives a move from one section to another.
    """
    turkish = {path.name: path for path in docs.glob("tr/**/*.md")}
    english = {path.name: path for path in docs.rglob("*.md") if path not in turkish.values()}
    found = english | turkish if lang == "tr" else turkish | english
    rows = _TABLE_ROW.findall(english["index.md"].read_text(encoding="utf-8")) if "index.md" in english else []
    listed = ["index.md", *re.findall(r"([\w-]+\.md)\)", "".join(rows)), *sorted(found)]
    return {f"manual/{name}": found[name] for name in listed if name in found}


def navigation(docs: Path, lang: Language) -> dict[str, list[str]]:
    """The addresses under each section's title. The index is in no section."""
    shown = sources(docs, lang)
    return {
        title.render(lang): [address for address, path in shown.items() if path.parent.name == folder]
        for folder, title in _SECTIONS.items()
    }


def attachments(docs: Path) -> dict[str, Path]:
    files = (path for folder in _FOLDERS for path in (docs / folder).rglob("*") if path.is_file())
    return {f"manual/{path.relative_to(docs).as_posix()}": path for path in files}


def pages(docs: Path, lang: Language) -> dict[str, str]:
    shown = sources(docs, lang)
    return {address: _page(source, docs, shown, lang) for address, source in shown.items()}


def _page(source: Path, docs: Path, shown: dict[str, Path], lang: Language) -> str:
    def relinked(found: re.Match[str]) -> str:
        target = found["target"]
        if target is None or target.startswith("#") or re.match(r"[a-z]+:", target):
            return found[0]
        path, mark, fragment = target.partition("#")
        within = posixpath.normpath(posixpath.join(source.parent.relative_to(docs).as_posix(), path))
        new = _target(within, mark + fragment, docs, shown)
        return f"{found['image']}[{found['text']}]({new})" if new else found["text"]

    text = _LINK.sub(relinked, source.read_text(encoding="utf-8"))
    # In a table, a Git host wants a bar escaped even inside code. MkDocs would show the backslash.
    text = _TABLE_ROW.sub(lambda row: _CODE.sub(lambda code: code[0].replace("\\|", "|"), row[0]), text)
    if lang == "tr" and not source.is_relative_to(docs / "tr"):
        title, _, rest = text.partition("\n")
        return f"{title}\n\n{block('untranslated', _UNTRANSLATED)}\n{rest}"
    return text


def _target(path: str, fragment: str, docs: Path, shown: dict[str, Path]) -> str | None:
    """Where a link to `path` under docs/ leads on the site; None for what only the repository holds."""
    if table := re.fullmatch(r"\.\./tables/(\w+)\.csv", path):
        return f"../tables/{table[1]}.md"
    if page := re.fullmatch(r"(?:\w+/)*([^/]+\.md)", path):
        # A translation has other headings.
        return page[1] + (fragment if shown.get(f"manual/{page[1]}") == docs / path else "")
    return path if path.partition("/")[0] in _FOLDERS and not (docs / path).is_dir() else None
