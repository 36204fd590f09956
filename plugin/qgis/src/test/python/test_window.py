"""The panel in a real QGIS window, driven by clicks, from a clean profile under HOME.

Run by Python, this installs the zip and starts QGIS, which runs the same file as its tests. With
OSNOWA_PICTURES set to a folder, it leaves a picture of each screen there.
"""

import csv
import os
import shutil
import subprocess
import sys
import threading
import time
import traceback
import unittest
import zipfile
from pathlib import Path
from unittest import mock

import qgis.utils
from qgis.core import (
    NULL,
    Qgis,
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsExpressionContextUtils,
    QgsFeature,
    QgsLayoutExporter,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemScaleBar,
    QgsPointXY,
    QgsProcessingAlgorithm,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)
from qgis.gui import QgsAttributeForm, QgsProcessingAlgorithmDialogBase
from qgis.PyQt.QtCore import QPoint, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QComboBox, QDialog, QDockWidget, QPushButton

HOME = Path.home()
SAMPLES = Path(os.environ["OSNOWA_SAMPLES"])
TROUBLE = SAMPLES.parent / "plugin/app/src/test/resources/trouble"
LOG = HOME / "window.log"
LEFT = Qt.MouseButton.LeftButton


def start_qgis():
    profile = HOME / "profiles" / "default"
    zipfile.ZipFile(os.environ["OSNOWA_ZIP"]).extractall(profile / "python" / "plugins")
    (profile / "QGIS").mkdir()
    (profile / "QGIS" / "QGIS3.ini").write_text(
        "[PythonPlugins]\nosnowa=true\nprocessing=true\n"
        "[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\n"
    )
    screen = ["xvfb-run", "-a", "-s", "-screen 0 1400x900x24"]
    options = ["--nologo", "--noversioncheck", "--profiles-path", str(HOME), "--code", __file__]
    options += ["--lang", os.environ.get("OSNOWA_LANGUAGE", "en_US")]
    environment = {**os.environ, "QT_QPA_PLATFORM": "xcb", "OSNOWA_TESTS": " ".join(sys.argv[1:])}
    program = shutil.which("qgis.bin") or "qgis"
    ended = subprocess.run(
        [*screen, program, *options], env=environment, capture_output=True, timeout=900
    )
    print(
        LOG.read_text() if LOG.exists() else "",
        ended.stderr.decode()[-2000:] * bool(ended.returncode),
    )
    sys.exit(ended.returncode)


