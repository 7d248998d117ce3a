from collections.abc import Sequence
from typing import Any, Literal, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

_Numbers: TypeAlias = Sequence[float] | NDArray[Any]
_Style: TypeAlias = Literal["outline", "interior", "fill", "stroke"]
_Rule: TypeAlias = Literal["nearest", "eberly", "published"]
_Align: TypeAlias = Literal["center", "inside", "outside"]
_Cap: TypeAlias = Literal["radial", "butt", "round"]
_Close: TypeAlias = Literal["open", "pie", "chord"]
_Blend: TypeAlias = Literal["over", "copy", "xor", "add"]

__version__: str

class Ellipse:
    @staticmethod
    def from_radii(center: _Numbers, rx: float, ry: float, angle: float = 0.0) -> Ellipse: ...
    @staticmethod
    def from_axes(center: _Numbers, a: _Numbers, b: _Numbers) -> Ellipse: ...
    @staticmethod
    def from_box(x: float, y: float, width: float, height: float) -> Ellipse: ...
    @staticmethod
    def from_covariance(
        center: _Numbers, xx: float, xy: float, yy: float, sigmas: float = 1.0
    ) -> Ellipse: ...
    @property
    def center(self) -> tuple[float, float]: ...
    @property
    def a(self) -> tuple[float, float]: ...
    @property
    def b(self) -> tuple[float, float]: ...

def arc_from_sweep(start: float, sweep: float) -> tuple[float, float]: ...
def arc_from_parameters(ellipse: Ellipse, t0: float, t1: float) -> tuple[float, float]: ...
def draw(
    image: NDArray[Any],
    ellipse: Ellipse,
    color: float | np.number[Any] | _Numbers,
    *,
    style: _Style = "outline",
    thickness: float = 1,
    rule: _Rule = "nearest",
    arc: _Numbers | None = None,
    align: _Align = "center",
    cap: _Cap = "radial",
    close: _Close = "open",
    dash: _Numbers | None = None,
    dash_offset: float = 0,
    antialias: bool = False,
    blend: _Blend = "over",
) -> int: ...
def draw_many(
    image: NDArray[Any],
    rows: ArrayLike,
    colors: ArrayLike,
    *,
    style: _Style = "outline",
    thickness: float = 1,
    rule: _Rule = "nearest",
    arc: ArrayLike | None = None,
    align: _Align = "center",
    cap: _Cap = "radial",
    close: _Close = "open",
    dash: _Numbers | None = None,
    dash_offset: float = 0,
    antialias: bool = False,
    blend: _Blend = "over",
    group: bool = False,
    threads: int = 0,
) -> int: ...
def mask(
    ellipse: Ellipse,
    shape: Sequence[int],
    *,
    style: _Style = "interior",
    thickness: float = 1,
    rule: _Rule = "nearest",
    arc: _Numbers | None = None,
    align: _Align = "center",
    cap: _Cap = "radial",
    close: _Close = "open",
    dash: _Numbers | None = None,
    dash_offset: float = 0,
) -> NDArray[np.bool_]: ...
def coverage(
    ellipse: Ellipse,
    shape: Sequence[int],
    *,
    style: _Style = "interior",
    thickness: float = 1,
    rule: _Rule = "nearest",
    arc: _Numbers | None = None,
    align: _Align = "center",
    cap: _Cap = "radial",
    close: _Close = "open",
    dash: _Numbers | None = None,
    dash_offset: float = 0,
) -> NDArray[np.float32]: ...
