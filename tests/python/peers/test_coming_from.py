"""Each row of docs/coming-from.md: the other library's call beside ours."""

import base64
import io
import math
import re
import subprocess
from pathlib import Path
from typing import Any

import cv2
import numpy as np
import pytest
import skimage.draw
import skimage.measure
from numpy.typing import NDArray
from PIL import Image, ImageDraw

import pixellipse as px

SIZE = (200, 240)
TILTED = px.Ellipse.from_radii((120, 100), 80, 40, 30)
BOX = (30, 50, 209, 140)
IN_BOX = px.Ellipse.from_box(30, 50, 180, 91)
Picture = NDArray[Any]


def apart(ours: Picture, theirs: Picture) -> int:
    """The most steps, by sides or corners, from a pixel of either picture to one of the other."""
    masks = ours != 0, theirs != 0
    assert masks[0].any() and masks[1].any()
    return max(
        int(cv2.distanceTransform((~target).astype(np.uint8), cv2.DIST_C, 3)[source].max())
        for source, target in (masks, masks[::-1])
    )


def opencv(start: float, end: float, thickness: int) -> Picture:
    image = np.zeros(SIZE, np.uint8)
    cv2.ellipse(image, (120, 100), (80, 40), 30, start, end, 255, thickness)
    return image


def test_opencv_ellipses() -> None:
    assert apart(px.mask(TILTED, SIZE, style="outline"), opencv(0, 360, 1)) <= 1
    assert apart(px.mask(TILTED, SIZE, style="fill"), opencv(0, 360, -1)) <= 1


@pytest.mark.parametrize("theirs, ours", [(1, 1), (2, 3), (3, 5), (4, 5), (5, 7), (10, 11)])
def test_opencv_strokes_are_wider_than_asked(theirs: int, ours: int) -> None:
    stroke = px.mask(TILTED, SIZE, style="stroke" if ours > 1 else "outline", thickness=ours)
    assert apart(stroke, opencv(0, 360, theirs)) <= 1
    assert stroke.sum() == pytest.approx(np.count_nonzero(opencv(0, 360, theirs)), rel=0.04)


def test_opencv_rounds_angles_to_whole_degrees() -> None:
    theirs = np.zeros((700, 700), np.uint8)
    cv2.ellipse(theirs, (350, 350), (300, 60), 30.49, 0, 360, 255)
    for angle, pixels in (30.49, 3), (30, 1):
        ellipse = px.Ellipse.from_radii((350, 350), 300, 60, angle)
        assert apart(px.mask(ellipse, theirs.shape, style="outline"), theirs) == pixels


def test_opencv_arcs_count_by_parameter() -> None:
    arc = px.arc_from_parameters(TILTED, 45, 250)
    pie = px.mask(TILTED, SIZE, style="fill", arc=arc, close="pie")
    assert apart(pie, opencv(45, 250, -1)) <= 1
    gauge = px.mask(TILTED, SIZE, style="stroke", thickness=21, arc=arc, cap="round")
    assert apart(gauge, opencv(45, 250, 20)) <= 1
    assert apart(px.mask(TILTED, SIZE, style="outline", arc=(45, 250)), opencv(45, 250, 1)) > 10
    assert (opencv(250, 45, 1) == opencv(45, 250, 1)).all()


def test_opencv_fits_diameters() -> None:
    points = np.argwhere(px.mask(TILTED, SIZE, style="outline"))[:, ::-1].astype(np.float32)
    center, (width, height), angle = cv2.fitEllipse(points)
    fitted = px.Ellipse.from_radii(center, width / 2, height / 2, angle)
    assert apart(px.mask(fitted, SIZE), px.mask(TILTED, SIZE)) <= 1


def pillow(method: str, *angles: float, **keywords: int) -> Picture:
    image = Image.new("L", SIZE[::-1])
    getattr(ImageDraw.Draw(image), method)(BOX, *angles, **keywords)
    return np.array(image)


def test_pillow_boxes_hold_both_corners() -> None:
    assert apart(px.mask(IN_BOX, SIZE, style="outline"), pillow("ellipse", outline=1)) <= 1
    ours, theirs = px.mask(IN_BOX, SIZE, style="fill"), pillow("ellipse", fill=1)
    assert cv2.boundingRect(ours.astype(np.uint8)) == cv2.boundingRect(theirs)
    assert apart(ours, theirs) <= 1
    interior = px.mask(px.Ellipse.from_box(0, 0, 10, 10), SIZE)
    assert cv2.boundingRect(interior.astype(np.uint8)) == (1, 1, 8, 8)


def test_pillow_widths_grow_inward() -> None:
    grown = px.Ellipse.from_box(29.5, 49.5, 181, 92)
    ours = px.mask(grown, SIZE, style="stroke", thickness=9, align="inside")
    assert apart(ours, pillow("ellipse", outline=1, width=9)) <= 1


def test_pillow_arcs_count_by_parameter() -> None:
    arc = px.arc_from_parameters(IN_BOX, 45, 250)
    outline = px.mask(IN_BOX, SIZE, style="outline", arc=arc)
    assert apart(outline, pillow("arc", 45, 250, fill=1)) <= 1
    pie = px.mask(IN_BOX, SIZE, style="fill", arc=arc, close="pie")
    assert apart(pie, pillow("pieslice", 45, 250, fill=1)) <= 1
    chord = px.mask(IN_BOX, SIZE, style="fill", arc=arc, close="chord")
    assert apart(chord, pillow("chord", 45, 250, fill=1)) <= 1


def marked(indices: tuple[Picture, Picture]) -> Picture:
    mask = np.zeros(SIZE, bool)
    mask[indices] = True
    return mask


