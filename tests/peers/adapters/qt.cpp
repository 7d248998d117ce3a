#include <QImage>
#include <QPainter>
#include <QTransform>

#include "peers/adapters/adapters.hpp"

namespace pixellipse::peers {
namespace {

struct Input {
  QRectF box;
  QTransform transform;
};

void choose_tools(QPainter& painter, const Job& job) {
  const QColor color{job.color.red, job.color.green, job.color.blue, job.color.alpha};
  painter.setRenderHint(QPainter::Antialiasing, job.antialias);
  if (job.style == Style::fill) {
    painter.setPen(Qt::NoPen);
    painter.setBrush(color);
  } else {
    // Width 0 selects the quick one-pixel stroker.
    painter.setPen(QPen{color, job.style == Style::stroke ? double{stroke_pixels} : 0.0});
  }
}

Pass prepare(const Task& task) {
  const Job job = task.job;
  const bool upright = task.upright;
  // Qt has a midpoint loop for plain ellipses in whole-pixel boxes. Elsewhere, it puts the centres
  // of pixels at halves.
  const double offset = upright && !job.antialias && job.style != Style::stroke ? 0 : 0.5;
  const auto convert = [=](const Placement& next) {
    const QPointF center{next.center.x + offset, next.center.y + offset};
    const QPointF radii(next.radius_x, next.radius_y);
    const QRectF box{-radii, radii};
    if (upright) {
      return Input{box.translated(center), {}};
    }
    return Input{box, QTransform::fromTranslate(center.x(), center.y()).rotate(next.angle.value)};
  };
  return peer_pass(task, convert, [=](const Surface& surface, const auto& inputs) {
    QImage image{surface.data(), surface.width(), surface.height(),
                 QImage::Format_ARGB32_Premultiplied};
    QPainter painter{&image};
    choose_tools(painter, job);
    for (const Input& input : inputs) {
      if (!upright) {
        painter.setTransform(input.transform);
      }
      painter.drawEllipse(input.box);
    }
  });
}

}  // namespace

std::vector<Entrant> qt_entrants() {
  return {{"Qt", Role::peer, prepare, qVersion()}};
}

}  // namespace pixellipse::peers
