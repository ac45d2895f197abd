"""The web page, as the binary serves it, in Chromium."""

import gzip
import io
import itertools
import json
import os
import re
import shutil
import subprocess

import numpy as np
import pytest
import shapes
from brepd_training.service import ROOT, Service
from OCP.BRepBuilderAPI import BRepBuilderAPI_Copy
from OCP.TopAbs import TopAbs_FACE
from PIL import Image
from playwright.sync_api import expect, sync_playwright

FLANGE = ROOT / "samples" / "flange.step"
SCAN = ROOT / "samples" / "scan.ply"
MARKUP = "<img src=x onerror=alert(1)> & 'Ünï'"
TETRAHEDRON = b"v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 2 3 4\nf 3 1 4\n"
PATIENCE = 120_000  # ms
NO_WEBGL = "HTMLCanvasElement.prototype.getContext = () => null"
COUNT_DRAWS = """
    window.draws = 0;
    const draw = WebGL2RenderingContext.prototype.drawElements;
    WebGL2RenderingContext.prototype.drawElements = function (...all) {
        window.draws++;
        return draw.apply(this, all);
    };
"""
TWO_FRAMES = "new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))"

expect.set_options(timeout=PATIENCE)


@pytest.fixture(scope="module")
def browser():
    program = os.environ.get("CHROMIUM") or shutil.which("chromium")
    assert program, "Install Chromium, or set CHROMIUM to its path."
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program)


@pytest.fixture
def visit(browser, service):
    """Opens the page. The test fails if a script throws, or breaks the security policy.

    WebGL in software is slow to start, so only tests of the picture ask for it.
    """
    contexts, faults = [], []

    def note(message):
        if message.type == "error" and "Failed to load resource" not in message.text:
            faults.append(message.text)

    def open_page(url=service.url, *, webgl=False, before=None, **options):
        contexts.append(
            browser.new_context(**{"viewport": {"width": 1000, "height": 720}, **options})
        )
        page = contexts[-1].new_page()
        page.set_default_timeout(PATIENCE)
        page.add_init_script(COUNT_DRAWS if webgl else NO_WEBGL)
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("dialog", lambda dialog: (faults.append(dialog.message), dialog.dismiss()))
        page.on("console", note)
        if before:
            before(page)
        page.goto(url)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []


@pytest.fixture
def large_file(tmp_path):
    path = tmp_path / "large.step"
    path.write_bytes(FLANGE.read_bytes() + b" " * (20 << 20))
    return path


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def choose_file(page, name, content):
    page.set_input_files("#file", {"name": name, "mimeType": "", "buffer": content})
    expect(page.locator("#file-name")).to_have_text(name)


def fact(page, name):
    return page.locator(f"dt:text-is('{name}') + dd")


def summary(page, name):
    return fact(page.locator("#facts"), name)


def open_flange(page):
    button(page, "Flange").click()
    expect(summary(page, "Features")).to_be_visible()


def picture(page):
    page.evaluate(TWO_FRAMES)
    shot = page.screenshot(clip=page.locator("#canvas").bounding_box())
    return np.asarray(Image.open(io.BytesIO(shot)).convert("RGB")).astype(int)


def changed_share(before, after):
    return (np.abs(before - after).max(axis=2) > 24).mean()


def swatch_color(swatch):
    color = swatch.evaluate("swatch => getComputedStyle(swatch).backgroundColor")
    return np.array(re.findall(r"\d+", color), dtype=int)


def download(page):
    # Chromium drops downloads that start more than about ten to the second.
    page.wait_for_timeout(200)
    with page.expect_download() as started:
        button(page, "Download").click()
    return started.value.suggested_filename, started.value.path().read_bytes()


def run_curl_line(page, folder, **env):
    line = page.locator("#curl").text_content()
    env = {"PATH": os.environ["PATH"], **env}
    subprocess.run(["sh", "-c", line], cwd=folder, env=env, check=True, capture_output=True)


def is_job(route):
    return re.compile(rf"/v1/{route}\?")