def test_scikit_image_turns_masks_anticlockwise_and_perimeters_clockwise() -> None:
    theirs = marked(skimage.draw.ellipse(100, 120, 40, 80, rotation=-math.radians(30)))
    assert np.count_nonzero(px.mask(TILTED, SIZE) != theirs) <= 4
    theirs = marked(skimage.draw.ellipse_perimeter(100, 120, 40, 80, math.radians(30)))
    assert apart(px.mask(TILTED, SIZE, style="outline"), theirs) <= 2


def test_scikit_image_leaves_out_centres_on_the_curve() -> None:
    ours = px.mask(px.Ellipse.from_radii((120, 100), 25, 25), SIZE)
    y, x = np.indices(SIZE)
    on_curve = (x - 120) ** 2 + (y - 100) ** 2 == 25**2
    assert (ours ^ marked(skimage.draw.disk((100, 120), 25)) == on_curve).all()


@pytest.mark.parametrize("angle", [30, 100])
def test_scikit_image_regions_give_their_ellipse_back(angle: float) -> None:
    mask = px.mask(px.Ellipse.from_radii((120, 100), 80, 40, angle), SIZE)
    (region,) = skimage.measure.regionprops(mask.astype(int))
    radii = region.axis_major_length / 2, region.axis_minor_length / 2
    turn = 90 - math.degrees(region.orientation)
    found = px.Ellipse.from_radii(region.centroid[::-1], *radii, turn)
    assert apart(px.mask(found, SIZE), mask) <= 1


def alpha_of(png: bytes) -> Picture:
    return np.array(Image.open(io.BytesIO(png)).convert("RGBA"))[..., 3] / 255


def alike(ours: Picture, theirs: Picture) -> bool:
    """Their curves are approximate, but half a pixel of shift or of radius would show."""
    return bool(np.abs(ours - theirs).max() < 0.35 and abs(ours.sum() / theirs.sum() - 1) < 0.01)


def svg(element: str) -> Picture:
    text = f'<svg xmlns="http://www.w3.org/2000/svg" width="240" height="200">{element}</svg>'
    run = subprocess.run("rsvg-convert", input=text.encode(), capture_output=True, check=True)
    return alpha_of(run.stdout)


SHIFTED = px.Ellipse.from_radii((119.5, 99.5), 80, 40, 30)


def test_svg_circles_are_interiors_half_a_pixel_up_and_left() -> None:
    theirs = svg('<circle cx="120" cy="100" r="30"/>')
    circle = px.Ellipse.from_radii((119.5, 99.5), 30, 30)
    assert alike(px.coverage(circle, SIZE), theirs)
    assert not alike(px.coverage(circle, SIZE, style="fill"), theirs)
    assert not alike(px.coverage(px.Ellipse.from_radii((120, 100), 30, 30), SIZE), theirs)


def test_svg_strokes_and_dashes() -> None:
    element = (
        '<ellipse cx="120" cy="100" rx="80" ry="40" transform="rotate(30 120 100)" fill="none"'
        ' stroke="#000" stroke-width="8" {}/>'
    )
    assert alike(px.coverage(SHIFTED, SIZE, style="stroke", thickness=8), svg(element.format("")))
    dashes = 'stroke-dasharray="30 20" stroke-dashoffset="7" stroke-linecap="round"'
    ours = px.coverage(
        SHIFTED, SIZE, style="stroke", thickness=8, dash=(30, 20), dash_offset=7, cap="round"
    )
    assert apart(ours > 0.5, svg(element.format(dashes)) > 0.5) <= 1


def canvas(folder: Path, script: str) -> Picture:
    page = folder / "page.html"
    page.write_text(
        '<canvas width="240" height="200"></canvas><script>'
        "const canvas = document.querySelector('canvas'), pen = canvas.getContext('2d');"
        f"{script}; document.body.textContent = canvas.toDataURL()</script>"
    )
    # Chromium refuses its sandbox to root. It gets this page alone, and can resolve no name.
    options = ["--headless", "--no-sandbox", "--disable-gpu", "--disable-background-networking"]
    options += ["--host-resolver-rules=MAP * ~NOTFOUND", f"--user-data-dir={folder}", "--dump-dom"]
    run = subprocess.run(["chromium", *options, page], capture_output=True, check=True, timeout=120)
    return alpha_of(base64.b64decode(re.findall(rb"base64,([^<]+)", run.stdout)[0]))


def test_canvas_arcs_count_by_parameter_and_fill_as_chords(tmp_path: Path) -> None:
    path = f"pen.ellipse(120, 100, 80, 40, {math.radians(30)}, 1, 4)"
    arc = px.arc_from_parameters(SHIFTED, math.degrees(1), math.degrees(4))
    chord = px.coverage(SHIFTED, SIZE, arc=arc, close="chord")
    assert alike(chord, canvas(tmp_path, f"{path}; pen.fill()"))
    stroke = px.coverage(SHIFTED, SIZE, style="stroke", thickness=12, arc=arc, cap="butt")
    assert alike(stroke, canvas(tmp_path, f"{path}; pen.lineWidth = 12; pen.stroke()"))


def test_a_canvas_stroke_runs_on_through_the_centre_and_ours_stops(tmp_path: Path) -> None:
    theirs = canvas(tmp_path, "pen.arc(120, 100, 10, 0, 1.5); pen.lineWidth = 60; pen.stroke()")
    circle = px.Ellipse.from_radii((119.5, 99.5), 10, 10)
    ours = px.coverage(circle, SIZE, style="stroke", thickness=60, arc=(0, 86), cap="butt")
    assert (theirs[115, 135], theirs[90, 110]) == (1, 1)
    assert (ours[115, 135], ours[90, 110]) == (1, 0)
