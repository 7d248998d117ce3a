"""Every type, byte order and layout of array is drawn on in place, and alike."""

import math
from collections.abc import Callable
from fractions import Fraction
from typing import Any, Literal

import numpy as np
import pytest
from numpy.typing import NDArray

import pixellipse as px

SIZE = (40, 56)
ELLIPSE = px.Ellipse.from_radii((30.25, 17), 28, 12, angle=30)
ROWS = np.array([[20, 15, 14, 8, 20], [45, 30, 5, 4, -40]])
INTEGERS = [f"{order}{kind}{size}" for order in "<>" for kind in "iu" for size in (1, 2, 4, 8)]
FLOATS = ["<f4", ">f4", "<f8", ">f8"]
Array = NDArray[Any]
Blend = Literal["over", "copy", "xor", "add"]


def noise(*shape: int) -> Array:
    """Bytes, of which many are 0 or 255."""
    return np.random.default_rng(1).integers(-60, 316, shape).clip(0, 255).astype(np.uint8)


@pytest.mark.parametrize("dtype", ["bool", *INTEGERS, *FLOATS])
@pytest.mark.parametrize("channels", [(), (1,), (2,), (3,), (4,)])
def test_a_colour_is_one_number_or_one_for_each_channel(dtype: str, channels: tuple[int]) -> None:
    mask = px.mask(ELLIPSE, SIZE)
    each = np.array([1, 0, 100, 255][: math.prod(channels)]).astype(dtype)
    for color in each, each[0]:
        image = np.zeros((*SIZE, *channels), dtype)
        expected = image.copy()
        expected[mask] = color
        if image.dtype == np.uint8 and channels == (4,):
            expected[mask, 3] = 255  # The fourth channel is alpha.
        assert px.draw(image, ELLIPSE, color, style="interior") == mask.sum()
        assert (image == expected).all()
        for colors in color, np.reshape([color, color], (2, -1)):
            image[...] = 0
            px.draw_many(image, [ELLIPSE] * 2, colors, style="interior")
            assert (image == expected).all()


