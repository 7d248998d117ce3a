"""sum_many and bounds, against mask and coverage."""

import math
import tracemalloc
from typing import Any

import numpy as np
import pytest

import pixellipse as px

SIZE = (40, 56)
ROWS = [(20.3, 15.6, 6, 4, 20), (50, 35, 30, 9, -40), (25.5, 20, 0, 0, 0), (-90, 5, 3, 3, 0)]
ELLIPSES = [px.Ellipse.from_radii((x, y), rx, ry, angle) for x, y, rx, ry, angle in ROWS]
KEYWORDS: list[dict[str, Any]] = [
    {},
    {"style": "outline"},
    {"style": "fill", "arc": (20, 200), "close": "chord"},
    {"style": "stroke", "thickness": 5, "align": "outside", "dash": (4, 6), "cap": "round"},
]


@pytest.mark.parametrize("dtype", ["bool", "u1", ">i2", "u8", ">f4", "f8"])
@pytest.mark.parametrize("keywords", KEYWORDS)
def test_a_sum_weighs_each_value_by_its_coverage(dtype: str, keywords: dict[str, Any]) -> None:
    planes = np.random.default_rng(1).integers(0, 9, (3, *SIZE)).astype(dtype)
    planes.flags.writeable = False
    weights = [px.coverage(ellipse, SIZE, **keywords) for ellipse in ELLIPSES]
    expected = np.einsum("nyx,cyx->nc", np.array(weights, float), planes)
    sums = px.sum_many(planes.transpose(1, 2, 0), ROWS, **keywords)
    assert sums.dtype == np.float64 and sums == pytest.approx(expected, rel=1e-6)
    assert px.sum_many(planes[1], ELLIPSES, **keywords).tolist() == sums[:, 1].tolist()


def test_sums_of_whole_pixels_of_an_arc_for_each_row_and_of_no_rows() -> None:
    ones = np.ones(SIZE)
    counts = [px.mask(ellipse, SIZE).sum() for ellipse in ELLIPSES]
    assert px.sum_many(ones, ROWS, antialias=False).tolist() == counts
    slices = px.sum_many(ones, [(25, 20, 12, 12, 0)] * 2, arc=[(0, 90), (90, 360)])
    assert slices == pytest.approx(np.multiply((0.25, 0.75), math.pi * 12**2), rel=0.002)
    assert px.sum_many(ones, []).shape == (0,)


def test_a_sum_reads_only_covered_pixels_and_makes_no_frame() -> None:
    frame = np.where(px.coverage(ELLIPSES[0], (1000, 1000)) > 0, 2, math.nan).astype(">f8")
    tracemalloc.start()
    sums = px.sum_many(frame, ROWS[:2])
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert sums[0] == pytest.approx(2 * math.pi * 6 * 4, rel=0.003) and math.isnan(sums[1])
    assert peak < 100_000


@pytest.mark.parametrize("keywords", KEYWORDS)
def test_bounds_hold_every_pixel_and_lie_in_the_image(keywords: dict[str, Any]) -> None:
    for ellipse in ELLIPSES:
        for antialias, pixels in (False, px.mask), (True, px.coverage):
            rows, columns = px.bounds(ellipse, (*SIZE, 3), antialias=antialias, **keywords)
            assert 0 <= rows.start <= rows.stop <= 40 and 0 <= columns.start <= columns.stop <= 56
            image = pixels(ellipse, SIZE, **keywords)
            assert np.count_nonzero(image[rows, columns]) == np.count_nonzero(image)


def test_the_bounds_of_a_fill_are_its_box() -> None:
    in_box = px.Ellipse.from_box(3, 5, 20, 11)
    assert px.bounds(in_box, SIZE, style="fill") == (slice(5, 16), slice(3, 23))


def test_the_bounds_of_an_arc_leave_out_the_rest() -> None:
    in_box = px.Ellipse.from_box(3, 5, 21, 11)
    quarter = px.arc_bounds(in_box, SIZE, style="fill", arc=(0, 90), close="pie")
    assert quarter == (slice(10, 16), slice(13, 24))
    assert px.mask(in_box, SIZE)[px.arc_bounds(in_box, SIZE, arc=(9, 9))].size == 0
