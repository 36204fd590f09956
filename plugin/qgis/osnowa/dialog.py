"""A tool's dialog. It is that of QGIS, but shows choices in words and closes after a run."""

from typing import Any, Optional

import processing
import qgis.utils
from qgis.core import QgsProcessingAlgorithm
from qgis.PyQt.QtCore import QSize, QTimer
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDockWidget,
    QFileDialog,
    QLineEdit,
    QMenu,
    QStyle,
    QWidget,
)

from . import java
from .catalogue import Option, tr


def create(tool: QgsProcessingAlgorithm, options: list[Option], parent: Optional[QWidget]) -> Any:
    """The values stay identifiers, so that models and scripts work in every language."""
    try:
        from processing.gui.AlgorithmDialog import AlgorithmDialog
    except ImportError:
        # It is not part of the API. Without it, QGIS makes its plain dialog.
        return None
    java.warm_up()
    dialog = AlgorithmDialog(tool, parent=parent)
    for option in (field for field in options if field.choices):
        box = dialog.mainWidget().wrappers[option.key].wrappedWidget()
        if isinstance(box, QComboBox):
            for choice, words in zip(option.choices, option.words):
                box.setItemText(box.findData(choice), words)
    if tool.parameterDefinition("rules"):
        _offer_rules(dialog.mainWidget().wrappers["rules"].wrappedWidget())
    dialog.resize(dialog.size().expandedTo(QSize(0, 36 * dialog.fontMetrics().height())))
    # Each report opens the Results Viewer, which would take half the panel's room.
    docks = qgis.utils.iface.mainWindow().findChildren(QDockWidget)
    closed = [
        dialog,
        *(dock for dock in docks if type(dock).__name__ == "ResultsDock" and dock.isHidden()),
    ]

    def finish(done: bool, _results: object) -> None:
        for widget in closed if done else ():
            QTimer.singleShot(0, widget.close)

    dialog.algorithmFinished.connect(finish)
    return dialog


def _offer_rules(line: QLineEdit) -> None:
    def choose_file() -> None:
        line.setText(QFileDialog.getOpenFileName(line, tr("Rules"))[0] or line.text())

    menu = QMenu(line)
    menu.addAction(tr("The papers' limits"), line.clear)
    menu.addAction(tr("Polish law (pl-2020)"), lambda: line.setText("pl-2020"))
    menu.addAction(tr("From a file") + "…", choose_file)
    line.setPlaceholderText(tr("The papers' limits"))
    icon = line.style().standardIcon(QStyle.StandardPixmap.SP_ArrowDown)
    arrow = line.addAction(icon, QLineEdit.ActionPosition.TrailingPosition)
    arrow.triggered.connect(lambda: menu.popup(line.mapToGlobal(line.rect().bottomLeft())))


def open_for(name: str, values: Optional[dict[str, Any]] = None) -> None:
    """Opens a dialog as the toolbox does, so that the map stays usable beside it."""
    dialog = processing.createAlgorithmDialog(f"osnowa:{name}", values or {})
    dialog.show()
    dialog.exec()
