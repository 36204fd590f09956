"""Real QGIS without its window, with the plugin from its zip in a profile under HOME."""

import os
import shutil
import sqlite3
import sys
import unittest
import zipfile
from contextlib import closing
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)

HOME = Path.home()
PROFILE = HOME / "profil użytkownika" / "profiles" / "default"
WORK = HOME / "pomiary zapór & łąk"
SAMPLES = Path(os.environ["OSNOWA_SAMPLES"])
DAM = WORK / "dam.gpkg"

zipfile.ZipFile(os.environ["OSNOWA_ZIP"]).extractall(PROFILE / "python" / "plugins")
WORK.mkdir()
shutil.copy(SAMPLES / "dam.gpkg", DAM)
application = QgsApplication([], False, str(PROFILE))
application.initQgis()
sys.path += [f"{QgsApplication.pkgDataPath()}/python/plugins", str(PROFILE / "python/plugins")]


def _start():
    from processing.core.Processing import Processing

    Processing.initialize()
    import osnowa

    started = osnowa.classFactory(None)
    started.initGui()
    return started


plugin = _start()


def layer(path, name):
    return QgsVectorLayer(f"{path}|layername={name}", name)


def query(path, sql):
    with closing(sqlite3.connect(path)) as database:
        return database.execute(sql).fetchall()


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.lines, self.percents = [], []
        self.progressChanged.connect(self.percents.append)

    def pushInfo(self, text):
        self.lines.append(text)

    pushWarning = pushInfo

    def reportError(self, text, _fatal=False):
        self.lines.append(text)


class ToolTest(unittest.TestCase):
    def setUp(self):
        QgsProject.instance().clear()
        self.log = Log()
        self.output = str(WORK / f"{self._testMethodName}.gpkg")

    def run_tool(self, name, values):
        self.context = QgsProcessingContext()
        self.context.setProject(QgsProject.instance())
        values = {"OUTPUT": self.output, **values}
        tool = f"osnowa:{name}" if isinstance(name, str) else name
        return sys.modules["processing"].run(tool, values, context=self.context, feedback=self.log)


def main():
    passed = unittest.main(exit=False).result.wasSuccessful()
    sys.stderr.flush()
    # QGIS can crash while Python tears its objects down.
    os._exit(0 if passed else 1)
