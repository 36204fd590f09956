"""Simulated measurements on the real ellipsoid, and the GeoPackages that hold them.

The geometry comes from PROJ, so the samples also check Osnowa's own reductions.
"""

import csv
import math
import random
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple, Union

from osgeo import gdal, ogr, osr

Value = Union[str, int, float, None]
Row = dict[str, Value]
Vector = tuple[float, float, float]

GON = math.pi / 200


class Place(NamedTuple):
    """Grid coordinates and height, in metres."""

    east: float
    north: float
    height: float

    def moved(self, east: float, north: float, height: float) -> "Place":
        return Place(self.east + east, self.north + north, self.height + height)


def reference_system(code: int) -> osr.SpatialReference:
    system = osr.SpatialReference()
    system.ImportFromEPSG(code)
    system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return system


GRID = reference_system(2177)
TO_GEODETIC = osr.CoordinateTransformation(GRID, GRID.CloneGeogCS())
TO_GEOCENTRIC = osr.CoordinateTransformation(reference_system(4979), reference_system(4978))


def geodetic(place: Place) -> Vector:
    longitude, latitude, _ = TO_GEODETIC.TransformPoint(place.east, place.north)
    return longitude, latitude, place.height


def sight(station: Place, target: Place) -> Vector:
    """East, north and up of the target in the station's horizon."""
    start = TO_GEOCENTRIC.TransformPoint(*geodetic(station))
    end = TO_GEOCENTRIC.TransformPoint(*geodetic(target))
    x, y, z = (b - a for a, b in zip(start, end))
    longitude, latitude = (math.radians(angle) for angle in geodetic(station)[:2])
    outward = x * math.cos(longitude) + y * math.sin(longitude)
    return (
        y * math.cos(longitude) - x * math.sin(longitude),
        z * math.cos(latitude) - outward * math.sin(latitude),
        z * math.sin(latitude) + outward * math.cos(latitude),
    )


def line(*places: Place) -> str:
    return "LINESTRING (" + ", ".join(f"{at.east:.3f} {at.north:.3f}" for at in places) + ")"


class Survey:
    """One epoch's observations of places whose truth is known."""

    def __init__(self, epoch: Value, truth: Mapping[str, Place], rng: random.Random) -> None:
        self.epoch = epoch
        self.truth = truth
        self.rng = rng
        self.rows: list[Row] = []

    def directions(self, station: str, targets: Sequence[str], sigma_cc: float) -> None:
        zero = self.rng.uniform(0, 400)
        for target in targets:
            east, north, _ = sight(self.truth[station], self.truth[target])
            value = math.atan2(east, north) / GON - zero + self.rng.gauss(0, sigma_cc / 1e4)
            self._add("direction", station, target, round(value % 400, 5), sigma_cc)

    def distances(self, station: str, targets: Sequence[str], sigma_mm: float) -> None:
        for target in targets:
            # The distance is horizontal, at the station's level.
            level = self.truth[target].moved(0, 0, -self._rise(station, target))
            value = math.hypot(*sight(self.truth[station], level))
            value += self.rng.gauss(0, sigma_mm / 1e3)
            self._add("distance", station, target, round(value, 5), sigma_mm)

    def level(self, route: Sequence[str], mm_per_root_km: float) -> None:
        for station, target in zip(route, route[1:]):
            length = math.hypot(*sight(self.truth[station], self.truth[target]))
            sigma_mm = round(mm_per_root_km * math.sqrt(length / 1000), 2)
            value = self._rise(station, target) + self.rng.gauss(0, sigma_mm / 1e3)
            self._add("height_difference", station, target, round(value, 5), sigma_mm)

    def _rise(self, station: str, target: str) -> float:
        return self.truth[target].height - self.truth[station].height

    def _add(self, kind: str, station: str, target: str, value: float, sigma: float) -> None:
        self.rows.append(
            {
                "geometry": line(self.truth[station], self.truth[target]),
                "epoch": self.epoch,
                "type": kind,
                "station": station,
                "target": target,
                "value": value,
                "unit": "gon" if kind == "direction" else "m",
                "sigma": float(sigma),
            }
        )


def write_geopackage(path: Path, layers: Mapping[str, tuple[int, Sequence[Row]]]) -> None:
    """Each layer is its OGR geometry type and its rows; a row's geometry is WKT."""
    gdal.UseExceptions()
    gdal.SetConfigOption("OGR_CURRENT_DATE", "2026-01-01T00:00:00.000Z")
    path.unlink(missing_ok=True)
    source = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    for name, (geometry_type, rows) in layers.items():
        layer = source.CreateLayer(name, GRID, geometry_type, ["DESCRIPTION=Simulated data"])
        columns = [column for column in rows[0] if column != "geometry"]
        for column in columns:
            is_real = any(isinstance(row[column], float) for row in rows)
            layer.CreateField(ogr.FieldDefn(column, ogr.OFTReal if is_real else ogr.OFTString))
        layer.StartTransaction()
        for row in rows:
            feature = ogr.Feature(layer.GetLayerDefn())
            for column in columns:
                feature.SetField(column, row[column])
            if row["geometry"] is not None:
                feature.SetGeometry(ogr.CreateGeometryFromWkt(row["geometry"]))
            layer.CreateFeature(feature)
        layer.CommitTransaction()


def write_truth(path: Path, rows: Sequence[Row]) -> None:
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list(rows[0]), lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)
