"""What the plugin does to the user's project and files, and what it reads of them."""

import shutil
import sys

from headless import SAMPLES, WORK, ToolTest, main, query
from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingException,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

project = QgsProject.instance()


class ProjectTest(ToolTest):
    def setUp(self):
        super().setUp()
        self.folder = WORK / self._testMethodName
        self.folder.mkdir()

    def add(self, sample, *names):
        """Layers of a copy of a sample, as QGIS names them when they are dropped on it."""
        file = shutil.copy(SAMPLES / f"{sample}.gpkg", self.folder)
        layers = [
            QgsVectorLayer(f"{file}|layername={name}", f"{sample} — {name}") for name in names
        ]
        return dict(zip(names, project.addMapLayers(layers)))

    def said(self, code):
        return [
            row[0] for row in query(self.output, f"SELECT text FROM messages WHERE code = '{code}'")
        ]


class SwitchTest(ProjectTest):
    def lines(self, ending):
        table = self.folder / "lines.csv"
        table.write_text(
            "type,station,target,sigma,value\ndh,A,B,1,1.002\ndh,A,B,1,9\ndh,A,B,1,1.004\n"
        )
        file = str(table.with_name(f"saved.{ending}"))
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.driverName = QgsVectorFileWriter.driverForExtension(ending)
        options.fileEncoding = "UTF-8"
        QgsVectorFileWriter.writeAsVectorFormatV3(
            QgsVectorLayer(str(table)), file, project.transformContext(), options
        )
        lines = QgsVectorLayer(file.replace(".shp", ".dbf"), "lines")
        return lines, [row.id() for row in lines.getFeatures() if "9" in row.attributes()]

    def test_only_the_chosen_row_is_switched_off_in_any_format(self):
        table = self.folder / "points.csv"
        table.write_text("id,role,height\nA,fixed,100\nB,,\n")
        points = QgsVectorLayer(str(table), "points")
        for ending in ("csv", "shp", "geojson", "gpkg"):
            with self.subTest(ending):
                lines, wrong = self.lines(ending)
                switch = sys.modules["osnowa.switch"].Switch.off(lines, "enabled", wrong)
                for used in (2, 3):
                    for shown in (lines, QgsVectorLayer(lines.source())):
                        self.run_tool("adjust", {"points": points, "observations": shown})
                        self.assertEqual(
                            query(self.output, "SELECT count(*) FROM residuals"), [(used,)]
                        )
                    if used == 2:
                        switch.undo()

    def test_a_workbook_is_not_rewritten(self):
        lines, wrong = self.lines("xlsx")
        before = (self.folder / "saved.xlsx").read_bytes()
        with self.assertRaisesRegex(QgsProcessingException, "import it into a survey"):
            sys.modules["osnowa.switch"].Switch.off(lines, "enabled", wrong)
        self.assertEqual((self.folder / "saved.xlsx").read_bytes(), before)


class InputTest(ProjectTest):
    """In the simulated building, stud W4 was replaced, and only the table events says so."""

    def alarms(self, values):
        self.run_tool("displace", {**values, "alarm_mm": 10})
        return [
            row[0] for row in query(self.output, "SELECT id FROM movement WHERE alarm = 'alarm'")
        ]

    def test_the_surveys_other_tables_are_read_with_its_layers(self):
        layers = self.add("building", "points", "observations")
        self.assertEqual(self.alarms(layers), ["W5"])
        layers["observations"].setSubsetString("epoch > '2024-02'")
        self.assertEqual(self.alarms(layers), ["W5"])
        self.assertEqual(self.said("layers_unread"), [])

    def test_unsaved_edits_of_a_table_that_was_not_chosen_count(self):
        layers = self.add("building", "points", "observations", "events")
        events = layers.pop("events")
        events.startEditing()
        events.deleteFeatures(events.allFeatureIds())
        self.assertCountEqual(self.alarms(layers), ["W4", "W5"])
        events.rollBack()

    def test_tables_that_may_not_belong_to_the_layers_are_named(self):
        layers = self.add("building", "points", "observations")
        layers["observations"] = layers["observations"].materialize(QgsFeatureRequest())
        self.assertCountEqual(self.alarms(layers), ["W4", "W5"])
        self.assertRegex(self.said("layers_unread")[0], r"^Not read: events \(building.gpkg\)")

    def test_whole_files_name_the_chosen_layers_that_they_displace(self):
        layers = self.add("building", "points", "observations")
        files = {"FILES": [str(self.folder / "building.gpkg")]}
        self.assertEqual(self.alarms({**layers, **files}), ["W5"])
        self.assertEqual(self.said("layers_unread"), [])
        layers["observations"].setSubsetString("epoch > '2024-02'")
        self.alarms({**layers, **files, **self.add("cadastre", "points")})
        (text,) = self.said("layers_unread")
        self.assertRegex(text, "cadastre — points, building — observations. Whole files")


if __name__ == "__main__":
    main()
