"""A bad argument raises an error that names the cause, and leaves the image untouched."""

import math
import warnings
from typing import Any

import numpy as np
import pytest

import pixellipse as px

ELLIPSE = px.Ellipse.from_radii((4, 4), 3, 2)
ROWS = [[4, 4, 3, 2, 0], [5, 5, 2, 2, 0]]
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
        (zeros((9, 9), "int64"), TypeError, "float64, not int64"),
        (zeros((9, 9), "float16"), TypeError, "not float16"),
        (zeros((9, 9), np.dtype("u2").newbyteorder().str), TypeError, "not [<>]u2"),
        (zeros(RGB, "float32"), TypeError, "must be of uint8, not float32"),
        (zeros((9, 9, 2)), ValueError, r"not \(9, 9, 2\)"),
        (zeros((9,)), ValueError, r"not \(9,\)"),
        (zeros(()), ValueError, r"not \(\)"),
        (np.frombuffer(bytes(81), np.uint8).reshape(9, 9), ValueError, "read-only"),
        (zeros(RGB)[:, ::2], ValueError, "in place"),
        (zeros(RGB)[:, ::-1], ValueError, "in place"),
        (zeros((9, 9, 4))[..., :3], ValueError, "in place"),
        (zeros((3, 9, 9)).transpose(1, 2, 0), ValueError, "in place"),
        (zeros((1, 20_000, 3)), ValueError, "16,?384"),
    ],
)
def test_bad_image(image: Any, error: type[Exception], cause: str) -> None:
    color: Any = WHITE if np.ndim(image) == 3 else 1
    with pytest.raises(error, match=cause):
        px.draw(image, ELLIPSE, color)
    with pytest.raises(error, match=cause):
        px.draw_many(image, ROWS, color)
    assert not np.any(image)


@pytest.mark.parametrize(
    "image, color, keywords, cause",
    [
        (zeros(RGB), 255, {}, "three numbers"),
        (zeros(RGB), "red", {}, "three numbers.*'red'"),
        (zeros(RGB), (1, 2, 3, 4, 5), {}, "three numbers"),
        (zeros(RGB), (0, 256, 0), {}, "0 to 255, not 256"),
        (zeros(RGB), (1.0, 0.5, 0), {}, "whole numbers.*not 0.5"),
        (zeros((9, 9)), WHITE, {}, "without channels must be a number"),
        (zeros((9, 9), "uint16"), -1, {}, "0 to 65535, not -1"),
        (zeros((9, 9), "int32"), math.nan, {}, "not nan"),
        (zeros((9, 9), "bool"), 2, {}, "0 to 1, not 2"),
        (zeros((9, 9), "bool"), 1, {"antialias": True}, "bool image"),
        (zeros((9, 9), "float32"), 1, {"blend": "xor"}, "xor"),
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
        (zeros(RGB), ROWS[0], WHITE, {}, r"\(N, 5\).*not \(5,\)"),
        (zeros(RGB), [[1, 2, 3, 4]], WHITE, {}, r"not \(1, 4\)"),
        (zeros(RGB), [ROWS[0], [1]], WHITE, {}, "rows must be numbers"),
        (zeros(RGB), [ELLIPSE], WHITE, {}, "rows must be numbers"),
        (zeros(RGB), ROWS, [WHITE] * 3, {}, r"\(2, 3 or 4\), not \(3, 3\)"),
        (zeros((9, 9)), ROWS, WHITE, {}, r"\(\) or \(2,\), not \(3,\)"),
        (zeros((9, 9), "float32"), ROWS, None, {}, "colors must be numbers"),
        (zeros(RGB), ROWS, WHITE, {"arc": [(0, 9)]}, r"arc must have.*not \(1, 2\)"),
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


@pytest.mark.parametrize("shape, cause", [(RGB, "height, width"), ((-1, 9), "negative")])
def test_bad_shape(shape: tuple[int, ...], cause: str) -> None:
    with pytest.raises(ValueError, match=cause):
        px.mask(ELLIPSE, shape)


@pytest.mark.parametrize(
    "keywords",
    [
        {"thickness": 3},
        {"align": "inside"},
        {"cap": "round"},
        {"close": "pie"},
        {"dash_offset": 2},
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
