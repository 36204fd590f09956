"""Runs osnowa:Displace through OWSLib in each format, and saves each answer as a GeoPackage.

GDAL encodes the input and decodes the output, so both ends are independent of Osnowa.
"""

import base64
import os
import sys
from pathlib import Path

from osgeo import gdal
from owslib.wps import ASYNC, SYNC, ComplexDataInput, WebProcessingService

address, survey, folder = sys.argv[1], sys.argv[2], Path(sys.argv[3])
os.environ["no_proxy"] = "127.0.0.1"
gdal.UseExceptions()

service = WebProcessingService(address)
assert len(service.processes) == 5
described = service.describeprocess("osnowa:Displace")
inputs = {field.identifier: field for field in described.dataInputs}
assert "czaja-pairs" in inputs["method"].allowedValues
assert inputs["confidence"].defaultValue == "0.95"


def execute(layers, output, mime_type, mode):
    run = service.execute("osnowa:Displace", layers, [(output, mode == ASYNC, mime_type)], mode)
    for _ in range(600):
        if run.isComplete():
            break
        run.checkStatus(sleepSecs=0.1)
    assert run.isSucceded(), [error.text for error in run.errors]
    result = run.processOutputs[0]
    return result.retrieveData() if mode == ASYNC else result.data[0].encode()


FORMATS = {
    "GeoJSON": ("GeoJSON", [], "application/json", SYNC),
    "GML2": ("GML", ["FORMAT=GML2"], "text/xml; subtype=wfs-collection/1.0", ASYNC),
    "GML3": ("GML", ["FORMAT=GML3"], "text/xml; subtype=wfs-collection/1.1", ASYNC),
}
for name, (driver, options, mime_type, mode) in FORMATS.items():
    layers = []
    for layer in ("points", "observations"):
        path = folder / f"{name}-{layer}.{driver.lower()}"
        gdal.VectorTranslate(
            str(path), survey, format=driver, layers=[layer], datasetCreationOptions=options
        )
        layers.append((layer, ComplexDataInput(path.read_text(), mimeType=mime_type)))
    answer = folder / f"{name}.{driver.lower()}"
    answer.write_bytes(execute(layers, "displacement_vectors", mime_type, mode))
    gdal.VectorTranslate(
        str(folder / f"{name}.gpkg"), str(answer), layerName="displacement_vectors", format="GPKG"
    )

whole = ComplexDataInput(base64.b64encode(Path(survey).read_bytes()).decode(), encoding="base64")
(folder / "GPKG.gpkg").write_bytes(execute([("geopackage", whole)], "geopackage", None, ASYNC))
