"""What the plugin does to the user's project and files, and what it reads of them."""

import html
import shutil
import sys

from headless import SAMPLES, WORK, ToolTest, main, query
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsLayoutFrame,
    QgsLayoutItemAttributeTable,
    QgsPrintLayout,
    QgsProcessingException,
    QgsProject,
    QgsRectangle,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
    edit,
)
from qgis.PyQt.QtGui import QColor

RELEASED = SAMPLES.parent / "plugin/app/src/test/resources/released"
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

    def test_undo_finds_its_row_in_a_file_that_was_renumbered(self):
        lines, wrong = self.lines("csv")
        switch = sys.modules["osnowa.switch"].Switch.off(lines, "enabled", wrong)
        with edit(lines):
            lines.changeAttributeValue(3, lines.fields().lookupField("enabled"), "0")
            lines.deleteFeature(1)
        switch.undo()
        saved = QgsVectorLayer(lines.source())
        self.assertEqual([row["value"] for row in saved.getFeatures() if row["enabled"]], ["1.004"])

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

    def test_times_keep_their_offsets_when_the_clocks_go_back(self):
        times = ["2026-10-25T02:30+02:00", "2026-10-25T02:10+01:00", "2026-11-25T02:10"]
        rows = (
            f"{name},{time[:16]}:00{time[16:]},{height}\n"
            for step, time in enumerate(times)
            for name, height in (("A", 100.0001), ("S", 99 - 0.01 * step))
        )
        table = self.folder / "points.csv"
        table.write_text("id,epoch,height\n" + "".join(rows))
        for name in ("survey.gpkg", "survey.geojson"):
            file = str(self.folder / name)
            gdal.VectorTranslate(
                file, gdal.OpenEx(str(table), open_options=["AUTODETECT_TYPE=YES"])
            )
            points = QgsVectorLayer(file, "points")
            self.assertEqual(points.fields().field("epoch").typeName(), "DateTime")
            points.setSubsetString("id <> 'none'")
            self.run_tool(
                "displace", {"points": points, "coordinate_sigma": 0.3, "parameters": "none"}
            )
            self.assertEqual(
                [row[0] for row in query(self.output, "SELECT epoch FROM summary")], times
            )


