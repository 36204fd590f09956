"""Says the outcome above the map, since QGIS ends the dialog's log with a screenful of paths."""

import html
from typing import NamedTuple

import qgis.utils
from qgis.core import Qgis
from qgis.PyQt.QtCore import QTimer, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QPushButton

from .catalogue import tr

OURS = "osnowa"


class Notice(NamedTuple):
    text: str
    warnings: list[str]
    report: str = ""
    urgent: bool = False


def open_report(path: str) -> None:
    QDesktopServices.openUrl(QUrl.fromLocalFile(path))


def show(notice: Notice) -> None:
    if qgis.utils.iface is not None:
        # Without the delay, the "Task complete" of QGIS would cover the notice.
        QTimer.singleShot(500, lambda: _push(notice))


def _push(notice: Notice) -> None:
    """Replaces the last notice, so that a batch of runs leaves only one."""
    bar = qgis.utils.iface.messageBar()
    for earlier in bar.items():
        if earlier.property(OURS):
            bar.popWidget(earlier)
    text = " ".join([notice.text, *notice.warnings[:1]]).strip()
    if len(notice.warnings) > 1:
        text += " " + tr("The log has all warnings ({count}).", count=len(notice.warnings))
    item = bar.createMessage("Osnowa", html.escape(text))
    item.setProperty(OURS, True)
    if notice.report:
        button = QPushButton(tr("Open the report"))
        button.clicked.connect(lambda: open_report(notice.report))
        item.layout().addWidget(button)
    levels = Qgis.MessageLevel
    bar.pushWidget(item, levels.Warning if notice.warnings or notice.urgent else levels.Info, 0)
