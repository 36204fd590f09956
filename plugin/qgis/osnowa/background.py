"""Runs a tool without its dialog, and without holding QGIS up."""

from collections.abc import Callable
from typing import Any, Optional

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
)
from qgis.PyQt.QtCore import QObject, pyqtSignal


class Errors(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.lines: list[str] = []

    def reportError(self, error: str, _fatal: bool = False) -> None:
        self.lines.append(error)


class Background(QObject):
    """One run at a time, since each replaces the results of the last."""

    changed = pyqtSignal()
    failed = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        self.running: Optional[tuple[Any, ...]] = None

    def start(
        self, name: str, values: dict[str, Any], then: Optional[Callable[[], None]] = None
    ) -> None:
        if self.running:
            return
        tool = QgsApplication.processingRegistry().algorithmById(f"osnowa:{name}")
        context, errors = QgsProcessingContext(), Errors()
        context.setProject(QgsProject.instance())
        task = QgsProcessingAlgRunnerTask(tool, values, context, errors)

        def finish(done: bool, _results: object = None) -> None:
            # The task uses its context until this has returned.
            self.finished, self.running = self.running, None
            if done and then is not None:
                then()
            self.changed.emit()
            if not done and errors.lines:
                self.failed.emit("\n".join(errors.lines))

        self.running = (task, context, errors)
        if task.isCanceled():
            finish(False)
            return
        task.executed.connect(finish)
        QgsApplication.taskManager().addTask(task)
        self.changed.emit()