def wait_for(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline, "it never happened"
        QTest.qWait(20)


def picture(name, widget=None):
    if os.environ.get("OSNOWA_PICTURES"):
        QTest.qWait(1500)
        for cover in qgis.utils.iface.messageBar().items():
            if not cover.property("osnowa"):
                qgis.utils.iface.messageBar().popWidget(cover)
        qgis.utils.iface.mapCanvas().waitWhileRendering()
        shown = widget or qgis.utils.iface.mainWindow()
        shown.grab().save(str(Path(os.environ["OSNOWA_PICTURES"], f"{name}.png")))


def open_dialogs(kind):
    return [
        widget
        for widget in QApplication.topLevelWidgets()
        if isinstance(widget, kind) and widget.isVisible()
    ]


class WindowTest(unittest.TestCase):
    def setUp(self):
        self.iface, self.project = qgis.utils.iface, QgsProject.instance()
        self.panel, self.canvas = qgis.utils.plugins["osnowa"].panel, self.iface.mapCanvas()
        self.tr = sys.modules["osnowa.catalogue"].tr
        self.folder = HOME / f"{self._testMethodName} żółć"
        self.folder.mkdir()
        self.clicks, self.faults = 0, []
        # QGIS shows a slot's exception in a dialog, where no test would see it.
        sys.excepthook = lambda *fault: self.faults.append(
            "".join(traceback.format_exception(*fault))
        )

    def tearDown(self):
        for layer in self.project.mapLayers().values():
            layer.rollBack()
        self.stop_drawing()
        self.project.clear()
        self.iface.messageBar().clearWidgets()
        QTest.qWait(700)
        self.assertEqual(self.faults, [])

    def stop_drawing(self):
        sys.modules["osnowa.refresh"].stop_drawing()

    def click(self, widget, at=None, button=LEFT):
        self.clicks += 1
        self.assertTrue(widget.isVisible() and widget.isEnabled())
        QTest.mouseClick(widget, button, pos=at or widget.rect().center())

    def press(self, text):
        buttons = self.panel.findChildren(QPushButton)
        self.click(next(button for button in buttons if button.text().rstrip("…") == self.tr(text)))
        self.settle()

    def settle(self):
        wait_for(lambda: not self.panel.background.running)
        QTest.qWait(150)

    def choose(self, *path):
        """From the panel's menu; it takes a click to open, and one for each step."""
        self.clicks += 1 + len(path)
        menu = qgis.utils.plugins["osnowa"].menu
        for text in path:
            action = next(
                item for item in menu.actions() if item.text().rstrip("…") == self.tr(text)
            )
            menu = action.menu()
        action.trigger()
        self.settle()

    def in_dialog(self, opening, values=None, look=None):
        """Opens a tool's dialog, which must close by itself once it has run."""

        def fill():
            (dialog,) = open_dialogs(QgsProcessingAlgorithmDialogBase)
            try:
                dialog.setParameters(values or {})
                if look:
                    look(dialog)
                self.click(dialog.runButton())
                QTest.qWait(100)
                wait_for(
                    lambda: (
                        not open_dialogs(QgsProcessingAlgorithmDialogBase)
                        or dialog.runButton().isEnabled()
                    )
                )
            except BaseException:
                dialog.close()
                raise
            QTimer.singleShot(500, give_up)

        def give_up():
            for dialog in open_dialogs(QgsProcessingAlgorithmDialogBase)[: 0 if ended else 1]:
                self.faults.append(f"The dialog stayed open: {dialog.windowTitle()}")
                dialog.close()

        ended = []
        QTimer.singleShot(0, fill)
        opening()
        ended.append(True)

    def click_map(self, point, button=LEFT):
        at = self.canvas.getCoordinateTransform().transform(point)
        pixel = QPoint(round(at.x()) + 2, round(at.y()) - 2)
        QTest.mouseMove(self.canvas.viewport(), pixel)
        QTest.qWait(80)
        self.click(self.canvas.viewport(), pixel, button)

    def click_finding(self, item):
        self.panel.findings.scrollToItem(item)
        self.click(
            self.panel.findings.viewport(), self.panel.findings.visualItemRect(item).center()
        )

    def add(self, file, *names):
        layers = [
            QgsVectorLayer(f"{file}|layername={name}", f"{Path(file).stem} — {name}")
            for name in names
        ]
        return self.project.addMapLayers(layers)

    def blunder(self):
        """The dam's first epoch, with no enabled column, and one distance 30 mm off."""
        file = shutil.copy(SAMPLES / "dam.gpkg", self.folder)
        points, lines = self.add(file, "points", "observations")
        later = [line.id() for line in lines.getFeatures() if line["epoch"] != "2024-04-15"]
        lines.dataProvider().deleteFeatures(later)
        wrong = next(
            line
            for line in lines.getFeatures()
            if "distance" in line["type"] and line["target"] == "C4"
        )
        lines.dataProvider().changeAttributeValues(
            {wrong.id(): {lines.fields().lookupField("value"): wrong["value"] + 0.03}}
        )
        return lines, wrong

    def codes(self):
        return [finding.code for finding in self.panel.run.findings() if finding.level == "warning"]

    def shown(self):
        return {sys.modules["osnowa.inputs"].source_of(layer)[1] for layer in self.canvas.layers()}

    def test_a_blunder_is_found_and_switched_off_in_four_clicks_and_that_is_undone(self):
        lines, wrong = self.blunder()
        self.in_dialog(lambda: self.press("Adjust"), look=lambda dialog: picture("adjust", dialog))
        self.assertEqual(self.codes()[0], "blunder")
        files = [self.panel.run.values[key] for key in ("OUTPUT", "REPORT")]
        whole = self.canvas.extent()
        self.click_finding(self.panel.findings.topLevelItem(0))
        self.assertEqual(lines.selectedFeatureIds(), [wrong.id()])
        self.assertTrue(self.canvas.extent().contains(wrong.geometry().boundingBox()))
        self.assertLess(self.canvas.extent().width(), whole.width())
        picture("blunder")
        self.press("Switch off and run again")
        self.assertEqual((self.clicks, self.codes()), (4, []))
        self.assertEqual([self.panel.run.values[key] for key in ("OUTPUT", "REPORT")], files)
        saved = QgsVectorLayer(lines.source())
        self.assertEqual(
            {row.id(): row["enabled"] for row in saved.getFeatures() if row["enabled"] != NULL},
            {wrong.id(): False},
        )
        self.assertEqual(len(self.project.layerTreeRoot().findGroups()), 1)
        picture("mended")

        self.press("Undo")
        self.assertEqual(self.codes()[0], "blunder")
        self.assertEqual(QgsVectorLayer(lines.source()).fields().lookupField("enabled"), -1)
        self.assertFalse(self.panel.undo.isEnabled() or lines.isEditable())

    def test_running_again_keeps_a_selection_and_leaves_the_users_edits_unsaved(self):
        lines, wrong = self.blunder()
        lines.startEditing()
        lines.deleteFeature(1)
        lines.selectByExpression("station != 'P7'")
        chosen = {"observations": QgsProcessingFeatureSourceDefinition(lines.id(), True)}
        self.in_dialog(lambda: self.press("Adjust"), chosen)
        before = len(self.panel.run.rows("residuals"))
        self.assertEqual(before, lines.selectedFeatureCount())
        self.click_finding(self.panel.findings.topLevelItem(0))
        self.press("Switch off and run again")
        self.assertEqual(len(self.panel.run.rows("residuals")), before - 1)
        saved = QgsVectorLayer(lines.source())
        self.assertTrue(lines.isModified() and saved.getFeature(1).isValid())
        self.assertEqual(saved.fields().lookupField("enabled"), -1)

        later = lines.getFeature(2)
        later["fid"], later["value"] = None, later["value"] + 0.0001
        lines.addFeature(later)
        self.press("Run again")
        self.assertIn(lines.name(), self.panel.verdict.text())
        lines.selectAll()
        self.in_dialog(lambda: self.press("Settings"))
        self.assertEqual(len(self.panel.run.rows("residuals")), lines.featureCount() - 1)

    def test_of_rivals_in_a_csv_file_the_user_chooses_the_row(self):
        files = [
            shutil.copy(TROUBLE / "traverse-angle" / name, self.folder)
            for name in ("points.csv", "observations.csv")
        ]
        self.project.addMapLayers([QgsVectorLayer(file, Path(file).stem) for file in files])
        self.in_dialog(lambda: self.press("Adjust"))
        rivals = self.panel.findings.topLevelItem(0)
        self.click_finding(rivals)
        self.assertFalse(self.panel.switch.isEnabled())
        rivals.setExpanded(True)
        self.click_finding(rivals.child(2))
        picture("rivals")
        self.assertIn("T1 T2", rivals.child(2).text(0))
        self.press("Switch off and run again")
        with Path(files[1]).open() as table:
            off = [
                (row["station"], row["target"]) for row in csv.DictReader(table) if row["enabled"]
            ]
        self.assertEqual(off, [("T1", "T2")])

    def test_a_row_that_has_become_another_is_not_switched_off(self):
        lines, wrong = self.blunder()
        self.in_dialog(lambda: self.press("Adjust"))
        lines.dataProvider().changeAttributeValues(
            {wrong.id(): {lines.fields().lookupField("target"): "C5"}}
        )
        self.click_finding(self.panel.findings.topLevelItem(0))
        self.press("Switch off and run again")
        self.assertIn(lines.name(), self.panel.verdict.text())
        self.assertEqual(lines.fields().lookupField("enabled"), -1)

    def test_the_dam_has_a_slider_an_exaggeration_a_history_and_a_layout(self):
        self.choose("Open an example", "A dam that moves")
        series, vectors = self.panel.series, self.panel.run.result("displacement_vectors")
        self.assertEqual(
            self.shown(), {"movement", "displacement_vectors", "displacement_ellipses", "residuals"}
        )
        self.assertTrue(self.canvas.extent().contains(vectors.extent()))
        self.assertLess(self.canvas.extent().height(), 3 * vectors.extent().height())
        pillar = next(row for row in self.panel.run.rows("movement") if row["id"] == "P3")
        self.click_map(pillar.geometry().asPoint())
        self.assertEqual(series.points.currentText(), "P3")
        self.assertAlmostEqual(
            series.chart.curves["east"]["2026-04-13"], pillar["total_east_mm"], 3
        )
        picture("dam")

        def drawn():
            self.canvas.waitWhileRendering()
            return self.canvas.grab().toImage()

        latest = drawn()
        QTest.keyClick(series.slider, Qt.Key.Key_Left)
        QTest.qWait(300)
        self.assertEqual(self.project.customVariables(), {"osnowa_epoch": "2025-04-14"})
        self.assertNotIn("movement", self.shown())
        self.assertNotEqual(drawn(), latest)
        picture("earlier")
        QgsExpressionContextUtils.setProjectVariable(self.project, "osnowa_epoch", "2026-04-13")
        self.assertEqual(series.slider.value(), 2)

        self.assertEqual(self.panel.factor.value(), 5000)
        QTest.keyClick(self.panel.factor, Qt.Key.Key_Down)
        wait_for(lambda: "×2000" in vectors.renderer().legendSymbolItems()[0].label())
        self.settle()
        for feature in vectors.getFeatures():
            self.assertAlmostEqual(feature.geometry().length(), 2 * feature["d_horizontal_mm"], 6)
        self.press("Run again")
        self.assertEqual(self.panel.factor.value(), 2000)

        self.press("Print layout")
        (layout,) = self.project.layoutManager().layouts()
        self.assertLessEqual(
            {QgsLayoutItemLegend, QgsLayoutItemScaleBar}, set(map(type, layout.items()))
        )
        texts = " ".join(
            item.text() for item in layout.items() if isinstance(item, QgsLayoutItemLabel)
        )
        for wanted in (self.tr("Displacement analysis"), "2000", "2026-04-13"):
            self.assertIn(wanted, texts)
        if os.environ.get("OSNOWA_PICTURES"):
            settings = QgsLayoutExporter.ImageExportSettings()
            settings.dpi = 110
            QgsLayoutExporter(layout).exportToImage(
                os.environ["OSNOWA_PICTURES"] + "/layout.png", settings
            )
        QTest.keyClick(series.slider, Qt.Key.Key_Left)
        self.assertIn("2025-04-14.", layout.itemById("osnowa caption").text())
        for designer in self.iface.openLayoutDesigners():
            designer.close()

    def test_a_levelled_building_shows_its_alarm_and_survives_saving_the_project(self):
        self.add(shutil.copy(SAMPLES / "building.gpkg", self.folder), "points", "observations")
        values = {"alarm_mm": 5, "OUTPUT": str(self.folder / "results.gpkg")}
        self.in_dialog(
            lambda: self.press("Displacements"), values, lambda dialog: picture("displace", dialog)
        )
        self.assertIn("ALARM", self.panel.verdict.text())
        self.assertEqual(list(self.panel.series.chart.curves), ["height"])
        self.assertFalse(self.panel.factor.isVisible())
        picture("levelling")
        self.project.write(str(self.folder / "job.qgz"))
        self.stop_drawing()
        self.project.clear()
        QTest.qWait(100)
        self.assertIsNone(self.panel.run)
        self.project.read(str(self.folder / "job.qgz"))
        self.settle()
        self.press("Run again")
        self.assertIn("ALARM", self.panel.verdict.text())
        self.assertEqual(len(self.project.layerTreeRoot().findGroups()), 1)

    def test_running_again_writes_where_the_layers_now_point(self):
        first, second = self.folder / "2025", self.folder / "2026"
        first.mkdir()
        self.add(shutil.copy(SAMPLES / "dam.gpkg", first), "points", "observations")
        files = {"OUTPUT": str(first / "results.gpkg"), "REPORT": str(first / "report.html")}
        self.in_dialog(lambda: self.press("Displacements"), files)
        shutil.copytree(first, second)
        filed = [Path(file).read_bytes() for file in files.values()]
        (second / "report.html").unlink()
        self.stop_drawing()
        for layer in self.project.mapLayers().values():
            layer.setDataSource(
                layer.source().replace(str(first), str(second)), layer.name(), "ogr"
            )
        self.press("Run again")
        self.assertEqual([Path(file).read_bytes() for file in files.values()], filed)
        self.assertTrue((second / "report.html").exists())

    def test_layers_get_their_new_results_only_while_the_map_is_not_drawn(self):
        self.choose("Open an example", "A dam that moves")
        drawing, redraw = [], QTimer()
        vectors = self.panel.run.result("displacement_vectors")
        vectors.dataSourceChanged.connect(lambda: drawing.append(self.canvas.isDrawing()))
        redraw.timeout.connect(self.canvas.refreshAllLayers)
        redraw.start(10)
        self.addCleanup(redraw.stop)
        for _ in range(3):
            self.press("Run again")
        self.panel.factor.setValue(2000)
        wait_for(lambda: len(drawing) == 4)
        redraw.stop()
        self.assertEqual(drawing, [False] * 4)

    def test_layers_and_a_crs_are_looked_up_only_in_the_main_thread(self):
        lines, _ = self.blunder()
        lines.selectAll()
        tool, threads = sys.modules["osnowa.algorithm"].Algorithm, {}

        def watched(name):
            def look_up(*arguments):
                threads.setdefault(name, set()).add(threading.current_thread())
                return getattr(QgsProcessingAlgorithm, name)(*arguments)

            return look_up

        names = ("parameterAsSource", "parameterAsVectorLayer", "parameterAsCrs")
        selected = QgsProcessingFeatureSourceDefinition(lines.id(), True)
        with mock.patch.multiple(tool, **{name: watched(name) for name in names}):
            values = {"observations": selected, "crs": lines.crs()}
            self.in_dialog(lambda: self.press("Adjust"), values)
        self.assertEqual(threads, {name: {threading.main_thread()} for name in names})

    def test_a_failed_cadastre_job_hides_its_inputs_and_is_never_blue(self):
        self.add(
            shutil.copy(SAMPLES / "cadastre.gpkg", self.folder), "points", "observations", "parcels"
        )
        self.in_dialog(
            lambda: self.press("Polar survey"), look=lambda dialog: picture("polar", dialog)
        )
        self.assertEqual(self.shown() & {"points", "observations", "parcels"}, set())
        self.assertIn(self.tr("Parcel areas"), [layer.name() for layer in self.canvas.layers()])
        QTest.qWait(700)
        # On a busy machine QGIS adds its own "Task complete", which must not cover ours.
        bar = self.iface.messageBar()
        self.assertEqual(
            [item for item in bar.items() if item.property("osnowa")], [bar.currentItem()]
        )
        self.assertEqual(bar.currentItem().level(), Qgis.MessageLevel.Warning)
        picture("cadastre")

        def has_words(dialog):
            box = dialog.mainWidget().wrappers["outliers"].wrappedWidget()
            self.assertIsInstance(box, QComboBox)
            self.assertEqual(box.currentText(), self.tr("Only flag them"))

        self.in_dialog(lambda: self.press("Settings"), {"rules": "pl-2020"}, has_words)
        self.assertFalse(self.panel.run.adverse)
        with mock.patch(
            "osnowa.panel.QFileDialog.getSaveFileName",
            return_value=(str(self.folder / "list"), "CSV (*.csv)"),
        ):
            self.press("Coordinate list")
        self.assertIn("X [m]", (self.folder / "list.csv").read_text())
        (self.folder / "list.csv").write_text("as filed")
        self.press("Run again")
        self.assertEqual((self.folder / "list.csv").read_text(), "as filed")

    def test_files_are_imported_into_a_styled_survey(self):
        files = [
            str(TROUBLE / "control-10cm" / name) for name in ("points.csv", "observations.csv")
        ]
        self.in_dialog(
            lambda: self.choose("Import tables and instrument files"),
            {"FILES": files},
            lambda dialog: picture("import", dialog),
        )
        self.in_dialog(lambda: self.press("Adjust"))
        self.assertEqual(self.codes()[0], "control_point")
        self.click_finding(self.panel.findings.topLevelItem(0))
        points = self.panel.run.input("points")
        self.assertEqual([point["id"] for point in points.selectedFeatures()], ["C3"])
        self.assertFalse(self.panel.switch.isEnabled())

    def test_every_example_opens(self):
        for action in qgis.utils.plugins["osnowa"].menu.actions()[1].menu().actions():
            earlier = self.panel.run
            action.trigger()
            self.settle()
            self.assertNotEqual(self.panel.run, earlier, self.panel.verdict.text())
            self.assertEqual(
                {layer.renderer().type() for layer in self.canvas.layers()}, {"RuleRenderer"}
            )
        picture("examples")

    def test_a_plan_is_drawn_with_snapping_and_no_forms(self):
        values = {
            "crs": QgsCoordinateReferenceSystem("EPSG:2177"),
            "OUTPUT": str(self.folder / "plan.gpkg"),
        }
        self.in_dialog(lambda: self.choose("Draw a plan"), values)
        QTest.qWait(700)
        centre = self.canvas.center()
        self.assertAlmostEqual(centre.x(), 6_500_000, delta=1000)
        places = [
            QgsPointXY(centre.x() + east, centre.y() + north)
            for east, north in ((-250, 0), (250, 0), (-80, 120), (90, 140))
        ]
        for number, place in enumerate(places):
            if number == 2:
                self.press("New point")
            self.click_map(place)
            self.assertEqual(open_dialogs(QDialog), [])
        self.press("Sight lines")
        for number in (0, 2, 3, 1):
            # A few pixels off, as a hand would be.
            self.click_map(QgsPointXY(places[number].x() + 4, places[number].y() - 3))
        self.click_map(places[1], Qt.MouseButton.RightButton)
        picture("drawing")
        self.press("Judge the plan")
        self.assertIsNotNone(self.panel.run, self.panel.verdict.text())
        roles = {row["id"]: row["role"] for row in self.panel.run.rows("adjusted_points")}
        self.assertEqual(roles, {"1": "fixed", "2": "fixed", "3": "new", "4": "new"})
        self.assertEqual((self.clicks, self.codes()), (15, []))
        picture("plan")

        self.in_dialog(lambda: self.press("Settings"), {"angle_sigma": "10 cc"})
        self.press("Sight lines")
        for number, button in ((0, LEFT), (3, LEFT), (3, Qt.MouseButton.RightButton)):
            self.click_map(places[number], button)
        self.press("Judge the plan")
        self.assertEqual(len(self.panel.run.rows("residuals")), 12)
        self.assertEqual(self.panel.run.values["angle_sigma"], "10 cc")

    def test_a_form_does_not_switch_off_a_row_whose_enabled_is_empty(self):
        table = "None?field=station:string&field=target:string&field=enabled:boolean"
        guarded, bare = (QgsVectorLayer(table, "mine", "memory") for _ in range(2))
        self.project.addMapLayer(guarded)
        for layer, expected in ((bare, False), (guarded, NULL)):
            layer.startEditing()
            feature = QgsFeature(layer.fields())
            layer.addFeature(feature)
            layer.commitChanges(False)
            form = QgsAttributeForm(layer, next(layer.getFeatures()))
            form.changeAttribute("station", "A")
            form.save()
            self.assertEqual(repr(next(layer.getFeatures())["enabled"]), repr(expected))

    def test_the_plugin_unloads_and_loads_again(self):
        self.choose("Open an example", "A planned network")
        qgis.utils.unloadPlugin("osnowa")
        QTest.qWait(100)
        self.assertIsNone(QgsApplication.processingRegistry().providerById("osnowa"))
        qgis.utils.loadPlugin("osnowa")
        qgis.utils.startPlugin("osnowa")
        self.assertEqual(qgis.utils.plugins["osnowa"].panel.run.tool, "design")


def run_tests():
    window = qgis.utils.iface.mainWindow()
    window.setGeometry(0, 0, 1400, 900)
    window.findChild(QDockWidget, "Browser").close()
    window.resizeDocks([window.findChild(QDockWidget, "Layers")], [290], Qt.Orientation.Horizontal)
    QTest.qWait(500)
    loader = unittest.TestLoader()
    loader.testNamePatterns = [f"*{name}*" for name in os.environ["OSNOWA_TESTS"].split()] or None
    with LOG.open("w", buffering=1) as log:
        outcome = unittest.TextTestRunner(log, verbosity=2).run(
            loader.loadTestsFromTestCase(WindowTest)
        )
    # QGIS would ask whether to save the project.
    os._exit(0 if outcome.wasSuccessful() else 1)


if qgis.utils.iface is None:
    start_qgis()
else:
    QTimer.singleShot(0, run_tests)
