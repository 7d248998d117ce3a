"""The module leaves its interpreter alive and responsive. Each case has a process of its own."""

import re
import subprocess
import sys
import textwrap
from pathlib import Path

import pytest

import pixellipse as px

OPENING = """
import numpy as np, pixellipse as px
ellipse = px.Ellipse.from_radii((30, 30), 20, 10, 30)
"""


def assert_runs(script: str) -> None:
    command = [sys.executable, "-B", "-c", OPENING + textwrap.dedent(script)]
    done = subprocess.run(command, capture_output=True, text=True, timeout=60, check=False)
    assert (done.returncode, done.stderr) == (0, "")


def test_daemon_threads_may_be_at_work_when_python_exits() -> None:
    """The last object to go gives up the GIL, so each thread asks for it during the exit."""
    assert_runs(
        """
        import sys, threading, time, types
        image, frame = np.zeros((64, 64, 3), np.uint8), np.zeros((64, 64))
        calls = [
            lambda: px.draw(image, ellipse, 1),
            lambda: px.draw(frame, ellipse, 1),
            lambda: px.draw_many(image, [[30, 30, 9, 9, 0]], 1),
            lambda: px.sum_many(frame, [ellipse]),
            lambda: px.coverage(ellipse, (500, 500)),
        ]
        def repeat(call, started):
            while True:
                call()
                started.set()
        for call in calls:
            started = threading.Event()
            threading.Thread(target=repeat, args=(call, started), daemon=True).start()
            started.wait()
        class Last:
            def __del__(self, sleep=time.sleep):
                sleep(0.1)
        sys.modules["last"] = types.ModuleType("last")
        sys.modules["last"].one = Last()
        """
    )


def test_a_buffer_without_strides_is_drawn_on() -> None:
    assert_runs(
        """
        import ctypes
        kinds = ctypes.c_uint8, ctypes.c_long, ctypes.c_float.__ctype_be__, ctypes.c_uint8 * 3
        for pixel in kinds:
            image = (pixel * 64 * 48)()
            px.draw(image, ellipse, 1, style="interior")
            mask = px.mask(ellipse, (48, 64))
            assert (np.atleast_3d(image) == mask[..., None]).all()
            assert (px.sum_many(image, [ellipse], antialias=False) == mask.sum()).all()
        """
    )


def test_every_pickle_protocol_makes_a_round_trip_and_no_ellipse_is_raw_memory() -> None:
    assert_runs(
        r"""
        import pickle
        for protocol in range(pickle.HIGHEST_PROTOCOL + 1):
            assert pickle.loads(pickle.dumps(ellipse, protocol)) == ellipse
        from_version_1_1 = b"\x80\x02cpixellipse\nEllipse\n)\x81"
        from_version_1_1 += b"K\x05K\x03\x86K\x04K\x00\x86K\x00K\x02\x86\x87b."
        assert pickle.loads(from_version_1_1) == px.Ellipse.from_radii((5, 3), 4, 2)
        assert px.Ellipse.__new__(px.Ellipse) == px.Ellipse.from_radii((0, 0), 0, 0)
        """
    )


@pytest.mark.parametrize(
    "call",
    [
        "px.draw_many(image, rows, 1, style='fill')",
        "px.draw_many(image, rows, 1, style='fill', group=True)",
        "px.draw_many(image[:, ::-1], rows, 1, style='fill')",
        "px.sum_many(image, rows)",
    ],
)
def test_a_signal_stops_a_long_call(call: str) -> None:
    """The first rows give no hint of the work to come, and the last would mark the bottom line."""
    assert_runs(
        f"""
        import signal
        image = np.zeros((4000, 4000, 3), np.uint8)
        small, large, last = [9, 9, 2, 2, 0], [2000, 2000, 1990, 1990, 0], [9, 3999, 0, 0, 0]
        rows = np.repeat([small, large, last], [1000, 20_000, 1], axis=0)
        signal.signal(signal.SIGALRM, signal.default_int_handler)
        try:
            signal.setitimer(signal.ITIMER_REAL, 0.1)
            {call}
            raise SystemExit("it ran to its end")
        except KeyboardInterrupt:
            assert not image[-1].any()
        """
    )


@pytest.mark.skipif(sys.platform != "linux", reason="It reads an ELF file.")
def test_the_package_holds_every_library_but_those_of_c_and_cpp() -> None:
    command = ["readelf", "--dynamic", px.__file__]
    section = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    for name in re.findall(r"\(NEEDED\).*\[(.*)\]", section):
        if not re.match(r"(ld-.*|lib(c|m|gcc_s|stdc\+\+|pthread))\.so", name):
            assert Path(px.__file__).with_name(name).is_file() and "$ORIGIN" in section