def test_the_lists_say_what_the_service_says(visit, service):
    answer = service.post("segment", FLANGE).json()
    page = visit()
    open_flange(page)
    expect(page.locator("#no-webgl")).to_be_visible()
    expect(summary(page, "Faces")).to_have_text(str(len(answer["labels"])))
    titles = [answer["classes"][label].replace("_", " ") for label in answer["labels"]]
    legend = page.locator("#legend button").evaluate_all("all => all.map(one => one.ariaLabel)")
    assert {name.split(" face")[0] for name in legend} == {
        f"{title}, {titles.count(title)}" for title in titles
    }

    page.locator("#list").focus()
    unseen = {str(feature["faces"][0]): feature for feature in answer["features"]}
    while unseen:
        page.keyboard.press("ArrowDown")
        feature = unseen.pop(page.locator("#face-number").input_value())
        row = page.get_by_role("option", selected=True).filter(has=page.locator("small"))
        expect(row).to_contain_text(feature["class"].replace("_", " "))
        if "diameter" in feature:
            expect(row).to_contain_text(f"Ø{feature['diameter']:.5g} × {feature['depth']:.5g} mm")
        if "radius" in feature:
            expect(row).to_contain_text(f"R{feature['radius']:.5g} mm")
    assert any("diameter" in feature for feature in answer["features"])

    bore = [face["name"] for face in answer["faces"]].index("Bearing bore")
    page.locator("#face-number").fill(str(bore))
    page.keyboard.press("Enter")
    expect(page.locator("#face-facts dd")).to_have_text(
        [
            titles[bore],
            f"{100 * answer['confidence'][bore]:.1f}%",
            "Bearing bore",
            f"#{answer['faces'][bore]['step_id']}",
            "0",
        ]
    )

    page.get_by_label("Model").select_option("modeling")
    expect(page.locator("#legend")).to_contain_text("Extrude")
    expect(page.locator("#curl")).to_contain_text("model=modeling")


def test_a_long_list_holds_only_the_rows_in_sight(visit, service):
    answer = service.post("segment", FLANGE).json()
    answer["features"] = [{"class": "round", "faces": [0], "radius": r} for r in range(1, 5001)]
    answer["features"][0]["faces"] = [1]
    page = visit()
    page.route(is_job("segment"), lambda route: route.fulfill(json=answer))
    open_flange(page)
    page.locator("#list").press("End")
    chosen = page.locator("#list [aria-selected=true]")
    expect(chosen).to_contain_text("R1 mm")
    expect(chosen).to_be_in_viewport()
    assert page.locator("#list [role=option]").count() < 30
    page.locator("#list [role=option]", has_text="R2 mm").click()
    expect(chosen).to_contain_text("R2 mm")


