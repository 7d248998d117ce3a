"""Times the module beside OpenCV, Pillow, scikit-image, photutils and C++, and prints tables.

Every input is made beforehand. In each round every candidate makes one pass, and its time is the
least of the rounds, in CPU time of this thread, so that a busy machine disturbs it little.
"""

import argparse
import ctypes
import math
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any, Literal

import cv2
import numpy as np
import PIL
import photutils
import skimage.draw
from numpy.typing import NDArray
from photutils.aperture import EllipticalAperture, aperture_photometry
from PIL import Image, ImageDraw

import pixellipse as px

HEIGHT, WIDTH = 1080, 1920
Pass = Callable[[], object]
Style = Literal["outline", "fill"]
STYLES: tuple[Style, ...] = ("outline", "fill")

reference = ctypes.CDLL(str(Path(px.__file__).parent.parent / "reference.so"))


def address(array: NDArray[Any]) -> ctypes.c_void_p:
    return ctypes.c_void_p(array.ctypes.data)


def workload(rotated: bool) -> NDArray[np.float64]:
    rows = np.zeros((reference.workload_rows(rotated, None, 0), 5))
    reference.workload_rows(rotated, address(rows), len(rows))
    return rows


def race(passes: dict[str, Pass], count: int, rounds: int) -> dict[str, float]:
    """Microseconds for each of the `count` ellipses of a pass."""
    best = dict.fromkeys(passes, math.inf)
    for _ in range(rounds):
        for name, run in passes.items():
            start = time.thread_time()
            run()
            best[name] = min(best[name], (time.thread_time() - start) * 1e6 / count)
    return best


def print_row(*cells: object) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def print_head(title: str, *cells: str) -> None:
    print(f"\n{title}\n")
    print_row(*cells)
    print_row("---", *["---:"] * (len(cells) - 1))


def single_calls(rows: NDArray[np.float64], style: Style, channels: int, rounds: int) -> list[str]:
    image = np.zeros((HEIGHT, WIDTH, channels), np.uint8)
    pen = ImageDraw.Draw(Image.new("RGB" if channels == 3 else "RGBA", (WIDTH, HEIGHT)))
    white = (255,) * channels
    numbers = [((int(x), int(y)), int(rx), int(ry), angle) for x, y, rx, ry, angle in rows.tolist()]
    ellipses = [px.Ellipse.from_radii(*row) for row in numbers]
    axes = [(center, (rx, ry), angle) for center, rx, ry, angle in numbers]
    boxes = [(x - rx, y - ry, x + rx, y + ry) for (x, y), rx, ry, _ in numbers]
    thickness = -1 if style == "fill" else 1
    fill, outline = (white, None) if style == "fill" else (None, white)

    def ours() -> None:
        for ellipse in ellipses:
            px.draw(image, ellipse, white, style=style)

    def ours_from_numbers() -> None:
        for center, rx, ry, angle in numbers:
            px.draw(image, px.Ellipse.from_radii(center, rx, ry, angle), white, style=style)

    def opencv() -> None:
        for center, radii, angle in axes:
            cv2.ellipse(image, center, radii, angle, 0, 360, white, thickness)

    def pillow() -> None:
        for box in boxes:
            pen.ellipse(box, fill, outline)

    def scikit_image() -> None:
        for (x, y), rx, ry, angle in numbers[::10]:
            if style == "fill":
                image[skimage.draw.ellipse(y, x, ry, rx, rotation=-math.radians(angle))] = white
            else:
                image[skimage.draw.ellipse_perimeter(y, x, ry, rx, math.radians(angle))] = white

    passes = {"ours": ours, "made": ours_from_numbers, "OpenCV": opencv, "skimage": scikit_image}
    if not rows[:, 4].any():  # Pillow cannot turn an ellipse.
        passes["Pillow"] = pillow
    times = race(dict(passes), len(rows), rounds)
    times["skimage"] *= 10  # It draws a tenth of them.

    def beside(peer: str) -> str:
        return f"{times[peer]:.3g}" if peer in times else ""

    own = [f"{times[name]:.3g}" for name in ("ours", "made")]
    return [*own, *map(beside, ("OpenCV", "Pillow", "skimage"))]


