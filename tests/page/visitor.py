"""Someone who has the page open, in any browser."""

import os
import signal
import subprocess
import time
from abc import ABC, abstractmethod
from pathlib import Path
from typing import Callable

from server import Server, State, wait_for

Point = tuple[float, float]  # In CSS pixels.


def chromium_command(home: Path) -> list[str]:
    return [
        "chromium", f"--user-data-dir={home}/chromium", "--no-first-run", "--no-proxy-server",
        "--use-angle=swiftshader", "--enable-unsafe-swiftshader",  # WebGL without a GPU.
        "--disable-quic", "--disable-sync", "--disable-background-networking",
        "--disable-component-update", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
        "--password-store=basic", "--test-type",  # No keyring, and no bar about these flags.
        *(["--no-sandbox"] if os.geteuid() == 0 else []),  # Chromium has no sandbox for root.
    ]


class Visitor(ABC):
    def __init__(self, server: Server, home: Path) -> None:
        self.server = server
        self.home = home
        self.corner = [0.0, 0.0]  # The page's, in a screenshot.
        self.downloads = home / "Downloads"
        self.downloads.mkdir()
        (home / ".config").mkdir()
        (home / ".config/user-dirs.dirs").write_text(f'XDG_DOWNLOAD_DIR="{self.downloads}"\n')

    def start(self, command: list[str], pipes: int = subprocess.DEVNULL) -> None:
        """Starts the browser with a home of its own."""
        self.process = subprocess.Popen(
            command, cwd=self.home, start_new_session=True,
            stdin=pipes, stdout=pipes, stderr=subprocess.DEVNULL,
            env={"PATH": os.environ["PATH"], "DISPLAY": os.environ["DISPLAY"], "LANG": "C.UTF-8",
                 "HOME": str(self.home), "NO_AT_BRIDGE": "1", "GSETTINGS_BACKEND": "memory",
                 "DBUS_SESSION_BUS_ADDRESS": "disabled:"})

    def leave(self) -> None:
        os.killpg(self.process.pid, signal.SIGKILL)
        self.process.wait()

    def until(self, what: str, holds: Callable[[State], object]) -> State:
        return wait_for(what, lambda: state if holds(state := self.server.state()) else None)

    def settle(self) -> None:
        """Lets the page show what it has been given."""
        frames = self.server.state()["frames"]
        self.until("more frames", lambda state: state["frames"] > frames + 3 or state["notice"])
        time.sleep(0.1)

    def place(self, control: str, across: float = 0.5) -> Point:
        state = self.until(control, lambda state: control in state["landmarks"])
        left, top, right, bottom = (edge / state["density"] for edge in state["landmarks"][control])
        return left + across * (right - left), (top + bottom) / 2

    def choose(self, *controls: str) -> None:
        """Presses each in turn, such as a menu and its item."""
        for control in controls:
            self.place(control)
            self.settle()  # A menu or a dialog takes some frames to find its place.
            self.drag(self.place(control))

    def take_download(self, suffix: str) -> Path:
        found = wait_for("a download", lambda: [
            path for path in self.downloads.glob(f"*{suffix}")
            if path.stat().st_size and not any(self.downloads.glob("*.part"))])
        return found[0].replace(self.home / found[0].name)

    @abstractmethod
    def drag(self, *path: Point) -> None:
        """Presses at the first point, and lets go at the last."""

    @abstractmethod
    def pick(self, path: Path) -> None:
        """Answers the browser's file picker, which must open."""

    @abstractmethod
    def screenshot(self) -> bytes:
        """As a PNG."""
