import ctypes
from collections.abc import Sequence
from typing import Any, Literal, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

_Whole: TypeAlias = int | np.integer[Any]
_Number: TypeAlias = float | np.integer[Any] | np.floating[Any]
_Flag: TypeAlias = bool | np.bool_
_Numbers: TypeAlias = Sequence[_Number] | NDArray[Any]
_Size: TypeAlias = Sequence[_Whole] | NDArray[np.integer[Any]]
_Image: TypeAlias = NDArray[Any] | memoryview | ctypes.Array[Any]
_Table: TypeAlias = ArrayLike | Sequence[_Number] | Sequence[_Numbers]
_Style: TypeAlias = Literal["outline", "interior", "fill", "stroke"]
_Rule: TypeAlias = Literal["nearest", "eberly", "published"]
_Align: TypeAlias = Literal["center", "inside", "outside"]
_Cap: TypeAlias = Literal["radial", "butt", "round"]
_Close: TypeAlias = Literal["open", "pie", "chord"]
_Blend: TypeAlias = Literal["over", "copy", "xor", "add"]

__version__: str

class Ellipse:
    @staticmethod
    def from_radii(center: _Numbers, rx: _Number, ry: _Number, angle: _Number = 0.0) -> Ellipse: ...
    @staticmethod
    def from_axes(center: _Numbers, a: _Numbers, b: _Numbers) -> Ellipse: ...
    @staticmethod
    def from_box(x: _Number, y: _Number, width: _Number, height: _Number) -> Ellipse: ...
    @staticmethod
    def from_covariance(
        center: _Numbers, xx: _Number, xy: _Number, yy: _Number, sigmas: _Number = 1.0
    ) -> Ellipse: ...
    @property
    def center(self) -> tuple[float, float]: ...
    @property
    def a(self) -> tuple[float, float]: ...
    @property
    def b(self) -> tuple[float, float]: ...
    @property
    def radii(self) -> tuple[float, float]: ...
    @property
    def angle(self) -> float: ...
    @property
    def perimeter(self) -> float: ...

def arc_from_sweep(start: _Number, sweep: _Number) -> tuple[float, float]: ...
def arc_from_parameters(ellipse: Ellipse, t0: _Number, t1: _Number) -> tuple[float, float]: ...
def draw(
    image: _Image,
    ellipse: Ellipse,
    color: _Number | _Flag | _Numbers,
    *,
    style: _Style = "outline",
    thickness: _Number = 1,
    rule: _Rule = "nearest",
    arc: _Numbers | None = None,
    align: _Align = "center",
    cap: _Cap = "radial",
    close: _Close = "open",
    dash: _Numbers | None = None,
    dash_offset: _Number = 0,
    dash_fit: _Flag = False,
    antialias: _Flag = False,
    blend: _Blend = "over",
) -> int: ...
def draw_many(
    image: _Image,
    rows: _Table | Sequence[Ellipse],
    colors: _Table,
    *,
    style: _Style = "outline",
    thickness: _Number = 1,
    rule: _Rule = "nearest",
    arc: _Table | None = None,
    align: _Align = "center",
    cap: _Cap = "radial",
    close: _Close = "open",
    dash: _Numbers | None = None,
    dash_offset: _Number = 0,
    dash_fit: _Flag = False,
    antialias: _Flag = False,
    blend: _Blend = "over",
    group: _Flag = False,
    threads: _Whole = 0,
) -> int: ...
def mask(
    ellipse: Ellipse,
    shape: _Size,
    *,
    style: _Style = "interior",
    thickness: _Number = 1,
    rule: _Rule = "nearest",
    arc: _Numbers | None = None,
    align: _Align = "center",
    cap: _Cap = "radial",
    close: _Close = "open",
    dash: _Numbers | None = None,
    dash_offset: _Number = 0,
    dash_fit: _Flag = False,
) -> NDArray[np.bool_]: ...
def coverage(
    ellipse: Ellipse,
    shape: _Size,
    *,
    style: _Style = "interior",
    thickness: _Number = 1,
    rule: _Rule = "nearest",
    arc: _Numbers | None = None,
    align: _Align = "center",
    cap: _Cap = "radial",
    close: _Close = "open",
    dash: _Numbers | None = None,
    dash_offset: _Number = 0,
    dash_fit: _Flag = False,
) -> NDArray[np.float32]: ...
def bounds(
    ellipse: Ellipse,
    shape: _Size,
    *,
    style: _Style = "interior",
    thickness: _Number = 1,
    rule: _Rule = "nearest",
    arc: _Numbers | None = None,
    align: _Align = "center",
    cap: _Cap = "radial",
    close: _Close = "open",
    dash: _Numbers | None = None,
    dash_offset: _Number = 0,
    dash_fit: _Flag = False,
    antialias: _Flag = False,
) -> tuple[slice, slice]: ...
def arc_bounds(
    ellipse: Ellipse,
    shape: _Size,
    *,
    style: _Style = "interior",
    thickness: _Number = 1,
    rule: _Rule = "nearest",
    arc: _Numbers | None = None,
    align: _Align = "center",
    cap: _Cap = "radial",
    close: _Close = "open",
    dash: _Numbers | None = None,
    dash_offset: _Number = 0,
    dash_fit: _Flag = False,
    antialias: _Flag = False,
) -> tuple[slice, slice]: ...
def sum_many(
    frame: _Image,
    rows: _Table | Sequence[Ellipse],
    *,
    style: _Style = "interior",
    thickness: _Number = 1,
    rule: _Rule = "nearest",
    arc: _Table | None = None,
    align: _Align = "center",
    cap: _Cap = "radial",
    close: _Close = "open",
    dash: _Numbers | None = None,
    dash_offset: _Number = 0,
    dash_fit: _Flag = False,
    antialias: _Flag = True,
) -> NDArray[np.float64]: ...
