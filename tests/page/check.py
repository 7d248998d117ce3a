"""Uses the page as people do. `./run browser` starts it, with a screen: check.py [BROWSER...]."""

import json
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any, Callable

from desktop import Chromium, Desktop, Firefox, WebKit
from phone import Phone
from server import Server, State, wait_for
from visitor import Visitor

CHECKOUT = Path(__file__).resolve().parents[2]
PICTURES = CHECKOUT / "build/browser"
ELLIPSE = CHECKOUT / "tests/window/one-ellipse.json"
GALLERY = CHECKOUT / "assets/gallery.json"
SLIDER = "Angle"

# A key's code and number, and what is held with it.
Key = tuple[str, int, str]
BROWSER_KEYS = [("F5", 116, ""), ("F11", 122, ""), ("F12", 123, ""), ("ArrowLeft", 37, "alt"),
                ("KeyR", 82, "ctrl"), ("KeyR", 82, "meta"), ("KeyL", 76, "ctrl"),
                ("Equal", 187, "ctrl"), ("Minus", 189, "ctrl"), ("Digit0", 48, "ctrl"),
                ("Digit2", 50, "ctrl"), ("KeyC", 67, "ctrl shift")]
OUR_KEYS = [("KeyY", 89, "ctrl"), ("KeyY", 89, "meta"), ("ArrowLeft", 37, "")]


def step(text: str) -> None:
    print(f"   {text}", flush=True)


def pixels_of(png: bytes, *cut: int) -> bytes:
    """All of them, or those of a left, top, width and height."""
    whole = subprocess.check_output(["pngtopam", "-alphapam"], input=png)
    return subprocess.check_output(["pamcut", *map(str, cut)], input=whole)


def scene_on_screen(visitor: Visitor) -> bytes:
    visitor.settle()
    left, top, right, bottom = visitor.server.state()["landmarks"]["Canvas"]
    x, y = visitor.corner
    cut = [round(length) for length in (x + left, y + top, right - left, bottom - top)]
    return pixels_of(visitor.screenshot(), *cut)


def photograph(visitor: Visitor, moment: str = "") -> None:
    (PICTURES / f"{type(visitor).__name__.lower()}{moment}.png").write_bytes(visitor.screenshot())


def read_rate(visitor: Visitor, scene: str, kernel: str = "WASM") -> None:
    pattern = re.escape(scene) + rf", drawn at [0.]*[1-9].* by the {kernel}"
    step(visitor.until(f"a rate for {scene}", lambda now: re.match(pattern, now["label"]))["label"])


def fills_page(state: State) -> bool:
    return all(abs(pixels - points * state["density"]) <= state["density"]
               for pixels, points in zip(state["pixels"], state["points"]))


def see_first_scene(visitor: Visitor) -> None:
    first = next((CHECKOUT / "assets/scenes").glob("1-*.json"))
    read_rate(visitor, json.loads(first.read_text())["title"])
    before = visitor.until("the canvas to fill the page", fills_page)
    time.sleep(4)
    after = visitor.server.state()
    frames, busy, time_ms = (after[name] - before[name] for name in ("frames", "busy", "now"))
    step(f"{1000 * frames / time_ms:.0f} frames a second, each {busy / frames:.1f} ms in the page")
    photograph(visitor)


def open_scene(visitor: Visitor, path: Path) -> None:
    visitor.choose("File", "Open…")
    visitor.pick(path)
    read_rate(visitor, path.name)


def angle_in(scene: Path) -> Any:
    return json.loads(scene.read_text())["shapes"][0].get("angle")


def drag_slider(visitor: Visitor) -> None:
    step("A drag of a slider changes the picture")
    before = scene_on_screen(visitor)
    visitor.drag(*(visitor.place(SLIDER, across) for across in (0.3, 0.5, 0.7)))
    visitor.until("an edit", lambda state: "(edited)" in state["title"])
    assert scene_on_screen(visitor) != before


def exports_as_render(visitor: Desktop, scene: Path) -> None:
    step(f"Its pixels are those of pixellipse render for {scene.name}")
    visitor.press("ctrl+e")
    rendered = visitor.home / "rendered.png"
    subprocess.check_output([CHECKOUT / "build/bin/pixellipse", "render", scene, "-o", rendered])
    assert pixels_of(visitor.take_download(".png").read_bytes()) == pixels_of(rendered.read_bytes())


def taken_of(visitor: Visitor, keys: list[Key]) -> list[Key]:
    return [(code, number, held) for code, number, held in keys if visitor.server.evaluate(
        f"takes('{code}', {number}, {json.dumps({f'{name}Key': True for name in held.split()})})")]


def survives_lost_graphics(visitor: Visitor) -> None:
    step("The picture and the work return with a lost WebGL context")
    before = scene_on_screen(visitor)
    visitor.server.evaluate("window.loser = canvas.getContext('webgl')"
                            ".getExtension('WEBGL_lose_context'); loser.loseContext()")
    visitor.until("a notice", lambda state: state["notice"])
    visitor.server.evaluate("loser.restoreContext()")
    visitor.until("the edited scene", lambda state: state["landmarks"] and not state["notice"])
    wait_for("the same picture", lambda: scene_on_screen(visitor) == before)


