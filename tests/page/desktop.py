"""Desktop browsers as they come, in a window on X11, worked by mouse and keyboard."""

import json
import subprocess
import time
from pathlib import Path

from server import Server, wait_for
from visitor import Point, Visitor, chromium_command


def xdotool(*words: object) -> str:
    return subprocess.run(["xdotool", *map(str, words)], capture_output=True, text=True).stdout


class Desktop(Visitor):
    def arrive(self) -> None:
        self.until("the page", lambda state: state["landmarks"])
        self.window = wait_for("the browser's window", lambda: xdotool("getactivewindow"))
        xdotool("windowmove", self.window, 0, 0, "windowsize", self.window, "100%", "97%")
        self.find_corner()

    def find_corner(self) -> None:
        time.sleep(1)
        self.settle()
        xdotool("mousemove", 599, 600, "sleep", 0.2, "mousemove", 600, 600)
        self.settle()
        state = self.until("the mouse", lambda state: "mouse" in state)
        self.corner = [600 - along * state["density"] for along in state["mouse"]]
        xdotool("mousemove", 0, 0)

    def drag(self, *path: Point) -> None:
        density = self.server.state()["density"]
        for index, point in enumerate(path):
            xdotool("mousemove", *(round(a + b * density) for a, b in zip(self.corner, point)))
            self.settle()
            if index == 0:
                xdotool("mousedown", 1)
                self.settle()
        xdotool("mouseup", 1)

    def press(self, *keys: str) -> None:
        xdotool("key", *keys)

    def pick(self, path: Path) -> None:
        wait_for("a file dialog", lambda: xdotool("getactivewindow") not in ("", self.window))
        # Pasted, since GTK completes a path while it is typed.
        subprocess.run(["xclip", "-selection", "clipboard"], input=bytes(path), check=True,
                       stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        for key in "ctrl+l", "ctrl+a", "ctrl+v", "alt+o":  # Enter would cancel in Chromium.
            time.sleep(0.8)
            self.press(key)
        wait_for("the file dialog to close", lambda: xdotool("getactivewindow") == self.window)

    def clipboard(self) -> str:
        return subprocess.run(["xclip", "-out", "-selection", "clipboard"], capture_output=True,
                              text=True).stdout

    def screenshot(self) -> bytes:
        return subprocess.check_output("xwd -root -silent | xwdtopnm -quiet | pnmtopng -quiet",
                                       shell=True)


class Chromium(Desktop):
    def __init__(self, server: Server, home: Path) -> None:
        super().__init__(server, home)
        settings = home / "chromium/Default/Preferences"
        settings.parent.mkdir(parents=True)
        settings.write_text(json.dumps({"download_bubble": {"partial_view_enabled": False}}))
        self.start([*chromium_command(home), "--force-device-scale-factor=1.25", server.url])


class Firefox(Desktop):
    def __init__(self, server: Server, home: Path) -> None:
        super().__init__(server, home)
        settings = {
            # Whatever it asks of other hosts goes to our server, which refuses.
            "network.proxy.type": 1,
            "network.proxy.http": "127.0.0.1", "network.proxy.http_port": server.server_port,
            "network.proxy.ssl": "127.0.0.1", "network.proxy.ssl_port": server.server_port,
            "network.proxy.allow_bypass": False, "network.proxy.failover_direct": False,
            "network.dns.disabled": True, "network.trr.mode": 5,
            "network.captive-portal-service.enabled": False,
            "network.connectivity-service.enabled": False,
            "datareporting.policy.dataSubmissionEnabled": False,
            "browser.preonboarding.enabled": False, "termsofuse.bypassNotification": True,
            "browser.aboutwelcome.enabled": False,
            "browser.startup.homepage_override.mstone": "ignore",
            "browser.download.alwaysOpenPanel": False,
            "webgl.force-enabled": True,  # Without a GPU.
        }
        (home / "firefox").mkdir()
        (home / "firefox/user.js").write_text("".join(
            f'user_pref("{name}", {json.dumps(value)});\n' for name, value in settings.items()))
        self.start(["firefox-esr", "--no-remote", "--profile", str(home / "firefox"), server.url])


class WebKit(Desktop):
    def __init__(self, server: Server, home: Path) -> None:
        super().__init__(server, home)
        program = next(Path("/usr/lib").glob("*/webkit2gtk-4.1/MiniBrowser"))
        self.start([str(program), server.url])

    def take_download(self, suffix: str) -> Path:
        path = super().take_download(suffix)
        self.find_corner()  # Its list of downloads pushes the page down.
        return path
