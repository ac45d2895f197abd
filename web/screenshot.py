"""Retakes the README's picture of the page: `python web/screenshot.py`."""

import io
import os
import shutil

from brepd_training.service import ROOT, Service
from PIL import Image
from playwright.sync_api import Position, sync_playwright

TARGET = ROOT / "docs" / "page.png"
SHOWN_ADDRESS = "http://localhost:8080"
BORE_WALL = Position(x=390, y=215)


def take() -> bytes:
    with Service() as service, sync_playwright() as playwright:
        program = os.environ.get("CHROMIUM") or shutil.which("chromium")
        browser = playwright.chromium.launch(executable_path=program)
        page = browser.new_page(viewport={"width": 1280, "height": 800})
        page.goto(service.url)
        page.get_by_role("button", name="Flange").click()
        page.locator("#list [role=option]").first.wait_for()
        page.locator("#canvas").click(position=BORE_WALL)
        # The service is on a free port, and the README's is on the default one.
        page.locator("#curl").evaluate(
            "(line, [from, to]) => line.textContent = line.textContent.replaceAll(from, to)",
            [service.url, SHOWN_ADDRESS],
        )
        page.mouse.move(0, 0)
        return page.screenshot()


if __name__ == "__main__":
    shot = Image.open(io.BytesIO(take())).convert("RGB")
    shot.save(TARGET, optimize=True)
    print(f"{TARGET}: {TARGET.stat().st_size // 1000} KB")
