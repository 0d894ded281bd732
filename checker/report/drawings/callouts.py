"""What a drawing says of one location: its verdict, its bars and its moment."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, NamedTuple

from checker.base.sides import SIDES
from checker.base.text import Language, Text, number
from checker.design.bars import Bars
from checker.evaluate.results import Check, SlabReport, Value, Verdict
from checker.evaluate.scope import Scope
from checker.report import wording
from checker.report.drawings import palette
from checker.report.drawings.sheet import Box, Pen, Point, Sheet, clipped, plain, shortened, text_width
from checker.report.drawings.symbols import Key, verdict_keys
from checker.rulebook.formulas.evaluation import at_least
from checker.rulebook.formulas.printing import unit_text
from checker.rulebook.unknown import Unknown

Link = Callable[[SlabReport], str]
WIDTH, HEIGHT = 168, 58
FIGURES = Text("Figures beside a mark: utilisation.", "İşaretin yanındaki sayı: kullanım oranı.")


class Callout(NamedTuple):
    """`check` is the worst at the location. It need not be the check of the moment."""

    name: str
    check: Check
    lines: tuple[str, ...] = ()


def computed(scope: Scope, name: str) -> Any:
    """A value that the checks found, or None. Asking the scope for a new one could add to the assumptions."""
    value = scope.get(name, None if scope.location is None else scope.whole.get(name))
    return None if isinstance(value, Unknown) else value


def worst_check(checks: Iterable[Check]) -> Check | None:
    return min((check for check in checks if check.decides), key=lambda check: check.gravity, default=None)


def has_role(scope: Scope, role: str) -> bool:
    return scope.location is not None and role in scope.location.roles


def bar_text(bars: Bars, lang: Language) -> str:
    if not bars:
        return Text("no bars", "donatı yok").render(lang)
    return str(bars).replace("bent", "pilye").replace(".", ",") if lang == "tr" else str(bars)


def demand(scopes: Iterable[Scope], names: tuple[str, str], symbols: tuple[str, str], lang: Language) -> str:
    """An action against its resistance, where it is worst: `Md 7.2 ≤ Mr 8.1 kNm/m`."""

    def used(scope: Scope) -> tuple[bool, float]:
        action, resistance = (computed(scope, name) for name in names)
        return action is not None, (action or 0.0) / resistance if resistance else action or 0.0

    scope = max(scopes, key=used, default=None)
    if scope is None:
        return ""
    known = [(symbol, Value.of(scope, name)) for name, symbol in zip(names, symbols, strict=True) if _has(scope, name)]
    if not known:
        return ""
    holds = at_least(known[-1][1].value, known[0][1].value)
    digits = 3
    while not holds and digits < 7 and len({number(value.value, lang, digits) for _, value in known}) == 1:
        digits += 1
    sides = (" ≤ " if holds else " > ").join(f"{symbol} {number(v.value, lang, digits)}" for symbol, v in known)
    return f"{sides} {unit_text(known[0][1].quantity.unit)}"


def _has(scope: Scope, name: str) -> bool:
    return isinstance(computed(scope, name), float)


def section_callouts(slab: SlabReport, lang: Language) -> dict[str, Callout]:
    """One for each location with bars that was checked, by its label."""
    checks: dict[str | None, list[Check]] = {}
    for check in slab.checks:
        if not has_role(check.scope, "topping"):
            checks.setdefault(check.at, []).append(check)
    places: dict[str, list[Scope]] = {}
    for scope in slab.scope.each("bars"):
        if scope.at:
            places.setdefault(scope.at, []).append(scope)
    callouts = {}
    for at, scopes in places.items():
        if worst := worst_check(checks.get(at, ())):
            # An edge against several neighbours has other bars against each.
            scopes = [scope for scope in scopes if scope is worst.scope] or scopes
            bars = computed(scopes[0], "bars")
            face = Text("top", "üst") if scopes[0].fact("top") else Text("bottom", "alt")
            steel = f"{face.render(lang)}: {bar_text(bars, lang)}" if isinstance(bars, Bars) else ""
            name = wording.location(at, lang)
            if at in SIDES:
                name = Text("{side} edge", "{side}", side=name).render(lang)
            moment = demand(scopes, ("design_moment", "moment_capacity"), ("Md", "Mr"), lang)
            callouts[at] = Callout(name, worst, (steel, moment))
    return callouts


def figure(check: Check, lang: Language) -> str:
    """The utilisation, unless it is that of detailing which sits on its limit by design."""
    return "" if check.gravity[1] else wording.utilisation(check, lang)


def plan_figure(slab: SlabReport, lang: Language) -> str:
    check = slab.governing
    return wording.utilisation(check, lang) if check and check.verdict == slab.verdict else ""


@contextmanager
def slab_group(sheet: Sheet, slab: SlabReport, lang: Language, href: Link | None) -> Iterator[None]:
    """What is drawn meanwhile leads to the slab's sheet, and names its verdict under the pointer."""
    title = f"{slab.id}: {wording.VERDICT_WORDS[slab.verdict].render(lang)} {plan_figure(slab, lang)}".rstrip()
    sheet.parts += [f'<a href="{plain(href(slab))}">' if href else "<g>", f"<title>{plain(title)}</title>"]
    yield
    sheet.parts.append("</a>" if href else "</g>")


