"""Each sample gives the same layers on the command line, in QGIS, over WPS and by the jar."""

import base64
import json
import os
import re
import shutil
import subprocess
import urllib.request
from contextlib import ExitStack
from pathlib import Path
from xml.sax.saxutils import escape

from headless import SAMPLES, WORK, ToolTest, layer, main
from osgeo import ogr

JAVA = Path(os.environ["JAVA_HOME"], "bin", "java")
LAUNCH = [JAVA, "-XX:TieredStopAtLevel=1"]
APPLICATION = [*LAUNCH, "-jar", SAMPLES.parent / "plugin/app/target/application/lib/osnowa.jar"]
# The options are written as people type them. QGIS has fields for numbers, and so needs a point.
JOBS = {
    "dam": ("displace", {"alarm_mm": "7,5", "variance_components": "yes"}),
    "building": ("displace", {"warning_mm": "5", "alarm_mm": "10"}),
    "cadastre": ("polar", {}),
    "boundary": ("polar", {"rules": "pl-2020"}),
    "plan": ("design", {"angle_sigma": "30 cc"}),
}


def vertices(wkb):
    text = "" if wkb is None else ogr.CreateGeometryFromWkb(wkb).ExportToJson()
    return [float(number) for number in re.findall(r"-?\d[\d.e+-]*", text)]


def layers_in(file):
    """As GDAL reads them."""
    data, layers = ogr.Open(str(file)), {}
    for table in data:
        rows = layers[table.GetName()] = []
        for feature in table:
            rows.append(feature.items())
            if table.GetGeomType() != ogr.wkbNone:
                shape = feature.GetGeometryRef()
                rows[-1]["geom"] = vertices(shape and bytes(shape.ExportToWkb()))
    return layers


def cells(layers):
    """Each value by its place. Words name options in each front end's own way, and are left out."""
    found = {}
    for name in sorted(layers.keys() - {"layer_styles", "osnowa_run"}):
        rows = [row for row in layers[name] if row.get("code") != "layer_received"]
        for number, row in enumerate(rows):
            for column in row.keys() - {"text"}:
                values = row[column] if isinstance(row[column], list) else [row[column]]
                found |= {(name, number, column, k): value for k, value in enumerate(values)}
    return found


class FrontEndsTest(ToolTest):
    def by_command(self, tool, survey, options):
        flags = [
            f"--{key.replace('_', '-')}={value}".removesuffix("=yes")
            for key, value in options.items()
        ]
        output = survey.with_name("command.gpkg")
        subprocess.run(
            [*APPLICATION, tool, survey, "-o", output, *flags], check=True, capture_output=True
        )
        return layers_in(output)

    def by_qgis(self, tool, survey, options, copied):
        """With only points and observations loaded. A filter makes the plugin copy them."""
        values = {name: layer(survey, name) for name in ("points", "observations")}
        if copied:
            values["observations"].setSubsetString("fid > 0")
        typed = {
            key: value.replace(",", ".").replace("yes", "true") for key, value in options.items()
        }
        self.run_tool(
            tool,
            {**values, **typed, "LOAD": False, "OUTPUT": str(survey.with_name(f"{copied}.gpkg"))},
        )
        return layers_in(survey.with_name(f"{copied}.gpkg"))

    def by_server(self, address, tool, survey, options):
        data = {
            key: f"<LiteralData>{escape(value)}</LiteralData>" for key, value in options.items()
        }
        data["geopackage"] = (
            f"<ComplexData>{base64.b64encode(survey.read_bytes()).decode()}</ComplexData>"
        )
        inputs = "".join(
            f"<Input><Identifier>{key}</Identifier><Data>{value}</Data></Input>"
            for key, value in data.items()
        )
        request = (
            f"<Execute service='WPS' version='1.0.0'><Identifier>osnowa:{tool.title()}</Identifier>"
            f"<DataInputs>{inputs}</DataInputs><ResponseForm><RawDataOutput>"
            "<Identifier>geopackage</Identifier></RawDataOutput></ResponseForm></Execute>"
        )
        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        with direct.open(address, request.encode()) as answer:
            survey.with_name("server.gpkg").write_bytes(answer.read())
        return layers_in(survey.with_name("server.gpkg"))

    def by_jar(self, tool, survey, options):
        # By this class the jar knows that it is in GeoServer.
        marker = WORK / "geoserver/org/geoserver/wps/ppio/LiteralPPIO.class"
        marker.parent.mkdir(parents=True, exist_ok=True)
        marker.touch()
        path = os.pathsep.join([os.environ["OSNOWA_GEOSERVER_PATH"], str(WORK / "geoserver")])
        output = survey.with_name("jar.json")
        literals = [f"{key}={value}" for key, value in options.items()]
        program = [*LAUNCH, "-cp", path, "org.osnowa.qgis.GeoServerStandIn"]
        subprocess.run([*program, tool.title(), survey, output, *literals], check=True)
        layers = json.loads(output.read_text())
        for row in (row for rows in layers.values() for row in rows if "geom" in row):
            row["geom"] = vertices(row["geom"] and bytes.fromhex(row["geom"]))
        return layers

    def assert_same(self, found, expected):
        self.assertEqual(sorted(found.keys() ^ expected.keys())[:5], [])
        for place, value in expected.items():
            if isinstance(value, float):
                # A micrometre, in the columns of metres; far less in those of millimetres.
                self.assertAlmostEqual(found[place], value, delta=1e-6, msg=place)
            else:
                self.assertEqual(found[place], value, place)

    def test_every_sample_gives_the_same_layers_everywhere(self):
        self.assertCountEqual(JOBS, [file.stem for file in SAMPLES.glob("*.gpkg")])
        with ExitStack() as stack:
            server = stack.enter_context(
                subprocess.Popen(
                    [*APPLICATION, "serve", "--port", "0"], stdout=subprocess.PIPE, text=True
                )
            )
            stack.callback(server.terminate)
            address = re.search(r"http://127.0.0.1:\d+/", server.stdout.readline()).group() + "wps"
            for sample, (tool, options) in JOBS.items():
                (WORK / sample).mkdir()
                survey = Path(shutil.copy(SAMPLES / f"{sample}.gpkg", WORK / sample))
                expected = cells(self.by_command(tool, survey, options))
                self.assertGreater(len(expected), 1000)
                others = {
                    "server": self.by_server(address, tool, survey, options),
                    "jar": self.by_jar(tool, survey, options),
                    "QGIS": self.by_qgis(tool, survey, options, False),
                    "QGIS, from a copy": self.by_qgis(tool, survey, options, True),
                }
                for front_end, layers in others.items():
                    with self.subTest(sample=sample, front_end=front_end):
                        self.assert_same(cells(layers), expected)


if __name__ == "__main__":
    main()