def test_a_click_names_the_face_whose_colour_is_under_it(visit, service):
    plate = shapes.step(shapes.cut(shapes.box((40, 40, 4)), shapes.cylinder(2, 4, (6, 6, 0))))
    rows = service.post("attributes", plate).json()["entities"]
    top = next(row for row in rows if row["dim"] == 2 and row["bbox"][2] > 3.9)
    names = json.dumps([{"dim": 2, "index": top["index"], "label": MARKUP}])
    files = {"file": plate, "attributes": names.encode()}
    named = service.client.post("/v1/attributes?format=step", files=files).content

    page = visit(webgl=True)
    choose_file(page, "plate.step", named)
    expect(summary(page, "Faces")).to_have_text("7")
    page.get_by_label("Patterns").uncheck()
    before = picture(page)
    page.locator("#canvas").click()
    expect(page.locator("#face-number")).to_have_value(str(top["index"]))
    expect(fact(page, "Name")).to_have_text(MARKUP)
    assert page.locator("img").count() == 0

    title = fact(page, "Class").text_content()
    wanted = swatch_color(page.locator(f"#legend [aria-label^='{title},'] .swatch"))
    seen = before[before.shape[0] // 2, before.shape[1] // 2]
    assert np.abs(seen - wanted).max() < 20
    assert changed_share(before, picture(page)) > 0.001

    page.locator("#canvas").click(position={"x": 5, "y": 5})
    expect(page.locator("#face-number")).to_have_value("")


def test_the_keyboard_does_everything_and_an_idle_view_draws_nothing(visit):
    page = visit(webgl=True)

    def tab_to(target):
        for _ in range(30):
            page.keyboard.press("Tab")
            if target.evaluate("target => target === document.activeElement"):
                return
        pytest.fail(f"Tab never reaches {target}")

    tab_to(button(page, "Flange"))
    page.keyboard.press("Enter")
    expect(summary(page, "Features")).to_be_visible()
    tab_to(page.locator("#canvas"))
    start = picture(page)
    for key in ("ArrowLeft", "Shift+ArrowUp", "+"):
        page.keyboard.press(key)
        assert changed_share(start, picture(page)) > 0.02, key
        page.keyboard.press("0")
    assert changed_share(start, picture(page)) < 0.001

    for key, face in (("n", "0"), ("n", "1"), ("p", "0"), ("Escape", "")):
        page.keyboard.press(key)
        expect(page.locator("#face-number")).to_have_value(face)

    page.evaluate(TWO_FRAMES)
    draws = page.evaluate("draws")
    page.evaluate(TWO_FRAMES)
    assert page.evaluate("draws") == draws
    page.keyboard.press("ArrowUp")
    page.evaluate(TWO_FRAMES)
    assert page.evaluate("draws") - draws == 2, "one call for all faces, and one for all edges"

    tab_to(page.locator("#legend button").first)
    page.keyboard.press("Space")
    expect(page.locator("#legend button").first).to_have_attribute("aria-pressed", "true")
    tab_to(page.get_by_role("tab", name="Segments"))
    page.keyboard.press("ArrowRight")
    page.keyboard.press("Enter")
    expect(summary(page, "Coedges")).to_be_visible()


def test_the_other_views_draw_their_layers(visit, service):
    page = visit(webgl=True)

    def assert_drawn(*layers):
        before = picture(page)
        for layer in layers:
            page.get_by_label(layer, exact=True).uncheck()
            after = picture(page)
            assert changed_share(before, after) > 0.0005, layer
            before = after

    block = shapes.step(shapes.drilled_plate(2))
    choose_file(page, "plate.step", block)
    page.get_by_role("tab", name="UV grids").click()
    arrays = shapes.arrays(service.post("features", block, format="npz"))
    expect(summary(page, "Coedges")).to_have_text(str(len(arrays["next"])))
    assert_drawn("Face samples", "Grid lines", "Edge samples")
    for face in range(3):
        button(page, "Next").click()
        inside = int(arrays["face_point_grids"][face, 6].sum())
        expect(fact(page, "Samples inside")).to_have_text(f"{inside} of 100")

    page.get_by_role("tab", name="Subdivision").click()
    page.get_by_label("Level").select_option("2")
    triangles = len(service.post("subdivide", block, levels=2).json()["triangles"])
    expect(summary(page, "Triangles")).to_have_text(f"{triangles:,}")
    assert_drawn("Wireframe")

    button(page, "Scan").click()
    expect(summary(page, "Input points")).to_have_text("6,000")
    expect(page.locator("#list")).to_contain_text("Ø26")
    assert_drawn("Input points", "Curves", "Corners", "Faces")


@pytest.mark.parametrize("name", [f'it\'s "{MARKUP}" $(touch x) `id`.step', "-"])
def test_the_curl_line_gives_the_download(visit, tmp_path, name):
    content = shapes.step(shapes.drilled_plate(1))
    (tmp_path / name).write_bytes(content)
    page = visit()
    choose_file(page, name, content)
    assert page.locator("img").count() == 0
    for tab in page.get_by_role("tab").all():
        tab.click()
        expect(page.locator("#facts dd").first).to_be_visible()
        for index in range(page.locator("#format option").count() if name != "-" else 1):
            page.locator("#format").select_option(index=index)
            _, saved = download(page)
            run_curl_line(page, tmp_path)
            (output,) = (path for path in tmp_path.iterdir() if path.name != name)
            assert output.read_bytes() == saved, output.name
            output.unlink()


def test_a_key_is_asked_for_and_kept_out_of_sight(visit, tmp_path):
    key, addresses = "sésame-42", []
    with Service(env={"BREPD_API_KEY": key}) as locked:
        page = visit(
            locked.url, before=lambda page: page.on("request", lambda r: addresses.append(r.url))
        )
        button(page, "Not now").click()
        expect(page.locator("#alert")).to_contain_text("needs an API key")
        button(page, "Flange").click()
        page.locator("#key").fill("wrong")
        page.keyboard.press("Enter")
        expect(page.locator("#key-wrong")).to_be_visible()
        page.locator("#key").fill(key)
        page.keyboard.press("Enter")
        expect(summary(page, "Features")).to_be_visible()

        assert "same-42" not in " ".join([*addresses, page.url, page.content()])
        name, saved = download(page)
        run_curl_line(page, tmp_path, BREPD_API_KEY=key)
        assert (tmp_path / name).read_bytes() == saved


def test_an_open_body_is_drawn_and_healing_is_offered(visit):
    faces = [
        BRepBuilderAPI_Copy(face).Shape() for face in shapes.explore(shapes.box(), TopAbs_FACE)
    ]
    page = visit(webgl=True)
    choose_file(page, "loose.step", shapes.step(shapes.compound(*faces)))
    expect(page.locator("#alert")).to_contain_text("heal=true")
    page.evaluate(TWO_FRAMES)
    assert page.evaluate("draws") > 0
    button(page, "Heal and try again").click()
    expect(summary(page, "Faces")).to_have_text("6")
    expect(page.locator("#warnings li")).to_have_text([re.compile("Healing mended")])
    expect(page.locator("#curl")).to_contain_text("heal=true")
    expect(page.locator("#alert")).to_be_empty()

    open_flange(page)
    expect(page.get_by_label("Heal gaps")).not_to_be_checked()


def test_a_dropped_mesh_opens_in_the_view_that_fits(visit):
    page = visit()
    transfer = page.evaluate_handle(
        """text => {
            const transfer = new DataTransfer();
            transfer.items.add(new File([text], "no extension"));
            return transfer;
        }""",
        TETRAHEDRON.decode(),
    )
    page.dispatch_event("#stage", "drop", {"dataTransfer": transfer})
    expect(summary(page, "Triangles")).to_have_text("16")
    page.get_by_role("tab", name="Complex").click()
    expect(summary(page, "Input points")).to_have_text("4")
    expect(page.locator("#warnings")).to_be_empty()
    page.get_by_role("tab", name="Segments").click()
    expect(page.locator("#alert")).to_contain_text("This is an OBJ mesh")


def test_a_level_that_is_too_fine_to_draw_is_lowered(visit):
    page = visit()
    choose_file(page, "plate.step", shapes.step(shapes.drilled_plate(20)))
    page.get_by_role("tab", name="Subdivision").click()
    page.get_by_label("Level").select_option("5")
    expect(page.locator("#warnings")).to_contain_text("too many to draw")
    level = summary(page, "Level").text_content()
    assert int(level) < 5
    expect(page.locator("#curl")).to_contain_text(f"levels={level}")


def test_clouds_of_each_format_are_read_for_drawing(visit):
    random = np.random.default_rng(0)
    directions = random.normal(size=(400, 3))
    points = 5 * directions / np.linalg.norm(directions, axis=1, keepdims=True)
    array = io.BytesIO()
    np.save(array, np.asfortranarray(points))
    rows = [[f"{value:.5f}" for value in point] for point in points]
    csv = "\r\n".join(["X (mm);Y (mm);Z (mm)", *map(";".join, rows)]).replace(".", ",")
    clouds = {
        "ball.npy": array.getvalue(),
        "ball.csv": csv.encode("utf-16"),
        "ball.xyz.gz": gzip.compress("\n".join(map(" ".join, rows)).encode()),
    }
    page = visit(webgl=True)
    pictures = []
    for name, content in clouds.items():
        choose_file(page, name, content)
        expect(summary(page, "Input points")).to_have_text("400")
        expect(page.locator("#warnings")).not_to_contain_text("not drawn")
        page.get_by_label("Faces", exact=True).uncheck()
        pictures.append(picture(page))
    assert all(changed_share(pictures[0], other) < 0.0005 for other in pictures[1:])
    page.get_by_label("Input points").uncheck()
    assert changed_share(pictures[-1], picture(page)) > 0.002


def test_failures_are_told_in_plain_words(visit):
    page = visit()
    alert = page.locator("#alert")
    choose_file(page, "drawing.step", b"%PDF-1.7")
    expect(alert).to_contain_text("This is a PDF document")
    choose_file(page, "cut.step", FLANGE.read_bytes()[:9000])
    expect(alert).to_contain_text("This file could not be used")

    page.route(is_job("mesh"), lambda route: route.fulfill(status=502, body="<h1>Bad</h1>"))
    button(page, "Flange").click()
    expect(alert).to_contain_text("behind its proxy")
    page.route(is_job("mesh"), lambda route: route.abort())
    button(page, "Try again").click()
    expect(alert).to_contain_text("did not answer")
    page.unroute(is_job("mesh"))
    button(page, "Try again").click()
    expect(summary(page, "Features")).to_be_visible()
    expect(alert).to_be_empty()


def test_a_file_over_the_limit_is_refused_with_the_limit(visit, large_file):
    with Service("--max-upload", "1MiB") as small:
        page = visit(small.url)
        page.set_input_files("#file", large_file)
        expect(page.locator("#alert")).to_contain_text("larger than 1.0 MiB")


def test_a_file_that_is_edited_after_opening_is_named_as_the_cause(visit, tmp_path):
    path = tmp_path / "box.step"
    path.write_bytes(shapes.step(shapes.box()))
    os.utime(path, (1e9, 1e9))
    page = visit()
    page.set_input_files("#file", path)
    expect(summary(page, "Faces")).to_have_text("6")
    path.write_bytes(FLANGE.read_bytes())
    page.get_by_role("tab", name="UV grids").click()
    expect(page.locator("#alert")).to_contain_text("The file has changed")


def test_a_busy_service_is_tried_again(visit):
    def busy(route):
        problem = {"code": "busy", "detail": "The queue is full."}
        route.fulfill(status=503, json=problem, headers={"Retry-After": "0"})

    page = visit()
    page.route(is_job("segment"), busy, times=2)
    open_flange(page)
    page.route(is_job("segment"), busy)
    page.get_by_label("Model").select_option("modeling")
    expect(page.locator("#alert")).to_contain_text("The queue is full.")


def test_a_slow_request_can_be_cancelled_or_superseded(visit):
    page = visit()
    page.route(is_job("segment"), lambda route: None, times=2)

    def aborts():
        return page.expect_event("requestfailed", lambda request: "/v1/segment" in request.url)

    with page.expect_request(is_job("segment")):
        button(page, "Flange").click()
    expect(page.locator("#progress")).to_contain_text("Segmenting")
    with aborts():
        button(page, "Cancel").click()
    expect(page.locator("#progress")).to_be_hidden()

    with page.expect_request(is_job("segment")):
        button(page, "Try again").click()
    with aborts():
        choose_file(page, "box.step", shapes.step(shapes.box()))
    expect(summary(page, "Faces")).to_have_text("6")
    expect(page.locator("#alert")).to_be_empty()


def test_an_upload_shows_how_far_it_is(visit, large_file):
    page = visit()
    slow = {"offline": False, "latency": 0, "downloadThroughput": -1, "uploadThroughput": 20_000}
    page.context.new_cdp_session(page).send("Network.emulateNetworkConditions", slow)
    page.set_input_files("#file", large_file)
    expect(page.locator("#progress")).to_contain_text("Uploading")
    expect(page.locator("#progress progress")).to_have_attribute("value", re.compile(r"^0\.\d+"))


def test_it_works_under_a_path_prefix_and_needs_no_other_host(visit, service):
    base, strays = f"{service.url}/tools/cad/", []

    def proxy(route):
        address = route.request.url
        if not address.startswith(base):
            strays.append(address)
        route.fallback(url=address.replace("/tools/cad", ""))

    page = visit(base, before=lambda page: page.route("**/*", proxy))
    open_flange(page)
    expect(page.locator("#curl")).to_contain_text(f"{base}v1/segment")
    assert page.get_by_role("link", name="API").evaluate("link => link.href") == f"{base}docs/"
    assert strays == []


@pytest.mark.parametrize(("scheme", "width"), [("light", 360), ("dark", 360), ("light", 280)])
def test_it_fits_a_narrow_screen_in_both_schemes(visit, scheme, width):
    page = visit(viewport={"width": width, "height": 640}, color_scheme=scheme)
    choose_file(page, "long" * 40 + ".step", FLANGE.read_bytes())
    for tab in page.get_by_role("tab").all():
        tab.click()
        expect(page.locator("#facts dd").first).to_be_visible()
        assert page.evaluate("document.documentElement.scrollWidth") == width
    page.route(is_job("complex"), lambda route: route.abort())
    button(page, "Download").click()
    expect(page.locator("#alert")).to_be_in_viewport(ratio=1)
    assert (swatch_color(page.locator("body")).max() < 64) == (scheme == "dark")


def as_seen(colors, deficiency):
    """CIELAB of sRGB colours from 0 to 255, after a matrix on linear RGB."""
    levels = np.array(colors) / 255
    linear = np.where(levels <= 0.04045, levels / 12.92, ((levels + 0.055) / 1.055) ** 2.4)
    to_xyz = [[0.4339, 0.3762, 0.1899], [0.2126, 0.7152, 0.0722], [0.0177, 0.1095, 0.8728]]
    xyz = np.clip(linear @ np.transpose(deficiency), 0, 1) @ np.transpose(to_xyz)
    x, y, z = np.where(xyz > 0.008856, np.cbrt(xyz), 7.787 * xyz + 16 / 116).T
    return np.stack([116 * y - 16, 500 * (x - y), 200 * (y - z)], axis=1)


# Full sight, then Machado, Oliveira and Fernandes's protanopia, deuteranopia and tritanopia.
SIGHTS = [
    np.eye(3),
    [[0.152, 1.053, -0.205], [0.115, 0.786, 0.099], [-0.004, -0.048, 1.052]],
    [[0.367, 0.861, -0.228], [0.280, 0.673, 0.047], [-0.012, 0.043, 0.969]],
    [[1.256, -0.077, -0.179], [-0.078, 0.931, 0.148], [0.005, 0.691, 0.304]],
]


def test_colour_blind_people_can_tell_all_classes_apart(visit, service):
    answer = service.post("segment", FLANGE).json()
    answer["labels"] = [face % 25 for face in range(len(answer["labels"]))]
    page = visit()
    page.route(is_job("segment"), lambda route: route.fulfill(json=answer))
    open_flange(page)
    swatches = page.locator("#legend .swatch").all()
    assert len(swatches) == 25
    patterns = [one.evaluate("one => getComputedStyle(one).backgroundImage") for one in swatches]
    # The stripes' ink depends on the colour, and is no cue of its own.
    patterns = [re.sub(r"rgba\(.*?\)", "", pattern) for pattern in patterns]
    colors = [swatch_color(swatch) for swatch in swatches]
    for sight in SIGHTS:
        seen = as_seen(colors, sight)
        for a, b in itertools.combinations(range(25), 2):
            assert patterns[a] != patterns[b] or np.linalg.norm(seen[a] - seen[b]) > 15, (a, b)