def batch(rotated: bool, style: Style, channels: int, rounds: int) -> list[str]:
    rows = workload(rotated)
    image = np.zeros((HEIGHT, WIDTH, channels), np.uint8)
    passes: dict[str, Pass] = {
        "Python": lambda: px.draw_many(image, rows, (255, 255, 255), style=style, threads=1),
        "C++": lambda: reference.draw_workload(
            rotated, style == "fill", address(image), channels, 1
        ),
    }
    if passes["Python"]() != passes["C++"]():
        raise SystemExit("draw_many and C++ wrote different numbers of pixels")
    times = race(passes, len(rows), 3 * rounds)
    return [f"{times[name]:.3g}" for name in passes]


def apertures(least: float, most: float, rounds: int) -> list[str]:
    """Each candidate makes the weights of one aperture's bounding box."""
    random = np.random.default_rng(1999)
    count = 2000 if most <= 16 else 200
    radii = np.round(random.uniform(least, most, (count, 2)) * 256) / 256
    exact, ours = [], []
    for (x, y), (rx, ry) in zip(random.integers(0, 256, (count, 2)) / 256, radii):
        angle = random.uniform(0, 180)
        aperture = EllipticalAperture((x, y), rx, ry, math.radians(angle))
        box = aperture.bbox
        exact.append(aperture)
        in_box = px.Ellipse.from_radii((x - box.ixmin, y - box.iymin), rx, ry, angle)
        ours.append((in_box, box.shape))
    pixel_error = area_error = 0.0
    for aperture, (ellipse, shape) in zip(exact, ours):
        truth, weights = aperture.to_mask("exact").data, px.coverage(ellipse, shape)
        pixel_error = max(pixel_error, np.abs(weights - truth).max())
        area_error = max(area_error, abs(weights.sum(dtype=float) / truth.sum() - 1))

    def time_ours() -> None:
        for ellipse, shape in ours:
            px.coverage(ellipse, shape)

    def time_exact() -> None:
        for aperture in exact:
            aperture.to_mask("exact")

    times = race({"ours": time_ours, "exact": time_exact}, count, rounds)
    return [
        f"{times['ours']:.3g}",
        f"{times['exact']:.0f}",
        f"{pixel_error:.4f}",
        f"{area_error:.3%}",
    ]


def photometry(rounds: int) -> list[str]:
    """3,000 apertures of 6 × 4 on a noisy sky of 4096 × 4096, which photutils sums in one call."""
    random = np.random.default_rng(1999)
    frame = random.normal(1000, 30, (4096, 4096))
    rows = np.zeros((3000, 5))
    rows[:, :2], rows[:, 2:] = random.uniform(10, 4086, (len(rows), 2)), (6, 4, 30)
    aperture = EllipticalAperture(rows[:, :2], 6, 4, math.radians(30))
    passes: dict[str, Callable[[], Any]] = {
        "ours": lambda: px.sum_many(frame, rows),
        "exact": lambda: aperture_photometry(frame, aperture)["aperture_sum"],
    }
    errors = np.abs(passes["ours"]() / passes["exact"]() - 1)
    times = race(passes, len(rows), rounds)
    return [*(f"{times[name]:.3g}" for name in passes), f"{errors.max():.3%}"]


def main() -> None:
    parser = argparse.ArgumentParser(prog="./run python-peers", description=__doc__)
    parser.add_argument("--rounds", type=int, default=7, choices=range(1, 101), metavar="N")
    rounds = parser.parse_args().rounds
    cv2.setNumThreads(1)
    print(", ".join(f"{it.__name__} {it.__version__}" for it in (cv2, PIL, skimage, photutils)))

    print_head(
        "Microseconds for an ellipse of the medium workload",
        *("Case", "`draw`", "With `from_radii`", "OpenCV", "Pillow", "scikit-image"),
        *("`draw_many`", "The same batch in C++"),
    )
    for channels in (3, 4):
        for style in STYLES:
            for rotated in (False, True):
                print_row(
                    f"{'Rotated' if rotated else 'Aligned'} {style}, {channels} channels",
                    *single_calls(workload(rotated), style, channels, rounds),
                    *batch(rotated, style, channels, rounds),
                )

    print_head(
        "Microseconds for an aperture, and the worst errors against photutils' exact weights",
        *("Radii", "`coverage`", "photutils", "Error in a pixel", "Error in the area"),
    )
    for least, most in ((2, 16), (16, 128)):
        print_row(f"{least} to {most}", *apertures(least, most, rounds))

    print_head(
        "Microseconds for an aperture's sum, and the worst difference from photutils",
        *("Radii", "`sum_many`", "photutils", "Difference"),
    )
    print_row("6 × 4", *photometry(rounds))


if __name__ == "__main__":
    main()