class RunAgainTest(ProjectTest):
    def setUp(self):
        super().setUp()
        self.survey = self.add("dam", "points", "observations")

    def displace(self, **options):
        self.run_tool("displace", {**self.survey, **options})

    def named(self, name):
        (layer,) = project.mapLayersByName(name)
        return layer

    def table_in_layout(self, layer):
        layout = QgsPrintLayout(project)
        project.layoutManager().addLayout(layout)
        table = QgsLayoutItemAttributeTable.create(layout)
        layout.addMultiFrame(table)
        table.addFrame(QgsLayoutFrame(layout, table))
        table.setVectorLayer(layer)
        return table

    def rules(self, layer):
        return {rule.ruleKey(): rule for rule in layer.renderer().rootRule().children()}

    def test_the_users_layers_names_filters_and_layouts_stay(self):
        self.displace()
        group = project.layerTreeRoot().children()[0]
        scratch = QgsVectorLayer("Point?field=note:string", "my notes", "memory")
        scratch.dataProvider().addFeature(QgsFeature(scratch.fields()))
        group.addLayer(project.addMapLayer(scratch, False))
        group.setName("For the client")
        states = self.named("Status of every point")
        states.setName("Crest")
        states.setCrs(QgsCoordinateReferenceSystem("EPSG:2176"))
        states.setSubsetString("id LIKE 'C%'")
        group.findLayer(self.named("Strain").id()).setItemVisibilityChecked(True)
        project.removeMapLayer(self.named("Velocities"))
        table = self.table_in_layout(states)

        def alarms():
            return {row[states.fields().lookupField("alarm")] for row in table.contents()}

        def tree():
            return [(node.layerId(), node.name(), node.isVisible()) for node in group.findLayers()]

        before, rows = tree(), len(table.contents())
        self.assertEqual(alarms(), {"none"})
        self.displace(alarm_mm=5)
        self.assertEqual(tree(), before)
        self.assertEqual(states.crs().authid(), "EPSG:2176")
        self.assertEqual((group.name(), scratch.featureCount()), ("For the client", 1))
        self.assertEqual((len(table.contents()), alarms()), (rows, {"none", "alarm"}))

    def test_a_layer_that_is_joined_to_results_gets_the_new_ones(self):
        self.displace()
        join = QgsVectorLayerJoinInfo()
        join.setJoinLayer(self.named("Status of every point"))
        join.setJoinFieldName("id")
        join.setTargetFieldName("id")
        join.setPrefix("now_")
        join.setUsingMemoryCache(True)
        notes = project.addMapLayer(self.survey["points"].materialize(QgsFeatureRequest()))
        notes.addJoin(join)
        self.assertEqual({row["now_alarm"] for row in notes.getFeatures()}, {"none"})
        self.displace(alarm_mm=5)
        self.assertEqual({row["now_alarm"] for row in notes.getFeatures()}, {"none", "alarm"})

    def test_a_layout_keeps_to_its_own_run_and_to_what_the_user_added(self):
        layouts = sys.modules["osnowa.layout"]
        self.displace()
        states = self.named("Status of every point")
        page = layouts.create("Dam", states.extent(), self.output)
        caption, view = page.itemById("osnowa caption"), page.referenceMap()
        layouts.update(self.output, lambda: "first")
        caption.setText("first\nChecked on site.")
        layouts.update(self.output, lambda: "second")
        self.assertEqual(caption.text(), "second\nChecked on site.")

        shown = view.layersToRender()
        self.assertIn(states, shown)
        self.displace(OUTPUT=str(self.folder / "trial.gpkg"))
        self.assertEqual(view.layersToRender(), shown)
        self.displace(stable="P1,P3")
        self.assertIn(states, view.layersToRender())
        self.assertIn(self.named("Warnings"), view.layersToRender())

    def test_a_users_colour_stays_and_a_new_alarm_is_drawn_all_the_same(self):
        self.displace()
        states, arrows = self.named("Status of every point"), self.named("Displacements")
        ellipses = self.named("Ellipses of the displacements")
        self.assertNotIn("alarm", self.rules(states))
        for layer, key in ((states, "still"), (arrows, "moved")):
            self.rules(layer)[key].symbol().setColor(QColor("lime"))
        self.rules(arrows)["moved"].setLabel("Ruch (×5000)")
        states.renderer().rootRule().removeChild(self.rules(states)["stable"])

        self.displace(alarm_mm=5, exaggeration=300, confidence=0.99)
        self.assertEqual(self.rules(states)["still"].symbol().color(), QColor("lime"))
        self.assertIn("alarm", self.rules(states))
        self.assertNotIn("stable", self.rules(states))
        self.assertEqual(self.rules(arrows)["moved"].label(), "Ruch (×300)")
        self.assertRegex(self.rules(ellipses)["moved"].label(), r"99.*×300")
        self.run_tool("redraw", {"data": arrows, "exaggeration": 200})
        self.assertEqual(self.rules(arrows)["moved"].label(), "Ruch (×200)")
        self.assertEqual(self.rules(arrows)["moved"].symbol().color(), QColor("lime"))

    def test_a_table_that_is_gone_takes_its_layer_along_unless_the_user_needs_that(self):
        self.displace(stable="P1,P3", write_covariance=True)
        warnings = self.named("Warnings")
        table, rows = self.table_in_layout(warnings), warnings.featureCount()
        self.assertGreater(rows, 0)
        self.displace()
        self.assertEqual(project.mapLayersByName("Covariance"), [])
        self.assertEqual((warnings.isValid(), table.contents()), (True, []))

        project.write(str(self.folder / "job.qgz"))
        self.assertTrue(project.read(str(self.folder / "job.qgz")))
        self.survey = {name: self.named(f"dam — {name}") for name in self.survey}
        self.displace(stable="P1,P3", write_covariance=True)
        (table,) = project.layoutManager().printLayouts()[0].multiFrames()
        self.assertEqual(len(table.contents()), rows)
        self.assertEqual(self.named("Warnings").renderer().type(), "RuleRenderer")
        self.assertGreater(self.named("Covariance").featureCount(), 0)

    def test_another_analysis_into_the_same_file_is_shown_as_if_it_were_the_first(self):
        def shown():
            (group,) = project.layerTreeRoot().findGroups()
            layers = {
                node.name(): (
                    node.isVisible(),
                    node.layer().fields().names(),
                    node.layer().featureCount(),
                )
                for node in group.findLayers()
            }
            return group.name(), [node.name() for node in group.children()], layers

        self.displace()
        first = shown()
        self.run_tool("adjust", {**self.survey, "epoch": "2024-04-15"})
        self.assertEqual(self.named("Points").featureCount(), 19)
        project.write(str(self.folder / "job.qgz"))
        project.read(str(self.folder / "job.qgz"))
        self.survey = {name: self.named(f"dam — {name}") for name in self.survey}
        self.displace()
        self.assertEqual(shown(), first)

    def test_unsaved_edits_of_results_are_not_overrun(self):
        self.displace()
        states = self.named("Status of every point")
        states.startEditing()
        states.deleteFeature(1)
        self.assertRaises(QgsProcessingException, self.displace)
        self.assertIn("Status of every point has unsaved", "".join(self.log.lines))
        states.undoStack().undo()
        self.displace(alarm_mm=5)
        self.assertIn("alarm", {row["alarm"] for row in states.getFeatures()})
        states.rollBack()


