"""Writes building.gpkg, a simulated building levelled monthly for two years, and its truth.

An excavation beside the north-east corner makes it settle from the ninth epoch on. Stud W9 drops
once, stud W4 is replaced, and benchmark BM3 creeps.
Usage: /usr/bin/python3 building.py [FOLDER]
"""

import random
import sys
from pathlib import Path

from osgeo import ogr
from simulation import Place, Row, Survey, write_geopackage, write_truth

SEED = 1
ORIGIN = Place(6_566_200.0, 5_570_400.0, 268.0)
EPOCHS = [f"{2024 + month // 12}-{month % 12 + 1:02d}-15" for month in range(24)]
MM_PER_ROOT_KM = 1.5

BENCHMARKS = {
    "BM1": (-32.0, -18.0, 0.42),
    "BM2": (-28.0, 46.0, 1.15),
    "BM3": (78.0, 44.0, 0.87),
    "BM4": (74.0, -22.0, -0.36),
}
# The studs are numbered clockwise from the north-west corner.
WALLS = [(0, 24), (12, 24), (24, 24), (36, 24), (48, 24), (48, 12)]
WALLS += [(48, 0), (36, 0), (24, 0), (12, 0), (0, 0), (0, 12)]
STUDS = {f"W{i + 1}": (float(x), float(y), 0.5 + 0.01 * i) for i, (x, y) in enumerate(WALLS)}
TIES = {"BM1": "W11", "BM2": "W1", "BM3": "W5", "BM4": "W7"}

EXCAVATED = 8
FINAL_SETTLEMENT_MM = {"W3": 2.0, "W4": 6.0, "W5": 11.0, "W6": 6.5, "W7": 2.5}
REPLACED, REPLACED_IN, NEW_STUD_HIGHER = "W4", 15, 0.037


def settlement_mm(name: str, epoch: int) -> float:
    last = len(EPOCHS) - 1
    if name == "BM3":
        return 1.2 * epoch / last
    if name == "W9":
        return 1.5 if epoch >= 12 else 0.0
    return FINAL_SETTLEMENT_MM.get(name, 0.0) * max(0, epoch - EXCAVATED) / (last - EXCAVATED)


def observe(survey: Survey) -> None:
    for loop in (list(STUDS), list(BENCHMARKS)):
        survey.level([*loop, loop[0]], MM_PER_ROOT_KM)
    for benchmark, stud in TIES.items():
        survey.level([benchmark, stud, benchmark], MM_PER_ROOT_KM)


def main(folder: Path) -> None:
    rng = random.Random(SEED)
    first = {name: ORIGIN.moved(*offset) for name, offset in (BENCHMARKS | STUDS).items()}
    observations: list[Row] = []
    truth: list[Row] = []
    for index, epoch in enumerate(EPOCHS):
        change = {name: 0.0 - round(settlement_mm(name, index), 3) for name in first}
        truth += [{"id": name, "epoch": epoch, "d_height_mm": mm} for name, mm in change.items()]
        places = {name: place.moved(0, 0, change[name] / 1e3) for name, place in first.items()}
        if index >= REPLACED_IN:
            places[REPLACED] = places[REPLACED].moved(0, 0, NEW_STUD_HIGHER)
        survey = Survey(epoch, places, rng)
        observe(survey)
        observations += survey.rows
    points: list[Row] = [
        {
            "geometry": f"POINT ({place.east:.1f} {place.north:.1f})",
            "id": name,
            "monitoring": "reference" if name in BENCHMARKS else "object",
            "height": place.height if name == "BM1" else None,
        }
        for name, place in first.items()
    ]
    events: list[Row] = [{"geometry": None, "id": REPLACED, "epoch": EPOCHS[REPLACED_IN]}]
    write_geopackage(
        folder / "building.gpkg",
        {
            "points": (ogr.wkbPoint, points),
            "observations": (ogr.wkbLineString, observations),
            "events": (ogr.wkbNone, events),
        },
    )
    write_truth(folder / "building-truth.csv", truth)


if __name__ == "__main__":
    main(Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent)
