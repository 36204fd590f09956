"""What the plugin does to the user's project and files, and what it reads of them."""

import shutil
import sys

from headless import SAMPLES, WORK, ToolTest, main, query
from qgis.core import (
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
        return lines, [row.id() for row in lines.getFeatures() if row["value"] == "9"]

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
            sys.modules["osnowa.switch"].Switch.off(lines, "enabled", wrong or [3])
        self.assertEqual((self.folder / "saved.xlsx").read_bytes(), before)


if __name__ == "__main__":
    main()