@pytest.mark.parametrize("dtype", INTEGERS)
def test_labels_are_exact_over_the_whole_range(dtype: str) -> None:
    low, high = np.iinfo(dtype).min, np.iinfo(dtype).max
    labels = [high, high - 1, low, low + 1, high // 3, 1]
    rows = [[x, 0, 0, 0, 0] for x in range(len(labels))]
    with_a_float: Any = [*labels[:-1], 1.0]
    for colors in labels, with_a_float, np.array(labels, dtype), np.array(labels, object):
        many, singly = np.full((2, 1, len(labels)), 7, dtype)
        px.draw_many(many, rows, colors)
        for x, label in enumerate(colors):
            px.draw(singly, px.Ellipse.from_radii((x, 0), 0, 0), label)
        assert many[0].tolist() == singly[0].tolist() == labels
    for beyond in low - 1, high + 1, high + 2:
        with pytest.raises(ValueError, match=f"from {low} to {high}"):
            px.draw(many, ELLIPSE, beyond)
        with pytest.raises(ValueError, match=f"row 1: .*from {low} to {high}"):
            px.draw_many(many, rows[:2], [1, beyond])


@pytest.mark.parametrize("dtype", INTEGERS)
@pytest.mark.parametrize("blend", ["over", "xor", "add"])
def test_whole_numbers_blend_exactly(dtype: str, blend: Blend) -> None:
    low, high = np.iinfo(dtype).min, np.iinfo(dtype).max
    circle, size = px.Ellipse.from_radii((4.3, 4.1), 3.9, 3.9), (9, 9)
    shares = [Fraction(round(it * 255), 255) for it in px.coverage(circle, size).flat]
    for old, new in (low, high), (high, low), (high // 3, high - 2), (low // 3, low + 2):
        image = np.full(size, old, dtype)
        px.draw(image, circle, new, style="interior", antialias=True, blend=blend)
        expected = {
            "over": [round(old + (new - old) * share) for share in shares],
            "xor": [old ^ round(new * share) for share in shares],
            "add": [max(low, min(old + round(new * share), high)) for share in shares],
        }
        assert image.ravel().tolist() == expected[blend]


@pytest.mark.parametrize(
    "dtype, weight, total",
    [("bool", 1, 1), ("uint8", 200, 255), ("uint16", 40000, 65535), ("int32", -(2**31), -(2**31))]
    + [("int32", -7, -14), ("float32", 0.75, 1.5)],
)
def test_weights_add_up_to_the_types_limit(dtype: str, weight: float, total: float) -> None:
    image = np.zeros(SIZE, dtype)
    px.draw_many(image, ROWS[[0, 0]], weight, style="interior", blend="add")
    assert np.unique(image[image != 0]).tolist() == [total]
    assert dtype != "bool" or image.view(np.uint8).max() == 1


def test_numbers_are_mixed_by_coverage_and_replace_nan() -> None:
    image = np.full(SIZE, 10.0)
    image[17, 30] = math.nan
    px.draw(image, ELLIPSE, 20, style="interior", antialias=True)
    assert image == pytest.approx(10 + 10 * px.coverage(ELLIPSE, SIZE), abs=1e-5)


def assert_drawn_in_place(base: Array, view: Array, color: Any, **keywords: Any) -> None:
    before, expected = view.copy(), view.astype(view.dtype.newbyteorder("="), order="C")
    original, ellipse = base.copy(), px.Ellipse.from_radii((12, 9), 28, 12, 30)
    count = px.draw(expected, ellipse, color, style="fill", **keywords)
    assert px.draw(view, ellipse, color, style="fill", **keywords) == count > 0
    assert (view == expected).all()
    view[...] = before
    assert (base == original).all()


VIEWS: list[Callable[[Array], Array]] = [
    lambda image: image[5:-3, 7:-2],
    lambda image: image[::-1],
    lambda image: image[17:18],
    lambda image: image[:, 20::99],
    lambda image: image[::2, ::-2],
    lambda image: image[..., ::-1],
    lambda image: image[..., :3],
    lambda image: image[..., :1],
    lambda image: image.transpose(1, 0, 2),
    lambda image: image.reshape(-1, *SIZE).transpose(1, 2, 0),
]


@pytest.mark.parametrize("view", VIEWS)
@pytest.mark.parametrize("channels", [1, 3, 4])
@pytest.mark.parametrize("blend", ["over", "copy", "xor", "add"])
def test_any_view_of_bytes_gets_the_librarys_own(
    view: Callable[[Array], Array], channels: int, blend: Blend
) -> None:
    base = noise(*SIZE, channels)
    alphas = [1, 77, 200, 255] + [0] * (blend == "copy")
    for alpha in alphas:
        color = (250, 2, 130, alpha) if view(base).shape[2] > 1 else alpha
        assert_drawn_in_place(base, view(base), color, antialias=True, blend=blend)


@pytest.mark.parametrize("view", VIEWS)
@pytest.mark.parametrize("dtype", ["<u2", ">i4", ">f8"])
def test_any_view_of_other_numbers(view: Callable[[Array], Array], dtype: str) -> None:
    base = noise(*SIZE, 4).astype(dtype)
    color = (1000, 0, 7, 300)[: view(base).shape[2]]
    assert_drawn_in_place(base, view(base), color, antialias=True)


def test_unaligned_empty_and_very_wide_arrays() -> None:
    records = np.zeros(SIZE, [("tag", "u1"), ("value", "f8")])
    assert_drawn_in_place(records, records["value"], 2.5)
    assert px.draw(np.zeros((0, 5, 3), np.uint8), ELLIPSE, (1, 2, 3)) == 0
    assert px.draw_many(np.zeros((0, 5), np.uint8), ROWS, 1, group=True) == 0
    assert px.mask(ELLIPSE, (5, 0)).shape == (5, 0)
    wide = np.zeros((1, 50_000, 3), np.uint8)
    assert px.draw(wide, px.Ellipse.from_radii((45_000, 0), 3, 3), (0, 1, 0)) == wide.sum() == 2


def test_a_pandas_series_is_read_by_position() -> None:
    pandas = pytest.importorskip("pandas")
    ellipse = px.Ellipse.from_radii((7, 3), 2, 2)
    for labels in ["x", "y"], [1, 0], [5, 6]:
        assert px.Ellipse.from_radii(pandas.Series([7, 3], labels), 2, 2) == ellipse
    color = pandas.Series([10, 20, 30], [2, 1, 0])
    one, many = np.zeros((2, 9, 12, 3), np.uint8)
    px.draw(one, ellipse, color, arc=pandas.Series([0, 90], [1, 0]))
    px.draw_many(many, [ellipse], color, arc=pandas.Series([0, 90], [1, 0]))
    assert one[3, 9].tolist() == [10, 20, 30] and not one[3, 5].any()
    assert (one == many).all()
    with pytest.raises(TypeError, match="center must be"):
        px.Ellipse.from_radii(pandas.DataFrame([[1, 2], [3, 4]]), 2, 2)
