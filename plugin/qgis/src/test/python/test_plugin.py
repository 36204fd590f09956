"""The plugin in real QGIS, installed from its zip into a clean profile under HOME."""

import html
import json
import os
import re
import shlex
import shutil
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import nullcontext, suppress
from pathlib import Path
from unittest import mock

from headless import DAM, PROFILE, SAMPLES, WORK, Log, ToolTest, layer, main, plugin, query
from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProject,
    QgsSettings,
    QgsVectorLayer,
    QgsVectorLayerUtils,
)

from qgis.core import QgsProcessingParameterDefinition as Definition


def dam(**more):
    return {"points": layer(DAM, "points"), "observations": layer(DAM, "observations"), **more}


def workers(parent=None):
    """The process ids of the Javas that this QGIS has running."""
    found = []
    for process in Path("/proc").glob("[0-9]*"):
        with suppress(OSError):
            owner = int((process / "stat").read_text().rpartition(")")[2].split()[1])
            if (
                owner == (parent or os.getpid())
                and b"cli.Worker" in (process / "cmdline").read_bytes()
            ):
                found.append(int(process.name))
    return found


def wait_until(condition):
    for _ in range(600):
        if condition():
            return
        time.sleep(0.05)
    raise AssertionError("It never came about")


class Registry:
    """As much of winreg as a search needs."""

    HKEY_LOCAL_MACHINE, HKEY_CURRENT_USER = "machine", "user"

    def __init__(self):
        self.keys = {}

    def OpenKey(self, hive, path):
        key = f"{hive}\\{path}"
        if not any(f"{known}\\".startswith(f"{key}\\") for known in self.keys):
            raise FileNotFoundError(key)
        return nullcontext(key)

    def QueryValueEx(self, key, name):
        if name not in self.keys.get(key, {}):
            raise FileNotFoundError(name)
        return self.keys[key][name], 1

    def EnumKey(self, key, index):
        below = [
            known[len(key) + 1 :].split("\\")[0]
            for known in self.keys
            if known.startswith(f"{key}\\")
        ]
        if index >= len(below):
            raise OSError("No more data is available")
        return below[index]

    def ExpandEnvironmentStrings(self, text):
        return text.replace("%TOOLS%", "tools")


