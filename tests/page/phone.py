"""Headless Chromium as a phone, worked by touch through the DevTools protocol."""

import base64
import json
import subprocess
from pathlib import Path
from typing import Any

from server import Server, wait_for
from visitor import Point, Visitor, chromium_command


class Phone(Visitor):
    def __init__(self, server: Server, home: Path) -> None:
        super().__init__(server, home)
        # The protocol comes in on descriptor 3, and goes out on 4.
        self.start(["sh", "-c", 'exec "$@" 3<&0 4>&1 >/dev/null', "sh", *chromium_command(home),
                    "--headless", "--remote-debugging-pipe"],
                   subprocess.PIPE)
        self.sent = 0
        self.events: dict[str, Any] = {}
        self.session: dict[str, str] = {}
        self.call("Browser.setDownloadBehavior", behavior="allow", downloadPath=str(self.downloads))
        target = self.call("Target.createTarget", url="about:blank")
        self.session = self.call("Target.attachToTarget", flatten=True, **target)
        self.call("Page.enable")
        self.call("Page.setInterceptFileChooserDialog", enabled=True)
        self.call("Emulation.setTouchEmulationEnabled", enabled=True, maxTouchPoints=5)
        self.hold(390, 664)
        self.call("Page.navigate", url=server.url)

    def send(self, method: str, **parameters: object) -> None:
        assert self.process.stdin
        self.sent += 1
        message = {"id": self.sent, "method": method, "params": parameters, **self.session}
        self.process.stdin.write(json.dumps(message).encode() + b"\0")
        self.process.stdin.flush()

    def call(self, method: str, **parameters: object) -> Any:
        self.send(method, **parameters)
        assert self.process.stdout
        read = self.process.stdout.read
        while True:
            message = json.loads(b"".join(iter(lambda: read(1) or b"\0", b"\0")))
            if message.get("id") == self.sent:
                assert "error" not in message, message
                return message["result"]
            self.events[message.get("method")] = message.get("params")

    def event(self, name: str) -> Any:
        def has_come() -> bool:
            self.call("Browser.getVersion")  # Events are read on the way to an answer.
            return name in self.events

        wait_for(name, has_come)
        return self.events.pop(name)

    def hold(self, width: int, height: int) -> None:
        self.call("Emulation.setDeviceMetricsOverride", width=width, height=height,
                  deviceScaleFactor=3, mobile=True)

    def touch(self, *moments: list[Point]) -> None:
        """Each moment has a point for every finger."""
        for index, fingers in enumerate(moments):
            self.call("Input.dispatchTouchEvent", type="touchMove" if index else "touchStart",
                      touchPoints=[{"id": n, "x": x, "y": y} for n, (x, y) in enumerate(fingers)])
            if index:  # A finger that rests where it lands is no tap.
                self.settle()
        # Its answer would wait for any dialog that it opens.
        self.send("Input.dispatchTouchEvent", type="touchEnd", touchPoints=[])

    def drag(self, *path: Point) -> None:
        self.touch(*([point] for point in path))

    def scroll_to(self, control: str) -> None:
        while self.place(control)[1] > 640:
            self.drag((195, 640), (195, 600), (195, 540), (195, 540))
            self.settle()

    def pick(self, path: Path) -> None:
        picker = self.event("Page.fileChooserOpened")["backendNodeId"]
        self.call("DOM.setFileInputFiles", files=[str(path)], backendNodeId=picker)

    def answer(self, text: str) -> tuple[str, str]:
        """Types into the browser's own dialog, and returns its question and its first text."""
        dialog = self.event("Page.javascriptDialogOpening")
        self.call("Page.handleJavaScriptDialog", accept=True, promptText=text)
        return dialog["message"], dialog["defaultPrompt"]

    def screenshot(self) -> bytes:
        return base64.b64decode(self.call("Page.captureScreenshot")["data"])
