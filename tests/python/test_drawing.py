"""What the module adds to the library: colours, keywords and rows."""

import copy
import math
import sys
import threading
import tracemalloc
from collections.abc import Callable
from typing import Any

import numpy as np
import pytest
from numpy.typing import NDArray

import pixellipse as px

SIZE = (40, 56)
ELLIPSE = px.Ellipse.from_radii((30.25, 17), 28, 12, angle=30)  # It runs off the top.
ROWS = np.array([[20, 15, 14, 8, 20], [30, 22, 30, 9, -40], [25.5, 20, 3, 3, 0]])
Array = NDArray[Any]


def noise(*shape: int) -> Array:
    return np.random.default_rng(1).integers(0, 256, shape, np.uint8)


def test_a_mask_holds_the_centres_in_the_ellipse() -> None:
    y, x = np.indices(SIZE) - np.reshape([17, 30.25], (2, 1, 1))
    (ax, ay), (bx, by) = ELLIPSE.a, ELLIPSE.b
    inside = (x * by - y * bx) ** 2 + (x * ay - y * ax) ** 2 <= (ax * by - ay * bx) ** 2
    mask = px.mask(ELLIPSE, SIZE)
    assert mask.dtype == bool and (mask == inside).all()
    assert ELLIPSE.a == pytest.approx((28 * math.sqrt(3) / 2, 14), abs=1 / 256)


def test_coverage_adds_up_to_the_area() -> None:
    weights = px.coverage(px.Ellipse.from_radii((25.3, 20.1), 15, 7, 70), SIZE)
    assert weights.dtype == np.float32 and weights.shape == SIZE
    assert (weights.min(), weights.max()) == (0, 1)
    assert weights.sum() == pytest.approx(math.pi * 15 * 7, rel=1e-3)


@pytest.mark.parametrize("channels", [3, 4])
def test_a_colour_is_in_the_images_own_order(channels: int) -> None:
    image = noise(*SIZE, channels)
    expected, mask = image.copy(), px.mask(ELLIPSE, SIZE, style="outline")
    expected[mask] = (10, 20, 30, 255)[:channels]
    assert px.draw(image, ELLIPSE, (10, 20, 30)) == mask.sum()
    assert (image == expected).all()


def test_alpha_is_straight() -> None:
    clear, black = np.zeros((*SIZE, 4), np.uint8), np.zeros((*SIZE, 3), np.uint8)
    for image in clear, black:
        px.draw(image, ELLIPSE, np.array([255, 0, 100, 128]), style="fill", antialias=True)
    assert (clear[clear[..., 3] > 0][:, :3] == (255, 0, 100)).all()
    assert clear[17, 30, 3] == 128 and black[17, 30].tolist() == [128, 0, 50]


def test_blending_stalls_at_very_low_alpha() -> None:
    for alpha, reached in (1, 128), (4, 224), (128, 255):
        image = np.zeros((*SIZE, 3), np.uint8)
        px.draw_many(image, [[5, 5, 2, 2, 0]] * 300, (255, 255, 255, alpha), style="fill")
        assert image[5, 5, 0] == reached


@pytest.mark.parametrize("image", [noise(*SIZE, 3), noise(*SIZE, 4), noise(*SIZE), np.ones(SIZE)])
def test_many_are_drawn_as_one_by_one(image: Array) -> None:
    colors = noise(3, 4) if image.ndim == 3 else noise(3)
    arcs = [(0, 200), (90, 450), (300, 100)]
    keywords: dict[str, Any] = dict(style="stroke", thickness=4, antialias=True)
    expected = image.copy()
    count = sum(
        px.draw(expected, px.Ellipse.from_radii(row[:2], *row[2:]), color, arc=arc, **keywords)
        for row, color, arc in zip(ROWS, colors, arcs)
    )
    ellipses = [px.Ellipse.from_radii(row[:2], *row[2:]) for row in ROWS]
    tables: list[Any] = [ROWS, ROWS.tolist(), np.asfortranarray(ROWS, np.float32), ROWS.data]
    for rows in *tables, ROWS.view(np.ma.MaskedArray), ellipses, np.array(ellipses):
        drawn = image.copy()
        assert px.draw_many(drawn, rows, colors, arc=arcs, threads=1, **keywords) == count
        assert (drawn == expected).all()
    assert px.draw_many(image, [], []) == px.draw_many(image, np.zeros((0, 5)), colors[0]) == 0


def test_slicing_a_long_call_changes_no_pixel() -> None:
    rows = [(300 + 3 * n, 500, 480, 470, n) for n in range(120)]
    many, singly = np.zeros((2, 1000, 1000), np.uint8)
    colors = np.arange(1, 121)
    count = px.draw_many(many, rows, colors, style="fill", blend="xor")
    for (x, y, *rest), color in zip(rows, colors):
        ellipse = px.Ellipse.from_radii((x, y), *rest)
        count -= px.draw(singly, ellipse, color, style="fill", blend="xor")
    assert count == 0 and (many == singly).all()
    assert px.draw_many(many, rows[:20], 255, style="fill", group=True) == (many == 255).sum()


def test_a_group_has_no_seam() -> None:
    def darkest(group: bool) -> int:
        image = np.zeros(SIZE, np.uint8)
        rows, arcs = [[28, 20, 18, 18, 0]] * 2, [(0, 150), (150, 360)]
        px.draw_many(image, rows, 255, style="interior", antialias=True, arc=arcs, group=group)
        return int(image[10:30, 18:38].min())

    assert darkest(group=True) >= 247 and darkest(group=False) < 200