def leaves_keys_to_browser(visitor: Desktop) -> None:
    step("The browser keeps its keys, also after Quit")
    assert taken_of(visitor, BROWSER_KEYS + OUR_KEYS) == OUR_KEYS
    first = visitor.server.state()
    visitor.press("ctrl+plus")
    visitor.until("a zoom", lambda state: state["points"] < first["points"] and fills_page(state))
    visitor.press("ctrl+0")
    visitor.until("no zoom", lambda state: state["points"] == first["points"] and fills_page(state))
    visitor.settle()
    visitor.choose("File", "Quit")
    assert not visitor.until("a notice", lambda state: state["notice"])["errors"]
    assert not taken_of(visitor, BROWSER_KEYS + OUR_KEYS)
    visitor.press("F5")
    visitor.until("a reload", lambda state: state["load"] != first["load"] and state["landmarks"])


def use_desktop(visitor: Desktop) -> None:
    visitor.arrive()
    see_first_scene(visitor)
    open_scene(visitor, GALLERY)
    exports_as_render(visitor, GALLERY)
    open_scene(visitor, ELLIPSE)
    visitor.choose("Kernel", "Kernel/scalar")
    read_rate(visitor, ELLIPSE.name, "scalar")
    drag_slider(visitor)
    survives_lost_graphics(visitor)

    step("Save as asks for a name, and the file has the edit")
    visitor.choose("File", "Save as…")
    visitor.place("Name")
    visitor.settle()
    visitor.press(*"turned", "Return")
    saved = visitor.take_download(".json")
    assert saved.name == "turned.json" and angle_in(saved) != angle_in(ELLIPSE)
    exports_as_render(visitor, saved)

    step("Copy shape as C++ fills the clipboard, or says that it could not")
    visitor.choose("Edit", "Copy shape as C++")
    wait_for("the code", lambda: "draw(" in visitor.clipboard())
    visitor.server.evaluate("navigator.clipboard.writeText = () => Promise.reject('refused')")
    visitor.press("ctrl+c")
    visitor.choose("Close")

    step("A broken file gets a message")
    (visitor.home / "broken.json").write_text("{")
    visitor.choose("File", "Open…")
    visitor.pick(visitor.home / "broken.json")
    visitor.place("Close")
    visitor.settle()
    photograph(visitor, "-message")
    visitor.choose("Close")
    leaves_keys_to_browser(visitor)


def use_phone(phone: Phone) -> None:
    see_first_scene(phone)
    step("It follows a turn of the phone")
    for width, height, moment in (664, 390, "-sideways"), (390, 664, "-upright"):
        phone.hold(width, height)
        phone.until("the new size", lambda state: state["pixels"] == [3 * width, 3 * height])
        phone.settle()
        photograph(phone, moment)
    open_scene(phone, ELLIPSE)

    step("A swipe over a slider scrolls, and edits nothing")
    phone.scroll_to(SLIDER)
    x, y = phone.place(SLIDER)
    phone.drag((x, y), (x, y - 20), (x, y - 40), (x, y - 40))
    phone.settle()
    assert phone.place(SLIDER)[1] < y - 10
    assert "(edited)" not in phone.server.state()["title"]
    photograph(phone, "-scrolled")
    drag_slider(phone)

    step("A field of ours is typed into in the browser's own")
    phone.scroll_to("Colour")
    phone.choose("Colour")
    phone.place("Colour/picker")
    phone.settle()
    _, _, right, bottom = phone.server.state()["landmarks"]["Colour/picker"]
    phone.drag((right / 3 - 60, bottom / 3 - 12))  # The colour's code, at the picker's foot.
    assert phone.answer("#12ab34") == ("Colour", "#FFFFFF")
    phone.settle()
    phone.choose("Tab/Draw")  # Closes the picker.

    step("Save as asks for a name there too, and the file has the edits")
    phone.choose("File", "Save as…")
    phone.answer("turned")
    saved = phone.take_download(".json")
    assert saved.name == "turned.json" and angle_in(saved) != angle_in(ELLIPSE)
    assert json.loads(saved.read_text())["shapes"][0]["color"] == "#12ab34"

    step("A pinch zooms, and edits nothing")
    before = scene_on_screen(phone)
    x, y = phone.place("Canvas")
    phone.touch(*([(x - gap, y), (x + gap, y)] for gap in (20, 30, 45, 70)))
    assert scene_on_screen(phone) != before
    assert "(edited)" not in phone.server.state()["title"]
    photograph(phone, "-pinched")


VISITS: dict[str, tuple[Callable[[Server, Path], Visitor], Callable[[Any], None]]] = {
    "chromium": (Chromium, use_desktop),
    "firefox": (Firefox, use_desktop),
    "webkit": (WebKit, use_desktop),
    "phone": (Phone, use_phone),
}


def visit(name: str) -> None:
    print(f"== {name}", flush=True)
    make, use = VISITS[name]
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as home:
        visitor = make(Server(CHECKOUT / "build/site"), Path(home))
        try:
            use(visitor)
            errors = visitor.server.state()["errors"]
            assert not errors, errors
        except AssertionError:
            photograph(visitor, "-failed")
            raise
        finally:
            visitor.leave()


if __name__ == "__main__":
    names = sys.argv[1:] or list(VISITS)
    if not set(names) <= set(VISITS):
        sys.exit(f"the browsers are: {', '.join(VISITS)}")
    PICTURES.mkdir(exist_ok=True)
    for name in names:
        visit(name)
