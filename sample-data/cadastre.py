"""Writes cadastre.gpkg, a simulated polar survey of six parcels, and cadastre-truth.csv.

Station S2 is oriented on a close backsight, so the far points shot from it are out of tolerance.
Usage: /usr/bin/python3 cadastre.py [FOLDER]
"""

import random
import sys
from collections.abc import Sequence
from pathlib import Path

from osgeo import ogr
from simulation import Place, Row, Survey, write_geopackage, write_truth

SEED = 2
ORIGIN = Place(6_551_000.0, 5_521_000.0, 280.0)
CONTROL_SIGMA_MM = 12.0

CONTROL = {"S1": (45, -14), "B1": (-25, 95), "B2": (130, -30), "S2": (150, -8), "B3": (172, -22)}
BOUNDARY = {
    **{"101": (0, 0), "102": (38, 2), "103": (81, 3), "104": (128, 6), "105": (196, 10)},
    **{"201": (-4, 58), "202": (35, 63), "203": (79, 66), "204": (125, 71), "205": (190, 82)},
    **{"301": (93, 28), "302": (98, 28), "303": (98, 32), "304": (93, 32)},
    **{"401": (161, 8), "402": (158, 76)},
}
KIOSK = ["301", "302", "303", "304"]
PARCELS = {
    "12/1": [["101", "102", "202", "201"]],
    "12/2": [["102", "103", "203", "202"]],
    "13": [["103", "104", "204", "203"], KIOSK],
    "13/9": [KIOSK],
    "14/1": [["104", "401", "402", "204"]],
    "14/2": [["401", "105", "205", "402"]],
}
SHOTS = {
    "S1": (["B1", "B2"], ["101", "102", "103", "201", "202", "203", *KIOSK]),
    "S2": (["B3"], ["104", "105", "204", "205", "401", "402"]),
}


def polygon(rings: Sequence[Sequence[str]], truth: dict[str, Place]) -> str:
    closed = ([truth[name] for name in [*ring, ring[0]]] for ring in rings)
    texts = (", ".join(f"{at.east} {at.north}" for at in ring) for ring in closed)
    return "POLYGON (" + ", ".join(f"({text})" for text in texts) + ")"


def point_row(name: str, place: Place, rng: random.Random) -> Row:
    """A control point gets a random error of its sigma. A boundary point gets none."""
    is_control = name in CONTROL
    sigma = CONTROL_SIGMA_MM if is_control else None
    error = CONTROL_SIGMA_MM / 1e3 if is_control else 0
    east, north = (round(value + rng.gauss(0, error), 3) for value in place[:2])
    return {
        "geometry": f"POINT ({east} {north})",
        "id": name,
        "role": "weighted" if is_control else "new",
        "height": place.height if is_control else None,
        "sigma_east_mm": sigma,
        "sigma_north_mm": sigma,
    }


def observe(rng: random.Random) -> tuple[dict[str, Place], Survey]:
    """Returns the true places, and the observations of them."""
    truth = {name: ORIGIN.moved(*offset, 0) for name, offset in (CONTROL | BOUNDARY).items()}
    survey = Survey(None, truth, rng)
    for station, (backsights, targets) in SHOTS.items():
        survey.directions(station, [*backsights, *targets], sigma_cc=30)
        survey.distances(station, targets, sigma_mm=10)
    return truth, survey


def main(folder: Path) -> None:
    rng = random.Random(SEED)
    truth, survey = observe(rng)
    points = [point_row(name, place, rng) for name, place in truth.items()]
    parcels: list[Row] = [
        {"geometry": polygon(rings, truth), "id": name} for name, rings in PARCELS.items()
    ]
    write_geopackage(
        folder / "cadastre.gpkg",
        {
            "points": (ogr.wkbPoint, points),
            "observations": (ogr.wkbLineString, survey.rows),
            "parcels": (ogr.wkbPolygon, parcels),
        },
    )
    write_truth(
        folder / "cadastre-truth.csv",
        [{"id": name, "east": at.east, "north": at.north} for name, at in truth.items()],
    )


if __name__ == "__main__":
    main(Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent)
