"""One point's movement against time, as the displacement_vectors layer has it."""

from contextlib import suppress
from datetime import datetime
from typing import Any

from qgis.core import NULL
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QWidget

from .catalogue import tr

# The report's colours, and dashes that tell the curves apart without them.
PENS = {
    "east": ("#0072b2", Qt.PenStyle.SolidLine),
    "north": ("#d55e00", Qt.PenStyle.DashLine),
    "height": ("#7b3294", Qt.PenStyle.DashDotLine),
}
MOST_DOTS = 30
STEPS = [factor * 10.0**power for power in range(-2, 9) for factor in (1, 2, 5)]


def _times(epochs: list[str]) -> dict[str, float]:
    """Places dated epochs by their time, and other epochs at equal steps."""
    with suppress(ValueError, OSError, OverflowError):
        return {epoch: datetime.fromisoformat(epoch).timestamp() for epoch in epochs}
    return {epoch: float(place) for place, epoch in enumerate(epochs)}


class Chart(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setMinimumHeight(9 * self.fontMetrics().height())
        self.times: dict[str, float] = {}
        self.curves: dict[str, dict[str, float]] = {}
        self.marked = ""

    def show_rows(self, epochs: list[str], rows: list[Any]) -> None:
        self.times, self.curves = _times(epochs), {}
        for axis in PENS:
            for row in (vector for vector in rows if vector[f"total_{axis}_mm"] != NULL):
                curve = self.curves.setdefault(axis, {row["from_epoch"]: 0.0})
                curve[row["to_epoch"]] = row[f"total_{axis}_mm"]
        self.update()

    def paintEvent(self, _event: object) -> None:
        painter = QPainter(self)
        painter.fillRect(self.rect(), QColor("white"))
        if self.curves:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self._draw(painter)
        painter.end()

    def _draw(self, painter: QPainter) -> None:
        line = self.fontMetrics().height()
        frame = QRectF(self.rect()).adjusted(3 * line, 1.8 * line, -0.6 * line, -1.5 * line)
        values = [value for curve in self.curves.values() for value in curve.values()]
        step = next((size for size in STEPS if 4 * size >= max(values) - min(values)), STEPS[-1])
        ticks = range(int(min(values) // step), int(max(values) // step) + 2)
        first, last = min(self.times.values()), max(self.times.values())

        def at(time: float, millimetres: float) -> QPointF:
            across = (time - first) / (last - first or 1)
            up = (millimetres / step - ticks[0]) / (len(ticks) - 1)
            return QPointF(
                frame.left() + across * frame.width(), frame.bottom() - up * frame.height()
            )

        sides = Qt.AlignmentFlag
        for tick in ticks:
            start = at(first, tick * step)
            painter.setPen(QColor("#ddd" if tick else "#555"))
            painter.drawLine(start, at(last, tick * step))
            painter.setPen(QColor("#222"))
            box = QRectF(0, start.y() - line / 2, frame.left() - 4, line)
            painter.drawText(box, sides.AlignRight, self.locale().toString(tick * step))
        below = QRectF(frame.left(), frame.bottom() + 3, frame.width(), line)
        ordered = sorted(self.times, key=self.times.__getitem__)
        painter.drawText(below, sides.AlignLeft, ordered[0][:16])
        painter.drawText(below, sides.AlignRight, ordered[-1][:16])
        painter.drawText(QRectF(0, 2, frame.left() - 4, line), sides.AlignRight, "mm")
        if self.marked in self.times:
            painter.setPen(QPen(QColor("#555"), 1, Qt.PenStyle.DotLine))
            painter.drawLine(
                *(at(self.times[self.marked], tick * step) for tick in (ticks[0], ticks[-1]))
            )

        names = {"east": tr("east"), "north": tr("north"), "height": tr("height")}
        left = frame.left()
        for axis, curve in self.curves.items():
            points = [at(self.times[epoch], curve[epoch]) for epoch in curve if epoch in self.times]
            painter.setPen(QPen(QColor(PENS[axis][0]), 2, PENS[axis][1]))
            painter.setBrush(QColor(PENS[axis][0]))
            painter.drawPolyline(QPolygonF(points))
            for point in points if len(points) <= MOST_DOTS else ():
                painter.drawEllipse(point, 1.5, 1.5)
            painter.drawLine(QPointF(left, 0.7 * line), QPointF(left + line, 0.7 * line))
            painter.drawText(QPointF(left + 1.3 * line, line), names[axis])
            left += 2 * line + self.fontMetrics().horizontalAdvance(names[axis])