def fill(check: Check) -> str:
    return palette.fill(check.verdict, 0.0 if check.gravity[1] else check.utilisation)


def tag(sheet: Sheet, centre: Point, verdict: Verdict, words: str, size: float = 11) -> None:
    """A mark and a figure, side by side."""
    left = centre[0] - (text_width(words, size) + (11 if words else 8)) / 2
    sheet.mark((left + 4, centre[1]), verdict)
    sheet.text((left + 11, centre[1]), words, size, "start", palette.VERDICT_COLOURS[verdict])


def frame(sheet: Sheet, box: Box, check: Check) -> None:
    sheet.rect(box, fill(check), Pen(palette.VERDICT_COLOURS[check.verdict], 1.8 if check.verdict == "fail" else 0.6))


def draw_callout(sheet: Sheet, centre: Point, callout: Callout, lang: Language) -> None:
    box, check = Box(centre[0] - WIDTH / 2, centre[1] - HEIGHT / 2, WIDTH, HEIGHT), callout.check
    frame(sheet, box, check)
    sheet.text((box.left + 5, box.top + 10), shortened(callout.name, 10.5, WIDTH - 52), 10.5, "start", bold=True)
    tag(sheet, (box.right - 22, box.top + 10), check.verdict, figure(check, lang))
    # The figure is that of the worst check, which is often not the moment's, so the check is named.
    title = clipped(check.rule.title.render(lang), 8, WIDTH + 6)
    sheet.text((box.left + 5, box.top + 22), title, 8, "start", palette.VERDICT_COLOURS[check.verdict])
    for row, line in enumerate(filter(None, callout.lines)):
        if text_width(line, 8.5) > WIDTH:
            line = line.replace(" + ", "+")
        size = max(7.0, min(10.0, WIDTH / text_width(line, 1)))
        sheet.text((box.left + 5, box.top + 36 + 13 * row), clipped(line, size, WIDTH + 1), size, "start")


def schedule(sheet: Sheet, callouts: Sequence[Callout], lang: Language, columns: int = 4) -> None:
    """Rows of callouts, centred under all that has been drawn."""
    columns = min(columns, len(callouts))
    middle, top = (sheet.left + sheet.right) / 2, sheet.bottom + 14
    for n, callout in enumerate(callouts):
        x = middle + (n % columns - (columns - 1) / 2) * (WIDTH + 6)
        draw_callout(sheet, (x, top + HEIGHT / 2 + n // columns * (HEIGHT + 6)), callout, lang)


def worst_schedule(sheet: Sheet, callouts: Iterable[Callout], lang: Language, most: int) -> list[Key]:
    """The schedule of no more than `most` locations, and a note if some were left out."""
    listed = list(callouts)
    if len(listed) <= most:
        schedule(sheet, listed, lang)
        return []
    schedule(sheet, sorted(listed, key=lambda callout: callout.check.gravity)[:most], lang)
    note = Text("The worst {n} of {of} sections.", "{of} kesitin en elverişsiz {n} tanesi.", n=most, of=len(listed))
    return [Key(note.render(lang))]


def callout_keys(slab: SlabReport, checks: Iterable[Check], lang: Language) -> list[Key]:
    """The key to the checks that are drawn. A fault that has no place on the drawing is named, lest all look well."""
    shown = list(checks)
    verdicts = {check.verdict for check in shown}
    keys = verdict_keys(verdicts - {"pass"}, lang)
    if "pass" in verdicts:
        keys.append(Key(wording.count_word("pass", lang), palette.fill("pass"), None, "pass"))
    if shown:
        keys.append(Key(FIGURES.render(lang)))
    worst = slab.governing
    if worst and worst.verdict != "pass" and worst not in shown:
        title = f"{clipped(worst.rule.title.render(lang), 10, 420)} {figure(worst, lang)}".rstrip()
        words = Text("Governs, but is not drawn: {check}", "Belirleyici, ancak çizimde yok: {check}", check=title)
        keys.append(Key(words.render(lang), fill(worst), None, worst.verdict))
    return keys
