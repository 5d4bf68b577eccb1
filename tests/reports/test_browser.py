"""The page in Chromium."""

import shutil

import pytest
from generator.buildings import tower
from generator.element_types import Buildup, Layer
from generator.twins import write_gbxml
from helpers import BLOCK, MOSCOW, gbxml_box, saved

import teplolint

_QUIET = ["--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"]
_SOFTWARE_3D = ["--use-angle=swiftshader", "--enable-unsafe-swiftshader"]
_NO_WEBGL = "HTMLCanvasElement.prototype.getContext = () => null"


@pytest.fixture(scope="module")
def browser():
    api = pytest.importorskip("playwright.sync_api")
    program = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if not program:
        pytest.skip("put chromium on PATH to run this test")
    with api.sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=_QUIET + _SOFTWARE_3D)


@pytest.fixture(scope="module")
def block():
    return teplolint.render(teplolint.check(BLOCK), "html", "ru")


@pytest.fixture
def opened(browser, block, tmp_path):
    """Whatever a test does, the page must log no error and ask for nothing but itself."""
    contexts, troubles, path = [], [], tmp_path / "report.html"

    def open_page(report=block, width=1366, script=None, **options):
        path.write_text(report, encoding="utf-8")
        contexts.append(browser.new_context(viewport={"width": width, "height": 800}, **options))
        page = contexts[-1].new_page()
        page.on("console", lambda message: message.type == "error" and troubles.append(message.text))
        page.on("pageerror", lambda error: troubles.append(error))
        page.on("dialog", lambda dialog: troubles.append(dialog.message) or dialog.dismiss())
        page.on("request", lambda request: request.url.startswith(path.as_uri()) or troubles.append(request.url))
        if script:
            page.add_init_script(script)
        page.goto(path.as_uri())
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert troubles == []


def surfaces_shown(page):
    return int(page.wait_for_selector(".has-3d canvas").get_attribute("data-shown"))


def test_the_first_screen_tells_the_verdict_and_what_stands_behind_it(opened):
    page = opened()
    for part in (".verdict", ".decided", ".headlines", ".worst"):
        box = page.locator(part).bounding_box()
        assert box["y"] + box["height"] <= 800
    assert "Торцевая стена" in page.locator(".worst tr").first.inner_text()


def test_a_click_on_a_surface_opens_its_finding(opened):
    page = opened()
    surfaces_shown(page)
    box = page.locator("canvas").bounding_box()
    # The first view is from the south-west, so the end wall is on the left.
    page.mouse.click(box["x"] + 0.12 * box["width"], box["y"] + 0.53 * box["height"])
    assert "Торцевая стена" in page.locator(".card.chosen h3").inner_text()
    assert page.locator(".card.chosen .trace").first.is_visible()


def test_a_finding_shows_its_surfaces_and_a_storey_its_own(opened):
    page = opened()
    whole = surfaces_shown(page)
    page.locator(".card", has_text="Окно ОК-2").locator(".locate").click()
    assert surfaces_shown(page) == 4
    page.select_option("[name=storey]", index=3)
    assert 4 < surfaces_shown(page) < whole / 4


def test_the_colours_follow_the_choice(opened):
    page = opened()
    surfaces_shown(page)
    by_outcome = page.locator("canvas").screenshot()
    page.select_option("[name=colour]", "margin")
    assert page.locator("canvas").screenshot() != by_outcome and page.locator(".by-margin").is_visible()


def test_filters_and_search(opened):
    page = opened()
    page.click("[data-only=fail]")
    assert page.locator(".finding:visible").count() == page.locator(".finding.fail").count()
    page.fill("[name=search]", "ТОРЦЕВАЯ минплита")
    assert page.locator(".card:visible").count() == 1
    page.select_option("[name=rule]", "surface-condensation")
    assert page.locator(".filters output").inner_text() == "Ничего не найдено"
    page.locator(".losses a", has_text="Фасадная").click()
    assert "Фасадная" in page.locator(".card:visible h3").inner_text()


@pytest.mark.parametrize("lack", [{"java_script_enabled": False}, {"script": _NO_WEBGL}])
def test_the_page_is_complete_without_scripts_or_webgl(opened, lack):
    page = opened(**lack)
    assert page.locator(".stills").is_visible() and not page.locator("canvas").is_visible()
    page.locator(".calculation summary").first.click()
    assert page.locator(".trace").first.is_visible() and page.locator(".crosscut svg").first.is_visible()


def test_print_has_everything_whatever_the_filters(opened):
    page = opened()
    page.fill("[name=search]", "нет такого")
    page.emulate_media(media="print")
    for part in (".finding", ".trace", ".stills"):
        assert page.locator(f"{part}:visible").count() == page.locator(part).count()


def test_the_page_fits_a_phone(opened):
    page = opened(width=360)
    page.evaluate("document.querySelectorAll('details').forEach((details) => details.open = true)")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_three_thousand_rooms_make_a_page_of_few_parts(opened, tmp_path):
    write_gbxml(tower(3000), tmp_path / "tower.xml")
    report = teplolint.render(teplolint.check(tmp_path / "tower.xml", city="Москва", use="residential"), "html")
    page = opened(report)
    assert surfaces_shown(page) > 6000 and len(report) < 4e6 and page.locator(".card").count() < 20
    page.select_option("[name=storey]", "50")
    assert surfaces_shown(page) == 30 + 30 + 4


def test_text_from_a_model_runs_nothing(opened, tmp_path):
    name = "</script><img src=x onerror=alert(1)>"
    model = saved(gbxml_box(wall=Buildup(name, (Layer(name, 0.2),)), above=name), tmp_path, MOSCOW)
    page = opened(teplolint.render(teplolint.check(model), "html"))
    assert surfaces_shown(page) and name in page.locator(".findings").inner_text()
