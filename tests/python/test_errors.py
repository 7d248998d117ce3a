"""A bad argument raises an error that names the cause, and leaves the image untouched."""

import math
import warnings
from typing import Any

import numpy as np
import pytest
from PIL import Image

import pixellipse as px

ELLIPSE = px.Ellipse.from_radii((4, 4), 3, 2)
ROWS = [[4, 4, 3, 2, 0], [5, 5, 2, 2, 0]]
MASKED: Any = np.array(ROWS).view(np.ma.MaskedArray)
MASKED[1, 0] = np.ma.masked
RGB, WHITE = (9, 9, 3), (255, 255, 255)


def zeros(shape: tuple[int, ...], dtype: str = "uint8") -> Any:
    return np.zeros(shape, dtype)


@pytest.mark.parametrize(
    "arguments, error, cause",
    [
        (((0, 0), -1, 2), ValueError, "radius.*-1"),
        (((math.nan, 0), 1, 2), ValueError, "(?i)cent.*nan"),
        (((0, 0), 1, 2e6), ValueError, "1,?000,?000"),
        (((0, 0), 1, 2, math.inf), ValueError, "angle"),
        (((0, 0, 0), 1, 2), ValueError, r"center must be \(x, y\), not \(0, 0, 0\)"),
        ((5, 1, 2), TypeError, "center must be"),
        ((("1", "2"), 1, 2), TypeError, "center must be"),
    ],
)
def test_bad_geometry(arguments: Any, error: type[Exception], cause: str) -> None:
    with pytest.raises(error, match=cause):
        px.Ellipse.from_radii(*arguments)


@pytest.mark.parametrize(
    "image, error, cause",
    [
        ([[0, 0], [0, 0]], TypeError, "NumPy array, not 'list'"),
        (Image.new("L", (9, 9)), TypeError, r"not 'Image'; np.array\(image\)"),
        (zeros((9, 9), "float16"), TypeError, "float64, not float16"),
        (zeros(RGB, "complex64"), TypeError, "not complex64"),
        (zeros((9, 9), "object"), TypeError, "not object"),
        (zeros((9, 9, 5)), ValueError, r"not \(9, 9, 5\)$"),
        (zeros((9, 9, 0)), ValueError, r"not \(9, 9, 0\)"),
        (zeros((3, 9, 9)), ValueError, r"transpose\(1, 2, 0\)"),
        (zeros((9,)), ValueError, r"not \(9,\)"),
        (zeros(()), ValueError, r"not \(\)"),
        (np.frombuffer(bytes(81), np.uint8).reshape(9, 9), ValueError, "read-only"),
    ],
)
def test_bad_image(image: Any, error: type[Exception], cause: str) -> None:
    with pytest.raises(error, match=cause):
        px.draw(image, ELLIPSE, 1)
    with pytest.raises(error, match=cause):
        px.draw_many(image, ROWS, 1)
    assert not np.any(image)


