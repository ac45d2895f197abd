"""Opens a part of over 2,000 faces in the web page, and times what a user would feel.

Headless Chromium draws in software, on the cores that also run the service. A frame's time is
therefore far over that on a graphics card, and the main thread waits for it. So the target is
set on that thread's CPU time, from Chromium's trace, and the clock's time is given beside it.
"""

import json
import os
import shutil
from collections.abc import Callable
from pathlib import Path

from brepd_training.service import Service
from harness import SCRATCH, report, seconds
from OCP.BRep import BRep_Builder
from OCP.BRepAlgoAPI import BRepAlgoAPI_Cut
from OCP.BRepPrimAPI import BRepPrimAPI_MakeBox, BRepPrimAPI_MakeCylinder
from OCP.gp import gp_Ax2, gp_Dir, gp_Pnt
from OCP.STEPControl import STEPControl_AsIs, STEPControl_Writer
from OCP.TopoDS import TopoDS_Compound
from playwright.sync_api import Page, sync_playwright

CELLS = 17  # along each side; a cell has a pocket of 5 faces and a blind hole of 2
ROUNDS = 15
PROMPT = 200  # ms: the limit of a good Interaction to Next Paint
# The second frame starts only when the first has been drawn and shown.
DRAWN = "new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))"


def pocketed_plate() -> Path:
    path = SCRATCH / f"page-plate-{CELLS}.step"
    if not path.exists():
        builder, tools = BRep_Builder(), TopoDS_Compound()
        builder.MakeCompound(tools)
        for x in range(2, 12 * CELLS, 12):
            for y in range(2, 12 * CELLS, 12):
                axis = gp_Ax2(gp_Pnt(x + 7.5, y + 4, 4), gp_Dir(0, 0, 1))
                builder.Add(tools, BRepPrimAPI_MakeBox(gp_Pnt(x, y, 7), 4, 8, 3).Shape())
                builder.Add(tools, BRepPrimAPI_MakeCylinder(axis, 2, 6).Shape())
        plate = BRepPrimAPI_MakeBox(12 * CELLS + 2, 12 * CELLS, 10).Shape()
        writer = STEPControl_Writer()
        writer.Transfer(BRepAlgoAPI_Cut(plate, tools).Shape(), STEPControl_AsIs)
        SCRATCH.mkdir(parents=True, exist_ok=True)
        writer.Write(str(path))
    return path


def traced(page: Page, work: Callable[[], None]) -> tuple[float, float, float]:
    """The seconds that `work` takes, and the main thread's longest task in CPU and clock ms."""
    browser = page.context.browser
    assert browser is not None
    browser.start_tracing(page=page, categories=["toplevel"])
    total = seconds(work)
    events = json.loads(browser.stop_tracing())["traceEvents"]
    named = (event for event in events if event["name"] == "thread_name")
    main = {(one["pid"], one["tid"]) for one in named if one["args"]["name"] == "CrRendererMain"}
    tasks = [one for one in events if (one["pid"], one["tid"]) in main and "tdur" in one]
    return total, max(one["tdur"] for one in tasks) / 1e3, max(one["dur"] for one in tasks) / 1e3


def report_longest(title: str, cpu: float, clock: float) -> None:
    figures = f"{cpu:.0f} ms of CPU ({clock:.0f} by the clock)"
    report(f"{title}: longest task", figures, f"< {PROMPT} ms of CPU", met=cpu < PROMPT)


def time_view(page: Page, title: str, start: Callable[[], object], last_fact: str) -> None:
    def load() -> None:
        start()
        page.locator("#facts dt", has_text=last_fact).wait_for()
        page.evaluate(DRAWN)

    page.evaluate("performance.clearResourceTimings()")
    total, cpu, clock = traced(page, load)
    waited = page.evaluate("performance.getEntriesByType('resource').map(one => one.duration)")
    report(f"{title}: drawn after", f"{total:.1f} s, {sum(waited) / 1e3:.1f} s of it in requests")
    report_longest(title, cpu, clock)


def time_input(page: Page, title: str, act: Callable[[int], None]) -> None:
    def repeat() -> None:
        for turn in range(ROUNDS):
            act(turn)
            page.evaluate(DRAWN)

    total, cpu, clock = traced(page, repeat)
    report(f"{title}: drawn after, mean of {ROUNDS}", f"{1e3 * total / ROUNDS:.0f} ms")
    report_longest(title, cpu, clock)


def main() -> None:
    part = pocketed_plate()
    program = os.environ.get("CHROMIUM") or shutil.which("chromium")
    with Service() as service, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=program)
        page = browser.new_page(viewport={"width": 1280, "height": 800})
        page.set_default_timeout(300_000)
        page.goto(service.url)

        time_view(page, "Segments", lambda: page.set_input_files("#file", part), "Features")
        model = page.get_by_label("Model")
        time_view(page, "Another model", lambda: model.select_option("modeling"), "Features")
        faces, features, _ = page.locator("#facts dd").all_text_contents()
        report("The part", f"{faces} faces, {features} features")
        time_input(page, "Click a face", lambda turn: page.mouse.click(350 + 15 * turn, 370))
        page.locator("#list").focus()
        time_input(page, "Next feature", lambda _: page.keyboard.press("ArrowDown"))
        page.locator("#canvas").focus()
        time_input(page, "Turn the view", lambda _: page.keyboard.press("ArrowLeft"))

        for title, last_fact in (("UV grids", "Coedges"), ("Subdivision", "Triangles")):
            time_view(page, title, page.get_by_role("tab", name=title).click, last_fact)


if __name__ == "__main__":
    main()
