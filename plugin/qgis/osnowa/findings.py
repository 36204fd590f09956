"""The panel's list of what a run has to say."""

from typing import NamedTuple, Optional

from qgis.core import NULL, QgsFeature
from qgis.PyQt.QtCore import QModelIndex, QRect, QSize, Qt
from qgis.PyQt.QtWidgets import (
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTreeWidget,
    QTreeWidgetItem,
)

from .catalogue import layers_with, tr
from .run import Finding, Run

MOST_FINDINGS, MOST_ROWS = 200, 50


class Choice(NamedTuple):
    """A finding, or one of its rows, with the rows that can be switched off for it."""

    finding: Finding
    rows: dict[str, list[int]]
    rows_to_disable: dict[str, list[int]]


class Wrapped(QStyledItemDelegate):
    """A tree wraps its lines, but does not make its rows higher for them."""

    def sizeHint(self, option: QStyleOptionViewItem, index: QModelIndex) -> QSize:
        tree = self.parent()
        margins = tree.indentation() * (2 if index.parent().isValid() else 1) + 36
        room = QRect(0, 0, max(80, tree.viewport().width() - margins), 0)
        text = option.fontMetrics.boundingRect(room, Qt.TextFlag.TextWordWrap, index.data())
        return QSize(room.width(), text.height() + 8)


class Findings(QTreeWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setHeaderHidden(True)
        self.setWordWrap(True)
        self.setAlternatingRowColors(True)
        self.setItemDelegate(Wrapped(self))
        self.setVerticalScrollMode(QTreeWidget.ScrollMode.ScrollPerPixel)
        self.choices: list[Choice] = []

    def resizeEvent(self, event: object) -> None:
        super().resizeEvent(event)
        self.scheduleDelayedItemsLayout()

    def choice(self) -> Optional[Choice]:
        item = self.currentItem()
        place = None if item is None else item.data(0, Qt.ItemDataRole.UserRole)
        return None if place is None else self.choices[place]

    def show_findings(self, run: Optional[Run], findings: list[Finding]) -> None:
        """The notes are folded away, below the warnings and the results."""
        self.clear()
        self.choices = []
        if run is None:
            return
        listed = [finding for finding in findings if finding.level != "note"]
        for finding in listed[:MOST_FINDINGS]:
            choice = Choice(finding, finding.rows, finding.rows_to_disable())
            item = self._add(self, finding.text, choice)
            if finding.level == "warning":
                icon = self.style().standardIcon(QStyle.StandardPixmap.SP_MessageBoxWarning)
                item.setIcon(0, icon)
                if sum(map(len, finding.rows.values())) > 1:
                    self._add_rows(item, run, finding)
        if len(listed) > MOST_FINDINGS:
            QTreeWidgetItem(self, [tr("The table Messages has the rest.")])
        notes = [finding for finding in findings if finding.level == "note"][:MOST_FINDINGS]
        if notes:
            folder = QTreeWidgetItem(self, [tr("Notes")])
            for finding in notes:
                self._add(folder, finding.text, Choice(finding, finding.rows, {}))

    def _add(self, parent: object, text: str, choice: Choice) -> QTreeWidgetItem:
        item = QTreeWidgetItem(parent, [text])
        item.setData(0, Qt.ItemDataRole.UserRole, len(self.choices))
        self.choices.append(choice)
        return item

    def _add_rows(self, parent: QTreeWidgetItem, run: Run, finding: Finding) -> None:
        for name, rows in finding.rows.items():
            layer = run.input(name)
            for row, feature in zip(rows[:MOST_ROWS], run.features(name, rows)):
                text = tr("{layer} row {row}", layer=name, row=row)
                text += "" if layer is None else _described(layer.getFeature(feature))
                one_row = {name: [row]}
                switchable = name in layers_with("switchable")
                self._add(parent, text, Choice(finding, one_row, one_row if switchable else {}))


def _described(feature: QgsFeature) -> str:
    columns = ("id", "type", "station", "target")
    known = (column for column in columns if feature.fields().lookupField(column) >= 0)
    words = [str(feature[column]) for column in known if feature[column] != NULL]
    return f": {' '.join(words)}" if words else ""
