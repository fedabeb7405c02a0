#!/usr/bin/python3
"""Opens exported web pages in Chromium, on a desk's screen and on a phone's."""

import base64
import json
import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

from selenium.webdriver import ActionChains, Chrome, ChromeOptions, Keys
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.remote.webelement import WebElement

CLI = os.environ["EG_TEST_CLI"]
EXAMPLES = Path(os.environ["EG_TEST_EXAMPLES"])
AWKWARD_NAME = "</script><img src=x onerror=alert(1)> & é"

# Each text that the diagram shows at its present zoom, with its height in pixels.
LIST_TEXT = """return Array.from(document.querySelectorAll('#map .shown text'))
    .map(text => [text.textContent, text.getBoundingClientRect().height]).filter(([, height]) => height > 0)"""


def run(*arguments: object) -> str:
    return subprocess.run([CLI, *map(str, arguments)], check=True, capture_output=True, text=True).stdout


class PageTest(unittest.TestCase):
    browser: Chrome
    folder: Path

    @classmethod
    def setUpClass(cls) -> None:
        scratch = tempfile.TemporaryDirectory()
        cls.addClassCleanup(scratch.cleanup)
        cls.folder = Path(scratch.name)
        options = ChromeOptions()
        # The sandbox does not start as root or in most containers, and only our own files are opened.
        for switch in "headless=new", "no-sandbox", "disable-dev-shm-usage", "host-resolver-rules=MAP * ~NOTFOUND":
            options.add_argument("--" + switch)
        options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
        cls.browser = Chrome(service=Service("/usr/bin/chromedriver"), options=options)
        cls.addClassCleanup(cls.browser.quit)

        table = cls.folder / "awkward.csv"
        table.write_text(f"id,name,kind,rating,parent\ns,Sun,source,9,\np,{AWKWARD_NAME},sink,4,s\n", encoding="utf-8")
        rows = ["id,kind,rating,parent", "grid,source,9000,", "bus0,switch,,grid"]
        for bus in range(1, 300):
            rows += [f"bus{bus},switch,,bus{bus - 1 if bus % 12 else bus // 2}", f"house{bus},sink,3,bus{bus}"]
        (cls.folder / "large.csv").write_text("\n".join(rows), encoding="utf-8")
        for source in table, cls.folder / "large.csv", EXAMPLES / "paper-figure.graphml", EXAMPLES / "village.graphml":
            run("export", source, "-o", cls.folder / f"{source.stem}.html")
        run("export", EXAMPLES / "campus.graphml", "--studies", "all", "-o", cls.folder / "campus.html")

    def tearDown(self) -> None:
        self.assertEqual(self.browser.get_log("browser"), [])

    def open(self, name: str, width: int = 1280, scripts: bool = True) -> None:
        screen = {"width": width, "height": 844, "deviceScaleFactor": 1, "mobile": width < 600}
        self.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", screen)
        self.browser.execute_cdp_cmd("Emulation.setScriptExecutionDisabled", {"value": not scripts})
        self.browser.get((self.folder / f"{name}.html").as_uri())

    def find(self, selector: str) -> WebElement:
        return next(each for each in self.browser.find_elements(By.CSS_SELECTOR, selector) if each.is_displayed())

    def read(self, selector: str) -> str:
        return str(self.find(selector).text)

    def list_labels(self) -> dict[str, float]:
        return dict(self.browser.execute_script(LIST_TEXT))

    def look_up(self, name: str) -> str:
        self.find("#search").clear()
        self.find("#search").send_keys(name, Keys.ENTER)
        return self.read("#answer")

    def touch(self, kind: str, *points: tuple[float, float]) -> None:
        fingers = [{"x": x, "y": y, "id": number} for number, (x, y) in enumerate(points)]
        self.browser.execute_cdp_cmd("Input.dispatchTouchEvent", {"type": kind, "touchPoints": fingers})

    def find_middle(self, selector: str) -> tuple[float, float]:
        x, y = self.browser.execute_script(
            "arguments[0].scrollIntoView({block: 'center'}); const box = arguments[0].getBoundingClientRect();"
            "return [box.x + box.width / 2, box.y + box.height / 2]",
            self.find(selector),
        )
        return x, y

    def test_style_sheet_is_understood(self) -> None:
        """A browser silently drops what it does not understand, so it is asked about each part."""
        self.browser.get((self.folder / "awkward.html").as_uri())
        sheet = self.browser.execute_script("return document.querySelector('style').textContent")
        sheet = re.sub(r"/\*.*?\*/", "", sheet, flags=re.DOTALL)
        self.assertEqual(sheet.count("{"), sheet.count("}"))
        rules = re.findall(r"([^{}]+)\{([^{}]*)\}", sheet)
        self.assertGreater(len(rules), 20)
        parts = []
        for selectors, body in rules:
            if not re.fullmatch(r"@.*|from|to|\d+%", selectors.strip()):
                parts += [f"selector({selector.strip()})" for selector in re.split(r",(?![^(]*\))", selectors)]
            parts += [f"({declaration.strip()})" for declaration in body.split(";") if declaration.strip()]
        self.assertEqual(self.browser.execute_script("return arguments[0].filter(p => !CSS.supports(p))", parts), [])

    def test_fits_each_screen_and_loads_nothing(self) -> None:
        for name in "village", "campus", "large", "awkward":
            for width in 1280, 390:
                with self.subTest(name=name, width=width):
                    self.open(name, width)
                    self.assertLessEqual(self.browser.execute_script("return document.body.scrollWidth"), width)
                    self.assertGreaterEqual(min(self.list_labels().values()), 9)
                    self.assertEqual(self.browser.execute_script("return performance.getEntriesByType('resource')"), [])

    def test_suppliers_are_those_of_the_paper(self) -> None:
        self.open("paper-figure")
        self.assertIn("no source works above 70 %", self.read(".headline"))
        self.assertRegex(self.look_up("p2"), r"Receives 20 kW: 10 kW from s\d \(50%\); 10 kW from s\d \(50%\)")
        self.assertIn("Supplies 70 kW of 100 kW (70%)", self.look_up("s1"))

    def test_a_step_of_the_plan_finds_its_link(self) -> None:
        table = self.folder / "tie.csv"
        table.write_text("id,kind,rating\ns,source,9\np,sink,4\nq,sink,1\n\nfrom,to,open\ns,p,no\np,q,yes\n")
        run("export", table, "--reconfigure", "-o", self.folder / "tie.html")
        self.open("tie")
        self.find(".step").click()
        self.assertEqual(self.read("#answer"), "1. Close p – q")
        marker, link = self.find("#marker").rect, self.find("#map .shown [data-l='1']").rect
        for start, size in ("x", "width"), ("y", "height"):
            self.assertAlmostEqual(marker[start] + marker[size] / 2, link[start] + link[size] / 2, delta=30)

    def test_suppliers_add_up_to_each_output(self) -> None:
        result = json.loads(run("solve", EXAMPLES / "village.graphml", "--json"))
        given: dict[str, float] = {}
        seen: set[str] = set()
        self.open("village")
        while True:
            self.find("#map").send_keys("n")
            answer = self.read("#answer")
            if answer in seen:
                break
            seen.add(answer)
            for amount, name in re.findall(r"([\d.]+) kW from (.+?) \(", answer):
                given[name] = given.get(name, 0) + float(amount)
        outputs = sorted(source["output"] for source in result["sources"] if source["output"] > 0)
        self.assertEqual(len(given), len(outputs))
        for found, output in zip(sorted(given.values()), outputs):
            self.assertAlmostEqual(found, output, delta=0.05)

    def test_pointing_and_tapping(self) -> None:
        self.open("awkward")
        ActionChains(self.browser).move_to_element(self.find('#map [data-n="1"] rect')).perform()
        self.assertIn("4 kW from Sun", self.read("#answer"))
        self.open("awkward", 390)
        self.touch("touchStart", self.find_middle('#map [data-n="1"] rect'))
        self.touch("touchEnd")
        self.assertIn("4 kW from Sun", self.read("#answer"))

    def test_text_stays_text(self) -> None:
        self.open("awkward")
        self.assertIn(AWKWARD_NAME, self.look_up("& e"))
        self.assertEqual(self.browser.find_elements(By.TAG_NAME, "img"), [])

    def test_detail_appears_on_zooming(self) -> None:
        self.open("large", 390)
        n_labels = len(self.list_labels())
        x, y = self.find_middle("#map")
        self.touch("touchStart", (x - 10, y), (x + 10, y))
        for spread in 30, 80, 160:
            self.touch("touchMove", (x - spread, y), (x + spread, y))
        self.touch("touchEnd")
        self.assertGreater(len(self.list_labels()), 10 * n_labels)
        self.find("#map").send_keys("0")
        self.assertEqual(len(self.list_labels()), n_labels)
        self.assertIn("3 kW from grid", self.look_up("house257"))
        self.assertIn("house257", self.list_labels())

    def test_dragging_and_keys_pan(self) -> None:
        self.open("village")
        self.find_middle("#map")
        start = self.find("#map .shown text").rect["x"]
        ActionChains(self.browser).drag_and_drop_by_offset(self.find("#map"), 120, 0).perform()
        self.assertAlmostEqual(self.find("#map .shown text").rect["x"], start + 120, delta=1.5)
        self.find("#map").send_keys(Keys.ARROW_RIGHT)
        self.assertAlmostEqual(self.find("#map .shown text").rect["x"], start + 60, delta=1.5)

    def test_configurations_change_everything(self) -> None:
        self.open("campus")
        before = self.read(".headline"), self.list_labels().keys(), self.read("table")
        self.find("input[type=radio]").send_keys(Keys.ARROW_RIGHT)
        for old, new in zip(before, (self.read(".headline"), self.list_labels().keys(), self.read("table"))):
            self.assertNotEqual(old, new)
        self.assertIn("Outages", self.read("main"))

    def test_who_supplies_at_night(self) -> None:
        table, day = self.folder / "clinic.csv", self.folder / "day.csv"
        table.write_text("id,rating,technology,parent\nClinic,8,clinic,\nRoof,20,solar,Clinic\nSet,9,diesel,Clinic\n")
        day.write_text("time,solar,sinks\n2026-06-01T00:00,0,0.5\n2026-06-01T12:00,1,1\n")
        run("export", table, "--profiles", day, "--sharing", "controlled", "-o", self.folder / "clinic.html")
        self.open("clinic", 390)
        self.assertLess(self.find("#map").rect["y"], 844 / 2)
        self.assertIn("Receives 8 kW: 8 kW from Roof", self.look_up("Clinic"))
        self.browser.find_element(By.XPATH, "//label[starts-with(., 'Night')]").click()
        self.assertEqual(self.read("#answer"), "Clinic\nReceives 4 kW: 4 kW from Set (100%)")

    def test_without_scripts(self) -> None:
        self.open("campus", 390, scripts=False)
        self.assertIn("Library", self.read("#map"))
        self.assertIn("Utility intake", self.read("table"))
        self.assertFalse(self.browser.find_element(By.ID, "search").is_displayed())

    def test_prints_the_overview(self) -> None:
        self.open("village")
        self.find("#map").send_keys("+++", Keys.ARROW_RIGHT * 9)
        printed = base64.b64decode(self.browser.execute_cdp_cmd("Page.printToPDF", {})["data"])
        text = subprocess.run(["pdftotext", "-", "-"], input=printed, check=True, capture_output=True).stdout.decode()
        self.assertIn("Bakery", text)
        self.assertIn("Dairy", text)
        self.assertNotIn("Show all", text)


if __name__ == "__main__":
    unittest.main()
