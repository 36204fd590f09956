"""Writes plan.gpkg: an imagined control network, as points and lines drawn between them.

Usage: /usr/bin/python3 plan.py [FOLDER]
"""

import sys
from pathlib import Path

from osgeo import ogr
from simulation import Place, Row, line, write_geopackage

ORIGIN = Place(6_553_000.0, 5_523_000.0, 0.0)
CONTROL = {"A": (0, 0), "B": (1150, 60), "C": (620, 640)}
NEW = {
    **{"1": (160, 50), "2": (330, 30), "3": (520, 120), "4": (730, 70), "5": (950, 110)},
    **{"6": (560, 290), "7": (540, 470), "8": (790, 330), "9": (980, 290), "10": (330, 360)},
}
ROUTES = [
    ["A", "1", "2", "3", "4", "5", "B"],
    ["3", "6", "7", "C"],
    ["6", "8", "9", "5"],
    ["7", "10"],
]


def main(folder: Path) -> None:
    places = {name: ORIGIN.moved(*offset, 0) for name, offset in (CONTROL | NEW).items()}
    points: list[Row] = [
        {
            "geometry": f"POINT ({at.east} {at.north})",
            "id": name,
            "role": "fixed" if name in CONTROL else "new",
        }
        for name, at in places.items()
    ]
    lines: list[Row] = [{"geometry": line(*(places[name] for name in way))} for way in ROUTES]
    write_geopackage(
        folder / "plan.gpkg",
        {"points": (ogr.wkbPoint, points), "observations": (ogr.wkbLineString, lines)},
    )


if __name__ == "__main__":
    main(Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent)
