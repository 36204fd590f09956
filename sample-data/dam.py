"""Writes dam.gpkg, a simulated arch dam surveyed three times, and dam-truth.csv.

The crest bows downstream and settles. Reference pillar P3 slides down its bank.
Usage: /usr/bin/python3 dam.py [FOLDER]
"""

import math
import random
import sys
from pathlib import Path

from osgeo import ogr
from simulation import Place, Row, Survey, Vector, write_geopackage, write_truth

SEED = 1
ORIGIN = Place(6_548_000.0, 5_507_000.0, 0.0)
ARCH_RADIUS = 190.0

# Each epoch has the share of the final movement that it has reached.
EPOCHS = {"2024-04-15": 0.0, "2025-04-14": 0.5, "2026-04-13": 1.0}

PILLARS = {
    "P1": (-215.0, 30.0, 372.4),
    "P2": (-200.0, -95.0, 366.1),
    "P3": (-115.0, -170.0, 349.8),
    "P4": (5.0, -205.0, 331.5),
    "P5": (135.0, -165.0, 352.7),
    "P6": (210.0, -80.0, 368.9),
    "P7": (205.0, 45.0, 374.2),
}
PILLAR_SLIDE = (3.6, -2.4, -3.0)

# Each point is given in degrees along the arch from its crown.
CREST = {f"C{i + 1}": -48.0 + 12.0 * i for i in range(9)}
TOE = {f"T{i + 1}": -24.0 + 24.0 * i for i in range(3)}


def on_arch(angle: float, radius: float, height: float) -> Place:
    east = radius * math.sin(math.radians(angle))
    north = radius * math.cos(math.radians(angle)) - ARCH_RADIUS + 50
    return ORIGIN.moved(round(east, 3), round(north, 3), height)


def final_movement_mm(name: str) -> Vector:
    if name not in CREST:
        return PILLAR_SLIDE if name == "P3" else (0.0, 0.0, 0.0)
    angle = math.radians(CREST[name])
    bow = math.cos(math.radians(CREST[name] * 90 / 48))
    return (-9 * bow * math.sin(angle), -9 * bow * math.cos(angle), -2.5 * bow)


def observe(survey: Survey) -> None:
    for station in PILLARS:
        pillars = [other for other in PILLARS if other != station]
        targets = [*pillars, *CREST, *TOE] if station != "P4" else [*pillars, *TOE]
        survey.directions(station, targets, sigma_cc=4)
        survey.distances(station, targets, sigma_mm=1)
    survey.level(["P1", *CREST, "P7", "P6", "P5", "P4", "P3", "P2", "P1"], 0.6)
    survey.level(["P2", *TOE, "P6"], 0.6)
    survey.level(["P4", "T2"], 0.6)
    survey.level(["P7", *reversed(CREST), "P1"], 0.6)


def point_row(name: str, place: Place) -> Row:
    is_pillar = name in PILLARS
    return {
        "geometry": f"POINT ({place.east} {place.north})",
        "id": name,
        "role": "fixed" if is_pillar else "new",
        "monitoring": "reference" if is_pillar else "object",
        "height": place.height,
    }


def main(folder: Path) -> None:
    rng = random.Random(SEED)
    first = {name: ORIGIN.moved(*offset) for name, offset in PILLARS.items()}
    first |= {name: on_arch(angle, ARCH_RADIUS, 364.0) for name, angle in CREST.items()}
    first |= {name: on_arch(angle, ARCH_RADIUS - 85, 322.0) for name, angle in TOE.items()}
    observations: list[Row] = []
    truth: list[Row] = []
    for epoch, share in EPOCHS.items():
        places = {}
        for name, place in first.items():
            east, north, up = (round(share * mm, 3) + 0.0 for mm in final_movement_mm(name))
            places[name] = place.moved(east / 1e3, north / 1e3, up / 1e3)
            truth.append(
                {"id": name, "epoch": epoch}
                | {"d_east_mm": east, "d_north_mm": north, "d_height_mm": up}
            )
        survey = Survey(epoch, places, rng)
        observe(survey)
        observations += survey.rows
    points = [point_row(name, place) for name, place in first.items()]
    write_geopackage(
        folder / "dam.gpkg",
        {"points": (ogr.wkbPoint, points), "observations": (ogr.wkbLineString, observations)},
    )
    write_truth(folder / "dam-truth.csv", truth)


if __name__ == "__main__":
    main(Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent)