@pytest.mark.parametrize(
    "image, color, keywords, cause",
    [
        (zeros(RGB), (1, 2), {}, "three numbers"),
        (zeros(RGB, "float32"), (1, 1, 1, 0.5), {}, "only uint8 images take alpha"),
        (zeros(RGB), "red", {}, "three numbers.*'red'"),
        (zeros(RGB), (1, 2, 3, 4, 5), {}, "three numbers"),
        (zeros(RGB), (0, 256, 0), {}, "0 to 255, not 256"),
        (zeros(RGB), (1.0, 0.5, 0), {}, "whole numbers.*not 0.5"),
        (zeros((9, 9)), WHITE, {}, "must be one number, not"),
        (zeros((9, 9), "uint16"), -1, {}, "0 to 65535, not -1"),
        (zeros((9, 9), "int32"), math.nan, {}, "not nan"),
        (zeros((9, 9), "bool"), 2, {}, "0 to 1, not 2"),
        (zeros((9, 9), "bool"), 1, {"antialias": True}, "bool image"),
        (zeros((9, 9), "float32"), 1, {"blend": "xor"}, "xor"),
        (zeros((9, 9), "float64"), 10**400, {}, "too large for a float"),
        (zeros(RGB, "float32"), (1, None, 1), {}, "three.*None"),
        (zeros(RGB), WHITE, {"arc": (0, 10**400)}, "arc must have no number that is too large"),
        (zeros(RGB), WHITE, {"width": 3}, "'thickness'.*not 'width'"),
        (zeros(RGB), WHITE, {"group": True}, "not 'group'"),
        (zeros(RGB), WHITE, {"style": "solid"}, "style must be one of 'outline'.*not 'solid'"),
        (zeros(RGB), WHITE, {"cap": 1}, "cap must be one of"),
        (zeros(RGB), WHITE, {"antialias": "no"}, "True or False"),
        (zeros(RGB), WHITE, {"style": "stroke", "thickness": -1}, "thickness.*-1"),
        (zeros(RGB), WHITE, {"arc": 90}, r"arc must be \(from, to\)"),
        (zeros(RGB), WHITE, {"arc": (0, math.nan)}, "arc's end"),
        (zeros(RGB), WHITE, {"dash": (0.1, 0.1)}, "0.25"),
    ],
)
def test_bad_paint(image: Any, color: Any, keywords: dict[str, Any], cause: str) -> None:
    with pytest.raises((TypeError, ValueError), match=cause):
        px.draw(image, ELLIPSE, color, **keywords)
    assert not image.any()


@pytest.mark.parametrize(
    "image, rows, colors, keywords, cause",
    [
        (zeros(RGB), [*ROWS, [1, 1, -1, 1, 0]], WHITE, {}, "row 2: .*radius"),
        (zeros((9, 9), "int32"), [*ROWS, [math.nan, 1, 1, 1, 0]], 1, {}, "row 2: "),
        (zeros((9, 9), "int32"), ROWS, [1, 2.5], {}, "row 1: .*2.5"),
        (zeros(RGB), ROWS, [WHITE, (0, 0, 300)], {}, "row 1: .*300"),
        (zeros(RGB), ROWS[0], WHITE, {}, r"\(N, 5\).*shape \(5,\)"),
        (zeros(RGB), [[1, 2, 3, 4]], WHITE, {}, r"shape \(1, 4\)"),
        (zeros(RGB), [ROWS[0], [1]], WHITE, {}, "rows must be numbers"),
        (zeros(RGB), [ROWS[0], ELLIPSE], WHITE, {}, "rows must be numbers"),
        (zeros(RGB), [ELLIPSE, ROWS[0]], WHITE, {}, "must be a pixellipse.Ellipse"),
        (zeros(RGB), MASKED, WHITE, {}, "rows must have no masked entries"),
        (zeros(RGB), [*MASKED], WHITE, {}, "rows must have no masked entries"),
        (zeros((9, 9)), ROWS, MASKED[:, 0], {}, "colors must have no masked entries"),
        (zeros(RGB), ROWS, [1, 2], {}, r"or 2 rows of that, not of the shape \(2,\)"),
        (zeros(RGB), ROWS, [WHITE] * 3, {}, r"with alpha, or 2 rows.*\(3, 3\)"),
        (zeros((9, 9)), ROWS, WHITE, {}, r"one number, or 2 rows.*\(3,\)"),
        (zeros((9, 9), "float32"), ROWS, None, {}, "colors must be numbers"),
        (zeros((9, 9), "float32"), ROWS, [1, None], {}, "colors must be numbers, not None"),
        (zeros(RGB, "float64"), ROWS, [WHITE, (1, None, 1)], {}, "numbers, not None"),
        (zeros((9, 9), "float64"), ROWS, [1, 10**400], {}, "colors .*too large for a float"),
        (zeros(RGB), [[4, 4, -(10**400), 2, 0]], WHITE, {}, "rows .*too large for a float"),
        (zeros(RGB), ROWS, WHITE, {"arc": [(0, 9)]}, r"arc must be.*\(1, 2\)"),
        (zeros(RGB), ROWS, WHITE, {"threads": -1}, "threads"),
        (zeros((9, 9), "float32"), ROWS, 1, {"group": True}, "uint8"),
    ],
)
def test_bad_rows(image: Any, rows: Any, colors: Any, keywords: dict[str, Any], cause: str) -> None:
    with pytest.raises((TypeError, ValueError), match=cause):
        px.draw_many(image, rows, colors, **keywords)
    assert not image.any()


