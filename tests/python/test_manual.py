"""The manual's examples, the stubs and the docstrings, against the module itself."""

import ast
import inspect
import math
import re
from pathlib import Path
from typing import Any

import numpy as np
import pytest
from PIL import Image

import pixellipse as px

PAGE = Path(__file__).parents[2] / "docs" / "python.md"


def run_example(heading: str) -> dict[str, Any]:
    """The names that the first block of code after a heading leaves behind."""
    section = PAGE.read_text(encoding="utf-8").split(f"# {heading}\n")[1]
    names: dict[str, Any] = {}
    exec(re.findall(r"```python\n(.*?)```", section, re.DOTALL)[0], names)
    return names


def test_the_first_example() -> None:
    names = run_example("Python")
    assert names["image"][280, 389].tolist() == [0, 0, 0]
    assert names["image"][340, 493].tolist() == [255, 160, 0]


def test_detections(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(tmp_path)
    Image.new("RGB", (640, 480), (128, 128, 128)).save("photo.jpg")
    names = run_example("Detections over a photograph")
    marked = np.array(Image.open("marked.png"))
    assert marked[0, 0].tolist() == [128, 128, 128]
    for (x, y, *_), color in zip(names["found"], names["colors"]):
        assert marked[y, x] == pytest.approx(128 + (np.array(color[:3]) - 128) * 60 / 255, abs=1)
        assert (marked == color[:3]).all(axis=2).sum() > 100


def test_labels() -> None:
    names = run_example("A label mask from a table of ellipses")
    cells, areas = names["cells"], names["areas"]
    assert areas[1:] == pytest.approx(math.pi * cells[1:, 2] * cells[1:, 3], rel=0.02)
    assert 0 < areas[0] < 0.95 * math.pi * cells[0, 2] * cells[0, 3]


def test_flux() -> None:
    names = run_example("The flux in apertures")
    held = 1 - math.exp(-(3**2) / 2)
    assert names["flux"] == pytest.approx([5000 * held, 800 * held], rel=0.005)


def stub() -> list[ast.stmt]:
    return ast.parse((Path(px.__file__).parent / "__init__.pyi").read_text()).body


def test_the_stubs_have_every_function_and_its_parameters() -> None:
    (ellipse,) = (node for node in stub() if isinstance(node, ast.ClassDef))
    for owner, body in (px, stub()), (px.Ellipse, ellipse.body):
        functions = {node.name: node for node in body if isinstance(node, ast.FunctionDef)}
        assert {*functions} == {name for name in vars(owner) if name[0].islower()}
        for name, node in functions.items():
            member = getattr(owner, name)
            assert member.__doc__
            if callable(member):
                parameters = [*inspect.signature(member).parameters]
                keywords = ["keywords"] if node.args.kwonlyargs else []
                assert parameters == [argument.arg for argument in node.args.args] + keywords


@pytest.mark.parametrize("name", ["draw", "draw_many", "mask", "coverage", "bounds", "sum_many"])
def test_the_stubs_have_every_keyword_with_its_default_and_choices(name: str) -> None:
    def call(**keywords: Any) -> Any:
        ellipse = px.Ellipse.from_radii((9, 9), 8, 4, 30)
        image = np.zeros((20, 20), np.uint8)
        arguments = {
            "draw": (image, ellipse, 9),
            "draw_many": (image, [ellipse], 9),
            "sum_many": (image + 1, [ellipse]),
        }
        return getattr(px, name)(*arguments.get(name, (ellipse, (20, 20))), **keywords)

    def offered(**bad: Any) -> set[str]:
        with pytest.raises((TypeError, ValueError)) as refusal:
            call(**bad)
        return {*re.findall(r"'(\w+)'", str(refusal.value))[:-1]}

    (node,) = (it for it in stub() if isinstance(it, ast.FunctionDef) and it.name == name)
    keywords = node.args.kwonlyargs
    assert {keyword.arg for keyword in keywords} == offered(unknown=0)
    defaults = [ast.literal_eval(default) for default in node.args.kw_defaults if default]
    assert np.array_equal(call(**{it.arg: value for it, value in zip(keywords, defaults)}), call())
    aliases = {ast.unparse(it.target): it for it in stub() if isinstance(it, ast.AnnAssign)}
    for keyword, default in zip(keywords, defaults):
        assert keyword.arg in f"{px.draw.__doc__}{px.draw_many.__doc__}"
        if isinstance(default, str):
            choices = re.findall(r"'(\w+)'", ast.unparse(aliases[f"_{keyword.arg.title()}"]))
            assert {*choices} == offered(**{keyword.arg: "unknown"})
