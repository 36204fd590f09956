"""Gives the benchmark's plane networks to other programs, and reads their coordinates back."""

import csv
import os
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

Places = dict[str, complex]


class Job(NamedTuple):
    """`places` reads the result, as north + i east."""

    command: list[str]
    environment: dict[str, str]
    statuses: tuple[int, ...]
    places: Callable[[], Places]


def gama(network: Path) -> Job:
    output = network.with_name("gama.xml")

    def places() -> Places:
        return {
            point[0].text or "": complex(float(point[1].text or ""), float(point[2].text or ""))
            for point in ElementTree.parse(output).iterfind(".//{*}adjusted/{*}point")
        }

    options = ["--algorithm", "envelope", "--cov-band", "0", "--xml", str(output)]
    return Job(["gama-local", str(network), *options], dict(os.environ), (0,), places)


# SNAP computes on the ellipsoid. On this meridian, at scale 1, that is nearly the plane.
_SNAP_GRID = """\
[ellipsoids]
GRS80 "GRS 80" 6378137 298.257222101
[reference_frames]
FRAME "Frame" ELLIPSOID GRS80 NONE
[coordinate_systems]
GRID "Grid" REF_FRAME FRAME PROJECTION TM 18.0 0.0 1.0 {east} 0.0 1.0
"""
_SNAP_COMMANDS = """\
title Benchmark
coordinate_file snap.crd
data_file snap.dat
mode 2d adjustment
reorder_stations on
output_csv stations observations
"""


def _snap_observations(tree: ElementTree.Element) -> Iterator[str]:
    yield "Benchmark\n#deg_angles\n#data ha error no_heights"
    for setup in tree.iterfind(".//{*}obs"):
        yield f"\n{setup.attrib['from']}"
        for reading in (sight.attrib for sight in setup.iterfind("{*}direction")):
            degrees, sigma = 0.9 * float(reading["val"]), 0.9e-4 * float(reading["stdev"])
            yield f"{reading['to']} {degrees:.7f} {sigma:.7f}"
    yield "\n#data ed error no_heights"
    for setup in tree.iterfind(".//{*}obs"):
        for reading in (sight.attrib for sight in setup.iterfind("{*}distance")):
            sigma = float(reading["stdev"]) / 1e3
            yield f"{setup.attrib['from']} {reading['to']} {reading['val']} {sigma}"


def snap(network: Path) -> Job:
    tree = ElementTree.parse(network).getroot()
    points = [point.attrib for point in tree.iterfind(".//{*}point")]
    stations = [f"{point['id']} {point['y']} {point['x']} 0" for point in points]
    middle = round(sum(float(point["y"]) for point in points) / len(points))
    files = {
        "snap.def": [_SNAP_GRID.format(east=middle)],
        "snap.crd": ["Benchmark\nGRID\noptions no_geoid", *stations],
        "snap.dat": _snap_observations(tree),
        "snap.cmd": [_SNAP_COMMANDS, *(f"fix {point['id']}" for point in points if "fix" in point)],
    }
    for name, lines in files.items():
        network.with_name(name).write_text("\n".join(lines) + "\n", encoding="utf-8")

    def places() -> Places:
        with network.with_name("snap-stn.csv").open(encoding="utf-8") as file:
            return {
                row["code"]: complex(float(row["northing"]), float(row["easting"]))
                for row in csv.DictReader(file)
            }

    environment = {**os.environ, "COORDSYSDEF": str(network.with_name("snap.def"))}
    # SNAP may exit with 1 after a good run, so the coordinates show whether it worked.
    return Job(["snap", str(network.with_name("snap.cmd"))], environment, (0, 1), places)