def test_each_keyword_reaches_its_part_of_the_shape() -> None:
    circle = px.Ellipse.from_radii((20, 20), 10, 10)

    def held(*points: tuple[int, int], **keywords: Any) -> list[bool]:
        mask = px.mask(circle, SIZE, style="stroke", thickness=6, **keywords)
        return [mask[y, x] for x, y in points]

    across = (25, 20), (28, 20), (32, 20), (35, 20)
    assert held(*across) == [False, True, True, False]
    assert held(*across, align="inside") == [True, True, False, False]
    assert held(*across, align="outside") == [False, False, True, True]
    ends = (27, 27), (30, 18), (20, 20), (23, 23)
    assert held(*ends, arc=(0, 90), cap="butt") == [True, False, False, False]
    assert held(*ends, arc=(0, 90), cap="round") == [True, True, False, False]
    assert held(*ends, arc=(0, 90), close="pie")[2] and not held(*ends, arc=(0, 90))[2]
    assert held(*ends, arc=(0, 90), close="chord")[2:] == [False, True]
    along = (30, 22), (27, 27)
    assert held(*along, dash=(5, 7)) == [True, False]
    assert held(*along, dash=(5, 7), dash_offset=6) == [False, True]
    eberly = px.mask(ELLIPSE, SIZE, style="fill", rule="eberly")
    assert px.mask(ELLIPSE, SIZE, style="fill").sum() < eberly.sum()


def test_fitted_dashes_are_scaled_to_the_perimeter() -> None:
    circle = px.Ellipse.from_radii((20, 20), 10, 10)

    def dashed(scale: float, fit: bool) -> Array:
        return px.coverage(circle, SIZE, style="outline", dash=(7 * scale, 7 * scale), dash_fit=fit)

    assert dashed(1, True) == pytest.approx(dashed(circle.perimeter / (4 * 14), False), abs=0.02)
    assert dashed(1, True) != pytest.approx(dashed(1, False), abs=0.5)


def test_an_ellipse_tells_its_radii_angle_and_perimeter() -> None:
    tall = px.Ellipse.from_radii((0, 0), 30, 50, angle=120)
    assert (*tall.radii, tall.angle) == pytest.approx((50, 30, 30), abs=0.01)
    assert px.Ellipse.from_radii((0, 0), 7, 7).perimeter == pytest.approx(14 * math.pi, rel=1e-9)


def test_numpys_scalars_serve_as_numbers() -> None:
    """mypy holds these calls against the stubs."""
    whole, real, yes = np.int16(20), np.float32(8), np.bool_(True)
    ellipse = px.Ellipse.from_radii((whole, real), whole, real, angle=real)
    assert ellipse == px.Ellipse.from_radii((20, 8), 20, 8, 8)
    image = px.mask(ellipse, (whole, whole + whole), style="stroke", thickness=real).astype(int)
    arc = px.arc_from_sweep(real, whole)
    count = px.draw(image, ellipse, whole, antialias=yes, arc=(real, whole + real))
    rows = [(whole, real, whole, real, real)]
    assert px.draw_many(image, rows, [whole], antialias=yes, arc=arc, threads=whole) == count > 0


def test_other_ways_to_give_an_ellipse_or_an_arc() -> None:
    upright = px.Ellipse.from_radii(center=(5, 3), rx=4, ry=2)
    assert px.Ellipse.from_axes((5, 3), [4, 0], np.array([0, 2])) == upright != ELLIPSE
    assert px.Ellipse.from_box(1, 1, 9, 5) == upright
    assert px.Ellipse.from_covariance((5, 3), 4, 0, 1, sigmas=2) == upright
    assert np.mod(px.arc_from_sweep(10, -30), 360) == pytest.approx([340, 10])
    assert px.arc_from_parameters(upright, 0, 45) == pytest.approx((0, 26.565), abs=1e-3)


def test_an_ellipse_is_a_value() -> None:
    twins = copy.copy(ELLIPSE), copy.deepcopy(ELLIPSE), eval(repr(ELLIPSE), vars(px))
    assert {*twins} == {ELLIPSE}
    assert ELLIPSE.center == (30.25, 17)


def test_the_image_is_not_copied() -> None:
    image = np.zeros((1000, 1000, 3), np.uint8)[::-1, 1:, ::-1]
    tracemalloc.start()
    px.draw(image, ELLIPSE, (1, 2, 3))
    px.draw_many(image, ROWS, (1, 2, 3))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 100_000


GIANT = px.Ellipse.from_radii((500, 500), 480, 470)
BYTES, FLOATS = np.zeros((1000, 1000), np.uint8), np.zeros((1000, 1000), np.float32)
GIANTS = np.full((3, 5), 400.0)


@pytest.mark.parametrize(
    "call",
    [
        lambda: px.draw(BYTES, GIANT, 1, style="fill"),
        lambda: px.draw(FLOATS, GIANT, 1, style="fill"),
        lambda: px.draw_many(BYTES, GIANTS, 1, style="fill"),
        lambda: px.draw_many(FLOATS, GIANTS, 1, style="fill"),
        lambda: len(px.sum_many(FLOATS, GIANTS)),
    ],
)
def test_another_thread_runs_meanwhile(call: Callable[[], int]) -> None:
    """Python never takes the GIL away here, so the other thread runs only if a call gives it up."""
    start, ran = threading.Event(), threading.Event()
    other = threading.Thread(target=lambda: ran.set() if start.wait() else None)
    interval = sys.getswitchinterval()
    call()  # Whatever it imports is read now.
    sys.setswitchinterval(1000)
    try:
        other.start()
        start.set()
        assert any(call() and ran.is_set() for _ in range(20_000))
    finally:
        sys.setswitchinterval(interval)
        other.join()
