#include <QImage>
#include <QPainter>
#include <QTransform>
#include <algorithm>

#include "peers/adapters/adapters.hpp"

namespace pixellipse::peers {
namespace {

struct Input {
  QRectF box;
  QTransform transform;
  int start;  ///< In sixteenths of a degree, anticlockwise.
  int sweep;
};

QPen pen_for(const Shape& shape, const QColor& color) {
  // Width 0 selects the quick one-pixel stroker.
  QPen pen{color, shape.style == Style::stroke ? double{stroke_pixels} : 0.0};
  if (!shape.arc.whole() || !shape.dash.solid()) {
    pen.setCapStyle(shape.cap == Cap::round ? Qt::RoundCap : Qt::FlatCap);
  }
  if (shape.close != Close::open) {
    pen.setJoinStyle(Qt::RoundJoin);
  }
  if (!shape.dash.solid()) {
    // Lengths are in pen widths, and a dash of none is not drawn.
    pen.setDashPattern(
        {std::max(1e-3, shape.dash.on() / stroke_pixels), shape.dash.off() / stroke_pixels});
  }
  return pen;
}

void draw(QPainter& painter, const Shape& shape, const Input& input) {
  if (shape.arc.whole()) {
    painter.drawEllipse(input.box);
  } else if (shape.close == Close::pie) {
    painter.drawPie(input.box, input.start, input.sweep);
  } else if (shape.close == Close::chord) {
    painter.drawChord(input.box, input.start, input.sweep);
  } else {
    painter.drawArc(input.box, input.start, input.sweep);
  }
}

void choose_tools(QPainter& painter, const Figure& model) {
  const QColor color{model.paint.color.red, model.paint.color.green, model.paint.color.blue,
                     model.paint.color.alpha};
  painter.setRenderHint(QPainter::Antialiasing, model.shape.antialias);
  if (model.shape.style == Style::fill) {
    painter.setPen(Qt::NoPen);
    painter.setBrush(color);
  } else {
    painter.setPen(pen_for(model.shape, color));
  }
}

Passes prepare(const Task& task) {
  const Figure model = task.model;
  const bool upright = task.upright;
  // Qt has a midpoint loop for plain ellipses in whole-pixel boxes. Elsewhere, it puts the centres
  // of pixels at halves.
  const double offset =
      upright && !model.shape.antialias && model.shape.style != Style::stroke ? 0 : 0.5;
  const auto convert = [=](const Placement& next) {
    const QPointF center{next.center.x + offset, next.center.y + offset};
    const Curve curve = curve_of(next, model.shape);
    const QPointF radii{curve.radii.x, curve.radii.y};
    Input input{
        {-radii, radii}, {}, qRound(-16 * curve.from), qRound(16 * (curve.from - curve.to))};
    if (upright) {
      input.box.translate(center);
    } else {
      input.transform.translate(center.x(), center.y()).rotate(next.angle.value);
    }
    return input;
  };
  return peer_pass(task, convert, [=](const Surface& surface, const auto& inputs) {
    QImage image{surface.data(), surface.width(), surface.height(),
                 QImage::Format_ARGB32_Premultiplied};
    QPainter painter{&image};
    choose_tools(painter, model);
    for (const Input& input : inputs) {
      if (!upright) {
        painter.setTransform(input.transform);
      }
      draw(painter, model.shape, input);
    }
  });
}

}  // namespace

std::vector<Adapter> qt_adapters() {
  return {{"Qt", Role::peer, prepare, qVersion()}};
}

}  // namespace pixellipse::peers