class PluginTest(ToolTest):
    def test_offers_every_algorithm_with_help(self):
        tools = QgsApplication.processingRegistry().providerById("osnowa").algorithms()
        self.assertCountEqual(
            [tool.name() for tool in tools],
            ["adjust", "displace", "datum", "polar", "design", "import", "new", "plan", "redraw"],
        )
        self.assertTrue(all(len(tool.shortHelpString()) > 50 for tool in tools))

    def test_keeps_the_released_parameters_and_outputs(self):
        offered = set()
        for tool in QgsApplication.processingRegistry().providerById("osnowa").algorithms():
            offered |= {
                f"{tool.id()} takes {parameter.name()}" for parameter in tool.parameterDefinitions()
            }
            offered |= {f"{tool.id()} gives {output.name()}" for output in tool.outputDefinitions()}
        lists = Path(__file__).parent.glob("released-*.txt")
        released = [line for listing in lists for line in listing.read_text().splitlines()]
        self.assertGreater(len(released), 300)
        self.assertEqual(set(released) - offered, set())

    def test_results_load_styled_in_order_and_can_be_redrawn(self):
        report = WORK / "raport ż.html"
        for _ in range(2):
            self.run_tool("displace", dam(REPORT=str(report), confidence=0.99))
        self.assertIn("Held in plane: P1, P2, P4", "".join(self.log.lines))
        self.assertGreater(len(self.log.percents), 5)
        self.assertIn("--confidence 0.99", report.read_text())
        (group,) = QgsProject.instance().layerTreeRoot().findGroups()
        shown = [node.name() for node in group.children() if node.isVisible()]
        self.assertEqual(
            shown,
            [
                "Status of every point",
                "Displacements",
                "Ellipses of the displacements",
                "Sights and residuals",
                "Tables",
            ],
        )

        (vectors,) = QgsProject.instance().mapLayersByName("Displacements")
        self.run_tool("redraw", {"data": vectors, "exaggeration": 300})
        self.assertIn("×300", vectors.renderer().legendSymbolItems()[0].label())
        for feature in vectors.getFeatures():
            self.assertAlmostEqual(feature.geometry().length(), 0.3 * feature["d_horizontal_mm"], 6)

    def test_takes_other_column_names_a_selection_and_unsaved_edits(self):
        points = QgsVectorLayer("None?field=nr:string&field=h:double&field=k:string", "p", "memory")
        points.startEditing()
        for values in (["007", 100.0, "fixed"], ["7", None, None]):
            feature = QgsFeature(points.fields())
            feature.setAttributes(values)
            points.addFeature(feature)
        table = WORK / "niwelacja.csv"
        table.write_text("type,od,do,value,sigma\ndh,007,7,1.25,1\ndh,007,7,9,1\n")
        lines = QgsVectorLayer(str(table), "lines")
        QgsProject.instance().addMapLayers([points, lines])
        lines.selectByExpression("value = '1.25'")
        columns = {"points_id": "nr", "points_height": "h", "points_role": "k"}
        columns |= {"observations_station": "od", "observations_target": "do"}
        selection = QgsProcessingFeatureSourceDefinition(lines.id(), True)
        values = {f"{key}_column": field for key, field in columns.items()}

        self.run_tool("adjust", {"points": points, "observations": selection, **values})
        heights = query(self.output, "SELECT id, height FROM adjusted_points")
        self.assertEqual(heights, [("007", 100), ("7", 101.25)])

    def test_errors_read_as_on_the_command_line(self):
        values = dam()
        values["observations"].startEditing()
        values["observations"].changeAttributeValue(
            40, values["observations"].fields().lookupField("sigma"), 0
        )
        with self.assertRaisesRegex(QgsProcessingException, "^observations row 40: sigma is 0"):
            self.run_tool("displace", values)
        values["observations"].rollBack()

    def test_dialogs_open_with_the_layers_of_one_survey_and_no_others(self):
        def suggested(name):
            tool = QgsApplication.processingRegistry().createAlgorithmById(f"osnowa:{name}")
            tool.createCustomParametersWidget(None)
            values = {
                parameter.name(): parameter.guiDefaultValueOverride()
                for parameter in tool.parameterDefinitions()
            }
            return {key: value for key, value in values.items() if value}

        self.assertEqual(suggested("displace"), {})
        layers = dam()
        for name, loaded in layers.items():
            loaded.setName(f"dam — {name}")
        other = layer(shutil.copy(SAMPLES / "cadastre.gpkg", WORK), "parcels")
        QgsProject.instance().addMapLayers([*layers.values(), other])
        survey = {name: loaded.id() for name, loaded in layers.items()}
        self.assertEqual(suggested("adjust"), survey)

        self.run_tool("displace", {**survey, "write_covariance": True})
        self.assertEqual(suggested("displace"), survey)
        self.assertEqual(set(suggested("datum")), {"adjusted_points", "covariance"})

        book = QgsProject.instance().addMapLayer(
            QgsVectorLayer("None", "observations", "memory"), False
        )
        QgsProject.instance().layerTreeRoot().insertLayer(0, book)
        self.assertEqual(suggested("displace"), {**survey, "observations": book.id()})

    def test_a_dialog_has_six_plain_fields_at_most(self):
        for tool in plugin.provider.algorithms():
            folded = Definition.Flag.FlagAdvanced | Definition.Flag.FlagHidden
            plain = [
                parameter.name()
                for parameter in tool.parameterDefinitions()
                if not parameter.flags() & folded
            ]
            self.assertLessEqual(len(plain), 6, plain)

    def test_a_template_counts_for_more_than_prefilled_layers_and_takes_cc(self):
        for sigma in ("10 cc", 3.24):
            self.run_tool("design", dam(template="U0", angle_sigma=sigma))
            (found,) = query(self.output, "SELECT max(sigma) FROM residuals WHERE unit = 'arcsec'")
            self.assertAlmostEqual(found[0], 3.24)

    def test_features_that_are_drawn_but_not_saved_count(self):
        plan = shutil.copy(SAMPLES / "plan.gpkg", WORK)
        points, lines = layer(plan, "points"), layer(plan, "observations")
        start = next(points.getFeatures()).geometry().asPoint()
        end = start.project(80, 45)
        shapes = {
            points: QgsGeometry.fromPointXY(end),
            lines: QgsGeometry.fromPolylineXY([start, end]),
        }
        for edited, shape in shapes.items():
            edited.startEditing()
            feature = QgsVectorLayerUtils.createFeature(
                edited, shape, {1: "drawn"} if edited is points else {}
            )
            self.assertEqual(feature["fid"], "Autogenerate")
            edited.addFeature(feature)
        self.run_tool("design", {"points": points, "observations": lines})
        self.assertIn(("drawn",), query(self.output, "SELECT id FROM adjusted_points"))

    def test_a_failed_export_closes_its_file(self):
        values = dam()
        lines = values["observations"]
        lines.startEditing()
        lines.changeAttributeValue(3, lines.fields().lookupField("value"), "no number")
        copy, context = WORK / "failed.gpkg", QgsProcessingContext()
        source = QgsProcessingFeatureSource(lines, context)
        origin = sys.modules["osnowa.origin"].Origin.of(lines, False, False)
        try:
            sys.modules["osnowa.export"].write(source, {}, origin, copy, "lines", context, self.log)
            self.fail("it was written")
        except QgsProcessingException as refusal:
            # The exception's frames still live here, as they do while the folder is removed.
            held = [link.resolve() for link in Path("/proc/self/fd").iterdir()]
            self.assertNotIn(copy, held)
            self.assertIn("row 3", str(refusal))

    def test_finds_java_on_a_made_up_windows(self):
        root = WORK / "windows"

        def java(folder, version):
            program = root / folder / "bin" / "java.exe"
            program.parent.mkdir(parents=True)
            program.write_text(f"#!/bin/sh\necho 'openjdk version \"{version}\"' >&2\n")
            program.chmod(0o755)
            return str(program)

        def found():
            environment = {
                "PATH": str(root),
                "PROGRAMFILES": str(root / "Program Files"),
                "LOCALAPPDATA": str(root / "Local"),
            }
            with (
                mock.patch.dict(os.environ, environment, clear=True),
                mock.patch.dict(sys.modules, winreg=registry),
                mock.patch("osnowa.find_java.sys", platform="win32"),
                mock.patch.dict("osnowa.java._found", clear=True),
            ):
                return sys.modules["osnowa.java"].find()

        registry = Registry()
        java("Program Files/Java/jre1.8.0_401", "1.8.0_401")
        with self.assertRaisesRegex(QgsProcessingException, "is Java 8, which is too old"):
            found()
        java("Local/Programs/Eclipse Adoptium/jre-21.0.9.9-hotspot", "21.0.9")
        with self.assertRaisesRegex(QgsProcessingException, "is Java 21, which is too old"):
            found()
        self.assertEqual(
            java("Local/Programs/Eclipse Adoptium/jre-25.0.1.8-hotspot", "25.0.1"), found()
        )
        self.assertEqual(
            java("Program Files/Eclipse Adoptium/jdk-26.0.2.13-hotspot", "26.0.2"), found()
        )
        registry.keys[r"machine\SOFTWARE\Eclipse Adoptium\JRE\25.0.1.8\hotspot\MSI"] = {
            "Path": str(root / "D")
        }
        self.assertEqual(java("D", "25"), found())
        registry.keys[r"user\Environment"] = {"Path": f'C:\\none;"{root}/%TOOLS%/bin";'}
        self.assertEqual(java("tools", "25"), found())

    def test_the_verdict_is_shown_with_the_report(self):
        report = str(WORK / "verdict.html")
        with mock.patch("osnowa.notice.show") as show:
            self.run_tool("displace", dam(REPORT=report))
        (said,) = show.call_args.args
        self.assertRegex(said.text, r"passed. 8 of 19 points moved up to 2026-04-13")
        self.assertEqual(said.report, report)
        self.assertIn(f"osnowa displace '{DAM}' ", html.unescape(Path(report).read_text()))

    def test_the_report_of_edited_layers_names_their_file_and_can_be_repeated(self):
        values = dam(REPORT=str(WORK / "edited.html"))
        lines = values["observations"]
        lines.startEditing()
        lines.deleteFeature(1)
        (WORK / "edited-input.gpkg-shm").write_text("left by a crash")
        for _ in range(2):
            self.run_tool("displace", values)
        lines.rollBack()
        report = html.unescape((WORK / "edited.html").read_text())
        self.assertIn(">dam.gpkg (layers as chosen in QGIS) ·", report)
        self.assertEqual(len(list(WORK.glob("edited-input*"))), 1)
        words = shlex.split(re.search("<code>osnowa (.*)</code>", report).group(1))
        jar = PROFILE / "python/plugins/osnowa/lib/osnowa.jar"
        subprocess.run(["java", "-jar", jar, *words], cwd=WORK, check=True, capture_output=True)
        digest = "SELECT input_digest, input FROM osnowa_run"
        self.assertEqual(query(WORK / "repeated.gpkg", digest), query(self.output, digest))

    def test_follows_the_language_of_qgis(self):
        QgsSettings().setValue("locale/overrideFlag", True)
        QgsSettings().setValue("locale/userLocale", "pl_PL")
        self.addCleanup(plugin.provider.refreshAlgorithms)
        self.addCleanup(QgsSettings().remove, "locale")
        plugin.provider.refreshAlgorithms()
        tool = plugin.provider.algorithm("polar")
        self.assertEqual(tool.displayName(), "Oceń pomiar biegunowy")
        self.assertEqual(tool.parameterDefinition("rules").description(), "Przepisy")
        job = {"FILES": [str(SAMPLES / "boundary.gpkg")], "rules": "pl-2020"}
        self.run_tool("polar", {**job, "COORDINATES": str(WORK / "wykaz.txt")})
        self.assertRegex(self.log.lines[0], "^Ocena pomiaru")
        self.assertIn("opcję „Odstęp geoidy (m)”", "".join(self.log.lines))
        self.assertRegex((WORK / "wykaz.txt").read_text(), r"^nr +X \[m] +Y")
        with self.assertRaisesRegex(QgsProcessingException, "^Nie ma przepisów"):
            self.run_tool("polar", {**job, "rules": "pl-1999"})

    def test_warns_of_a_temporary_survey(self):
        with mock.patch("osnowa.notice.show") as show:
            self.run_tool("new", {"OUTPUT": "TEMPORARY_OUTPUT"})
        self.assertIn("QGIS deletes", show.call_args.args[0].text)
        (group,) = QgsProject.instance().layerTreeRoot().findGroups()
        self.assertEqual(group.name(), "Survey (temporary)")

    def test_messages_name_an_option_as_the_dialog_does(self):
        table = WORK / "daty.csv"
        table.write_text("type,station,target,value,date\ndh,A,B,1,03/04/2025\n")
        with self.assertRaisesRegex(QgsProcessingException, r"“Order of dates”[^{]*\Z"):
            self.run_tool("import", {"FILES": [str(table)]})
        self.run_tool("displace", dam(stable="P1,P3"))
        self.assertIn("“Reference points”", "".join(self.log.lines))
        self.assertNotIn("--", "".join(self.log.lines))
        self.assertEqual(len(QgsProject.instance().mapLayersByName("Warnings")), 1)

    def test_cancel_stops_the_run_and_writes_nothing(self):
        self.log.progressChanged.connect(self.log.cancel)
        self.assertEqual(self.run_tool("displace", dam()), {})
        self.assertFalse(Path(self.output).exists())
        self.assertEqual(workers(), [])
        self.log = Log()
        self.assertIn("movement", self.run_tool("displace", dam()))

    def test_one_worker_serves_run_after_run_and_keeps_nothing(self):
        vectors, texts = "SELECT * FROM displacement_vectors", "SELECT * FROM messages"
        self.run_tool("displace", dam())
        first, expected, said = workers(), query(self.output, vectors), query(self.output, texts)
        self.assertEqual(len(first), 1)
        self.run_tool("displace", dam(stable="P1,P3", language="pl"))
        with self.assertRaisesRegex(QgsProcessingException, "nowhere"):
            self.run_tool("displace", dam(stable="nowhere"))
        self.run_tool("displace", dam())
        self.assertEqual(workers(), first)
        self.assertEqual(query(self.output, vectors), expected)
        self.assertEqual(query(self.output, texts), said)
        held = [str(link.readlink()) for link in Path(f"/proc/{first[0]}/fd").iterdir()]
        self.assertEqual([link for link in held if str(WORK) in link], [])
        # Java's file channels keep one nameless local socket.
        local = Path("/proc/net/unix").read_text().split()
        self.assertLessEqual(set(re.findall(r"socket:\[(\d+)]", "".join(held))), set(local))

    def test_the_worker_starts_from_the_class_archive(self):
        self.run_tool("design", {"template": "U0"})
        mapped = Path(f"/proc/{workers()[0]}/maps").read_text()
        self.assertRegex(mapped, r"/osnowa/qgis-[\w-]+/classes.jsa")
        self.assertRegex(mapped, r"/osnowa/qgis-[\w-]+/libsqlitejdbc.so")

    def test_a_worker_that_died_is_replaced(self):
        self.run_tool("displace", dam())
        os.kill(workers()[0], signal.SIGKILL)
        self.assertIn("movement", self.run_tool("displace", dam()))

        def crash(_):
            for worker in workers():
                os.kill(worker, signal.SIGKILL)

        self.log.progressChanged.connect(crash)
        with self.assertRaisesRegex(QgsProcessingException, "Java stopped before the run was over"):
            self.run_tool("displace", dam())
        self.log = Log()
        self.assertIn("movement", self.run_tool("displace", dam()))

    def test_an_idle_worker_ends(self):
        with mock.patch("osnowa.worker.IDLE_SECONDS", 0.2):
            self.run_tool("design", {"template": "U0"})
        wait_until(lambda: not workers())

    def test_other_java_options_get_another_worker(self):
        self.run_tool("design", {"template": "U0"})
        with (
            mock.patch.dict(os.environ, {"OSNOWA_JAVA_OPTIONS": "-XX:+NoSuchOption"}),
            self.assertRaisesRegex(QgsProcessingException, "(?s)Java options.*NoSuchOption"),
        ):
            self.run_tool("design", {"template": "U0"})
        self.assertEqual(workers(), [])

    def test_the_user_may_choose_javas_compilers(self):
        with mock.patch.dict(os.environ, {"OSNOWA_JAVA_OPTIONS": "-XX:TieredStopAtLevel=4"}):
            self.assertIn("movement", self.run_tool("displace", dam()))

    def test_a_run_takes_the_worker_that_was_warmed_up(self):
        java = sys.modules["osnowa.java"]
        java.stop()
        samples = {file: file.read_bytes() for file in java.SAMPLES.iterdir()}
        run, printed = java.run, []
        with mock.patch.object(java, "run", lambda *given: printed.append(run(*given))):
            java.warm_up()
            wait_until(lambda: printed)
        self.assertIn("displacement_vectors", printed[0])
        self.assertEqual({file: file.read_bytes() for file in java.SAMPLES.iterdir()}, samples)
        waiting = workers()
        self.assertEqual(len(waiting), 1)
        self.run_tool("displace", dam())
        self.assertEqual(workers(), waiting)

    def test_runs_side_by_side_do_not_mix(self):
        def displace(name):
            arguments = ["displace", str(DAM), f"--output={WORK / name}"]
            return sys.modules["osnowa.java"].run_reporting(arguments, Log())["output"]

        names = [f"side {k}.gpkg" for k in range(3)]
        with ThreadPoolExecutor(3) as pool:
            self.assertEqual([Path(path).name for path in pool.map(displace, names)], names)
        self.assertEqual(len(workers()), 1)

    def test_the_worker_ends_with_a_qgis_that_crashes(self):
        script = (
            "import time; from osnowa import java; from qgis.core import *\n"
            "application = QgsApplication([], False)\n"
            "print(java.run(['--version'], QgsProcessingFeedback()), flush=True)\n"
            "time.sleep(600)"
        )
        with subprocess.Popen(
            [sys.executable, "-B", "-c", script],
            env={**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)},
            cwd=WORK,
            stdout=subprocess.PIPE,
        ) as other:
            try:
                self.assertIn(b"osnowa", other.stdout.readline())
                (worker,) = workers(other.pid)
            finally:
                other.kill()
        command = Path(f"/proc/{worker}/cmdline")
        wait_until(lambda: not command.exists() or not command.read_bytes())

    def test_says_what_to_install_without_java(self):
        with (
            mock.patch.dict(os.environ, {"JAVA_HOME": str(WORK), "PATH": str(WORK)}),
            mock.patch("osnowa.find_java.UNIX_FOLDERS", ()),
            mock.patch.dict("osnowa.java._found", clear=True),
            self.assertRaisesRegex(QgsProcessingException, "no Java. Install Java 25"),
        ):
            self.run_tool("design", {"template": "U0"})

    def test_a_new_survey_has_drop_downs_and_takes_an_import_while_it_is_edited(self):
        self.run_tool("new", {"crs": "EPSG:2177"})
        (points,) = QgsProject.instance().mapLayersByName("points")
        (observations,) = QgsProject.instance().mapLayersByName("observations")
        self.assertEqual(points.crs().authid(), "EPSG:2177")
        for form_layer, column in (
            (points, "role"),
            (observations, "type"),
            (observations, "unit"),
        ):
            setup = form_layer.editorWidgetSetup(form_layer.fields().lookupField(column))
            self.assertEqual(setup.type(), "ValueMap")
        self.assertIn({"gon": "gon"}, setup.config()["map"])
        dragged_in = QgsVectorLayer(observations.source())
        for form_layer in (observations, dragged_in):
            self.assertIs(QgsVectorLayerUtils.createFeature(form_layer)["enabled"], True)
            self.assertEqual(
                form_layer.editorWidgetSetup(form_layer.fields().lookupField("enabled")).type(),
                "ValueMap",
            )

        points.startEditing()
        table = WORK / "punkty.csv"
        table.write_text("Nr;X;Y\nA;5507000,5;6548000,25\n")
        self.run_tool("import", {"FILES": [str(table)], "SURVEY": self.output})
        points.rollBack()
        self.assertEqual(
            [point.geometry().asPoint().x() for point in points.getFeatures()], [6548000.25]
        )
        self.assertEqual(len(QgsProject.instance().mapLayers()), 2)

    def test_writes_into_a_file_that_qgis_has_open(self):
        shutil.copy(DAM, self.output)
        points = layer(self.output, "points")
        points.startEditing()
        points.changeAttributeValue(1, points.fields().lookupField("monitoring"), "object")
        self.run_tool("displace", {"points": points, "observations": layer(DAM, "observations")})
        self.assertTrue(points.commitChanges())
        self.assertEqual(layer(self.output, "displacement_vectors").featureCount(), 38)
        self.assertEqual(query(self.output, "PRAGMA integrity_check"), [("ok",)])

    def test_chains_in_a_model(self):
        source = QgsProcessingModelChildParameterSource
        model = QgsProcessingModelAlgorithm("chain")
        steps = {
            "adjust": {"FILES": [str(DAM)], "free": True, "write_covariance": True},
            "datum": {"datum": "P1,P7", "OUTPUT": self.output},
        }
        for name, values in steps.items():
            child = QgsProcessingModelChildAlgorithm(f"osnowa:{name}")
            child.setChildId(name)
            for key, value in {**values, "LOAD": False}.items():
                child.addParameterSources(key, [source.fromStaticValue(value)])
            if name == "datum":
                for key in ("adjusted_points", "covariance", "summary"):
                    child.addParameterSources(key, [source.fromChildOutput("adjust", key)])
            model.addChildAlgorithm(child)

        self.run_tool(model, {})
        held = query(self.output, "SELECT DISTINCT id FROM adjusted_points WHERE role = 'datum'")
        self.assertEqual(held, [("P1",), ("P7",)])

    def test_runs_in_qgis_process(self):
        program = shutil.which("qgis_process.bin") or "qgis_process"
        environment = {**os.environ, "QGIS_CUSTOM_CONFIG_PATH": str(PROFILE.parent.parent)}
        subprocess.run(
            [program, "plugins", "enable", "osnowa"], env=environment, capture_output=True
        )
        inputs = [
            f"{name}={SAMPLES / 'cadastre.gpkg'}|layername={name}"
            for name in ("points", "observations", "parcels")
        ]
        command = [program, "--json", "run", "osnowa:polar", "--", *inputs, "control_model=1"]
        answer = subprocess.run(
            [*command, f"OUTPUT={self.output}"], env=environment, capture_output=True, text=True
        )
        self.assertEqual(answer.returncode, 0, answer.stderr)
        self.assertIn("parcel_areas", json.loads(answer.stdout)["results"])
        self.assertEqual(query(self.output, "SELECT control_model FROM summary"), [(1,)])


if __name__ == "__main__":
    main()