def test_bad_ellipse() -> None:
    fitted: Any = ((4, 4), (6, 4), 0)
    with pytest.raises(TypeError, match=r"must be a pixellipse.Ellipse, not \(\(4, 4\)"):
        px.draw(zeros(RGB), fitted, WHITE)


def test_habits_from_other_libraries_are_told_the_remedy() -> None:
    module: Any = px
    with pytest.raises(TypeError, match='must be keywords, such as style="stroke", thickness=2'):
        module.draw(zeros(RGB), ELLIPSE, WHITE, 2)
    for kind in module.Ellipse, type("Derived", (px.Ellipse,), {}):
        for arguments in ((1, 2), 3, 4), ():
            with pytest.raises(TypeError, match="from_radii"):
                kind(*arguments)
    with pytest.warns(UserWarning, match='without style="stroke"'):
        px.draw(zeros(RGB), ELLIPSE, WHITE, thickness=3)


@pytest.mark.parametrize("image", [zeros(RGB), zeros(RGB)[:, ::-1], zeros((9, 9, 4))])
def test_a_colour_without_any_alpha_gives_a_warning(image: Any) -> None:
    clear = (0, 255, 0, 0)
    with pytest.warns(UserWarning, match="fourth number is its alpha"):
        px.draw(image, ELLIPSE, clear)
    with pytest.warns(UserWarning, match="fourth number is its alpha"):
        px.draw_many(image, ROWS, clear)
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        px.draw(image, ELLIPSE, clear, blend="copy")
        px.draw_many(image, ROWS, [clear, (0, 255, 0, 9)])


def test_dots_without_round_caps_give_a_warning() -> None:
    with pytest.warns(UserWarning, match='cap="round"'):
        assert px.draw(zeros(RGB), ELLIPSE, WHITE, dash=(0, 8)) == 0
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert px.draw(zeros(RGB), ELLIPSE, WHITE, dash=(0, 8), cap="round") > 0


@pytest.mark.parametrize("shape, cause", [(RGB, "height, width"), ((-1, 9), "negative")])
def test_bad_shape(shape: tuple[int, ...], cause: str) -> None:
    with pytest.raises(ValueError, match=cause):
        px.mask(ELLIPSE, shape)


@pytest.mark.parametrize("shape", [(9,), (9, -1), (9.5, 9), (math.nan, 9)])
def test_bad_shape_for_bounds(shape: Any) -> None:
    with pytest.raises(ValueError, match="height, width"):
        px.bounds(ELLIPSE, shape)


def test_a_masked_frame_is_not_summed() -> None:
    with pytest.raises(ValueError, match=r"frame.filled\(0\)"):
        px.sum_many(MASKED, ROWS)


@pytest.mark.parametrize(
    "keywords",
    [
        {"thickness": 3},
        {"align": "inside"},
        {"cap": "round"},
        {"close": "pie"},
        {"dash_offset": 2},
        {"dash_fit": True},
        {"dash": (2, 2), "style": "fill"},
        {"cap": "round", "arc": (0, 90), "close": "pie"},
        {"rule": "eberly", "antialias": True},
    ],
)
def test_a_keyword_without_effect_gives_a_warning(keywords: dict[str, Any]) -> None:
    image = zeros(RGB)
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        with pytest.raises(UserWarning, match=f"{next(iter(keywords))} has no effect"):
            px.draw(image, ELLIPSE, WHITE, **keywords)
        assert not image.any()
        assert px.draw(image, ELLIPSE, WHITE, arc=(0, 360), cap="round") > 0
