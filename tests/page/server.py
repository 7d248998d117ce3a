"""Serves the site on the loopback address with probe.js in its page, and hears what that says."""

import json
import threading
import time
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any, Callable, TypeVar

Result = TypeVar("Result")
State = dict[str, Any]


def wait_for(what: str, find: Callable[[], Result | None]) -> Result:
    deadline = time.monotonic() + 40
    while not (found := find()):
        if time.monotonic() > deadline:
            raise AssertionError(f"gave up waiting for {what}")
        time.sleep(0.05)
    return found


class Server(ThreadingHTTPServer):
    def __init__(self, site: Path) -> None:
        super().__init__(("127.0.0.1", 0), Handler)
        self.site = site
        self.url = f"http://127.0.0.1:{self.server_port}/"
        self.report: State | None = None
        self.scripts: list[str] = []
        threading.Thread(target=self.serve_forever, daemon=True).start()

    def state(self) -> State:
        """The page's next report."""
        self.report = None
        return wait_for("the page to report", lambda: self.report)

    def evaluate(self, script: str) -> Any:
        self.scripts.append(script)
        wait_for("the page to ask for a script", lambda: not self.scripts)
        return self.state().get("answer")

    def handle_error(self, request: Any, client_address: Any) -> None:
        """A browser that reloads or ends drops its connections."""


class Handler(SimpleHTTPRequestHandler):
    server: Server

    def __init__(self, request: Any, address: Any, server: Server) -> None:
        super().__init__(request, address, server, directory=str(server.site))

    def do_GET(self) -> None:
        if self.path != "/":
            super().do_GET()
            return
        probe = Path(__file__).with_name("probe.js").read_text()
        page = (self.server.site / "index.html").read_text()
        self.reply(page.replace("</head>", f"<script>{probe}</script></head>"))

    def do_POST(self) -> None:
        if self.path != "/state":
            self.send_error(404)
            return
        self.server.report = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
        self.reply(self.server.scripts.pop() if self.server.scripts else "")

    def reply(self, text: str) -> None:
        body = text.encode()
        self.send_response(200)
        self.send_header("Content-Type", "text/html")
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, format: str, *args: Any) -> None:
        pass