class CopiedProjectTest(ProjectTest):
    def latest(self):
        group = sys.modules["osnowa.results"].runs(project)[0]
        return sys.modules["osnowa.run"].Run.of(group)

    def run_again(self, **more):
        self.run_tool(self.latest().tool, {**self.latest().parameters(), **more})

    def contents(self, folder):
        return {file: file.read_bytes() for file in folder.rglob("*") if file.is_file()}

    def test_a_copy_of_the_folder_runs_on_its_own_files(self):
        job, copy = self.folder / "job", self.folder / "archive" / "job 2"
        (job / "papers").mkdir(parents=True)
        (job / "office.rules").write_text("based_on = pl-2020\n")
        values = {
            "FILES": [shutil.copy(SAMPLES / "boundary.gpkg", job)],
            "rules": str(job / "office.rules"),
            "job_number": "/12/2026",
            "OUTPUT": "TEMPORARY_OUTPUT",
            "REPORT": str(job / "papers" / "report.html"),
        }
        self.run_tool("polar", values)
        self.run_again(OUTPUT=str(job / "results.gpkg"), COORDINATES=str(job / "list.txt"))
        # It is saved only now, and first somewhere else.
        for file in (self.folder / "draft.qgs", job / "job.qgs"):
            sys.modules["osnowa.layout"].create(
                "Map", QgsRectangle(0, 0, 9, 9), str(job / "results.gpkg")
            )
            self.assertTrue(project.write(str(file)))
        self.assertEqual(self.latest().values["OUTPUT"], str(job / "results.gpkg"))
        project.clear()
        self.assertNotIn(self.folder.name, (job / "job.qgs").read_text())
        shutil.copytree(job, copy)
        original = self.contents(job)

        project.read(str(copy / "job.qgs"))
        self.run_again(surveyor="Copy")
        self.assertEqual(self.contents(job), original)
        report = html.unescape((copy / "papers" / "report.html").read_text())
        for wanted in (
            "Copy",
            "job-number /12/2026",
            f"{copy}/boundary.gpkg",
            f"{copy}/office.rules",
        ):
            self.assertIn(wanted, report)

    def test_a_project_of_release_020_opens_whole_and_runs_where_it_now_lies(self):
        job = shutil.copytree(RELEASED / "0.2.0", self.folder / "job")
        self.assertTrue(project.read(str(job / "job.qgz")))
        layers = project.mapLayers()
        self.assertGreater(len(layers), 10)
        self.assertTrue(all(layer.isValid() for layer in layers.values()))
        self.assertIn("0 of 12 points moved", self.latest().findings()[0].text)

        project.mapLayersByName("events")[0].dataProvider().truncate()
        self.run_again()
        self.assertIn("ALARM: M3", (job / "report.html").read_text())
        self.assertEqual(project.mapLayers().keys(), layers.keys())
        states = self.latest().result("movement")
        self.assertIn("alarm", {row["alarm"] for row in states.getFeatures()})
        self.assertIn("alarm", {rule.ruleKey() for rule in states.renderer().rootRule().children()})
        sys.modules["osnowa.layout"].update(self.latest().values["OUTPUT"], lambda: "followed")
        (page,) = project.layoutManager().printLayouts()
        self.assertEqual(page.itemById("osnowa caption").text(), "followed")


if __name__ == "__main__":
    main()
