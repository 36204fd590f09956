"""Writes boundary.gpkg: the simulated survey of cadastre.py as a job to file.

Some points have recorded coordinates, of which those of 203 are 0.26 m off. The others are checked
by tape; one taped distance was mistyped, and is disabled.
Usage: /usr/bin/python3 boundary.py [FOLDER]
"""

import random
import sys
from pathlib import Path

from cadastre import PARCELS, SEED, observe, point_row, polygon
from osgeo import ogr
from simulation import Place, Row, write_geopackage

RECORDED = ["101", "102", "103", "105", "201", "202", "203", "205"]
RECORD_SIGMA = 0.04
WRONG_RECORD = ("203", 0.21, -0.15)
TAPES = [("103", "104"), ("104", "401"), ("204", "402"), ("301", "302"), ("303", "304")]


def recorded(name: str, place: Place, rng: random.Random) -> Place:
    errors = [rng.gauss(0, RECORD_SIGMA) for _ in range(2)]
    east, north = WRONG_RECORD[1:] if name == WRONG_RECORD[0] else errors
    return Place(round(place.east + east, 2), round(place.north + north, 2), place.height)


def main(folder: Path) -> None:
    rng = random.Random(SEED)
    truth, survey = observe(rng)
    shots = len(survey.rows)
    for start, end in [TAPES[0], *TAPES]:
        survey.distances(start, [end], sigma_mm=10)
    for number, row in enumerate(survey.rows):
        row["enabled"] = int(number != shots)
        if number >= shots:
            taped = round(float(str(row["value"])), 2) if number > shots else 74.1
            row.update(type="check_distance", value=taped)

    points = {name: point_row(name, place, rng) for name, place in truth.items()}
    drawn = truth | {name: recorded(name, truth[name], rng) for name in RECORDED}
    for name in RECORDED:
        points[name].update(
            role="check", geometry=f"POINT ({drawn[name].east} {drawn[name].north})"
        )
    parcels: list[Row] = []
    for name, rings in PARCELS.items():
        shape = polygon(rings, drawn)
        hectares = round(ogr.CreateGeometryFromWkt(shape).GetArea() / 1e4, 4)
        parcels.append({"geometry": shape, "id": name, "recorded_area_ha": hectares})
    write_geopackage(
        folder / "boundary.gpkg",
        {
            "points": (ogr.wkbPoint, list(points.values())),
            "observations": (ogr.wkbLineString, survey.rows),
            "parcels": (ogr.wkbPolygon, parcels),
        },
    )


if __name__ == "__main__":
    main(Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent)
