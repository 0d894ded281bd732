"""The HTML report in Chromium, used as a reviewer uses it."""

import re

import pytest

import checker
from checker.evaluate.results import merged
from checker.report.formats.as_html import write
from tests.browser import browser, visit  # noqa: F401
from tests.floors import EXAMPLES, checked, panel

FAULTY = EXAMPLES / "faulty-floor.yaml"


@pytest.fixture
def opened(visit, tmp_path):  # noqa: F811
    """Opens a report. Whatever the test then does, the page must log nothing and ask for nothing."""
    visits = []

    def open_report(report, lang="en", fragment="", **options):
        path = tmp_path / f"report-{len(visits)}.html"
        path.write_bytes(b"".join(write(report, lang)))
        visits.append(visit(path, fragment, **options))
        return visits[-1].page

    yield open_report
    assert [(seen.errors, seen.requests) for seen in visits] == [([], [])] * len(visits)


@pytest.fixture(params=["whole", "packed"])
def either_size(request, monkeypatch):
    if request.param == "packed":
        monkeypatch.setattr("checker.report.formats.as_html.MOST_CHECKS_UNPACKED", 0)


def shown(page, selector):
    return page.eval_on_selector_all(selector, "all => all.filter(e => !e.closest('[hidden]')).map(e => e.textContent)")


def assert_leads_to(page, selector):
    page.wait_for_selector(selector)
    top = page.eval_on_selector(
        selector, "e => new Promise(done => setTimeout(() => done(e.getBoundingClientRect().top), 150))"
    )
    assert page.locator("#tools").bounding_box()["height"] <= top < 200


def test_findings_come_worst_first(opened):
    page = opened(checker.check(FAULTY), "tr")
    assert "UYGUN DEĞİL" in page.inner_text("#verdict")
    # No steel at all, then 3.5 / 2, 139.8 / 110, 350 / 300 and 180 / 165.
    assert shown(page, ".finding .used") == [">99", "1,75", "1,27", "1,17", "1,09"]


def test_filters_by_verdict_slab_and_rule(opened, either_size):
    page = opened(checker.check(FAULTY))
    page.select_option("[name=verdict]", "fail")
    assert shown(page, ".sheet h3") == shown(page, "#slabs [data-slab] th") == ["D201", "D202"]
    assert page.inner_text("#shown") == "5"
    assert page.locator("#plans a.dimmed").count() == 1

    page.select_option("[name=slab]", label="D201")
    page.wait_for_selector("#slab-1 .check", state="attached")
    assert shown(page, ".sheet .sides") == shown(page, ".finding .sides") == ["110 < 139.8 mm", "180 > 165 mm"]

    page.select_option("[name=rule]", "ts500.two-way.spacing")
    assert shown(page, ".sides") == ["180 > 165 mm"] * 2
    page.select_option("[name=rule]", "ts498.live-load")
    assert (shown(page, ".sides"), len(shown(page, ".empty"))) == ([], 2)

    page.click("#clear")
    assert (len(shown(page, ".finding")), len(shown(page, ".sheet")), shown(page, "#filtered")) == (5, 3, [])


def test_plans_and_findings_lead_to_their_checks(opened, either_size):
    page = opened(checker.check(FAULTY))
    page.click('#plans svg a[href="#slab-3"]')
    assert_leads_to(page, "#slab-3[open]")
    page.click('.finding a[href="#slab-2-ts498.live-load"]')
    assert_leads_to(page, '[id="slab-2-ts498.live-load"]')

    # A link to something that the filter hides lifts the filter.
    page.select_option("[name=verdict]", "fail")
    page.click('#plans svg a[href="#slab-3"]')
    assert_leads_to(page, "#slab-3[open]")
    assert page.input_value("[name=verdict]") == ""


def test_an_address_leads_into_a_sheet(opened, either_size):
    page = opened(checker.check(FAULTY), fragment="#slab-3-ts500.one-way.thickness")
    assert_leads_to(page, '[id="slab-3-ts500.one-way.thickness"]')


def test_the_users_text_stays_text(opened, either_size):
    names = ["<script>alert(1)</script>", '"><img src=x onerror=alert(1)>']
    slabs = [panel(name, storey="</style><b id=x>", cover="10 mm") for name in names]
    waiver = {"rule": "ts500.cover", "slab": names[0], "reason": "</details><b id=x>{{ 1 + 1 }}"}
    page = opened(checker.check({"format": 1, "name": "</title><b id=x>", "slabs": slabs, "waivers": [waiver]}))
    page.click("#open-all")
    page.wait_for_selector("#slab-2 .check", state="attached")
    assert shown(page, ".sheet h3") == names
    assert page.inner_text("h1") == "</title><b id=x>"
    assert waiver["reason"] in page.text_content("#slab-1")
    assert (page.locator("script").count(), page.locator("img, #x").count()) == (1, 0)


def test_slabs_of_one_name_in_two_files_stay_apart(opened, tmp_path):
    paths = [tmp_path / "first.yaml", tmp_path / "second.yaml"]
    for path in paths:
        path.write_bytes(FAULTY.read_bytes())
    page = opened(merged([checker.check(path) for path in paths]))
    page.select_option("[name=slab]", label=f"D201 ({paths[1]})")
    assert [place.rpartition(":")[0] for place in shown(page, ".finding .place")] == [str(paths[1])] * 2


def test_it_reads_without_scripts(opened):
    page = opened(checked(panel()), java_script_enabled=False)
    assert page.locator("#slab-1 .check").first.is_visible()
    assert not page.locator("#filters").is_visible()


@pytest.mark.parametrize(("media", "width"), [("screen", 360), ("print", 672)])
def test_nothing_sticks_out_of_a_phone_or_an_a4_page(opened, media, width):
    report = merged([checker.check(EXAMPLES / f"{name}.yaml") for name in ("joists", "punching", "ground-fibre")])
    page = opened(report, "tr", viewport={"width": width, "height": 800})
    page.emulate_media(media=media)
    page.eval_on_selector_all(".sheet", "all => all.forEach(sheet => sheet.classList.add('visited'))")
    assert page.evaluate("document.documentElement.scrollWidth") <= width


def test_a_filtered_print_is_a4_and_says_that_it_is_filtered(opened):
    page = opened(checker.check(FAULTY))
    page.select_option("[name=rule]", "ts500.cover")
    page.emulate_media(media="print")
    assert page.is_visible("#filtered")
    assert not page.is_visible("#filters")
    size = re.search(rb"/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]", page.pdf(prefer_css_page_size=True))
    assert [float(side) / 72 * 25.4 for side in size.groups()] == pytest.approx([210, 297], abs=0.5)
